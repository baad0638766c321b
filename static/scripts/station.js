// The layout editor: a message leads to its line, and unsaved text is not left by accident.
"use strict";

(() => {
  const source = document.getElementById("source");
  let saving = false;

  document.addEventListener("click", (event) => {
    const line = Number(event.target.closest("[data-line]")?.dataset.line);
    if (!line) return;
    event.preventDefault();
    const lines = source.value.split("\n");
    const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    source.focus();
    source.setSelectionRange(start, start + (lines[line - 1] ?? "").length);
    source.scrollTop = ((line - 1) / lines.length) * source.scrollHeight - source.clientHeight / 2;
  });

  source.form.addEventListener("submit", () => { saving = true; });
  window.addEventListener("beforeunload", (event) => {
    const unsaved = source.value !== source.defaultValue || "unsaved" in source.dataset;
    if (unsaved && !saving) event.preventDefault();
  });
})();
