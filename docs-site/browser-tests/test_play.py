"""Edits and runs examples in the browser."""

import pytest
from editor import Editor
from playwright.sync_api import Page, expect
from tools import PHONE_WIDTH, PlayServer


@pytest.fixture
def java(page: Page, play: PlayServer) -> Editor:
    return Editor(page, play.address)


@pytest.fixture
def kotlin(page: Page, play: PlayServer) -> Editor:
    return Editor(page, f"{play.origin}/getting-started/#token={play.token}", last=True)


def test_an_example_shows_its_values_and_reset_restores_it(java: Editor) -> None:
    example = java.text.inner_text()
    java.press("Run")
    java.wait()
    assert (3, "Some(2027-08-13)") in java.notes()

    java.run('System.out.println("changed");')
    java.press("Reset")

    assert java.text.inner_text() == example
    expect(java.output).to_be_hidden()


def test_typed_code_runs_on_ctrl_enter_and_its_value_replaces_the_comment(java: Editor) -> None:
    java.write(" ")
    java.page.keyboard.type('Seq.of("n", "p", "s").first(); // => stale')
    java.page.keyboard.press("Control+Enter")
    java.wait()

    assert java.notes() == [(1, "Some(n)")]
    expect(java.text).not_to_contain_text("stale")


def test_java_shows_values_output_and_the_line_that_threw(java: Editor) -> None:
    java.run(
        "import java.text.NumberFormat;\n"
        "int[] pair = {1, 2};\n"
        "for (int n : pair) {\n"
        "    n * 10;\n"
        "}\n"
        'System.out.println("größe 🙂");\n'
        "pair[2]; // => throws ArrayIndexOutOfBoundsException\n"
        'Integer.parseInt("x");\n'
        '"not reached";'
    )

    assert java.notes() == [(2, "[1, 2]"), (4, "10"), (4, "20")]
    assert [line for line, _ in java.notes("thrown")] == [7, 8]
    expect(java.output).to_have_text("größe 🙂")
    expect(java.status).to_have_text("Line 8 threw an exception.")


def test_a_java_error_is_on_the_readers_line(java: Editor) -> None:
    java.run("import java.util.List;\n1 + 1;\n\nSeq.of(1).chunck(2);")

    [(line, message)] = java.notes("error")
    assert line == 4
    assert "chunck" in message


def test_kotlin_shows_that_it_works_and_then_values_output_and_the_line_that_threw(kotlin: Editor) -> None:
    kotlin.write('val word = "fooBar" // camel\nword.snakeCase()\ndelay(1.milliseconds)\nprintln("hi")\nword.toInt()')
    # In one turn of the page's event loop, so the answer cannot come in between.
    status = kotlin.status.evaluate("e => (e.closest('.play').querySelector('.play-run').click(), e.textContent)")
    assert "Compiling Kotlin" in status
    kotlin.wait()

    assert kotlin.notes() == [(1, '"fooBar"'), (2, '"foo_bar"')]
    assert kotlin.notes("thrown") == [(5, 'java.lang.NumberFormatException: For input string: "fooBar"')]
    expect(kotlin.output).to_have_text("hi")


def test_a_kotlin_error_is_on_the_readers_line(kotlin: Editor) -> None:
    kotlin.run("import kotlin.math.sqrt\n\nsqrt(4.0)\nseqOf(1).chunck(2)")

    [(line, message)] = kotlin.notes("error")
    assert line == 4
    assert "chunck" in message


def test_a_check_of_the_guide_says_when_it_does_not_hold(kotlin: Editor) -> None:
    kotlin.run("1 + 1 shouldBe 2\n1 + 2 shouldBe 2")

    assert (kotlin.notes(), kotlin.notes("failed")) == ([(1, "2")], [(2, "3, not 2")])
    expect(kotlin.status).to_have_text("The check on line 2 does not hold.")


def test_output_values_and_exceptions_are_text(java: Editor) -> None:
    markup = "<b id=bold>bold</b>"
    java.run(f'String s = "{markup}";\nSystem.out.print(s);\nthrow new Error(s);')

    assert java.notes() == [(1, f'"{markup}"')]
    assert java.notes("thrown") == [(3, f"java.lang.Error: {markup}")]
    expect(java.output).to_have_text(markup)
    expect(java.page.locator("#bold")).to_have_count(0)


@pytest.mark.parametrize(
    ("code", "message"),
    [
        ("new long[100_000_000].length;", "Stopped: it needed more than 256 MiB of memory."),
        ('while (true) System.out.println("more");', "Stopped: it printed more than 64 KiB."),
        ("// long " * 5000, "Not run: the code is longer than 32 KiB."),
        ("System.exit(3);", "It exited with status 3."),
    ],
    ids=["memory", "output", "source", "exit"],
)
def test_a_limit_has_its_message_and_leaves_the_next_run_unharmed(java: Editor, code: str, message: str) -> None:
    java.run(code)
    expect(java.status).to_have_text(message)
    assert len(java.output.text_content() or "") <= 64 * 1024

    java.run("6 * 7;")
    assert java.notes() == [(1, "42")]


def test_a_run_ends_at_the_time_limit_and_so_gives_way_to_the_next(page: Page) -> None:
    with PlayServer(seconds=1) as hasty:
        editor = Editor(page, hasty.address)
        editor.run("Thread.sleep(Long.MAX_VALUE);")
        expect(editor.status).to_have_text("Stopped: it ran for more than 1 s.")

        editor.run("nope;")
        expect(editor.status).to_have_text("Line 1 does not compile.")


def test_long_values_fit_a_phone(java: Editor) -> None:
    java.page.set_viewport_size({"width": PHONE_WIDTH, "height": 720})
    java.run('String wide = "w".repeat(500);\nSystem.out.print(wide);')

    assert len(java.notes()) == 1
    assert java.page.evaluate("document.documentElement.scrollWidth") <= PHONE_WIDTH
    assert java.box.locator(".cm-scroller").evaluate("e => e.scrollWidth <= e.clientWidth")
