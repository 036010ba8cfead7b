// @ts-check
// Highlights the words of a query, in the results and on the page that one of them opens.
import { WEAK_WORDS } from "./vocabulary.js";
import { isStopWord, stem, words } from "./words.js";

/** The parameter of a URL that carries the words. */
export const PARAMETER = "h";

/**
 * The words of a query that are worth a highlight.
 * @param {string} query
 */
export function keywords(query) {
  const weak = new Set(WEAK_WORDS.map(stem));
  return words(query)
    .map(([word]) => word)
    .filter((word) => word.length > 1 && !isStopWord(word) && !weak.has(stem(word)));
}

/**
 * @param {Element} element
 * @param {string[]} wanted
 */
export function mark(element, wanted) {
  const stems = new Set(wanted.map(stem));
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(/** @type {Text} */ (walker.currentNode));
  for (const text of texts.filter((node) => !node.parentElement?.closest("pre, .play, svg"))) {
    // From the end, so that the earlier positions still hold.
    for (const { 0: word, index } of words(text.data).reverse()) {
      if (stems.has(stem(word))) {
        const found = text.splitText(index);
        found.splitText(word.length);
        const highlight = document.createElement("mark");
        highlight.dataset.mdHighlight = "";
        found.replaceWith(highlight);
        highlight.append(found);
      }
    }
  }
}

export function markPage() {
  const query = new URLSearchParams(location.search).get(PARAMETER);
  const article = document.querySelector(".md-content article");
  if (query && article) {
    mark(article, keywords(query));
  }
}
