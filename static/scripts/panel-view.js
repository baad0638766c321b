// Keeps what matters in view on a panel that is wider than the screen. The server names it:
// `data-focus` is what the next goal is about, and `data-follow` the train that is on the move.

const HANDS_OFF = 6000; // ms for which the view stays where its user has put it

const desk = /** @type {HTMLElement} */ (document.getElementById("desk"));
let movedAt = -Infinity;
let shownFocus = "";
let shownPick = "";

/**
 * @param {string} names Separated by commas, each a kind and a name.
 * @returns {Element[]}
 */
function named(names) {
  const drawn = [...desk.querySelectorAll("[data-element]")];
  /** @param {Element} element */
  const nameOf = (element) => `${element.getAttribute("data-kind")} ${element.getAttribute("data-element")}`;
  return names.split(",").flatMap((name) => drawn.filter((element) => nameOf(element) === name));
}

/** @param {Element[]} elements The most important first. */
function show(elements) {
  desk.querySelector("figure.diagram")?.dispatchEvent(new CustomEvent("diagram-show", { detail: elements }));
}

/** @param {Element} train */
const headOf = (train) => train.querySelector(".d-engine") ?? train;

/** @param {string} mark */
const marked = (mark) => [...desk.querySelectorAll(`[data-mark=${mark}]`)];

function update() {
  const { focus = "", follow = "", picked = "" } = desk.dataset;
  const isNewPick = picked !== shownPick;
  shownPick = picked;
  if (performance.now() - movedAt < HANDS_OFF || marked("obstacle").length) return;
  if (picked) {
    if (isNewPick && marked("target").length) show([...marked("selected"), ...marked("target")]);
  } else if (follow) {
    show([...named(follow).map(headOf), ...named(focus)]);
    shownFocus = "";
  } else if (focus !== shownFocus) {
    show(named(focus));
    shownFocus = focus;
  }
}

desk.addEventListener("diagram-moved", () => {
  movedAt = performance.now();
});

// After the load, when the panel's own script has fitted a station that nearly fits.
window.addEventListener("load", () => {
  shownFocus = desk.dataset.focus ?? "";
  show(named(shownFocus));
  new MutationObserver(update).observe(desk, { attributeFilter: ["data-steps", "data-picked"] });
});
