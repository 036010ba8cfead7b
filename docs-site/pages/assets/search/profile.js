// @ts-check
// Says what an entry is about, and how likely a reader is to want it.
import { ownerAndMember } from "./catalog.js";
import { compounds, stem, terms, words } from "./words.js";

/**
 * @typedef {import("./catalog.js").Entry} Entry
 *
 * @typedef {object} Profile
 * @property {Entry} entry
 * @property {number} prominence
 * @property {string} name in lower case, without its owner, and with "to" for Kotlin's "as"
 * @property {Map<string, number>} weights how surely each term is its subject, from 0 to 1
 * @property {{ terms: string[], needs: string[], weight: number }[]} labels the names that it goes by
 * @property {Set<string>} pairs the terms that stand side by side in those, and in its summary or a guide's prose
 */

/** How surely a word in each place tells the subject. */
const WEIGHT = { name: 0.7, owner: 0.5, summary: 0.55, alias: 0.45, page: 0.35, text: 0.45, goName: 0.3 };
const USUAL_LENGTH = 40;

/** Places that repeat a more general entry, or that few readers need. */
const PROMINENCE = /** @type {[RegExp, number][]} */ ([
  [/^reference\/operators\/#|^architecture\/|^playground\/|^terms\//, 0.65],
  [/^reference\/[^/]+\/((int|long|double)-(seq|cursor)|(either|tuple|function)[3-5]|in-place)\//, 0.78],
  [/^reference\/.*#\w+\.\w+\./, 0.85],
  [/^reference\/kotlin\/standard-functions\/|^go\/[^#]/, 0.6],
  [/^reference\/kotlin\//, 0.8],
  [/^performance\/#/, 0.7],
  [/^reference\/iter\/seq2\//, 0.9],
  [/^reference\/iter\/seq\//, 1.03],
  [/^reference\/lo\/(lists|find)\//, 1.02],
]);

/** @param {Entry} entry */
export const prominence = (entry) => PROMINENCE.find(([place]) => place.test(entry.url))?.[1] ?? 1;

/**
 * A job that many libraries have a name for is one that many people look for. A guide counts as middling.
 * @param {Entry} entry
 */
function demand({ kind, aliases, goNames }) {
  const names = kind === "guide" ? 2 : aliases.length + goNames.length / 2;
  return 1 + 0.1 * Math.log(1 + Math.min(names, 8));
}

/** @param {string} text */
export const firstSentence = (text) => text.split(/(?<=[.!?]) /, 1)[0].slice(0, 240);

/** @param {string[]} sequence */
export const pairsIn = (sequence) => sequence.slice(1).map((term, i) => `${sequence[i]} ${term}`);

/**
 * @param {Entry} entry
 * @returns {Profile}
 */
export function profile(entry) {
  /** @type {Map<string, number>} */
  const weights = new Map();
  /** Each place is evidence of its own, so a term that is in several comes nearer to 1. */
  const note = (/** @type {string} */ term, /** @type {number} */ weight) =>
    weights.set(term, 1 - (1 - (weights.get(term) ?? 0)) * (1 - weight));
  const noteAll = (/** @type {string} */ text, /** @type {number} */ weight) =>
    new Set([...terms(text), ...compounds(text)]).forEach((term) => note(term, weight));

  const [owner, name] = entry.kind === "guide" ? ["", entry.title] : ownerAndMember(entry.title);
  const summary = firstSentence(entry.text);
  noteAll(name, WEIGHT.name);
  noteAll(owner, WEIGHT.owner);
  noteAll(summary, entry.kind === "api" ? WEIGHT.summary : WEIGHT.summary / 2);
  noteAll(entry.aliases.map((alias) => alias.text).join(", "), WEIGHT.alias);
  noteAll(entry.goNames.map((goName) => goName.name).join(" "), WEIGHT.goName);
  noteAll(entry.kind === "guide" && entry.page !== entry.title ? entry.page : "", WEIGHT.page);
  frequencies(entry.text.slice(summary.length)).forEach((frequency, term) => note(term, WEIGHT.text * frequency));

  const labels = [
    { terms: terms(name), needs: [], weight: 1 },
    { terms: [...terms(owner), ...terms(name)], needs: [], weight: 1 },
    ...entry.aliases.map(({ text, library, rank }) => ({
      terms: terms(library ? ownerAndMember(text)[1] : text),
      // Without its stop word, "add up" would be any "add".
      needs: !library && terms(text).length === 1 && text.includes(" ") ? words(text).map(([word]) => stem(word)) : [],
      weight: (library ? 0.7 : 1) * 0.95 ** rank,
    })),
  ].filter((label) => label.terms.length > 0);
  const pairs = new Set([terms(entry.kind === "guide" ? entry.prose : summary), ...labels.map((label) => label.terms)].flatMap(pairsIn));
  const spelling = name.replace(/^as(?=[A-Z])/, "to").toLowerCase();
  return { entry, prominence: prominence(entry) * demand(entry), name: spelling, weights, labels, pairs };
}

/**
 * How much `text` dwells on each of its terms, from 0 to 1. As in BM25, repeats count less and less, and so does a
 * mention in a long text.
 * @param {string} text
 */
function frequencies(text) {
  const all = [...terms(text), ...compounds(text)];
  /** @type {Map<string, number>} */
  const counts = new Map();
  all.forEach((term) => counts.set(term, (counts.get(term) ?? 0) + 1));
  const damping = 0.7 + (0.3 * all.length) / USUAL_LENGTH;
  return new Map([...counts].map(([term, count]) => [term, count / (count + damping)]));
}
