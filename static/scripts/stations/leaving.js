// Leaving the drawing and coming back: its changes are saved first, an unfinished one is not
// played, and a tab that is looked at again shows what another has changed.

import { reachable, saving, words } from "../editor/connection.js";
import { editor } from "../editor/editor.js";

const page = /** @type {HTMLElement} */ (document.getElementById("editor"));

/** What waits behind the request that is under way may be a change too. */
function unsaved() {
  return saving() || editor.waiting > 1;
}

/**
 * @param {Event} event
 * @param {Element} way A link or a form.
 * @param {() => void} again Takes it once more.
 */
function leave(event, way, again) {
  if (unsaved() && reachable()) {
    event.preventDefault();
    editor.settled().then(again);
  } else if (way.hasAttribute("data-needs-finished") && !editor.view.loads) {
    event.preventDefault();
    editor.tell(words.unfinished, "warn");
    editor.open("problems");
  }
}

page.addEventListener("submit", (event) => {
  const form = /** @type {HTMLFormElement} */ (event.target);
  if (!event.defaultPrevented) leave(event, form, () => form.requestSubmit(event.submitter));
});

page.addEventListener("click", (event) => {
  const link = /** @type {Element} */ (event.target).closest("a");
  if (link && !link.target && !event.ctrlKey && !event.metaKey) leave(event, link, () => link.click());
});

window.addEventListener("beforeunload", (event) => {
  const field = document.activeElement;
  const typing = field instanceof HTMLInputElement && field.dataset.key && field.value !== field.defaultValue;
  if (typing) field.blur();
  if (typing || unsaved()) event.preventDefault();
});

function catchUp() {
  if (!document.hidden && !editor.waiting) editor.refresh();
}

window.addEventListener("focus", catchUp);
document.addEventListener("visibilitychange", catchUp);
