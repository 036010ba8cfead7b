// @ts-check
// Site search: what the query names comes first, and then what its words describe.
import { catalog } from "./catalog.js";
import { Names } from "./names.js";
import { prominence } from "./profile.js";
import { Ranking } from "./ranking.js";

/** @typedef {import("./names.js").Hit & { isNamed: boolean }} Result */

export const ROOT = new URL("../..", import.meta.url);

/** @param {string} path */
async function json(path) {
  const response = await fetch(new URL(path, ROOT));
  if (!response.ok) {
    throw new Error(`${path}: ${response.status} ${response.statusText}`);
  }
  return response.json();
}

/** @returns {Promise<(query: string, most: number) => Result[]>} a function that gives the best results, in order */
export async function loadSearch() {
  const [pages, otherNames] = await Promise.all([json("search/search_index.json"), json("assets/search/names.json")]);
  const contents = catalog(pages, otherNames);
  const names = new Names(contents, prominence);
  const ranking = new Ranking(contents.entries);
  return (query, most) => {
    const named = distinct(names.find(query).map((hit) => ({ ...hit, isNamed: true })));
    // After a name's own entries come others like it, and the "lo" of lo.Map says nothing of those.
    const words = named.length > 0 ? query.replace(/^\S*[.#:](?=\w)/, "") : query;
    const described = named.length < most ? ranking.find(words).map((entry) => ({ entry, isNamed: false })) : [];
    return distinct([...named, ...described]).slice(0, most);
  };
}

/** @param {Result[]} results */
function distinct(results) {
  const seen = new Set();
  return results.filter(({ entry }) => !seen.has(entry) && seen.add(entry));
}
