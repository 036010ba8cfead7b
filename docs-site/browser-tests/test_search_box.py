"""Works the search box with the keyboard, and with a finger."""

import re

from playwright.sync_api import Locator, Page, expect
from tools import PHONE_WIDTH


def search(page: Page, query: str) -> Locator:
    page.get_by_placeholder("Search").fill(query)
    return page.locator(".md-search-result__link")


def test_enter_opens_the_first_result_without_waiting_for_it(page: Page) -> None:
    page.goto("reference/mo/option/")
    for query, target in [
        ("Result.of", "Result.of"),
        ("lo.UniqBy", "Lists.distinctBy"),
        ("remove duplicates", "Seq.distinct"),
        ("IsNil", "IsNil"),
    ]:
        page.wait_for_load_state()
        page.keyboard.type(f"/{query}\n")

        expect(page.locator(":target")).to_have_text(re.compile(rf"^{target}¶?$"))
        expect(page.locator(":target")).to_be_in_viewport()


def test_the_arrows_choose_a_result_and_escape_leaves(page: Page) -> None:
    page.goto("./")
    results = search(page, "chunk")
    expect(results.nth(1)).to_contain_text("Lists.chunk")
    page.keyboard.press("Escape")
    expect(page.locator("#__search")).not_to_be_checked()

    for key in "/", "ArrowDown", "ArrowDown", "Enter":
        page.keyboard.press(key)

    expect(page.locator("h2:target")).to_contain_text("Lists.chunk")


def test_a_result_says_why_it_is_there_and_a_query_stays_text(page: Page) -> None:
    page.goto("./")

    expect(search(page, "gi.Chunk").first).to_contain_text("gi.Chunk in Go: seq.chunk(n)")
    expect(search(page, "IsNil").first).to_contain_text("Plain Java")
    expect(search(page, "keyBy").first).to_contain_text("keyBy in lodash")
    expect(search(page, "<img src=zzz onerror=zzz()>")).to_have_count(0)
    expect(page.locator(".md-search-result__meta")).to_have_text("No results")


def test_only_the_words_that_count_are_highlighted(page: Page) -> None:
    page.goto("./")
    search(page, "how to pick a random element of a list").first.click()

    expect(page.locator("article.md-content__inner mark").first).to_be_attached()
    assert {word.lower().rstrip("s") for word in page.locator("mark").all_inner_texts()} == {"pick", "random"}


def test_on_a_phone_a_result_on_the_same_page_scrolls_into_view(page: Page) -> None:
    page.set_viewport_size({"width": PHONE_WIDTH, "height": 720})
    page.goto("reference/lo/strings/")
    page.evaluate("scrollTo(0, 200)")
    page.locator(".md-header__button[for=__search]").click()
    expect(page.get_by_placeholder("Search")).to_be_focused()
    expect(page.locator("body")).to_have_attribute("data-md-scrolllock", "")

    search(page, "Strings.ellipsis").first.click()

    expect(page.locator("body")).not_to_have_attribute("data-md-scrolllock", "")
    expect(page.locator("h2:target")).to_contain_text("Strings.ellipsis")
    expect(page.locator("h2:target")).to_be_in_viewport()
