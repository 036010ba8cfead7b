// @ts-check
// Puts the functions whose phrases (docs-site/pages/search-words.tsv) match the query above the results of site search.
// Site search weighs each word alone, so it cannot tell "remove duplicates" from "find duplicates".
(async () => {
  /** @typedef {{ name: string, url: string, summary: string }} Target */

  const MOST = 4;
  const FILLER = new Set(
    `a an the of to in into from for and is it its my i do how can get each element elements item items value values
     collection sequence seq java kotlin stream collectors gatherers lodash guava vavr`.split(/\s+/),
  );

  /** @param {string} text */
  const words = (text) =>
    (text.toLowerCase().match(/[a-z0-9]+/g) ?? [])
      .filter((word) => !FILLER.has(word))
      .map((word) => word.replace(/(?<=...)(ing|ed|es|s|e)$/, ""));

  /**
   * A phrase matches if the query has all its words, and not many more. The last word may be unfinished.
   * @param {string[]} phrase
   * @param {string[]} query
   */
  function matches(phrase, query) {
    const unfinished = phrase.length > 1 ? query[query.length - 1] : "";
    const isAsked = (/** @type {string} */ word) =>
      query.includes(word) || (unfinished?.length > 2 && word.startsWith(unfinished));
    return phrase.length > 0 && phrase.length * 3 >= query.length && phrase.every(isAsked);
  }

  /** @param {Target} target */
  function result({ name, url, summary }) {
    const item = document.createElement("li");
    item.className = "md-search-result__item";
    // Enter opens the result with the highest score.
    item.innerHTML = `<a class="md-search-result__link" tabindex="-1">
      <article class="md-search-result__article md-typeset" data-md-score="1e9"><h2></h2><p>${summary}</p></article></a>`;
    item.querySelector("a")?.setAttribute("href", new URL(url, root).href);
    item.querySelector("h2")?.append(name);
    return item;
  }

  const root = new URL("..", /** @type {HTMLScriptElement} */ (document.currentScript).src);
  const input = /** @type {HTMLInputElement} */ (document.querySelector(".md-search__input"));
  const list = document.createElement("ol");
  list.className = "md-search-result__list search-words";
  document.querySelector(".md-search-result__meta")?.after(list);

  /** @type {{ functions: Target[], phrases: string[] }[]} */
  const rows = await (await fetch(new URL("assets/search-words.json", root))).json();
  const entries = rows.flatMap(({ functions, phrases }) =>
    phrases.map((phrase) => ({ words: words(phrase), functions })),
  );

  function update() {
    const query = words(input.value);
    const found = entries.filter((entry) => matches(entry.words, query));
    const longest = Math.max(...found.map((entry) => entry.words.length));
    const targets = found.filter((entry) => entry.words.length === longest).flatMap((entry) => entry.functions);
    const distinct = new Map(targets.map((target) => [target.name, target]));
    list.replaceChildren(...[...distinct.values()].slice(0, MOST).map(result));
  }

  input.addEventListener("input", update);
  input.addEventListener("focus", update);
  input.form?.addEventListener("reset", () => list.replaceChildren());
  update();
})();
