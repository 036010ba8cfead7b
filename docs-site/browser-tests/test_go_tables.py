"""Uses the tables of "Coming from Go"."""

import re
from pathlib import Path

from playwright.sync_api import Page, expect


def test_every_table_gives_its_import_path(site: Path) -> None:
    texts = {file.parent.name: re.sub("<[^>]*>", "", file.read_text("utf-8")) for file in site.glob("go/*/index.html")}

    assert 'import "github.com/samber/lo/it"' in texts["lo-it"]
    assert [name for name, text in texts.items() if 'import "' not in text] == []


def test_the_filter_takes_a_name_with_or_without_its_prefix(page: Page) -> None:
    page.goto("go/lo-it/")
    for name in "uniqby", "it.UniqBy", "lo/it.UniqBy", "github.com/samber/lo/it.UniqBy":
        page.get_by_placeholder("Filter the table").fill(name)

        expect(page.locator("#UniqBy")).to_be_visible()
        expect(page.locator("#Chunk")).to_be_hidden()


def test_the_filter_says_when_nothing_matches(page: Page) -> None:
    page.goto("go/muo/")
    page.get_by_placeholder("Filter the table").fill("<b>Nope")
    expect(page.locator(".table-filter-status")).to_contain_text("No name matches “<b>Nope”")

    page.get_by_placeholder("Filter the table").clear()

    expect(page.locator(".table-filter-status")).to_be_empty()
    expect(page.locator("#MapTo")).to_be_visible()


def test_the_filter_survives_back(page: Page) -> None:
    page.goto("go/muo/")
    page.get_by_placeholder("Filter the table").fill("muo.FromMap")
    page.get_by_role("link", name="Option.fromMap").click()
    expect(page.locator("h2:target")).to_contain_text("Option.fromMap")

    page.go_back()

    expect(page.get_by_placeholder("Filter the table")).to_have_value("muo.FromMap")
    expect(page.locator("#FromMap")).to_be_visible()
    expect(page.locator("#MapTo")).to_be_hidden()
