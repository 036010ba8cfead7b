"""Searches in plain words, and by the names of other libraries."""

from playwright.sync_api import Page, expect

QUERIES = {
    "remove duplicates": "Seq.distinct",
    "how do I remove duplicate elements from a list": "Lists.distinct",
    "find duplicates": "Seq.duplicates",
    "removing nulls": "Seq.filterNotNull",
    "split a list into batches": "Lists.chunk",
    "sliding window": "Seq.window",
    "running total": "Seq.scan",
    "count occurrences of words": "Seq.countBy",
    "sort by a field": "Seq.sortedBy",
    "largest element": "Seq.maxBy",
    "average": "Seq.mean",
    "first n elements": "Seq.take",
    "read file line by line": "Seq.lines",
    "list files recursively": "Walk.directory",
    "loop with index": "Seq.indexed",
    "comma-separated string": "Seq.joinToString",
    "pick a random element": "Find.sample",
    "swap keys and values": "Maps.invert",
    "default value": "Option.orElse",
    "collect all errors": "Validation.zip",
    "exponential backoff": "Retry.exponentialDelay",
    "rate limiting": "Throttler",
    "limit concurrency": "Seq.mapConcurrent",
    "limit": "Seq.take",
    "Stream.anyMatch": "Seq.any",
    "findFirst": "Seq.first",
    "Collectors.groupingBy": "Seq.groupBy",
    "partitioningBy": "Seq.partition",
    "chunked": "Seq.chunk",
    "mapNotNull": "Seq.filterMap",
    "runningFold": "Seq.scan",
    "runCatching": "Result.of",
    "_.uniq": "Lists.distinct",
    "keyBy": "Lists.associateBy",
    "takeRight": "Lists.takeLast",
    "lodash compact": "Lists.filterNotNull",
}


def first_three(page: Page, query: str) -> list[str]:
    """The titles at the top, those of whole pages included."""
    page.get_by_placeholder("Search").clear()
    page.get_by_placeholder("Search").press_sequentially(query)
    return page.locator(".md-search-result__link :is(h1, h2):visible").all_inner_texts()[:3]


def open_search(page: Page, path: str) -> None:
    page.goto(path, wait_until="networkidle")
    expect(page.locator(".md-search-result__meta")).to_have_text("Type to start searching", timeout=30_000)


def test_each_query_has_its_function_among_the_first_three_results(page: Page) -> None:
    open_search(page, "./")

    found = {query: first_three(page, query) for query in QUERIES}

    assert {query: titles for query, titles in found.items() if QUERIES[query] not in titles} == {}


def test_enter_opens_the_best_result_from_any_page(page: Page) -> None:
    open_search(page, "reference/mo/option/")
    first_three(page, "remove duplicates")

    page.keyboard.press("Enter")

    expect(page.locator("h2:target")).to_contain_text("Seq.distinct")
