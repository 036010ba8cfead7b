// @ts-check
// The page's side of the server: its token, and starting and stopping a run.

/** @typedef {{ notes: import("./notes.js").Note[], output: string, problem: string }} Outcome */
/** @typedef {{ outcome: Promise<Outcome>, stop: () => void }} Run */

const TOKEN = "funjvm-play-token";

// Storage belongs to one port, where a cookie would go to every server on this machine.
export function keepToken() {
  const token = /^#token=(\w+)$/.exec(location.hash)?.[1];
  if (token) {
    localStorage.setItem(TOKEN, token);
    history.replaceState(null, "", location.pathname);
  }
}

/**
 * @param {string} language
 * @param {string} code
 * @returns {Run}
 */
export function startRun(language, code) {
  const headers = { "X-Play-Token": localStorage.getItem(TOKEN) ?? "", "X-Play-Run": crypto.randomUUID() };
  const failure = (/** @type {string} */ problem) => ({ notes: [], output: "", problem });
  return {
    outcome: fetch(`/play/run/${language}`, { method: "POST", headers, body: code })
      .then(async (response) => (response.ok ? response.json() : failure(await response.text())))
      .catch(() => failure("The server does not answer. Start docs-site/site play again.")),
    // If the server is gone, so is the run, and its own request says so.
    stop: () => void fetch("/play/stop", { method: "POST", headers, keepalive: true }).catch(() => {}),
  };
}
