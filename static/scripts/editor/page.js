// Starts the station editor.

import { editor } from "./editor.js";

editor.addEventListener("answer", (event) => {
  for (const [id, html] of Object.entries(/** @type {CustomEvent} */ (event).detail.html ?? {})) {
    const element = document.getElementById(id);
    if (element) element.innerHTML = html;
  }
});
