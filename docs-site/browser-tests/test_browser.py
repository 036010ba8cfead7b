"""Uses the site as a reader does."""

from pathlib import Path

import pytest
from playwright.sync_api import Locator, Page, expect
from tools import PHONE_WIDTH, script


def search(page: Page, text: str) -> Locator:
    """The results on the three best pages."""
    page.goto("./")
    expect(page.locator(".md-search-result__meta")).to_have_text("Type to start searching", timeout=30_000)
    page.get_by_placeholder("Search").press_sequentially(text)
    return page.locator(".md-search-result__item:nth-child(-n+3) .md-search-result__link")


def open_entry(page: Page, module: str, function: str) -> None:
    type_name, name = function.split(".")
    page.goto(f"reference/{module}/")
    page.locator("article").get_by_role("link", name=type_name, exact=True).first.click()
    page.locator("article").get_by_role("link", name=name, exact=True).first.click()
    expect(page.locator(f"h2#{name}")).to_be_in_viewport()


def tabs_of(page: Page, name: str) -> Locator:
    return page.locator(f"h2#{name} ~ .example-tabs").first


@pytest.mark.parametrize(
    ("text", "function"),
    [
        ("Seq.chunk", "Seq.chunk"),
        ("snakeCase", "Strings.snakeCase"),
        ("UniqBy", "Lists.distinctBy"),
        ("lo.UniqBy", "Lists.distinctBy"),
        ("FanIn", "Channels.fanIn"),
    ],
)
def test_search_leads_to_a_function_by_our_name_and_by_its_go_name(page: Page, text: str, function: str) -> None:
    search(page, text).filter(has=page.get_by_role("heading", name=function, exact=True)).first.click()

    expect(page.locator("h2:target")).to_contain_text(function)


def test_search_finds_a_go_name_that_plain_java_covers(page: Page) -> None:
    search(page, "IsNil").filter(has_text="Plain Java").first.click()

    expect(page.locator("tr:has(:target)")).to_contain_text("null")


def test_a_go_table_can_be_filtered(page: Page) -> None:
    page.goto("go/lo/")
    page.get_by_placeholder("Filter the table").fill("uniqby")

    expect(page.locator("#UniqBy")).to_be_visible()
    expect(page.locator("#Chunk")).to_be_hidden()


def test_generic_types_show_as_written(page: Page) -> None:
    open_entry(page, "iter", "Seq.chunk")

    expect(page.locator("h2#chunk + .signature")).to_contain_text("Seq<List<T>> chunk(int size)")


def test_the_tabs_switch_between_java_and_kotlin(page: Page) -> None:
    open_entry(page, "lo", "Strings.snakeCase")
    tabs = tabs_of(page, "snakeCase")
    shown = tabs.locator("pre code:visible")
    expect(shown).to_contain_text("Strings.snakeCase(")

    tabs.get_by_text("Kotlin", exact=True).click()

    expect(shown).to_contain_text('".snakeCase() // => ')


def test_a_copied_program_compiles_and_runs(page: Page, tmp_path: Path) -> None:
    open_entry(page, "iter", "Seq.chunk")
    tabs = tabs_of(page, "chunk")
    tabs.get_by_text("Full program").click()
    tabs.get_by_title("Copy to clipboard").locator("visible=true").click()
    program = tmp_path / "Example.java"
    program.write_text(page.evaluate("navigator.clipboard.readText()"), encoding="utf-8")

    result = script("run", str(program))

    assert (result.returncode, result.stdout) == (0, "[[1, 2], [3, 4], [5]]\n"), result.stderr


def test_a_static_page_says_how_to_run_an_example_and_runs_nothing(page: Page) -> None:
    open_entry(page, "iter", "Seq.chunk")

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


@pytest.mark.parametrize("path", ["./", "go/lo/", "reference/iter/seq/", "reference/mo/option/"])
def test_a_page_fits_a_phone(page: Page, path: str) -> None:
    page.set_viewport_size({"width": PHONE_WIDTH, "height": 720})
    page.goto(path)

    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE_WIDTH


@pytest.mark.parametrize(("link", "content"), [("Javadoc", "dev.funjvm.iter"), ("Dokka", "dev.funjvm.kotlin")])
def test_the_api_documents_open(page: Page, link: str, content: str) -> None:
    page.goto("reference/")
    page.locator("article").get_by_role("link", name=link).click()
    page.wait_for_load_state("networkidle")

    expect(page.get_by_role("link", name=content).first).to_be_visible()
