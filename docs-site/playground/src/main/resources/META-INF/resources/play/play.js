// @ts-check
// Replaces each example with an editor and its buttons. What a run gives only ever becomes textContent.
import { createEditor } from "./editor.js";
import { setNotes } from "./notes.js";
import { keepToken, startRun } from "./server.js";

const WORKING = { java: "Running…", kotlin: "Compiling Kotlin, which is slow the first time…" };
const OLD = "The code has changed since this run.";
const CONTROLS = `
  <div class="play-bar">
    <button type="button" class="play-run" title="Ctrl+Enter">Run</button>
    <button type="button" class="play-stop">Stop</button>
    <button type="button" class="play-reset">Reset</button>
    <span class="play-status" role="status"></span>
    <button type="button" class="play-copy-code">Copy code</button>
    <button type="button" class="play-copy-output">Copy output</button>
  </div>
  <pre class="play-output" aria-label="Output" hidden></pre>`;

/**
 * @param {HTMLElement} block
 * @param {number} index its place among the page's examples
 */
function makeRunnable(block, index) {
  const language = block.dataset.run === "kotlin" ? "kotlin" : "java";
  const example = block.querySelector("code")?.textContent?.trimEnd() ?? "";
  // An edit belongs to the example that it was made in, and to no later one in the same place.
  const draft = `funjvm-play-draft ${location.pathname} ${index} ${example}`;
  const editor = createEditor(language, localStorage.getItem(draft) ?? example, run, edited);
  const box = document.createElement("div");
  box.className = "play";
  box.innerHTML = CONTROLS;
  box.prepend(editor.dom);
  block.replaceWith(box);
  const part = (/** @type {string} */ name) => /** @type {HTMLElement} */ (box.querySelector(`.play-${name}`));
  const code = () => editor.state.doc.toString();

  /** @type {import("./server.js").Run | undefined} */
  let running;

  /**
   * @param {"idle" | "working" | "done" | "failed" | "old"} state
   * @param {string} status
   */
  function show(state, status, output = "") {
    box.dataset.state = state;
    part("status").textContent = status;
    part("output").textContent = output;
    part("output").hidden = output === "";
  }

  async function run() {
    running?.stop();
    const [ran, start] = [code(), performance.now()];
    const mine = (running = startRun(language, ran));
    editor.dispatch({ effects: setNotes.of([]) });
    show("working", WORKING[language]);
    const { notes, output, problem } = await mine.outcome;
    if (mine !== running) {
      return;
    }
    running = undefined;
    if (code() === ran) {
      editor.dispatch({ effects: setNotes.of(notes) });
      const seconds = ((performance.now() - start) / 1000).toFixed(1);
      show(problem ? "failed" : "done", problem || `Done in ${seconds} s`, output);
    } else {
      show("old", OLD, output);
    }
  }

  function edited() {
    if (code() === example) {
      localStorage.removeItem(draft);
    } else {
      localStorage.setItem(draft, code());
    }
    if (box.dataset.state === "done" || box.dataset.state === "failed") {
      show("old", OLD, part("output").textContent ?? "");
    }
  }

  // The answer can take a while, since the compiler finishes its turn first.
  function stop() {
    running?.stop();
    show("working", "Stopping…");
  }

  function reset() {
    running?.stop();
    running = undefined;
    editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: example } });
    show("idle", "");
  }

  /**
   * @param {string} button
   * @param {() => string} text
   */
  function copies(button, text) {
    const label = part(button).textContent;
    part(button).addEventListener("click", async () => {
      await navigator.clipboard.writeText(text());
      part(button).textContent = "Copied";
      setTimeout(() => (part(button).textContent = label), 1500);
    });
  }

  part("run").addEventListener("click", run);
  part("stop").addEventListener("click", stop);
  part("reset").addEventListener("click", reset);
  copies("copy-code", () => (code() === example ? (block.dataset.copy ?? example) : code()));
  copies("copy-output", () => part("output").textContent ?? "");
  // The site takes single keys for shortcuts, such as "n" for the next page.
  box.addEventListener("keydown", (event) => event.stopPropagation());
  addEventListener("pagehide", () => running?.stop());
}

keepToken();
addEventListener("hashchange", keepToken);
document.querySelectorAll("[data-run]").forEach((block, index) => makeRunnable(/** @type {HTMLElement} */ (block), index));
// The editors are not as tall as the blocks were, so the browser's own jump has missed.
document.getElementById(decodeURIComponent(location.hash.slice(1)))?.scrollIntoView();
