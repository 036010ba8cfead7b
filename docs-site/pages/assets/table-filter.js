// @ts-check
// Hides the rows of a Go table that lack the text in its filter box. The URL keeps that text, for Back and reload.
const PARAMETER = "filter";
const input = /** @type {HTMLInputElement | null} */ (document.querySelector(".table-filter"));
const status = document.querySelector(".table-filter-status");

if (input && status) {
  const rows = [...document.querySelectorAll(".go-names tbody tr")].map((row) => {
    const names = row.querySelector("code")?.dataset.names;
    const cells = [...row.children].map((cell) => cell.textContent);
    return { row, text: [names, ...cells].join("\n").toLowerCase() };
  });

  const filter = () => {
    const typed = input.value.trim();
    // An import path may stand before the prefix.
    const wanted = typed.toLowerCase().replace(/^\S*\/(?=\w+\.)/, "");
    const shown = rows.filter(({ row, text }) => !row.toggleAttribute("hidden", !text.includes(wanted))).length;
    document.querySelector(".go-names")?.toggleAttribute("hidden", shown === 0);
    const count = typed ? `${shown} of ${rows.length} names` : "";
    status.textContent = shown > 0 ? count : `No name matches “${typed}”. The site's search covers all packages.`;
  };

  input.addEventListener("input", () => {
    filter();
    const url = new URL(location.href);
    url.search = input.value ? String(new URLSearchParams({ [PARAMETER]: input.value })) : "";
    history.replaceState(history.state, "", url);
  });

  input.value ||= new URLSearchParams(location.search).get(PARAMETER) ?? "";
  filter();
}
