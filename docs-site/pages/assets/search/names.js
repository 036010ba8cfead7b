// @ts-check
// Answers a query that is a name: ours, Go's or another library's.
import { ownerAndMember } from "./catalog.js";

/**
 * @typedef {import("./catalog.js").Entry} Entry
 * @typedef {{ entry: Entry, goName?: import("./catalog.js").GoName }} Hit
 */

/** Hits by a name, in the order in which they were added. */
class Table {
  /** @type {Map<string, Hit[]>} */
  #hits = new Map();

  /**
   * @param {string} name
   * @param {Hit} hit
   */
  add(name, hit) {
    this.#hits.set(name, [...this.get(name), hit]);
  }

  /** @param {string} name */
  get(name) {
    return this.#hits.get(name) ?? [];
  }

  /** @param {string} start */
  startingWith(start) {
    return [...this.#hits].flatMap(([name, hits]) => (name.startsWith(start) ? hits : []));
  }
}

/**
 * Takes a name as code or a Javadoc link has it: `Seq::map`, `dev.funjvm.iter.Seq#map(f)`, `github.com/samber/lo.Map`.
 * @param {string} query
 */
const asName = (query) =>
  query
    .trim()
    .replace(/^[`.]+|`$|\(.*/g, "")
    .replace(/::|#/, ".")
    .replace(/^dev\.funjvm\.([a-z\d]+\.)*|^\S*\//, "");

/** @param {string} name */
const loosely = (name) => name.toLowerCase().replace(/[\s_-]/g, "");

export class Names {
  #headings = new Table();
  #go = new Table();
  #qualified = new Table();
  #members = new Table();
  #elsewhere = new Table();
  /** Stream's `limit` is likelier to be meant than that of one of our builders. */
  #nestedMembers = new Table();

  /**
   * @param {import("./catalog.js").Catalog} catalog
   * @param {(entry: Entry) => number} prominence orders the entries that share a name
   */
  constructor({ entries, goNames }, prominence) {
    for (const entry of [...entries].sort((a, b) => prominence(b) - prominence(a))) {
      if (entry.kind === "api") {
        this.#headings.add(entry.title, { entry });
        this.#qualified.add(loosely(entry.title), { entry });
        const [owner, member] = ownerAndMember(entry.title);
        (owner.includes(".") ? this.#nestedMembers : this.#members).add(member, { entry });
      }
      for (const { text } of entry.aliases.filter((alias) => alias.library)) {
        new Set([text, ownerAndMember(text)[1]]).forEach((name) => this.#elsewhere.add(name, { entry }));
      }
    }
    for (const goName of goNames) {
      for (const entry of goName.entries) {
        [goName.name, ...goName.qualified].forEach((name) => this.#go.add(name, { entry, goName }));
        goName.qualified.forEach((name) => this.#qualified.add(loosely(name), { entry, goName }));
      }
    }
  }

  /**
   * The surest first. An entry may come more than once.
   * @param {string} query
   * @returns {Hit[]}
   */
  find(query) {
    const name = asName(query);
    if (!name) {
      return [];
    }
    const camelCase = name.toLowerCase().replace(/[\s_-]+(.)/g, (_, letter) => letter.toUpperCase());
    const [owner, member] = ownerAndMember(name);
    const whole = [
      ...this.#headings.get(name),
      ...this.#go.get(name),
      ...this.#members.get(name),
      ...this.#qualified.get(loosely(name)),
      ...(/\s/.test(name) ? this.#members.get(camelCase) : []),
      ...this.#elsewhere.get(name),
      ...this.#nestedMembers.get(name),
    ];
    if (whole.length > 0 || !/^[\w.]+$/.test(owner)) {
      return whole;
    }
    // Either the name is still being typed, or its owner is another library's, as in Optional.map and _.uniq.
    const begun = this.#qualified.startingWith(loosely(name));
    if (begun.length > 0) {
      return begun;
    }
    return [
      ...this.#elsewhere.get(owner).flatMap(({ entry }) => this.#headings.get(`${entry.title}.${member}`)),
      ...[this.#elsewhere, this.#members, this.#go].flatMap((table) => table.get(member)),
    ];
  }
}
