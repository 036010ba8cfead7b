"""An MkDocs hook that fails a strict build where Markdown has left a link as text, for want of its target."""

import re

from mkdocs.plugins import get_plugin_logger
from mkdocs.structure.pages import Page

CODE = re.compile(r"(?s)<pre\b.*?</pre>|(?<=<code>).*?(?=</code>)|data-copy=\"[^\"]*\"")
RAW_LINK = re.compile(r"\[[^][\n]+\](?:\[[^][]*\]|\([^()\s]*\))|\[<code></code>\]|\{@link\b")


def on_page_content(html: str, page: Page, **_: object) -> None:
    for link in raw_links(html):
        get_plugin_logger(__name__).warning("%s: the link %s leads nowhere", page.file.src_uri, link)


def raw_links(html: str) -> list[str]:
    return RAW_LINK.findall(CODE.sub("", html))
