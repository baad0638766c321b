// Zooms track diagrams: by two fingers, Ctrl and the wheel, or the − and + buttons.
// A "diagram-show" event on a figure brings the elements in its `detail` into view, and a
// "diagram-moved" event from one says that its user has zoomed or panned it.

const LARGEST = 2.5; // times the drawing's own size
const SMALLEST_SHOWN = 0.62; // below this, names are too small to read or touch
const STEP = 1.4;
const PADDING = 10; // px kept on each side of what is shown

/** @typedef {{x: number, y: number}} Point */
/** @typedef {{figure: HTMLElement, frame: HTMLElement, drawing: SVGSVGElement}} Diagram */

/**
 * @param {EventTarget | null} target
 * @returns {Diagram | null} The diagram that the target is in.
 */
function diagramAt(target) {
  const figure = target instanceof Element ? target.closest("figure.diagram") : null;
  const frame = figure?.querySelector(".diagram-frame");
  const drawing = frame?.firstElementChild;
  const whole = figure instanceof HTMLElement && frame instanceof HTMLElement;
  return whole && drawing instanceof SVGSVGElement ? { figure, frame, drawing } : null;
}

/** @param {Diagram} diagram */
const widthOf = ({ drawing }) => drawing.getBoundingClientRect().width;

/** @param {Diagram} diagram */
const ownWidth = ({ drawing }) => Number(drawing.getAttribute("width"));

/**
 * @param {Diagram} diagram
 * @returns {Point} The middle of its frame, on the screen.
 */
function centre({ frame }) {
  const box = frame.getBoundingClientRect();
  return { x: box.left + box.width / 2, y: box.top + box.height / 2 };
}

/**
 * Gives the drawing a new width, and moves the spot that was under `from` to `to`.
 * @param {Diagram} diagram
 * @param {number} wanted
 * @param {Point} from
 * @param {Point} to
 */
function resize(diagram, wanted, from, to = from) {
  const { figure, frame, drawing } = diagram;
  const before = drawing.getBoundingClientRect();
  const most = LARGEST * Math.max(ownWidth(diagram), frame.clientWidth);
  figure.style.setProperty("--d-width", `${Math.max(Math.min(wanted, most), frame.clientWidth)}px`);
  figure.classList.add("zoomed");
  figure.classList.remove("fitted");
  figure.querySelector(".diagram-fit")?.setAttribute("aria-pressed", "false");
  const after = drawing.getBoundingClientRect();
  const growth = after.width / before.width;
  frame.scrollLeft += after.left + (from.x - before.left) * growth - to.x;
  frame.scrollTop += after.top + (from.y - before.top) * growth - to.y;
  frame.dispatchEvent(new Event("scroll")); // the arrows at its edges follow that
}

/** @param {Diagram} diagram */
const announceMove = ({ figure }) => figure.dispatchEvent(new Event("diagram-moved", { bubbles: true }));

/**
 * @param {Element[]} elements
 * @returns {{left: number, right: number}} Their extent on the screen.
 */
function extent(elements) {
  const boxes = elements.map((element) => element.getBoundingClientRect());
  return {
    left: Math.min(...boxes.map((box) => box.left)),
    right: Math.max(...boxes.map((box) => box.right)),
  };
}

/**
 * Brings as many of the elements into view as fit, the first of them in any case.
 * @param {Diagram} diagram
 * @param {Element[]} elements
 */
function show(diagram, elements) {
  const { frame } = diagram;
  const room = frame.clientWidth - 2 * PADDING;
  /** @param {Element[]} group */
  const widthToFit = (group) => (widthOf(diagram) * room) / (extent(group).right - extent(group).left);
  const least = Math.min(SMALLEST_SHOWN * ownWidth(diagram), widthOf(diagram));
  const shown = elements.slice(0, 1);
  for (const element of elements.slice(1)) {
    if (widthToFit([...shown, element]) >= least) shown.push(element);
  }
  const outer = frame.getBoundingClientRect();
  if (!shown.length || (extent(shown).left >= outer.left && extent(shown).right <= outer.right)) return;
  const fitting = Math.max(widthToFit(shown), least);
  if (fitting < widthOf(diagram)) resize(diagram, fitting, centre(diagram));
  const { left, right } = extent(shown);
  frame.scrollLeft += (left + right) / 2 - centre(diagram).x;
}

document.addEventListener("diagram-show", (event) => {
  const diagram = diagramAt(event.target);
  if (diagram && event instanceof CustomEvent) show(diagram, event.detail);
}, true);

/**
 * @param {TouchList} touches
 * @returns {{middle: Point, gap: number} | null} Null unless there are two fingers.
 */
function pinchOf(touches) {
  const [first, second] = [touches.item(0), touches.item(1)];
  if (!first || !second || touches.length > 2) return null;
  return {
    middle: { x: (first.clientX + second.clientX) / 2, y: (first.clientY + second.clientY) / 2 },
    gap: Math.hypot(first.clientX - second.clientX, first.clientY - second.clientY) || 1,
  };
}

/** @type {ReturnType<typeof pinchOf>} */
let pinch = null;

/** @param {Event} event */
const framed = (event) =>
  event.target instanceof Element && event.target.closest(".diagram-frame") ? diagramAt(event.target) : null;

for (const name of /** @type {const} */ (["touchstart", "touchend", "touchcancel"])) {
  document.addEventListener(name, (event) => {
    pinch = pinchOf(event.touches);
  }, { passive: true });
}

document.addEventListener("touchmove", (event) => {
  const diagram = framed(event);
  if (!diagram) return;
  announceMove(diagram);
  const now = pinchOf(event.touches);
  if (!now || !pinch) return;
  if (event.cancelable) event.preventDefault();
  resize(diagram, (widthOf(diagram) * now.gap) / pinch.gap, pinch.middle, now.middle);
  pinch = now;
}, { passive: false });

// A pinch on a touchpad arrives as the wheel with Ctrl.
document.addEventListener("wheel", (event) => {
  const diagram = framed(event);
  if (diagram && (event.ctrlKey || event.deltaX)) announceMove(diagram);
  if (!diagram || !event.ctrlKey) return;
  event.preventDefault();
  const factor = Math.min(Math.max(Math.exp(-event.deltaY / 100), 1 / STEP), STEP);
  resize(diagram, widthOf(diagram) * factor, { x: event.clientX, y: event.clientY });
}, { passive: false });

document.addEventListener("click", ({ target }) => {
  const diagram = diagramAt(target);
  const button = target instanceof Element ? target.closest(".diagram-zoom, .diagram-fit") : null;
  if (!diagram || !(button instanceof HTMLElement)) return;
  if (!button.dataset.zoom) {
    diagram.figure.classList.remove("zoomed");
    return;
  }
  resize(diagram, widthOf(diagram) * (button.dataset.zoom === "in" ? STEP : 1 / STEP), centre(diagram));
  announceMove(diagram);
}, true);
