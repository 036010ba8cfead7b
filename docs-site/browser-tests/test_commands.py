"""Uses docs-site/site and ./demo in a terminal."""

import re
import subprocess
from pathlib import Path

import pytest
from tools import PATIENCE_SECONDS, ROOT, script


def test_an_example_runs_by_name() -> None:
    result = script("example", "Seq.chunk")

    assert result.returncode == 0, result.stderr
    assert "Output:\n[[1, 2], [3, 4], [5]]\n" in result.stdout


def test_a_wrong_name_gets_suggestions() -> None:
    result = script("example", "Seq.chunck")

    assert result.returncode == 2
    assert "Did you mean Seq.chunk," in result.stderr


def test_jshell_opens_the_library() -> None:
    result = script("jshell", "-", typed='System.out.println(Seq.of(Strings.snakeCase("fooBar")).first());\n/exit\n')

    assert result.stdout == "Some(foo_bar)\n"
    assert "Error" not in result.stderr


def test_a_kotlin_sample_runs_by_name() -> None:
    """Once, since Kotlin's compiler is slow to start; CatalogTest finds the sample without its prefix too."""
    result = script("example", "kotlin/Seq.asFlow")

    assert result.returncode == 0, result.stderr
    assert "Output:\nline 1: [1, 2, 4, 8]\n" in result.stdout


@pytest.mark.parametrize("port", ["http", "65536", "-1"])
def test_a_bad_port_is_refused(port: str) -> None:
    result = script("play", port)

    assert (result.returncode, result.stderr) == (2, f"site: the port must be a number up to 65535, but is {port}\n")


@pytest.mark.parametrize("seconds", ["0", "1.5", "1000000"])
def test_a_bad_time_limit_is_refused(seconds: str) -> None:
    result = script("play", "0", seconds)

    assert result.returncode == 2
    assert result.stderr == f"site: the seconds must be a number from 1 to 999999, but are {seconds}\n"


def test_the_demo_prints_its_result_and_nothing_else(tmp_path: Path) -> None:
    (tmp_path / "words.txt").write_text("ping pong ping", encoding="utf-8")

    result = subprocess.run(
        [ROOT / "demo", tmp_path], capture_output=True, text=True, timeout=PATIENCE_SECONDS, check=True
    )

    assert re.search(r"2 +ping|ping +2", result.stdout)
    assert "\x1b" not in result.stdout
    assert result.stderr == ""
