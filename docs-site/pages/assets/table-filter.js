// Hides the rows of a page's table that do not contain the text in its filter box.
document.querySelector(".table-filter")?.addEventListener("input", (event) => {
  const wanted = event.target.value.trim().toLowerCase();
  for (const row of document.querySelectorAll(".go-names tbody tr")) {
    row.hidden = !row.textContent.toLowerCase().includes(wanted);
  }
});
