// The mouse, the pen and fingers: on the drawing, and dragging from the palette.

import { camera } from "./camera.js";
import { editor } from "./editor.js";
import { closest, part } from "./elements.js";
import { clamp } from "./geometry.js";
import { describe, tools } from "./tools.js";

/** @typedef {{clientX: number, clientY: number}} Place */

const SLOP = { mouse: 5, finger: 10 }; // pixels that a click may move
const LONG_PRESS = 600; // ms
const EDGE_SPEED = 12; // pixels a frame, at most, by which a drag beyond the edge pans

const canvas = part("canvas");
/** @type {Map<number, PointerEvent>} The latest event of each pointer that is down. */
const down = new Map();
/** @type {PointerEvent | null} The press that may yet turn out to be a click. */
let press = null;
let panning = false;

/**
 * @param {Place} first
 * @param {Place} second
 */
function apart(first, second) {
  return Math.hypot(first.clientX - second.clientX, first.clientY - second.clientY);
}

/**
 * @param {PointerEvent} start
 * @param {PointerEvent} event
 */
function hasMoved(start, event) {
  return apart(start, event) > (event.pointerType === "mouse" ? SLOP.mouse : SLOP.finger);
}

/** @param {PointerEvent} event */
function onDown(event) {
  if (event.isPrimary) down.clear();
  down.set(event.pointerId, event);
  canvas.setPointerCapture(event.pointerId);
  panning = event.button !== 0 || down.size > 1;
  press = panning ? null : event;
  if (down.size > 1) tools.cancel();
}

/** @param {PointerEvent} event */
function onMove(event) {
  const before = down.get(event.pointerId);
  if (!before) {
    tools.point(camera.under(event));
    canvas.title = tools.held || tools.gesture ? "" : describe(camera.under(event));
    return;
  }
  down.set(event.pointerId, event);
  if (press && hasMoved(press, event)) startDrag(press, event);
  if (press) return;
  const other = [...down.values()].find((pointer) => pointer !== event);
  if (other) {
    camera.pan((event.clientX - before.clientX) / 2, (event.clientY - before.clientY) / 2);
    const between = { clientX: (event.clientX + other.clientX) / 2, clientY: (event.clientY + other.clientY) / 2 };
    camera.zoom(apart(event, other) / (apart(before, other) || 1), camera.under(between));
  } else if (panning) {
    camera.pan(event.clientX - before.clientX, event.clientY - before.clientY);
  } else if (tools.gesture) {
    tools.point(camera.under(event));
  }
}

/**
 * @param {PointerEvent} start
 * @param {PointerEvent} event
 */
function startDrag(start, event) {
  press = null;
  const finger = event.pointerType !== "mouse";
  const adding = event.shiftKey || (finger && !tools.held && event.timeStamp - start.timeStamp > LONG_PRESS);
  const gesture = tools.gestureAt(camera.under(start), { finger, adding });
  panning = !gesture;
  if (gesture) {
    tools.begin(gesture, camera.under(start));
    requestAnimationFrame(followBeyondEdge);
  }
}

/** Pans while a drag is held outside the drawing, so that track can be longer than the window. */
function followBeyondEdge() {
  const [pointer] = down.values();
  if (!pointer || !tools.gesture) return;
  const { left, right, top, bottom } = camera.frame;
  const across = clamp(pointer.clientX, left + 2, right - 2) - pointer.clientX;
  const along = clamp(pointer.clientY, top, bottom) - pointer.clientY;
  if (across || along) {
    camera.pan(clamp(across * 2, -EDGE_SPEED, EDGE_SPEED), clamp(along / 4, -EDGE_SPEED, EDGE_SPEED));
    tools.point(camera.under(pointer));
  }
  requestAnimationFrame(followBeyondEdge);
}

/** @param {PointerEvent} event */
function onUp(event) {
  if (!down.delete(event.pointerId)) return;
  const point = camera.under(event);
  if (event.type === "pointercancel") {
    tools.cancel();
  } else if (tools.gesture && !panning) {
    tools.point(point);
    tools.finish();
  } else if (press) {
    const adding = event.shiftKey || event.ctrlKey || event.metaKey;
    tools.click(point, { finger: event.pointerType !== "mouse", adding });
  }
  press = null;
}

/** @param {WheelEvent} event */
function onWheel(event) {
  event.preventDefault();
  const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30;
  if (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
    camera.pan(-(event.deltaX || event.deltaY) * pixels, 0);
  } else {
    // A touchpad's pinch comes as a wheel with Ctrl, in small steps.
    const steps = clamp(event.deltaY * pixels * (event.ctrlKey ? 5 : 1), -120, 120);
    camera.zoom(Math.exp(-steps / 500), camera.under(event));
  }
}

/** @param {HTMLElement} button Of the palette. */
function toolOf(button) {
  const { tool = "", edit = "drop", hint = "" } = button.dataset;
  const name = button.querySelector("span")?.textContent ?? "";
  return { id: tool, edit, hint, name, picture: button.querySelector("img")?.src };
}

/**
 * Carries a tool from the palette. Let go over the drawing it is dropped, and elsewhere put back.
 * @param {PointerEvent} start
 */
function onPaletteDown(start) {
  const button = closest(start, "[data-tool]");
  if (!button || start.button !== 0) return;
  const listening = new AbortController();
  const options = { signal: listening.signal };
  let carried = false;
  /** @param {PointerEvent} event */
  const isOver = (event) => document.elementFromPoint(event.clientX, event.clientY)?.closest("#editor-canvas");
  /** @param {PointerEvent} event */
  const carry = (event) => {
    if (!carried && hasMoved(start, event)) {
      carried = true;
      tools.hold(toolOf(button));
    }
    if (carried) tools.point(camera.under(event));
  };
  /** @param {PointerEvent} event */
  const release = (event) => {
    listening.abort();
    if (!carried) return;
    if (event.type === "pointerup" && isOver(event)) {
      tools.click(camera.under(event), { adding: event.shiftKey });
    } else {
      tools.hold(null);
    }
  };
  document.addEventListener("pointermove", carry, options);
  document.addEventListener("pointerup", release, options);
  document.addEventListener("pointercancel", release, options);
}

/** @param {MouseEvent} event */
function onPaletteClick(event) {
  const button = closest(event, "[data-tool]");
  if (!button) return;
  const tool = toolOf(button);
  tools.hold(tools.held?.id === tool.id ? null : tool);
  if (!tools.held) return;
  if (isNarrow()) editor.open("");
  canvas.focus();
}

/** Whether the sheet lies below the drawing, and takes much of its room. */
function isNarrow() {
  return part("sheet").getBoundingClientRect().left < camera.frame.right - 1;
}

export function listenToPointers() {
  canvas.addEventListener("pointerdown", onDown);
  canvas.addEventListener("pointermove", onMove);
  canvas.addEventListener("pointerup", onUp);
  canvas.addEventListener("pointercancel", onUp);
  canvas.addEventListener("pointerleave", () => tools.gesture || part("preview").replaceChildren());
  canvas.addEventListener("wheel", onWheel, { passive: false });
  // Left alone, a quick stroke counts as a fling, and the browser spends the next tap on stopping it.
  canvas.addEventListener("touchmove", (event) => event.preventDefault(), { passive: false });
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  part("palette").addEventListener("pointerdown", onPaletteDown);
  part("palette").addEventListener("click", onPaletteClick);
}
