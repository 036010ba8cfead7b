"""Asks site search for every name, and for many things in plain words, without the delay of typing."""

import csv
import html
import json
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from fnmatch import fnmatchcase
from pathlib import Path
from typing import NamedTuple

import pytest
from playwright.sync_api import BrowserContext, Page
from tools import ROOT

QUESTIONS = Path(__file__).with_name("questions")
LOAD = """async () => {
  const { loadSearch } = await import("./assets/search/search.js");
  window.search = await loadSearch();
}"""
# As JSON, which crosses to Python much faster than thousands of arrays do.
ASK = """request => {
  const [queries, count] = JSON.parse(request);
  return JSON.stringify(queries.map(query => search(query, count).map(({ entry }) => [entry.title, entry.url])));
}"""


class Result(NamedTuple):
    title: str
    url: str


@pytest.fixture(scope="module")
def searcher(context: BrowserContext) -> Iterator[Page]:
    with context.new_page() as page:
        page.goto("./")
        page.evaluate(LOAD)
        yield page


def best(searcher: Page, queries: Iterable[str], count: int) -> dict[str, list[Result]]:
    asked = list(queries)
    answers = json.loads(searcher.evaluate(ASK, json.dumps([asked, count])))
    return {query: [Result(*result) for result in results] for query, results in zip(asked, answers, strict=True)}


def rows(file: Path) -> list[dict[str, str]]:
    with file.open(encoding="utf-8") as lines:
        return list(csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE))


def unanswered(searcher: Page, questions: dict[str, str]) -> dict[str, list[Result]]:
    """An answer is a pattern for a title or a URL, and one of a question's answers must be among the first three."""
    return {
        question: results
        for question, results in best(searcher, questions, 3).items()
        if not any(fnmatchcase(text, answer) for answer in questions[question].split() for r in results for text in r)
    }


@pytest.fixture(scope="module")
def headings(site: Path) -> dict[str, set[str]]:
    """The places of each type and function, as the pages of the reference have them."""
    places = defaultdict(set)
    for file in site.glob("reference/**/index.html"):
        page = f"{file.parent.relative_to(site).as_posix()}/"
        for level, anchor, title in re.findall(r'<h([123]) id="([^"]+)"[^>]*>(.*?)<a ', file.read_text("utf-8")):
            name = html.unescape(re.sub("<[^>]*>", "", title))
            is_type = level == "1" and page.count("/") == 3 and name.isidentifier()
            if is_type or re.fullmatch(r"[A-Z]\w*(\.\w+)+", name):
                places[name].add(page if level == "1" else f"{page}#{anchor}")
    return places


def test_every_heading_of_the_reference_comes_first(searcher: Page, headings: dict[str, set[str]]) -> None:
    assert len(headings) > 1000
    assert {"Result.of", "Seq.filter", "Seq", "Seq.asFlow", "Workers.start"} <= headings.keys()

    found = best(searcher, headings, 1)

    assert {name: first for name, first in found.items() if not first or first[0].url not in headings[name]} == {}


def go_answers() -> dict[str, set[str]]:
    """What each Go name leads to, bare and with its prefix: the title of a member or its type, or its own row."""
    answers: dict[str, set[str]] = defaultdict(set)
    for row in rows(ROOT / "docs-site" / "parity.tsv"):
        package, name = row["package"], row["name"]
        members = [re.sub(r"^([a-z\d]+\.)+", "", member).replace("$", ".") for member in row["java"].split()]
        titles = {title for member in members for title in (member.replace("#", "."), member.partition("#")[0])}
        prefix = "iter" if package == "std" else package.rpartition("/")[2]
        for query in {name} | ({f"{prefix}.{name}"} if name[0].isupper() or package != "std" else set()):
            answers[query] |= titles | {f"go/{package.replace('/', '-')}/#{name}"}
    return answers


def test_every_go_name_comes_first_with_and_without_its_prefix(searcher: Page, headings: dict[str, set[str]]) -> None:
    answers = go_answers()
    assert len(answers) > 2500

    # Where a type of ours has the very same name, as with Find or Either.Left, that comes first and Go's next.
    places = best(searcher, answers, 1) | best(searcher, answers.keys() & headings.keys(), 2)

    assert {query: first for query, first in places.items() if not any(answers[query] & set(r) for r in first)} == {}


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("result.of", "Result.of"),
        (" Seq::chunk ", "Seq.chunk"),
        ("dev.funjvm.iter.Seq#chunk(int)", "Seq.chunk"),
        ("github.com/samber/lo/it.Chunk", "Seq.chunk"),
        ("Seq.takeWh", "Seq.takeWhile"),
        ("snakeCase", "Strings.snakeCase"),
        ("Optional.flatMap", "Option.flatMap"),
        ("Iterables.partition", "Seq.chunk"),
        ("group by", "Seq.groupBy"),
        ("convert to json", "data/*"),
        ("use in Kotlin", "kotlin/"),
        ("rate limit", "RateLimiter"),
        ("gradle", "getting-started/*"),
        ("install", "getting-started/*"),
        ("download", "getting-started/*"),
        ("playground", "playground/"),
        ("Spring", "spring/"),
        ("Android", "android/"),
        ("kotlinx.serialization", "kotlin/#serialization"),
        ("virtual threads", "Threads.executor"),
        ("deduplcate", "*.distinct"),
    ],
)
def test_a_query_has_its_answer_first(searcher: Page, query: str, first: str) -> None:
    [result] = best(searcher, [query], 1)[query]

    assert fnmatchcase(result.title, first) or fnmatchcase(result.url, first)


def test_each_common_query_has_its_function_among_the_first_three(searcher: Page) -> None:
    assert unanswered(searcher, {row["question"]: row["answers"] for row in rows(QUESTIONS / "common.tsv")}) == {}


@pytest.mark.parametrize("name", ["tuning", "held-out"])
def test_four_in_five_questions_have_an_answer_among_the_first_three(searcher: Page, name: str) -> None:
    """Only the count is shown, so that nobody tunes on the held-out questions by accident."""
    questions = {row["question"]: row["answers"] for row in rows(QUESTIONS / f"{name}.tsv")}

    answered, asked = len(questions) - len(unanswered(searcher, questions)), len(questions)

    print(f"{name}: {answered} of {asked}")
    assert answered >= 0.8 * asked
