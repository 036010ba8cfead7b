"""An MkDocs hook that lets a long name break at its dots on a narrow screen, and so not within a word."""

import re

ARTICLE = re.compile(r"(?s)<article\b.*</article>")
BLOCK_OR_NAME = re.compile(r"(?s)<pre\b.*?</pre>|<code\b.*?</code>|<(h[1-3])\b.*?</\1>")
# As Java is laid out by hand: before the dot of a call or a name, and after an opening parenthesis.
BREAK = re.compile(r"(?<=[\w)])(?=\.[A-Za-z]|::)|(?<=\w\()(?!\))|(?<=[a-z]/)(?=\w)|(?<=\w&lt;)")
# What may not fit on one line of a phone.
TOO_LONG_IN_CODE = re.compile(r"(?:&\w+;|[^\s&]){30,}")
TOO_LONG_IN_HEADING = re.compile(r"\S{16,}")
TAG = re.compile(r"(<[^>]*>)")


def on_post_page(html: str, **_: object) -> str:
    """After the search plugin has read the page, which would take a break for a space."""
    return ARTICLE.sub(lambda article: BLOCK_OR_NAME.sub(with_breaks, article[0]), html)


def with_breaks(element: re.Match[str]) -> str:
    """Finds the places in the text, where a highlighter's tags do not hide what stands on either side."""
    pieces = TAG.split(element[0])
    too_long = TOO_LONG_IN_HEADING if element[1] else TOO_LONG_IN_CODE
    stretches = too_long.finditer("".join(pieces[::2]))
    breaks = [stretch.start() + place.start() for stretch in stretches for place in BREAK.finditer(stretch[0])]
    start = sum(map(len, pieces[::2]))
    for i in reversed(range(0, len(pieces), 2)):
        start -= len(pieces[i])
        while breaks and breaks[-1] >= start:
            at = breaks.pop() - start
            pieces[i] = f"{pieces[i][:at]}<wbr>{pieces[i][at:]}"
    return "".join(pieces)
