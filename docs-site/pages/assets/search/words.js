// @ts-check
// Cuts text into the terms by which a query and a page are compared.
import { OWN_STEMS, STOP_WORDS } from "./vocabulary.js";

const WORD = /[\p{L}\p{N}]+/gu;
const HUMP = /(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/;
// "A map", "list to map" and toMap, but not "how to map".
const MAP_AS_NOUN =
  /(?<=(?<!ow )\b(an?|the|one|of|in|to|into|from|unmodifiable|sorted) |\b(to|from|toSorted))[Mm]ap\b|\b[Mm]aps\b/g;
// The stemmer leaves it on "randomly".
const ADVERB_ENDING = /(?<=\w{4})(?<![ip]p|i)ly$/;
const stopWords = new Set(STOP_WORDS);

/** @type {Map<string, string>} */
const stems = new Map();

/**
 * "Duplicates" and "duplicated" have one stem.
 * @param {string} word
 */
export function stem(word) {
  let found = stems.get(word);
  if (found === undefined) {
    const { lunr } = /** @type {any} */ (globalThis);
    const lower = word.toLowerCase();
    const own = OWN_STEMS.find((kept) => lower === kept || lower === `${kept}s`);
    found = own ?? String(lunr.stemmer(new lunr.Token(lower.replace(ADVERB_ENDING, ""))));
    stems.set(word, found);
  }
  return found;
}

/** @param {string} word */
export const isStopWord = (word) => stopWords.has(word.toLowerCase());

/** @param {string} text */
export const words = (text) => [...text.matchAll(WORD)];

/**
 * The words within a name such as `takeWhile`.
 * @param {string} word
 */
export const parts = (word) => word.split(HUMP).filter((part) => !isStopWord(part));

/**
 * Keeps the collection apart from the verb, by calling it a dictionary.
 * @param {string} text
 */
export const withMapsAsNouns = (text) =>
  text.replace(MAP_AS_NOUN, (found) => (found === "Map" ? "Dictionary" : "dictionary"));

/**
 * The stems of the words that count, with each name taken apart.
 * @param {string} text
 */
export const terms = (text) => words(withMapsAsNouns(text)).flatMap(([word]) => parts(word).map(stem));

/**
 * The stems of the names that `terms` takes apart, and of their ends: `toCompletableFuture` has `CompletableFuture`.
 * @param {string} text
 */
export const compounds = (text) =>
  words(text).flatMap(([word]) => {
    const humps = word.split(HUMP);
    return humps.slice(1).map((_, i) => stem(humps.slice(i).join("")));
  });
