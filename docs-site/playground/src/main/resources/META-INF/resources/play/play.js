// @ts-check
// Replaces each example with an editor and its buttons. What a run gives only ever becomes textContent.
import { createEditor } from "./editor.js";
import { setNotes } from "./notes.js";

/** @typedef {{ notes: import("./notes.js").Note[], output: string, problem: string }} Outcome */

const TOKEN = "funjvm-play-token";
const WORKING = { java: "Running…", kotlin: "Compiling Kotlin, which is slow the first time…" };
const CONTROLS = `
  <div class="play-bar">
    <button type="button" class="play-run" title="Ctrl+Enter">Run</button>
    <button type="button" class="play-reset">Reset</button>
    <span class="play-status" role="status"></span>
  </div>
  <pre class="play-output" aria-label="Output" hidden></pre>`;

// Storage belongs to one port, where a cookie would go to every server on this machine.
function keepToken() {
  const token = /^#token=(\w+)$/.exec(location.hash)?.[1];
  if (token) {
    localStorage.setItem(TOKEN, token);
    history.replaceState(null, "", location.pathname);
  }
}

/**
 * @param {string} language
 * @param {string} code
 * @returns {Promise<Outcome>}
 */
async function post(language, code) {
  try {
    const headers = { "X-Play-Token": localStorage.getItem(TOKEN) ?? "" };
    const response = await fetch(`/play/run/${language}`, { method: "POST", headers, body: code });
    return response.ok ? await response.json() : { notes: [], output: "", problem: await response.text() };
  } catch {
    return { notes: [], output: "", problem: "The server does not answer. Start docs-site/site play again." };
  }
}

/** @param {HTMLElement} block */
function makeRunnable(block) {
  const language = block.dataset.run === "kotlin" ? "kotlin" : "java";
  const example = block.querySelector("code")?.textContent?.trimEnd() ?? "";
  const editor = createEditor(language, example, run);
  const box = document.createElement("div");
  box.className = "play";
  box.innerHTML = CONTROLS;
  box.prepend(editor.dom);
  block.replaceWith(box);
  const part = (/** @type {string} */ name) => /** @type {HTMLElement} */ (box.querySelector(`.play-${name}`));

  /**
   * @param {"idle" | "working" | "done" | "failed"} state
   * @param {string} status
   */
  function show(state, status, output = "") {
    box.dataset.state = state;
    part("run").ariaDisabled = String(state === "working");
    part("status").textContent = status;
    part("output").textContent = output;
    part("output").hidden = output === "";
  }

  let turn = 0;

  async function run() {
    if (box.dataset.state === "working") {
      return;
    }
    const [mine, code, start] = [++turn, editor.state.doc, performance.now()];
    editor.dispatch({ effects: setNotes.of([]) });
    show("working", WORKING[language]);
    const { notes, output, problem } = await post(language, code.toString());
    if (mine === turn) {
      // The notes' line numbers do not hold for text that was edited meanwhile.
      editor.dispatch({ effects: setNotes.of(editor.state.doc.eq(code) ? notes : []) });
      const seconds = ((performance.now() - start) / 1000).toFixed(1);
      show(problem ? "failed" : "done", problem || `Done in ${seconds} s`, output);
    }
  }

  part("run").addEventListener("click", run);
  part("reset").addEventListener("click", () => {
    turn++;
    editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: example } });
    show("idle", "");
  });
}

keepToken();
addEventListener("hashchange", keepToken);
document.querySelectorAll("[data-run]").forEach((block) => makeRunnable(/** @type {HTMLElement} */ (block)));
// The editors are not as tall as the blocks were, so the browser's own jump has missed.
document.getElementById(decodeURIComponent(location.hash.slice(1)))?.scrollIntoView();
