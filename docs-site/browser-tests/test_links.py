"""Reads every built file, the Javadoc and Dokka's pages included."""

import os
import re
from functools import cache
from html import unescape
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest

# Several times as fast as html.parser. A generator escapes "<" in text, so only a script could pass for a tag.
SCRIPT_TEXT = re.compile(r"(?s)(<script\b[^>]*>).*?</script>")
TAG = re.compile(r"""<(\w+)(?=[^>]*\s(?:id|data-name|href|src)=)((?:[^>"]|"[^"]*")*+)>""")
ATTRIBUTE = re.compile(r"""\s([\w-]+)=("[^"]*"|'[^']*'|\S+)""")


class Document:
    def __init__(self, file: Path) -> None:
        self.anchors: set[str] = set()
        self.links: set[str] = set()
        self.resources: set[str] = set()
        for tag, attributes in set(TAG.findall(SCRIPT_TEXT.sub(r"\1", file.read_text(encoding="utf-8")))):
            for name, quoted in ATTRIBUTE.findall(attributes):
                value = unescape(quoted.strip("\"'"))
                if value and name in ("id", "data-name"):  # Dokka's script scrolls to data-name
                    self.anchors.add(unquote(value))
                elif value and name in ("href", "src") and 'rel="canonical"' not in attributes:
                    (self.links if tag == "a" else self.resources).add(value)


@pytest.fixture(scope="module")
def documents(site: Path) -> dict[Path, Document]:
    # The links of these two are resolved against the page that shows them.
    embedded = {site / "404.html", site / "api" / "kotlin" / "navigation.html"}
    return {file: Document(file) for file in site.rglob("*.html") if file not in embedded}


def is_foreign(url: str) -> bool:
    return bool(urlsplit(url).netloc)


@cache
def file_at(folder: Path, path: str) -> Path:
    target = Path(os.path.normpath(folder / unquote(path)))
    return target / "index.html" if target.is_dir() else target


def is_broken(url: str, origin: Path, documents: dict[Path, Document]) -> bool:
    parts = urlsplit(url)
    if parts.scheme or parts.netloc:
        return False
    target = file_at(origin.parent, parts.path) if parts.path else origin
    if parts.fragment and target in documents:
        return unquote(parts.fragment) not in documents[target].anchors
    return target not in documents and not target.is_file()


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
