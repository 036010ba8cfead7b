// @ts-check
// Ranks the entries for a query in plain words.
import { ownerAndMember } from "./catalog.js";
import { pairsIn, profile } from "./profile.js";
import { asksForExplanation, conversion, QueryReader, spelledNames } from "./query.js";
import { stem, words } from "./words.js";

/**
 * @typedef {import("./catalog.js").Entry} Entry
 * @typedef {import("./profile.js").Profile} Profile
 * @typedef {import("./query.js").Idea & { worth: number }} Idea
 */

/** What a weak word is worth beside another. */
const WEAK = 0.3;
/** For a query that has all words of one of an entry's names. */
const LABEL_BONUS = 0.8;
/** For each two words that also stand together in the entry. */
const PAIR_BONUS = 0.12;
/** For a query that spells the entry's name, as "to a stream" does toStream. */
const SPELLED_BONUS = 0.4;
/** For the function that converts between the two types of a query, whose words alone say little. */
const CONVERSION_BONUS = 1.5;
/** For a guide, where the query asks for an explanation. */
const GUIDE_BONUS = 1;
/** What is left of a score after each better result of the same name, so that six `map`s leave room for others. */
const REPEAT = 0.85;
/** The share of the best score below which a result is noise. */
const FLOOR = 0.2;
/** What a reader may call a Seq. */
const SEQUENCES = ["stream", "sequence"];

export class Ranking {
  #size;
  #reader;
  /** @type {Map<string, Profile[]>} the entries that have each term */
  #byTerm = new Map();

  /** @param {Entry[]} entries */
  constructor(entries) {
    this.#size = entries.length;
    for (const one of entries.map(profile)) {
      for (const term of one.weights.keys()) {
        this.#byTerm.get(term)?.push(one) ?? this.#byTerm.set(term, [one]);
      }
    }
    this.#reader = new QueryReader(new Set(this.#byTerm.keys()));
  }

  /**
   * @param {string} query
   * @returns {Entry[]} the best first
   */
  find(query) {
    const ideas = this.#reader.read(query).map((idea) => ({ ...idea, worth: this.#worth(idea) }));
    const spelled = spelledNames(query);
    const types = conversion(query);
    const wantsGuide = asksForExplanation(query);
    const typed = new Set(words(query).map(([word]) => stem(word)));
    const candidates = new Set(ideas.flatMap(({ senses }) => [...senses.keys()].flatMap((term) => this.#having(term))));
    const results = withRepeatsLowered(
      [...candidates].map((one) => {
        const bonus =
          (spelled.has(one.name) ? SPELLED_BONUS : 0) +
          (converts(one, types) ? CONVERSION_BONUS : 0) +
          (wantsGuide && one.entry.kind === "guide" ? GUIDE_BONUS : 0);
        return { entry: one.entry, score: one.prominence * (1 + bonus) * score(one, ideas, typed) };
      }),
    );
    return results.filter(({ score }) => score >= FLOOR * results[0].score).map(({ entry }) => entry);
  }

  /** @param {string} term */
  #having(term) {
    return this.#byTerm.get(term) ?? [];
  }

  /**
   * A rare word says more than a common one, and one that no page has says nothing.
   * @param {import("./query.js").Idea} idea
   */
  #worth({ senses, isWeak }) {
    const spread = sum([...senses].map(([term, fit]) => this.#having(term).length * fit ** 4));
    return spread && Math.log(1 + this.#size / (spread + 5)) * (isWeak ? WEAK : 1);
  }
}

/**
 * Whether it is `From.toTo`, `To.fromFrom`, or a `To.from` that speaks of the other type.
 * @param {Profile} profile
 * @param {{ from: string, to: string }} types
 */
function converts({ entry, name, weights }, { from, to }) {
  const owner = ownerAndMember(entry.title)[0].toLowerCase();
  const isOwner = (/** @type {string} */ type) => owner === type || (owner === "seq" && SEQUENCES.includes(type));
  return (
    (isOwner(from) && name === `to${to}`) ||
    (isOwner(to) && (name === `from${from}` || (name === "from" && weights.has(stem(from)))))
  );
}

/**
 * @param {Profile} profile
 * @param {Idea[]} ideas
 * @param {Set<string>} typed the stems of all words of the query, stop words too
 */
function score({ weights, labels, pairs }, ideas, typed) {
  const total = sum(ideas.map((idea) => idea.worth));
  const matches = ideas.map(({ senses }) => max([...senses].map(([term, fit]) => fit * (weights.get(term) ?? 0))));
  const matched = sum(ideas.map((idea, i) => idea.worth * matches[i]));
  const covered = sum(ideas.map((idea, i) => (matches[i] > 0 ? idea.worth : 0))) / total;
  const possible = labels.filter(({ needs }) => needs.every((word) => typed.has(word)));
  const label = max(possible.map(({ terms, weight }) => weight * worthOfLabel(terms, ideas)));
  const inOrder = pairsIn(ideas.map((idea) => idea.term)).filter((pair) => pairs.has(pair)).length;
  // A label counts by the share of the query that it explains, so one word of a longer question pins nothing.
  return (matched + (LABEL_BONUS * label * label) / total) * Math.sqrt(covered) * (1 + PAIR_BONUS * inOrder);
}

/**
 * The worth of the ideas that spell out a label, or 0 unless the query has all of it.
 * @param {string[]} terms
 * @param {Idea[]} ideas
 */
function worthOfLabel(terms, ideas) {
  const used = ideas.map((idea) => idea.worth * max(terms.map((term) => idea.senses.get(term) ?? 0)));
  return terms.every((term) => ideas.some((idea) => idea.senses.has(term))) ? sum(used) : 0;
}

/** @param {{ entry: Entry, score: number }[]} scored */
function withRepeatsLowered(scored) {
  const bestFirst = (/** @type {typeof scored} */ results) => results.sort((a, b) => b.score - a.score);
  /** @type {Map<string, number>} */
  const seen = new Map();
  const lowered = bestFirst(scored).map(({ entry, score }) => {
    const name = ownerAndMember(entry.title)[1];
    const repeats = seen.get(name) ?? 0;
    seen.set(name, repeats + 1);
    return { entry, score: score * REPEAT ** repeats };
  });
  return bestFirst(lowered);
}

const sum = (/** @type {number[]} */ numbers) => numbers.reduce((a, b) => a + b, 0);
const max = (/** @type {number[]} */ numbers) => Math.max(0, ...numbers);
