"""An MkDocs hook that links the words of terms.md to that page, once in each section."""

import re

from mkdocs.structure.pages import Page
from mkdocs.utils import get_relative_url

# The pages that speak of sequences. Elsewhere a run may be that of a retry or a benchmark.
PAGES = re.compile(r"(?!terms/|go/|reference/(mo|lo/(?!channel|receiver)))")
TERMS = re.compile(
    r"""\b(?:
        (?:a|each|every|one|the|its|first|second|next)\s+(?P<run>run)(?!\s+of\b)
        | (?P<draw>draw(?:s|n|ing)?)(?!\s+(?:on|evenly|at\s+random)\b|(?<=drawn)\s+from)
        | (?P<pushed>pushed)
        | (?P<pulled>pull(?:ed|s))
    )\b""",
    re.IGNORECASE | re.VERBOSE,
)
NOT_PROSE = re.compile(r"(?s)(<h\d.*?</h\d>|<pre\b.*?</pre>|<a\b.*?</a>|<code\b.*?</code>|<[^>]*>)")


def on_page_content(html: str, page: Page, **_: object) -> str:
    return link_terms(html, page.url) if PAGES.match(page.url) else html


def link_terms(html: str, page_url: str) -> str:
    terms_url = get_relative_url("terms/", page_url)
    linked: set[str] = set()

    def link(found: re.Match[str]) -> str:
        term = str(found.lastgroup)
        if term in linked or (term == "run" and page_url == "performance/"):
            return found[0]
        linked.add(term)
        return found[0].removesuffix(found[term]) + f'<a class="term" href="{terms_url}#{term}">{found[term]}</a>'

    pieces = []
    for piece in NOT_PROSE.split(html):
        if re.match(r"<h\d", piece):
            linked.clear()
        pieces.append(piece if piece.startswith("<") else TERMS.sub(link, piece))
    return "".join(pieces)
