// Scrolling, fitting, touch and the keyboard on track diagrams. As a module it runs once for each page.

const views = new Map(); // how each named diagram was left, for its next redraw
const ready = new WeakSet();
const part = (figure, name) => figure.querySelector(`.diagram-${name}`);
const middle = (element) => {
  const box = element.getBoundingClientRect();
  return [box.left + box.width / 2, box.top + box.height / 2];
};

function remember(figure) {
  if (!figure?.dataset.diagram || !figure.isConnected) return;
  views.set(figure.dataset.diagram, {
    left: part(figure, "frame").scrollLeft,
    fitted: figure.classList.contains("fitted"),
    legend: figure.querySelector("details").open,
    marked: figure.dataset.marked,
  });
}

function fit(figure, fitted) {
  figure.classList.toggle("fitted", fitted);
  part(figure, "fit").setAttribute("aria-pressed", fitted);
  showEdges(figure);
}

// A phone hides its scroll bars, so the frame itself tells on which side the station goes on.
function showEdges(figure) {
  const { scrollLeft, scrollWidth, clientWidth } = part(figure, "frame");
  figure.classList.toggle("more-west", scrollLeft > 8);
  figure.classList.toggle("more-east", scrollWidth - clientWidth - scrollLeft > 8);
}

function offerFit(figure) {
  const frame = part(figure, "frame");
  part(figure, "fit").hidden = frame.firstElementChild.getAttribute("width") <= frame.clientWidth;
  showEdges(figure);
}

function marked(figure) {
  const of = (mark) => [...figure.querySelectorAll(`[data-mark="${mark}"]`)];
  return ["obstacle", "subject", "selected"].map(of).find((found) => found.length)?.at(-1);
}

// How far along the drawing it is, in hundredths, at any scale. A marked train moves.
function across(element) {
  const { left, width } = element.closest("svg").getBoundingClientRect();
  return Math.round((100 * (middle(element)[0] - left)) / width);
}

function reveal(figure, element) {
  const frame = part(figure, "frame");
  const [outer, inner] = [frame, element].map((one) => one.getBoundingClientRect());
  if (inner.left < outer.left || inner.right > outer.right) {
    frame.scrollLeft += middle(element)[0] - middle(frame)[0];
  }
}

function prepare() {
  for (const figure of document.querySelectorAll("figure.diagram")) {
    if (ready.has(figure) || !part(figure, "frame").clientWidth) continue;
    ready.add(figure);
    const view = views.get(figure.dataset.diagram);
    const element = marked(figure);
    figure.dataset.marked = element ? `${element.dataset.mark} ${element.id} ${across(element)}` : "";
    if (view) {
      fit(figure, view.fitted);
      figure.querySelector("details").open = view.legend;
      part(figure, "frame").scrollLeft = view.left;
    } else if (figure.closest(".diagram-centred")) {
      const frame = part(figure, "frame");
      frame.scrollLeft = (frame.scrollWidth - frame.clientWidth) / 2;
    }
    offerFit(figure);
    // A mark that has not moved must not pull the view back on every redraw.
    if (element && figure.dataset.marked !== view?.marked) reveal(figure, element);
    remember(figure);
  }
}

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

function neighbour(element, [dx, dy]) {
  const [x, y] = middle(element);
  let best, least = Infinity;
  for (const other of element.closest("svg").querySelectorAll("[data-element]")) {
    const [ox, oy] = middle(other);
    const ahead = (ox - x) * dx + (oy - y) * dy;
    const cost = ahead + 2 * Math.abs((ox - x) * dy + (oy - y) * dx);
    if (ahead > 1 && cost < least) [best, least] = [other, cost];
  }
  return best;
}

document.addEventListener("keydown", (event) => {
  const element = event.target.closest?.(".diagram [data-element]");
  if (!element || event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key in ARROWS) neighbour(element, ARROWS[event.key])?.focus();
  else if (event.key !== "Enter" && event.key !== " ") return;
  else if (!event.repeat) element.dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true }));
  event.preventDefault();
  event.stopPropagation();
}, true);

const REACH = 22; // px: half of a 44 px target
const HALF_TRACK = 5; // in the drawing's units: a touch on the drawn track is the track's

function gapToBox(shape, x, y) {
  const { left, right, top, bottom } = shape.getBoundingClientRect();
  return Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
}

function gapToTrack(path, x, y) {
  const toScreen = path.getScreenCTM();
  let least = Infinity;
  for (let along = path.getTotalLength(); along >= 0; along -= 2) {
    const point = path.getPointAtLength(along).matrixTransform(toScreen);
    least = Math.min(least, Math.hypot(point.x - x, point.y - y));
  }
  return Math.max(least - HALF_TRACK * toScreen.a, 0);
}

// What a finger meant. The wide band along a track is no claim to it: a signal may be nearer.
function nearest(frame, hit, x, y) {
  let best = hit, least = REACH;
  for (const shape of frame.querySelectorAll("[data-element] > .d-hit")) {
    let gap = gapToBox(shape, x, y);
    if (gap <= REACH && shape.matches(".d-along")) gap = gapToTrack(shape, x, y);
    if (gap < least || (gap === least && shape.parentNode === hit)) [best, least] = [shape.parentNode, gap];
  }
  return best;
}

// The click will not do: Chromium moves it towards the widest target, and Safari calls it a mouse's.
let touch;
document.addEventListener("pointerdown", ({ pointerType, clientX, clientY }) => {
  touch = pointerType === "mouse" ? null : [clientX, clientY];
}, true);

document.addEventListener("click", (event) => {
  const frame = touch && event.isTrusted && event.detail && event.target.closest(".diagram-frame");
  if (!frame) return;
  const hit = document.elementFromPoint(...touch)?.closest("[data-element]");
  const meant = hit && hit.dataset.kind !== "section" ? hit : nearest(frame, hit, ...touch);
  if (!meant || meant.contains(event.target)) return;
  event.stopImmediatePropagation();
  meant.dispatchEvent(new MouseEvent("click", event));
}, true);

document.addEventListener("click", (event) => {
  const figure = event.target.closest(".diagram-fit")?.closest("figure");
  if (!figure) return;
  fit(figure, !figure.classList.contains("fitted"));
  if (marked(figure)) reveal(figure, marked(figure));
  remember(figure);
});

for (const name of ["scroll", "toggle"]) {
  document.addEventListener(name, ({ target }) => {
    if (name === "toggle") prepare();
    const figure = target.closest?.("figure.diagram");
    if (figure) showEdges(figure);
    remember(figure);
  }, true);
}
window.addEventListener("resize", () => document.querySelectorAll("figure.diagram").forEach(offerFit));
new MutationObserver(prepare).observe(document.body, { childList: true, subtree: true });
prepare();
