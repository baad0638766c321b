// The keyboard. The arrows move a cursor over the drawing, and Enter presses and lets go of it.

import { camera } from "./camera.js";
import { run } from "./commands.js";
import { editor } from "./editor.js";
import { circle, closest, editable, lines, part, word } from "./elements.js";
import { middleOf } from "./geometry.js";
import { bending, moving } from "./gestures.js";
import { handles } from "./marks.js";
import { nearest, REACH } from "./picking.js";
import { boxes } from "./scene.js";
import { rowAt } from "./strokes.js";
import { describe, tools } from "./tools.js";

/** @typedef {import("./types.js").Point} Point */

/** @type {Record<string, Point>} Half a unit up or down is beside the track, where signals stand. */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -0.5], ArrowDown: [0, 0.5] };
const STRIDE = 4; // steps at once, with Shift: up or down, that is from one track to the next
/** @type {Record<string, string>} While the drawing has the focus. */
const KEYS = {
  v: "select", t: "track", h: "pan", e: "settings", "?": "help",
  "+": "zoom-in", "=": "zoom-in", "-": "zoom-out", 0: "fit",
  delete: "delete", backspace: "delete",
};
/** @type {Record<string, string>} With Ctrl, anywhere but in a field. */
const CONTROL_KEYS = { z: "undo", y: "redo", a: "all" };

/** @type {Point | null} */
let cursor = null;

function cursorPoint() {
  cursor ??= [Math.round(camera.middle[0]), rowAt(editor.view, camera.middle[1])];
  return cursor;
}

export function drawCursor() {
  const [x, y] = camera.pixel(cursorPoint());
  const cross = lines("", [[x - 16, y], [x - 5, y]], [[x + 5, y], [x + 16, y]], [[x, y - 16], [x, y - 5]], [[x, y + 5], [x, y + 16]]);
  part("cursor").replaceChildren(cross, circle("", [x, y], 10));
}

/** @param {Point} point */
function moveCursor(point) {
  cursor = point;
  camera.reveal([point]);
  tools.point(point);
  drawCursor();
  const place = point.map((value) => value.toLocaleString(document.documentElement.lang, { maximumFractionDigits: 1 }));
  part("spoken").textContent = `${describe(point) || word("empty")} (${place.join("; ")})`;
}

/**
 * Selects the next element from west to east, and puts the cursor on it.
 * @param {number} step 1, or -1 for the one before.
 */
function selectNext(step) {
  const elements = [...editor.view.track, ...editor.view.things];
  elements.sort((first, second) => first.at[0] - second.at[0] || first.at[1] - second.at[1]);
  const index = elements.findIndex(({ id }) => id === editor.selection[0]);
  const next = elements.at(index < 0 ? Math.min(step, 0) : (index + step) % elements.length);
  if (!next) return;
  const box = boxes.get(next.id);
  editor.select([next.id]);
  moveCursor(box ? camera.point(middleOf(box)) : next.at);
}

/** @param {boolean} adding */
function press(adding) {
  const point = cursorPoint();
  if (tools.gesture) return tools.finish();
  const gesture = tools.mode === "track" && !tools.held && tools.gestureAt(point, {});
  if (gesture) tools.begin(gesture, point);
  else tools.click(point, { adding });
}

/** Picks up the end or bend under the cursor, or else all that is selected. */
function pickUp() {
  if (!editable || !editor.selection.length) return;
  const handle = nearest(handles(), (at) => at, cursorPoint(), REACH.finger);
  tools.begin(handle ? bending(handle) : moving(), cursorPoint());
}

/**
 * Returns whether the key meant something.
 * @param {KeyboardEvent} event
 */
function onDrawingKey({ key, shiftKey }) {
  const letter = key.toLowerCase();
  if (key in ARROWS) {
    const [x, y] = cursorPoint();
    const [across, down] = ARROWS[key].map((step) => step * (shiftKey ? STRIDE : 1));
    moveCursor([across ? Math.round(x + across) : x, down ? Math.round(2 * (y + down)) / 2 : y]);
  } else if (key === "Home" || key === "End") {
    const { x, width } = camera.window;
    const [edge] = camera.point([x + width * (key === "Home" ? 0.06 : 0.94), 0]);
    moveCursor([Math.round(edge), cursorPoint()[1]]);
  } else if (key === "Enter" || key === " ") {
    press(shiftKey);
  } else if (letter === "n" || letter === "p") {
    selectNext(letter === "n" ? 1 : -1);
  } else if (letter === "m") {
    pickUp();
  } else if (letter in KEYS) {
    run(KEYS[letter]);
  } else {
    return false;
  }
  return true;
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  if (event.altKey || closest(event, "dialog")) return;
  const onDrawing = event.target === part("canvas");
  const key = event.key.toLowerCase();
  if (key === "escape") {
    if (onDrawing || tools.held) run("cancel");
    part("canvas").focus();
  } else if (closest(event, "input, textarea, select")) {
    return;
  } else if (event.ctrlKey || event.metaKey) {
    if (!(key in CONTROL_KEYS) || (key === "a" && !onDrawing)) return;
    event.preventDefault();
    run(key === "z" && event.shiftKey ? "redo" : CONTROL_KEYS[key]);
  } else if (onDrawing && onDrawingKey(event)) {
    event.preventDefault();
  }
}

export function listenToKeys() {
  const { classList } = part("canvas");
  document.addEventListener("keydown", onKey);
  // The cursor shows from the first key that moves about, until a pointer is used again.
  document.addEventListener("keydown", ({ key }) => {
    if (key in ARROWS || ["Tab", "Home", "End", "Enter", "n", "p", "m"].includes(key)) classList.add("by-keyboard");
  });
  document.addEventListener("pointerdown", () => classList.remove("by-keyboard"));
  tools.addEventListener("click", (event) => {
    cursor = /** @type {CustomEvent} */ (event).detail;
    drawCursor();
  });
}
