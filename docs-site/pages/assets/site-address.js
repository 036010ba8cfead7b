// @ts-check
// The install snippets name the site that serves them, so they also work from a mirror or from localhost.
{
  const root = new URL("..", /** @type {HTMLScriptElement} */ (document.currentScript).src);
  for (const place of document.querySelectorAll(".site-address")) {
    place.textContent = root.href.replace(/\/$/, "");
  }
}
