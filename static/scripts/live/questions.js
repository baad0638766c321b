// Asking a room: a presenter's clicker, and what htmx leaves undone when the frame has moved on.

// A presenter's clicker sends PageDown and PageUp. The other keys scroll the instructor's page.
const projecting = document.body.classList.contains("projecting");
const ON = ["PageDown", "ArrowRight", ...(projecting ? ["ArrowDown", " ", "Enter"] : [])];
const BACK = ["PageUp", "ArrowLeft", ...(projecting ? ["ArrowUp", "Backspace"] : [])];

/**
 * Presses the button of a lesson's next or previous engine state, or else the one with this id.
 * @param {1 | -1} way
 * @param {string} id
 */
function step(way, id) {
  const state = document.querySelector("[data-choose][aria-pressed=true]");
  const neighbour = way > 0 ? state?.nextElementSibling : state?.previousElementSibling;
  const button = (projecting && neighbour) || document.getElementById(id);
  if (button instanceof HTMLElement) button.click();
}

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || !document.getElementById("ask-on")) return;
  const target = event.target instanceof Element ? event.target : document.body;
  if (target.closest("select, textarea, .diagram-frame, input:not([type=checkbox])")) return;
  const presses = event.key === "Enter" || event.key === " ";
  if (![...ON, ...BACK].includes(event.key)) return;
  if (presses && !event.repeat && target.closest("a, button, summary, input")) return;
  event.preventDefault();
  if (event.repeat) return; // a key that is held down must not run through the questions
  if (ON.includes(event.key)) step(1, "ask-on");
  else step(-1, "ask-back");
});

// The second click of a double click would land on the next step's button.
document.addEventListener("click", (event) => {
  const onControls = event.target instanceof Element && event.target.closest(".ask-controls");
  if (onControls && event.detail > 1) event.preventDefault();
});

// If the reveal replaced the form while its answer was on the way, the sender must still hear.
document.addEventListener("htmx:beforeSend", (event) => {
  const { elt, xhr } = /** @type {CustomEvent} */ (event).detail;
  xhr.addEventListener("loadend", () => {
    if (!elt.isConnected) document.dispatchEvent(new CustomEvent("live-refresh"));
  });
});

document.addEventListener("htmx:afterSettle", (event) => {
  const target = /** @type {Element} */ (event.target);
  if (target.id === "answer-refusal") target.scrollIntoView({ block: "center" });
});
