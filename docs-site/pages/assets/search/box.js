// @ts-check
// Works the search box of partials/search.html.
import { markPage } from "./marks.js";
import { render } from "./results.js";
import { loadSearch } from "./search.js";

const MOST = 30;

const one = (/** @type {string} */ selector) => /** @type {HTMLInputElement} */ (document.querySelector(selector));
const toggle = one("#__search");
const box = one(".md-search");
const input = one(".md-search__input");
const status = one(".md-search-result__meta");
const list = one(".md-search-result__list");
const invitation = status.textContent;

/** @type {ReturnType<typeof loadSearch> | undefined} */
let loading;
/** @type {string | undefined} */
let answered;

/** Shows the results for what the box holds by the time that the index is there. */
async function update() {
  try {
    const search = await (loading ??= loadSearch());
    const query = input.value;
    if (query !== answered) {
      const results = search(query, MOST);
      list.replaceChildren(...results.map((result) => render(result, query)));
      status.textContent = query.trim() ? summary(results.length) : invitation;
      one(".md-search__scrollwrap").scrollTop = 0;
      answered = query;
    }
  } catch (failure) {
    loading = undefined;
    status.textContent = `Search could not load: ${/** @type {Error} */ (failure).message}`;
  }
}

/** @param {number} count */
function summary(count) {
  return count === MOST ? `The ${MOST} best results` : (["No results", "1 result"][count] ?? `${count} results`);
}

/** @param {boolean} open */
function setOpen(open) {
  if (toggle.checked !== open) {
    toggle.click();
  }
}

/**
 * On a phone the theme pins the page while search covers it, and afterwards scrolls back to where it was. A jump
 * within the page has to wait for that.
 */
function pageIsReleased() {
  return new Promise((resolve) => {
    const observer = new MutationObserver(check);
    function check() {
      if (!document.body.hasAttribute("data-md-scrolllock")) {
        observer.disconnect();
        resolve(undefined);
      }
    }
    observer.observe(document.body, { attributes: true });
    check();
  });
}

/** @param {HTMLAnchorElement | null | undefined} link */
async function follow(link) {
  if (link) {
    setOpen(false);
    await pageIsReleased();
    location.assign(link.href);
  }
}

/** @param {number} step */
function moveFocus(step) {
  const stops = [input, ...list.querySelectorAll("a")];
  const current = stops.findIndex((stop) => stop === document.activeElement);
  stops.at((current + step) % stops.length)?.focus();
}

toggle.addEventListener("change", () => {
  if (toggle.checked) {
    input.focus();
  } else {
    /** @type {HTMLElement | null} */ (box.querySelector(":focus"))?.blur();
  }
});

for (const type of ["focus", "input"]) {
  input.addEventListener(type, () => {
    setOpen(true);
    update();
  });
}

input.form?.addEventListener("reset", () => {
  input.value = "";
  input.focus();
  update();
});

input.form?.addEventListener("submit", async (event) => {
  event.preventDefault();
  await update();
  follow(list.querySelector("a"));
});

list.addEventListener("click", (event) => {
  const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  if (!opensElsewhere) {
    event.preventDefault();
    follow(/** @type {Element} */ (event.target).closest("a"));
  }
});

box.addEventListener("keydown", (event) => {
  if (event.key === "ArrowDown" || event.key === "ArrowUp") {
    event.preventDefault();
    moveFocus(event.key === "ArrowDown" ? 1 : -1);
  } else if (event.key === "Escape" || event.key === "Tab") {
    setOpen(false);
  } else if (event.key.length === 1 || event.key === "Backspace") {
    input.focus();
  }
});

document.addEventListener("keydown", (event) => {
  const target = /** @type {HTMLElement} */ (event.target);
  const isTyping =
    target.isContentEditable || target.matches("textarea, select, input:not([type=radio], [type=checkbox])");
  if (["/", "s", "f"].includes(event.key) && !isTyping && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    setOpen(true);
    input.select();
  }
});

markPage();
// The reader may have begun before this script came.
if (document.activeElement === input) {
  setOpen(true);
  update();
}
