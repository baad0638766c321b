// The builder's board: picks what is clicked, lights what is pointed at, and drags items on the timeline.
// The server says what each thing offers. `data-lights` and `data-lit` list kinds and names.

const NEAR = 40; // px

/** @type {{ajax(verb: string, address: string, options: object): Promise<void>}} */
const htmx = Reflect.get(window, "htmx");

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

const figure = () => /** @type {HTMLElement} */ (document.querySelector("#board figure.diagram"));

/**
 * @param {Event} event
 * @param {string} selector
 * @returns {HTMLElement | null} What the event happened in, on the board. It may be SVG, which also has `dataset`.
 */
function within({ target }, selector) {
  return target instanceof Element && target.closest("#board") ? target.closest(selector) : null;
}

/** @param {Element} element */
const nameOf = (element) => `${element.getAttribute("data-kind")} ${element.getAttribute("data-element")}`;

/**
 * @param {string} names Separated by commas.
 * @returns {SVGElement[]} Those that the diagram has, in that order.
 */
function drawn(names) {
  const elements = /** @type {SVGElement[]} */ ([...figure().querySelectorAll("[data-element]")]);
  return names.split(",").flatMap((name) => elements.filter((element) => nameOf(element) === name));
}

/**
 * Gives a class to the named elements and to the rows of the first name, and takes it from the rest.
 * @param {string} mark
 * @param {string} names
 */
function highlight(mark, names) {
  for (const element of byId("board").querySelectorAll(`.${mark}`)) element.classList.remove(mark);
  const [first] = names.split(",");
  const rows = [...document.querySelectorAll(".board-lists [data-lights]")].filter(
    (row) => row.getAttribute("data-lights")?.split(",").includes(first ?? ""),
  );
  for (const element of [...drawn(names), ...rows]) element.classList.add(mark);
}

/** @param {string} names */
function bringIntoView(names) {
  figure().dispatchEvent(new CustomEvent("diagram-show", { detail: drawn(names) }));
}

/** Tells the stylesheet how much of the window the diagram keeps for itself. */
function measure() {
  const board = document.getElementById("board");
  if (!board) return;
  const stuck = [figure().parentElement, figure()].find((part) => part && getComputedStyle(part).position === "sticky");
  board.style.setProperty("--board-top", `${stuck?.offsetHeight ?? 0}px`);
}

const sizes = new ResizeObserver(measure);
let origin = ""; // what was picked last on the diagram, to which Esc returns

function showPicked() {
  const card = byId("board-card");
  const { lit = "" } = card.dataset;
  highlight("lit", "");
  highlight("picked", lit);
  bringIntoView(lit);
  if (!card.matches(".open")) return;
  card.focus({ preventScroll: true });
  // The page moves up only as far as it must for the diagram and the card to be seen together.
  const { top, bottom } = card.getBoundingClientRect();
  const diagram = figure().getBoundingClientRect();
  const isSheet = getComputedStyle(card).position === "fixed";
  const hidden = isSheet ? diagram.bottom - top : bottom - window.innerHeight;
  window.scrollBy(0, Math.min(Math.max(hidden, 0), isSheet ? diagram.top : hidden));
}

let picking = Promise.resolve();

/**
 * One request at a time, so that the last click is the one that stays.
 * @param {string} what
 * @param {string} offer
 */
function pick(what, offer = "") {
  const address = `${byId("board").dataset.address}?${new URLSearchParams({ pick: what, offer })}`;
  const fetched = () => htmx.ajax("GET", address, { target: "#board-card", swap: "outerHTML" });
  picking = picking.then(fetched).catch(() => undefined); // site.js tells of a failed request
  return picking;
}

async function close() {
  await pick("");
  drawn(origin)[0]?.focus({ preventScroll: true });
  // The sheet has pushed the next step just off a narrow screen.
  const { top, bottom } = byId("next-step").getBoundingClientRect();
  if (top < 0 && bottom > -NEAR) window.scrollBy(0, top);
}

document.addEventListener("click", (event) => {
  const target = within(event, "[data-element], [data-pick], #board-card button");
  if (!target || event.ctrlKey || event.metaKey) return;
  // The second click of a double click would land on whatever the first one has brought.
  if (event.detail > 1 || !target.matches("button")) event.preventDefault();
  if (event.detail > 1 || target.matches("button")) return;
  if (target.dataset.element) origin = nameOf(target);
  const what = target.dataset.pick ?? origin;
  const again = target.dataset.element && what === byId("board-card").dataset.picked;
  if (!what || again) void close();
  else void pick(what, target.dataset.offer);
});

for (const name of ["pointerover", "focusin"]) {
  document.addEventListener(name, (event) => {
    if (!document.getElementById("board")) return;
    const target = within(event, "[data-lights], [data-element]");
    const names = target ? (target.dataset.lights ?? nameOf(target)) : "";
    highlight("lit", names);
    if (target && !target.dataset.element) bringIntoView(names);
  });
}

document.addEventListener("keydown", (event) => {
  if (!document.getElementById("board") || event.ctrlKey || event.metaKey || event.altKey) return;
  const typing = event.target instanceof Element && event.target.matches("input, select, textarea");
  if (event.key === "Escape" && byId("board-card").matches(".open")) {
    const back = document.getElementById("board-back");
    void (back ? pick(back.dataset.pick ?? "") : close());
  } else if (event.key === "d" && !typing) {
    const first = /** @type {SVGElement | null} */ (figure().querySelector("[data-element]"));
    (drawn(origin)[0] ?? first)?.focus();
  }
});

let dragged = "";

/**
 * @param {Event} event
 * @returns {HTMLElement | null} The row after which the dragged one would come.
 */
function dropTarget(event) {
  const row = within(event, "[data-moment]");
  return dragged && row?.dataset.moment !== dragged ? row : null;
}

document.addEventListener("dragstart", (event) => {
  dragged = within(event, "[data-moment]")?.dataset.moment ?? "";
  if (dragged) event.dataTransfer?.setData("text/plain", " "); // Safari drags nothing without it
});

document.addEventListener("dragover", (event) => {
  document.querySelector(".board-rows .drop")?.classList.remove("drop");
  const row = dropTarget(event);
  if (!row) return;
  row.classList.add("drop");
  event.preventDefault();
});

document.addEventListener("drop", (event) => {
  const row = dropTarget(event);
  if (!row) return;
  event.preventDefault();
  const form = /** @type {HTMLFormElement} */ (byId("board-move"));
  for (const [name, value] of Object.entries({ pick: dragged, moment: row.dataset.moment ?? "" })) {
    form.querySelector(`[name=${name}]`)?.setAttribute("value", value);
  }
  form.requestSubmit();
});

document.addEventListener("dragend", () => {
  dragged = "";
  document.querySelector(".board-rows .drop")?.classList.remove("drop");
});

let zoomedWidth = ""; // diagram.js keeps the scroll position and the fit of a redrawn diagram, but not this

document.addEventListener("htmx:beforeSwap", () => {
  const shown = document.querySelector("#board figure.zoomed");
  zoomedWidth = shown instanceof HTMLElement ? shown.style.getPropertyValue("--d-width") : "";
});

document.addEventListener("htmx:afterSwap", () => {
  if (!zoomedWidth || !document.getElementById("board")) return;
  figure().style.setProperty("--d-width", zoomedWidth);
  figure().classList.add("zoomed");
});

function prepare() {
  if (!document.getElementById("board")) return;
  sizes.disconnect();
  sizes.observe(figure());
  measure();
  showPicked();
}

document.addEventListener("htmx:afterSettle", prepare);
window.addEventListener("resize", measure);
window.addEventListener("load", prepare);
