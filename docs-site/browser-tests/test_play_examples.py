"""Runs every example of the site in the playground, which must show the values that its comments promise."""

import html
import re
from pathlib import Path

import pytest
from tools import PlayServer

# To save the start of a JVM for each, several examples run as the blocks of one program.
BLOCKS = {"java": "{\n%s\n} Thread.interrupted();", "kotlin": "if (true) {\n%s\n}; Thread.interrupted()"}
CHARACTERS_PER_PROGRAM = 12_000


def examples(site: Path, language: str) -> list[str]:
    block = re.compile(rf'(?s)data-run="{language}".*?<code>(.*?)</code>')
    found = (code for file in sorted(site.rglob("index.html")) for code in block.findall(file.read_text("utf-8")))
    return list(dict.fromkeys(html.unescape(re.sub("<[^>]*>", "", code)).rstrip() for code in found))


def programs(codes: list[str], language: str) -> list[str]:
    alone = [code for code in codes if code.startswith("import ")]
    joined = [""]
    for block in (BLOCKS[language] % code for code in codes if code not in alone):
        if len(joined[-1]) + len(block) > CHARACTERS_PER_PROGRAM:
            joined.append("")
        joined[-1] += f"{block}\n"
    return alone + joined


def keeps_promise(line: str, shown: list[str]) -> bool:
    if " shouldBe " in line:
        return shown != []
    promised = line.partition("// => ")[2]
    if promised.startswith("throws "):
        return any(re.match(rf"[\w.$]*\b{promised.removeprefix('throws ')}\b", text) for text in shown)
    return promised == "" or promised in shown or f'"{promised}"' in shown


def faults(play: PlayServer, language: str, program: str) -> list[str]:
    outcome = play.run(language, program)
    lines = program.splitlines()
    if outcome["problem"]:
        last = [note for note in outcome["notes"] if note["kind"] != "VALUE"][-3:]
        return [outcome["problem"], *(f"{lines[note['line'] - 1]}: {note['text']}" for note in last)]
    return [
        f"{line} showed {shown}"
        for number, line in enumerate(lines, start=1)
        if not keeps_promise(line, shown := [note["text"] for note in outcome["notes"] if note["line"] == number])
    ]


@pytest.mark.parametrize(("language", "at_least"), [("java", 500), ("kotlin", 100)])
def test_every_example_shows_what_it_promises(site: Path, play: PlayServer, language: str, at_least: int) -> None:
    codes = examples(site, language)

    assert len(codes) >= at_least
    assert [fault for program in programs(codes, language) for fault in faults(play, language, program)] == []
