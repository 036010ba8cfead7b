// @ts-check
// Joins the text of the pages, which MkDocs extracts, with the names that the generator's SearchNames writes.

/**
 * @typedef {object} Entry A function, a type, a section of a guide, or a Go name that plain Java covers.
 * @property {string} url from the root of the site
 * @property {string} title
 * @property {"api" | "guide" | "go"} kind
 * @property {string} page the title of the page that it is on
 * @property {string} text
 * @property {string} prose the text without its tables and code blocks
 * @property {{ text: string, library: string, rank: number }[]} aliases rank 0 where it is the alias's best answer
 * @property {GoName[]} goNames
 *
 * @typedef {{ name: string, qualified: string[], note: string, entries: Entry[] }} GoName
 * @typedef {{ entries: Entry[], goNames: GoName[] }} Catalog
 *
 * @typedef {{ docs: { location: string, title: string, text: string }[] }} Pages
 * @typedef {object} Names
 * @property {{ name: string, qualified: string[], row: string, urls: string[], note: string }[]} go
 * @property {{ text: string, library: string, urls: string[] }[]} aliases
 */

const API_NAME = /^[A-Za-z]\w*(\.\w+)*$/;
/** @type {Record<string, string>} */
const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', "#x27": "'", "#39": "'" };

/**
 * The result is only ever shown as text.
 * @param {string} html
 */
const plain = (html) =>
  html
    .replace(/<\/?code>/g, "")
    .replace(/<[^>]*>/g, " ")
    .replace(/&(#?\w+);/g, (entity, name) => ENTITIES[name] ?? entity)
    .replace(/\s+/g, " ")
    .trim();

/** @param {Pages} pages */
function entriesOf({ docs }) {
  const titles = new Map(docs.map(({ location, title }) => [location, plain(title)]));
  /** @type {Map<string, Entry>} */
  const entries = new Map();
  for (const { location: url, text } of docs) {
    const title = titles.get(url) ?? "";
    const inReference = /^reference\/[^#]/.test(url);
    const isApi = inReference && API_NAME.test(title) && !/#devfunjvm|standard-functions/.test(url);
    // The other headings of the reference stand over tables of links, and api/ has only Javadoc's licences.
    if (isApi || (inReference ? text : !url.startsWith("api/"))) {
      const page = titles.get(url.split("#")[0]) ?? "";
      const prose = plain(text.match(/<(p|li)>.*?<\/\1>/gs)?.join(" ") ?? "");
      const kind = isApi ? "api" : "guide";
      entries.set(url, { url, title, kind, page, text: plain(text), prose, aliases: [], goNames: [] });
    }
  }
  return entries;
}

/**
 * @param {Pages} pages
 * @param {Names} names
 * @returns {Catalog}
 */
export function catalog(pages, names) {
  const entries = entriesOf(pages);
  const at = (/** @type {string[]} */ urls) => urls.flatMap((url) => entries.get(url) ?? []);
  for (const { text, library, urls } of names.aliases) {
    at(urls).forEach((entry, rank) => entry.aliases.push({ text, library, rank }));
  }
  const goNames = names.go.map(({ name, qualified, row, urls, note }) => {
    if (urls.length === 0) {
      const text = `Plain Java: ${plain(note)}`;
      const [title, page] = [qualified[0], "Coming from Go"];
      entries.set(row, { url: row, title, kind: "go", page, text, prose: text, aliases: [], goNames: [] });
    }
    const goName = { name, qualified, note: plain(note), entries: at(urls.length ? urls : [row]) };
    goName.entries.forEach((entry) => entry.goNames.push(goName));
    return goName;
  });
  return { entries: [...entries.values()], goNames };
}

/**
 * "Seq" and "chunk" for Seq.chunk; a type has no owner.
 * @param {string} name
 */
export function ownerAndMember(name) {
  const dot = name.lastIndexOf(".");
  return [name.slice(0, Math.max(dot, 0)), name.slice(dot + 1)];
}
