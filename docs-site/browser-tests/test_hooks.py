"""The MkDocs hooks, on small pieces of HTML."""

import pytest
from line_breaks import on_post_page
from raw_links import raw_links


@pytest.mark.parametrize(
    "html", ["[options][TaskScope.options]", "[<code>a b</code>][]", "[<code>Seq</code>]", "[a](b.md)", "{@link Seq}"]
)
def test_a_link_that_stayed_text_is_found(html: str) -> None:
    assert len(raw_links(f"<p>See {html}.</p>")) == 1


def test_brackets_in_code_are_no_link() -> None:
    assert raw_links('<p><code>a[1][2]</code></p><div data-copy="a[1][2]"><pre>a[1][2]</pre></div>') == []


@pytest.mark.parametrize(
    "expected",
    [
        '<h2 id="a.b">DispatchStrategy<wbr>.roundRobin</h2>',
        "<pre><b>sequenceOfNumbers</b><b>(</b><wbr>1.5)<wbr>.<b>toSortedMap</b>()</pre>",
        "<h2>Seq.map</h2><code>Seq.of(1).map(f)</code>",
        "<p>A.sentence.of.prose.stays.as.it.is.however.long</p>",
    ],
)
def test_only_a_long_name_gets_places_to_break(expected: str) -> None:
    assert on_post_page(f"<article>{expected.replace('<wbr>', '')}</article>") == f"<article>{expected}</article>"
