"""An edit is kept, a result belongs to its code, and a run can be stopped."""

from pathlib import Path

import pytest
from editor import Editor
from playwright.sync_api import Page, expect
from tools import PlayServer, eventually

OLD = "The code has changed since this run."


@pytest.fixture
def editor(page: Page, play: PlayServer) -> Editor:
    return Editor(page, play.address)


def clipboard(editor: Editor) -> str:
    return str(editor.page.evaluate("navigator.clipboard.readText()"))


def test_an_edit_after_a_run_marks_its_result_as_old(editor: Editor) -> None:
    editor.run("System.out.print(1);")
    editor.write("System.out.print(2);")

    expect(editor.status).to_have_text(OLD)


def test_so_does_an_edit_during_a_run(editor: Editor, tmp_path: Path) -> None:
    editor.write(f'while (!Files.exists(Path.of("{tmp_path}/go"))) Thread.sleep(10);\n1;')
    editor.press("Run")
    editor.write("2;")
    (tmp_path / "go").touch()
    editor.wait()

    expect(editor.status).to_have_text(OLD)
    assert editor.notes() == []


def test_an_edit_is_kept_until_reset(editor: Editor) -> None:
    example, address = editor.text.inner_text(), editor.page.url
    editor.run("6 * 7;")
    editor.page.keyboard.press("n")
    editor.page.reload()
    expect(editor.text).to_have_text("6 * 7;")
    assert editor.page.url == address

    editor.press("Reset")
    editor.page.reload()
    assert editor.text.inner_text() == example


@pytest.mark.parametrize("button", ["Stop", "Reset", "Run"])
def test_an_endless_run_gives_way_to_the_next(editor: Editor, tmp_path: Path, button: str) -> None:
    started = tmp_path / "started"
    editor.write(f'Files.createFile(Path.of("{started}")); Thread.sleep(Long.MAX_VALUE);')
    with editor.page.expect_request("**/play/run/java") as endless:
        editor.press("Run")
    assert eventually(started.exists)

    if button != "Run":
        editor.press(button)
        editor.wait()
        expect(editor.status).to_have_text("Stopped." if button == "Stop" else "")
    editor.run("6 * 7;")

    assert editor.notes() == [(1, "42")]
    answer = endless.value.response()
    assert answer
    assert answer.json()["problem"] == "Stopped."


def test_the_caret_steps_over_a_hidden_comment(editor: Editor) -> None:
    editor.run("1 + 1; // => a long comment")
    editor.text.focus()
    for key in "End", "ArrowLeft", "ArrowLeft", "0":
        editor.page.keyboard.press(key)

    expect(editor.text).to_have_text("1 + 10; // => a long comment")


def test_code_and_output_can_be_copied(editor: Editor) -> None:
    code = 'System.out.print("out"); // a comment\n1; // => 1'
    editor.run(code)

    editor.press("Copy code")
    assert clipboard(editor) == code
    editor.press("Copy output")
    assert clipboard(editor) == "out"
