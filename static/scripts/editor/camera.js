// Which part of the drawing is in sight, and how large.
//
// A point is in the file's units. A pixel is on the drawing as scaled, wherever it is panned to.
// A station is long and low, so when zoomed out its tracks are kept further apart than the scale
// would have them. That leaves room for the signals between them.

import { part } from "./elements.js";
import { boxAround, clamp, middleOf } from "./geometry.js";

/** @typedef {import("./types.js").Point} Point */

const MIN_SCALE = 1.5; // pixels a unit
const MAX_SCALE = 120;
const MAX_FITTED_SCALE = 28;
const ROOMY_SCALE = 38; // the height of a unit that has room for a signal and its name
const STRETCH = 2.8;
const GROWTH = 0.65; // of the height beyond that, for each pixel of width, until a unit is square
const CRAMPED_SCALE = 25; // and the height below which it is stretched even more
const MAX_STRETCH = 4.5;
const MARGIN = 36; // pixels around what is fitted
const BLANK_WIDTHS = { narrow: 44, wide: 64 }; // units in sight on an empty drawing

/** @param {number} scale The width of a unit. */
function heightOfUnit(scale) {
  const stretched = Math.max(scale * STRETCH, Math.min(CRAMPED_SCALE, scale * MAX_STRETCH));
  const roomy = ROOMY_SCALE + GROWTH * (scale - ROOMY_SCALE / STRETCH);
  return Math.max(scale, Math.min(roomy, stretched));
}

/** Events: zoom, and pan. */
class Camera extends EventTarget {
  scale = 14;
  /** @type {Point} The point in the middle of the window. */
  middle = [30, 4];

  get scaleY() {
    return heightOfUnit(this.scale);
  }

  get frame() {
    return part("canvas").getBoundingClientRect();
  }

  /** The pixels that are in sight. */
  get window() {
    const { width, height } = this.frame;
    const [x, y] = this.pixel(this.middle);
    return { x: x - width / 2, y: y - height / 2, width, height };
  }

  /** @type {(point: Point) => Point} */
  pixel = ([x, y]) => [x * this.scale, y * this.scaleY];

  /** @type {(pixel: Point) => Point} */
  point = ([x, y]) => [x / this.scale, y / this.scaleY];

  /** @param {{clientX: number, clientY: number}} pointer */
  under({ clientX, clientY }) {
    const { left, top } = this.frame;
    const { x, y } = this.window;
    return this.point([x + clientX - left, y + clientY - top]);
  }

  /**
   * Slides the drawing by so many pixels.
   * @param {number} right
   * @param {number} down
   */
  pan(right, down) {
    const [x, y] = this.point([right, down]);
    this.show([this.middle[0] - x, this.middle[1] - y]);
  }

  /**
   * @param {number} factor
   * @param {Point} fixed The point that stays where it is.
   */
  zoom(factor, fixed = this.middle) {
    const offset = this.pixel([this.middle[0] - fixed[0], this.middle[1] - fixed[1]]);
    this.scale = clamp(this.scale * factor, MIN_SCALE, MAX_SCALE);
    const [x, y] = this.point(offset);
    this.middle = [fixed[0] + x, fixed[1] + y];
    this.dispatchEvent(new Event("zoom"));
  }

  /** @param {Point} middle */
  show(middle, scale = this.scale) {
    const zooms = scale !== this.scale;
    this.middle = middle;
    this.scale = clamp(scale, MIN_SCALE, MAX_SCALE);
    this.dispatchEvent(new Event(zooms ? "zoom" : "pan"));
  }

  /** @param {Point[] | null} points To fill the window with, or none on an empty drawing. */
  fit(points, largest = MAX_FITTED_SCALE) {
    const { width, height } = this.frame;
    if (!points) {
      const units = width < 600 ? BLANK_WIDTHS.narrow : BLANK_WIDTHS.wide;
      this.show([units / 2, 4], width / units);
      return;
    }
    const box = boxAround(points);
    let scale = Math.min((width - 2 * MARGIN) / (box.width || 1), largest);
    while (scale > MIN_SCALE && heightOfUnit(scale) * (box.height + 3) > height) scale *= 0.95;
    this.show(middleOf(box), scale);
  }

  /** @param {Point[]} points To bring into sight, with as little movement as will do. */
  reveal(points, margin = MARGIN) {
    if (!points.length) return;
    const box = boxAround(points.map(this.pixel), margin);
    const { x, y, width, height } = this.window;
    if (box.width > width + margin || box.height > height + margin) {
      this.fit(points, this.scale);
    } else {
      const right = Math.max(0, x - box.x) - Math.max(0, box.x + box.width - x - width);
      this.pan(right, Math.max(0, y - box.y) - Math.max(0, box.y + box.height - y - height));
    }
  }
}

export const camera = new Camera();
