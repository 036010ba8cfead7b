// @ts-check
// Reads a query as a list of ideas, each of which several terms may express.
import { SYNONYMS, WEAK_WORDS } from "./vocabulary.js";
import { isStopWord, parts, stem, withMapsAsNouns, words } from "./words.js";

/**
 * @typedef {object} Idea
 * @property {string} term the stem of the word as typed
 * @property {Map<string, number>} senses the terms that express it, each with how well, from 0 to 1
 * @property {boolean} isWeak
 */

const FIT = { synonym: 0.75, completion: 0.7, correction: 0.7 };
// "Subfolder" is near enough to "folder".
const PREFIX = /^(sub|re|pre|multi)(?=.{4})/;
const EXPLANATION =
  /^(why|when|should|does|do (?:i|you) need|(?:is|are|can) (?!there|it possible|i |you |we )|what(?: is|'s| are) the diff|what (?:happens|does))/i;
const CONVERSION = /\b(?!how\b|way\b)(\w+) (?:to|into) (?:an? |the )?(\w+)/;

export class QueryReader {
  #weak = new Set(WEAK_WORDS.map(stem));
  /** @type {Map<string, string[]>} */
  #synonyms = new Map();
  #known;

  /** @param {Set<string>} known the terms of all pages */
  constructor(known) {
    this.#known = known;
    for (const { words, meanings } of SYNONYMS) {
      for (const term of words.map(stem)) {
        this.#synonyms.set(term, [...(this.#synonyms.get(term) ?? []), ...meanings.map(stem)]);
      }
    }
  }

  /**
   * @param {string} query
   * @returns {Idea[]}
   */
  read(query) {
    const text = withMapsAsNouns(generalized(query));
    const typed = words(text).flatMap(([word]) => (this.#isKnown(word) ? [word] : parts(word)));
    const telling = typed.filter((word) => !isStopWord(word));
    const ideas = telling.map((word) => this.#idea(word, query.endsWith(word)));
    return ideas.filter((idea, i) => ideas.findIndex((other) => other.term === idea.term) === i);
  }

  /** @param {string} word */
  #isKnown(word) {
    return this.#known.has(stem(word)) || this.#synonyms.has(stem(word)) || this.#weak.has(stem(word));
  }

  /**
   * @param {string} word
   * @param {boolean} mayBeUnfinished
   */
  #idea(word, mayBeUnfinished) {
    const term = stem(word);
    const senses = new Map((this.#synonyms.get(term) ?? []).map((synonym) => [synonym, FIT.synonym]));
    if (!this.#isKnown(word)) {
      const lower = word.toLowerCase();
      senses.set(stem(lower.replace(PREFIX, "")), FIT.correction);
      for (const known of this.#known) {
        if (mayBeUnfinished && (known.startsWith(lower) || (known.length > 4 && lower.startsWith(known)))) {
          senses.set(known, FIT.completion);
        } else if (term.length > 4 && differByOneSlip(term, known)) {
          senses.set(known, FIT.correction);
        }
      }
    }
    return { term, senses: senses.set(term, 1), isWeak: this.#weak.has(term) };
  }
}

/**
 * Drops a release of Java and the arguments of a generic type, and makes any amount an "n", as in "the first n".
 * "What is the difference" asks for a comparison, and not for the function of that name. "From 1 to 10" is a range.
 * @param {string} query
 */
const generalized = (query) =>
  query
    .replace(/\b(java|jdk)[ -]?\d+|<[^<>]*>/gi, "")
    .replace(/^what(?: is|'s| are) the differences?(?: between)?/i, "versus")
    .replace(/\bfrom (?:\d+|one|zero) (?:to|through) (?:\d+|n)\b/gi, "range")
    .replace(/(?<!http |status )\b(\d+|[kx]|three|four|five|ten|hundred|thousand)\b/gi, "n");

/**
 * The names, in lower case, that words of the query spell when they are put together: "to a stream" gives "tostream",
 * and so does "into a stream". "A stream to" gives "fromstream".
 * @param {string} query
 */
export function spelledNames(query) {
  const typed = words(query.toLowerCase())
    .map(([word]) => (word === "into" || word === "as" ? "to" : word))
    .filter((word) => !/^(a|an|the)$/.test(word));
  return new Set(
    typed.slice(1).flatMap((word, i) => [
      typed[i] + word,
      typed[i] + word + (typed[i + 2] ?? ""),
      ...(word === "to" ? [`from${typed[i]}`] : []),
    ]),
  );
}

/**
 * Whether it asks how things are, as "Why is…" and "Does it…" do, and not how to do something.
 * @param {string} query
 */
export const asksForExplanation = (query) => EXPLANATION.test(query.trim());

/**
 * The two types of "an Optional to an Option", in lower case. Both are empty if the query has no such words.
 * @param {string} query
 */
export function conversion(query) {
  const [, from = "", to = ""] = CONVERSION.exec(generalized(query).toLowerCase()) ?? [];
  return { from, to };
}

/**
 * Whether one letter is added, missing or wrong, or two are swapped.
 * @param {string} a
 * @param {string} b
 */
function differByOneSlip(a, b) {
  let i = 0;
  while (i < a.length && a[i] === b[i]) i++;
  const agreeAfter = (/** @type {number} */ inA, /** @type {number} */ inB) => a.slice(i + inA) === b.slice(i + inB);
  const swapped = a[i] === b[i + 1] && a[i + 1] === b[i] && agreeAfter(2, 2);
  return i > 0 && (swapped || agreeAfter(1, 0) || agreeAfter(0, 1) || agreeAfter(1, 1));
}
