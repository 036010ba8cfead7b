"""Uses the site as a reader does."""

from pathlib import Path

import pytest
from playwright.sync_api import Locator, Page, expect
from tools import PHONE_WIDTH, script

CHUNK = "reference/iter/seq/grouping/#chunk"

# The words that a line ends in the middle of.
BROKEN_WORDS = """() => {
  const walker = document.createTreeWalker(document.querySelector(".md-content"), NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  const broken = [];
  while (walker.nextNode()) {
    for (const { 0: word, index } of walker.currentNode.data.matchAll(/[A-Za-z]\\w+/g)) {
      range.setStart(walker.currentNode, index);
      range.setEnd(walker.currentNode, index + word.length);
      if (new Set(Array.from(range.getClientRects(), box => box.top)).size > 1) broken.push(word);
    }
  }
  return broken;
}"""


def tabs_of(page: Page, name: str) -> Locator:
    return page.locator(f"h2#{name} ~ .example-tabs").first


def copied(page: Page, example: Locator) -> str:
    example.get_by_title("Copy to clipboard").locator("visible=true").click()
    return str(page.evaluate("navigator.clipboard.readText()"))


def test_a_module_leads_to_an_entry_with_its_types_as_written_and_its_neighbours(page: Page) -> None:
    page.goto("reference/iter/")
    for name in "Seq", "chunk":
        page.locator("article").get_by_role("link", name=name, exact=True).first.click()

    expect(page.locator("h2#chunk")).to_be_in_viewport()
    expect(page.locator("h2#chunk + .signature")).to_contain_text("Seq<List<T>> chunk(int size)")
    expect(page.locator("h2#chunk ~ .facts").first).to_contain_text("Lists.chunk")


def test_the_kotlin_guide_and_its_reference_lead_to_each_other(page: Page) -> None:
    page.goto("kotlin/")
    page.locator("article").get_by_role("link", name="Kotlin reference").first.click()
    page.locator("article").get_by_role("link", name="Seq.asFlow").click()
    page.locator("article").get_by_role("link", name="Kotlin guide").click()

    expect(page.locator("h1")).to_have_text("Kotlin¶")


def test_the_tabs_switch_between_java_and_kotlin(page: Page) -> None:
    page.goto("reference/lo/strings/#snakeCase")
    tabs = tabs_of(page, "snakeCase")
    shown = tabs.locator("pre code:visible")
    expect(shown).to_contain_text("Strings.snakeCase(")

    tabs.get_by_text("Kotlin", exact=True).click()

    expect(shown).to_contain_text('".snakeCase() // => ')


def test_a_copied_program_compiles_and_runs(page: Page, tmp_path: Path) -> None:
    page.goto(CHUNK)
    tabs = tabs_of(page, "chunk")
    tabs.get_by_text("Full program").click()
    program = tmp_path / "Example.java"
    program.write_text(copied(page, tabs), encoding="utf-8")

    result = script("run", str(program))

    assert (result.returncode, result.stdout) == (0, "[[1, 2], [3, 4], [5]]\n"), result.stderr


def test_a_copied_example_has_no_bare_expression(page: Page) -> None:
    page.goto("terms/")
    example = tabs_of(page, "draw")

    expect(example.locator("pre:visible")).to_contain_text("drawn; // => [1, 2, 3]")
    assert copied(page, example).splitlines()[::2] == [
        "List<Integer> drawn = new ArrayList<>();",
        "System.out.println(drawn); // => [1, 2, 3]",
    ]


def test_a_static_page_says_how_to_run_an_example_and_runs_nothing(page: Page) -> None:
    page.goto(CHUNK)

    expect(tabs_of(page, "chunk").locator(".how-to-run:visible")).to_contain_text("docs-site/site example Seq.chunk")
    expect(page.get_by_role("button", name="Run", exact=True)).to_have_count(0)


@pytest.mark.parametrize("term", ["run", "draw", "pushed", "pulled"])
def test_a_term_links_to_its_explanation(page: Page, term: str) -> None:
    page.goto("architecture/" if term == "pushed" else "sequences/")
    page.locator(f"a.term[href$='#{term}']").first.click()

    expect(page.locator("h2:target")).to_contain_text(term.capitalize())


def test_the_colours_switch_between_light_and_dark(page: Page) -> None:
    page.goto("./")
    page.get_by_title("Switch to dark mode").click()

    expect(page.locator("body")).to_have_attribute("data-md-color-scheme", "slate")


@pytest.mark.parametrize(
    "path",
    [
        "./",
        "go/lo/",
        "kotlin/",
        "reference/iter/seq/",
        "reference/mo/option/",
        "reference/lo/dispatch-strategy/",
        "reference/lo/unwanted-value-exception/",
    ],
)
def test_a_page_fits_a_phone_without_breaking_a_name(page: Page, path: str) -> None:
    page.set_viewport_size({"width": PHONE_WIDTH, "height": 720})
    page.goto(path)

    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE_WIDTH
    assert page.evaluate(BROKEN_WORDS) == []


@pytest.mark.parametrize(("link", "content"), [("Javadoc", "dev.funjvm.iter"), ("Dokka", "dev.funjvm.kotlin")])
def test_the_api_documents_open(page: Page, link: str, content: str) -> None:
    page.goto("reference/")
    page.locator("article").get_by_role("link", name=link).click()
    page.wait_for_load_state("networkidle")

    expect(page.get_by_role("link", name=content).first).to_be_visible()
