"""Nobody but the reader can run code, and no process is left behind."""

import signal
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from editor import Editor
from playwright.sync_api import Page, expect
from tools import PlayServer, eventually, script

RUN = "/play/run/java"


def touching(file: Path) -> str:
    return f'Files.createFile(Path.of("{file}"));'


def is_running(pid: str) -> bool:
    state = subprocess.run(["ps", "-o", "stat=", "-p", pid], capture_output=True, text=True, check=False).stdout
    return state.strip()[:1] not in ("", "Z")


def test_it_says_that_it_runs_code_and_keeps_the_token_out_of_its_pages(play: PlayServer) -> None:
    assert "runs on this machine, with all your rights" in play.greeting
    assert play.token not in play.request("GET", "/")[1]


@pytest.mark.skipif(not Path("/proc/net/tcp").exists(), reason="reads Linux's table of sockets")
def test_it_listens_on_the_loopback_address_only(play: PlayServer) -> None:
    rows = [row.split() for table in Path("/proc/net").glob("tcp*") for row in table.read_text().splitlines()]
    listening = [row[1] for row in rows if row[1].endswith(f":{play.port:04X}") and row[3] == "0A"]

    assert listening == [f"0100007F:{play.port:04X}"]


@pytest.mark.parametrize(
    ("changed", "reason"),
    [
        ({"X_Play_Token": None}, "token"),
        ({"X_Play_Token": "0" * 48}, "token"),
        ({"Origin": None}, "Origin"),
        ({"Origin": "null"}, "Origin"),
        ({"Origin": "http://other.invalid"}, "Origin"),
        ({"Host": "other.invalid", "Origin": "http://other.invalid"}, "Host"),
    ],
)
def test_a_request_that_lacks_one_proof_runs_nothing(
    play: PlayServer, tmp_path: Path, changed: dict[str, str | None], reason: str
) -> None:
    status, message = play.request("POST", RUN, touching(tmp_path / "ran"), **changed)
    assert (status, reason in message, (tmp_path / "ran").exists()) == (403, True, False)

    play.run("java", touching(tmp_path / "ran"))
    assert (tmp_path / "ran").exists()


def test_pages_are_refused_to_another_host_name(play: PlayServer) -> None:
    assert play.request("GET", "/", Host=f"other.invalid:{play.port}")[0] == 403


@pytest.mark.parametrize("path", ["/../classpath", "/%2e%2e/classpath", "/play/../../../dev/funjvm/play/Play.class"])
def test_no_file_outside_the_site_is_served(play: PlayServer, path: str) -> None:
    assert play.request("GET", path) == (404, "There is no such page.")


def test_a_page_that_was_opened_without_the_token_says_so(page: Page, play: PlayServer, problems: list[str]) -> None:
    editor = Editor(page, play.origin)
    editor.run("1;")

    expect(editor.status).to_contain_text("Open the address that docs-site/site play printed")
    assert "403" in problems.pop()


def test_another_site_can_neither_post_code_nor_frame_a_page(
    page: Page, play: PlayServer, problems: list[str], tmp_path: Path
) -> None:
    page.goto(play.address)
    page.goto("./")
    post = """([url, body, token]) => Promise.allSettled([
        fetch(url, {method: "POST", body, mode: "no-cors"}),
        fetch(url, {method: "POST", body, headers: {"X-Play-Token": token}})])"""
    frame = """url => new Promise(loaded =>
        document.body.append(Object.assign(document.createElement("iframe"), {src: url, onload: () => loaded()})))"""

    page.evaluate(post, [play.origin + RUN, touching(tmp_path / "ran"), play.token])
    page.evaluate(frame, play.address)

    assert not (tmp_path / "ran").exists()
    assert page.frames[1].locator(".play").count() == 0
    assert any("frame-ancestors" in problem for problem in problems)
    problems.clear()


def test_a_port_that_is_taken_gets_a_clear_message(play: PlayServer) -> None:
    result = script("play", str(play.port))

    assert result.returncode == 2
    assert f"cannot listen on port {play.port}" in result.stderr


def test_a_process_that_a_program_leaves_ends_with_it(play: PlayServer) -> None:
    [note] = play.run("java", 'new ProcessBuilder("sleep", "3600").start().pid();')["notes"]

    assert eventually(lambda: not is_running(note["text"]))


@pytest.mark.parametrize("stop", [signal.SIGTERM, signal.SIGKILL])
def test_no_process_outlives_the_server(play: PlayServer, tmp_path: Path, stop: signal.Signals) -> None:
    pids = tmp_path / "pids"
    with PlayServer() as server, ThreadPoolExecutor() as background:
        assert server.token != play.token
        code = f"""
            new ProcessBuilder("sleep", "3600").start();
            var all = ProcessHandle.of({server.process.pid}).get().descendants().map(p -> "" + p.pid()).toList();
            Files.move(Files.write(Path.of("{pids}.new"), all), Path.of("{pids}"));
            while (true) {{}}"""
        background.submit(server.run, "java", code)
        assert eventually(pids.exists)
        started = pids.read_text().split()
        assert sum(map(is_running, started)) >= 3, "the compiler, the program and its child"

        server.process.send_signal(stop)

        assert eventually(lambda: not any(map(is_running, started)))
