// The tool in hand, and what pointing, clicking and dragging do with it.

import { camera } from "./camera.js";
import { editor } from "./editor.js";
import { circle, editable, part } from "./elements.js";
import { distance, least } from "./geometry.js";
import { bending, drawing, dropping, framing, moving, stretching } from "./gestures.js";
import { flags, handles, outline } from "./marks.js";
import { idsAt, nearest, REACH } from "./picking.js";
import { boxes } from "./scene.js";
import { snapped } from "./strokes.js";

/** @typedef {import("./gestures.js").Gesture} Gesture */
/** @typedef {import("./gestures.js").PaletteTool} PaletteTool */
/** @typedef {import("./types.js").Point} Point */
/** @typedef {{finger?: boolean, adding?: boolean}} Manner `adding`: with Shift, or after a long press. */

/** Events: change; click, with the point that was clicked; and used, with the palette's tool. */
class Tools extends EventTarget {
  /** One of select, track and pan. */
  mode = editable && !editor.view.track.length ? "track" : "select";
  /** @type {PaletteTool | null} It comes before the mode, for one use. */
  held = null;
  /** @type {Gesture | null} */
  gesture = null;
  /** @type {Point[]} */
  #trail = [];
  /** @type {Point | null} */
  #clicked = null;

  /** @param {string} mode */
  choose(mode) {
    this.mode = mode;
    this.hold(null);
  }

  /** @param {PaletteTool | null} tool */
  hold(tool) {
    this.held = tool;
    this.cancel();
  }

  /**
   * Returns what a drag from a point does; null if it pans.
   * @param {Point} point
   * @param {Manner} manner
   * @returns {Gesture | null}
   */
  gestureAt(point, { finger = false, adding = false }) {
    if (this.held) return this.#using(this.held, adding);
    const reach = finger ? REACH.finger : REACH.mouse;
    const ids = idsAt(point, reach);
    if (this.mode === "track") {
      if (boxes.has(ids[0]) && editor.selection.join() === ids[0]) return moving();
      editor.select([]);
      return drawing();
    }
    if (this.mode === "pan" || !editable) return null;
    if (adding) return framing(editor.selection);
    const handle = nearest(handles(), (at) => at, point, reach);
    if (handle) return bending(handle);
    if (ids.slice(0, finger ? undefined : 1).some((id) => editor.selection.includes(id))) return moving();
    // A finger that lands on something by chance should not move it.
    if (finger) return null;
    if (!ids.length) return framing([]);
    editor.select([ids[0]]);
    return moving();
  }

  /**
   * @param {Gesture} gesture
   * @param {Point} point
   */
  begin(gesture, point) {
    this.gesture = gesture;
    this.#trail = [point];
    this.point(point);
    this.dispatchEvent(new Event("change"));
  }

  /**
   * Follows the pointer: with the gesture that is under way, or else with what a click would do.
   * @param {Point} point
   */
  point(point) {
    if (this.gesture) this.#trail.push(point);
    part("preview").replaceChildren(...(this.gesture?.preview(this.#trail) ?? this.#hover(point)));
  }

  finish() {
    const { gesture } = this;
    this.cancel();
    gesture?.finish(this.#trail);
  }

  cancel() {
    this.gesture = null;
    part("preview").replaceChildren();
    this.dispatchEvent(new Event("change"));
  }

  /**
   * Drops the held tool, marks one end of its stretch, or selects.
   * @param {Point} point
   * @param {Manner} manner
   */
  click(point, { finger = false, adding = false }) {
    if (this.held) {
      this.begin(this.#using(this.held, adding), point);
      if (this.held.edit === "drop") this.finish();
      return;
    }
    const flag = flagAt(point);
    if (flag) return editor.focusProblem(flag.index);
    const ids = idsAt(point, finger ? REACH.finger : REACH.mouse);
    const { selection } = editor;
    if (adding && ids.length) {
      editor.select(selection.includes(ids[0]) ? selection.filter((id) => id !== ids[0]) : [...selection, ids[0]]);
    } else {
      // A second click at the same place takes what lies beneath.
      const again = this.#clicked && distance(camera.pixel(this.#clicked), camera.pixel(point)) < 4;
      const next = again ? (ids.indexOf(selection.join()) + 1) % ids.length : 0;
      editor.select(ids.slice(next, next + 1));
    }
    this.#clicked = point;
    this.dispatchEvent(new CustomEvent("click", { detail: point }));
  }

  /**
   * @param {PaletteTool} tool
   * @param {boolean} keeping Whether it stays in hand for another use.
   */
  #using(tool, keeping) {
    const done = () => {
      if (!keeping) this.hold(null);
      this.dispatchEvent(new CustomEvent("used", { detail: tool }));
    };
    return (tool.edit === "stretch" ? stretching : dropping)(tool, done);
  }

  /** @param {Point} point */
  #hover(point) {
    if (this.held) return this.#using(this.held, false).preview([point]);
    if (this.mode === "track") return [circle("e-handle", camera.pixel(snapped(editor.view, point)), 5)];
    return idsAt(point, REACH.mouse).slice(0, 1).map((id) => outline(id, "e-hover"));
  }
}

/** @param {Point} point */
export function flagAt(point) {
  return least(flags, (flag) => distance(flag.pixel, camera.pixel(point)), 12);
}

/**
 * Returns in words what is at a point.
 * @param {Point} point
 */
export function describe(point) {
  const element = editor.find(idsAt(point, REACH.mouse)[0]);
  return flagAt(point)?.problem.text ?? (element ? `${element.title} ${element.label}` : "");
}

export const tools = new Tools();
