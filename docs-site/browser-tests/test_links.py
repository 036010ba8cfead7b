"""Reads every built file, the Javadoc and Dokka's pages included."""

import re
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest


class Document(HTMLParser):
    def __init__(self, file: Path) -> None:
        super().__init__()
        self.anchors: set[str] = set()
        self.links: set[str] = set()
        self.resources: set[str] = set()
        self.feed(file.read_text(encoding="utf-8"))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        for name, value in attrs:
            if value and name in ("id", "data-name"):  # Dokka's script scrolls to data-name
                self.anchors.add(unquote(value))
            elif value and name in ("href", "src"):
                (self.links if tag == "a" else self.resources).add(value)


@pytest.fixture(scope="module")
def documents(site: Path) -> dict[Path, Document]:
    # The links of these two are resolved against the page that shows them.
    embedded = {site / "404.html", site / "api" / "kotlin" / "navigation.html"}
    return {file: Document(file) for file in site.rglob("*.html") if file not in embedded}


def is_foreign(url: str) -> bool:
    return bool(urlsplit(url).netloc)


def is_broken(url: str, origin: Path, documents: dict[Path, Document]) -> bool:
    parts = urlsplit(url)
    if parts.scheme or parts.netloc:
        return False
    target = (origin.parent / unquote(parts.path)).resolve() if parts.path else origin
    if target.is_dir():
        target /= "index.html"
    if parts.fragment and target in documents:
        return unquote(parts.fragment) not in documents[target].anchors
    return not target.is_file()


def test_every_link_leads_to_a_file_and_an_anchor(documents: dict[Path, Document]) -> None:
    assert len(documents) > 100
    assert [
        f"{file}: {url}"
        for file, document in documents.items()
        for url in document.links | document.resources
        if is_broken(url, file, documents)
    ] == []


def test_no_page_loads_anything_from_another_host(documents: dict[Path, Document]) -> None:
    assert {url for document in documents.values() for url in document.resources if is_foreign(url)} == set()


def test_no_style_sheet_loads_anything_from_another_host(site: Path) -> None:
    remote = re.compile(r"""(?:url\(|@import)\s*["']?(?:https?:)?//""")
    assert [file for file in site.rglob("*.css") if remote.search(file.read_text(encoding="utf-8"))] == []
