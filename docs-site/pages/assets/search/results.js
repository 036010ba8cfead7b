// @ts-check
// Shows a result, in the markup that the theme styles.
import { keywords, mark, PARAMETER } from "./marks.js";
import { firstSentence } from "./profile.js";
import { ROOT } from "./search.js";
import { stem, terms } from "./words.js";

/**
 * @param {string} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 */
function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

/**
 * The summary of a function, or the sentence of a guide that has most of the words.
 * @param {import("./catalog.js").Entry} entry
 * @param {string[]} wanted
 */
function teaser({ kind, text, prose }, wanted) {
  const count = (/** @type {string} */ sentence) =>
    wanted.filter((word) => terms(sentence).includes(stem(word))).length;
  const sentences = kind === "guide" ? (prose || text).split(/(?<=[.!?]) /) : [text];
  return firstSentence(sentences.reduce((best, sentence) => (count(sentence) > count(best) ? sentence : best)));
}

/**
 * Why a result is there, where neither its title nor its text shows that.
 * @param {import("./search.js").Result} result
 * @param {string} query
 */
function reason({ entry, goName }, query) {
  if (goName && entry.kind !== "go") {
    return `${goName.qualified[0]} in Go${goName.note && `: ${goName.note}`}`;
  }
  const alias = entry.aliases.find(({ text, library }) => library && `.${text}`.endsWith(`.${query.trim()}`));
  return alias && !entry.title.endsWith(`.${alias.text}`) ? `${alias.text} in ${alias.library}` : "";
}

/**
 * @param {import("./search.js").Result} result
 * @param {string} query
 */
export function render(result, query) {
  const { entry, isNamed } = result;
  const wanted = isNamed ? [] : keywords(query);
  const url = new URL(entry.url, ROOT);
  if (wanted.length > 0) {
    url.searchParams.set(PARAMETER, wanted.join(" "));
  }
  const isKotlin = entry.url.startsWith("reference/kotlin/");
  const place = isKotlin ? "Kotlin" : entry.kind !== "api" && entry.page !== entry.title ? entry.page : "";
  const article = element("article", "md-search-result__article md-typeset", element("h2", "", entry.title));
  const lines = {
    "search-place": place,
    "search-teaser": teaser(entry, wanted),
    "search-reason": reason(result, query),
  };
  for (const [className, text] of Object.entries(lines).filter(([, text]) => text)) {
    article.append(element("p", className, text));
  }
  mark(article, wanted);
  const link = Object.assign(element("a", "md-search-result__link", article), { href: url.href, tabIndex: -1 });
  return element("li", "md-search-result__item", link);
}
