// One picture in the making: what every painter needs, and the solids that they build with.

import { EYE, NEAR } from "./camera.js";

/** @import { Camera } from "./camera.js" */
/** @import { Pen, Scene, Upright } from "./scene.js" */
/** @import { Sprites } from "./sprites.js" */
/** @import { Weather } from "./weather.js" */
/** @typedef {[depth: number, across: number, height?: number]} Corner */
/** @typedef {{near: number, far: number, from: number, to: number}} Stretch depths, and places across */

export class Frame {
  /**
   * @param {Pen} pen
   * @param {Scene} scene
   * @param {Camera} camera
   * @param {Weather} weather
   * @param {Sprites} sprites
   * @param {number} elapsed seconds since the scene's own moment
   */
  constructor(pen, scene, camera, weather, sprites, elapsed) {
    this.pen = pen;
    this.scene = scene;
    this.camera = camera;
    this.terrain = camera.terrain;
    this.weather = weather;
    this.sprites = sprites;
    this.elapsed = elapsed;
    /** Whether to leave out some of what is only scenery, for a slow device. */
    this.sparse = false;
    /** @type {Upright[]} */
    this.uprights = [];
  }

  /**
   * Have something drawn in its turn, if it can be seen at all.
   * @param {number} depth
   * @param {() => void} draw
   */
  stand(depth, draw) {
    if (depth > NEAR && depth < this.weather.range) this.uprights.push([depth, draw]);
  }

  /**
   * @param {string} colour
   * @param {number} depth
   * @param {number} across
   */
  shade(colour, depth, across) {
    return this.weather.shade(colour, depth, across - this.camera.across);
  }

  /**
   * Fill a polygon in the very colour that is given.
   * @param {string} colour
   * @param {Corner[]} corners
   */
  fill(colour, ...corners) {
    this.pen.fillStyle = colour;
    this.pen.beginPath();
    this.camera.polygon(this.pen, ...corners);
    this.pen.fill();
  }

  /**
   * Fill an upright rectangle that faces the driver.
   * @param {string} colour
   * @param {number} depth
   * @param {number} across its middle
   * @param {number} width
   * @param {number} low
   * @param {number} high
   */
  plate(colour, depth, across, width, low, high) {
    const { camera, pen } = this;
    const scale = camera.focal / depth;
    const left = camera.x(depth, across) - (width * scale) / 2;
    if (left > camera.width || left + width * scale < 0) return;
    pen.fillStyle = colour;
    pen.fillRect(left, camera.y(depth, high), width * scale, (high - low) * scale);
  }

  /**
   * Fill an upright band along the railway, on whichever side of a solid the driver sees.
   * @param {string} colour
   * @param {Stretch} stretch
   * @param {number} width of the solid
   * @param {number} low
   * @param {number} high
   */
  flank(colour, { near, far, from, to }, width, low, high) {
    const { camera } = this;
    const start = Math.max(near, NEAR);
    if (far <= start) return;
    const across = from + ((to - from) * (start - near)) / (far - near);
    for (const edge of [-width / 2, width / 2]) {
      const left = camera.x(start, across + edge);
      const right = camera.x(far, to + edge);
      const outside = Math.max(left, right) < 0 || Math.min(left, right) > camera.width;
      if (outside || (right - left) * Math.sign(edge) * camera.heading < 0.4) continue;
      const first = across + edge;
      const last = to + edge;
      this.fill(
        colour,
        [start, first, low],
        [far, last, low],
        [far, last, high],
        [start, first, high],
      );
    }
  }

  /**
   * Draw a box that lies along the railway.
   * @param {string[]} colours of its end, its side and its top
   * @param {Stretch} stretch
   * @param {number} width
   * @param {number} low
   * @param {number} high
   */
  box([end, side = end, top = side], stretch, width, low, high) {
    const { near, far, from, to } = stretch;
    const start = Math.max(near, NEAR);
    if (far <= start) return;
    this.flank(this.shade(side, start, from), stretch, width, low, high);
    if (high < EYE) {
      const half = width / 2;
      const colour = this.shade(top, start, from);
      this.fill(
        colour,
        [start, from - half, high],
        [far, to - half, high],
        [far, to + half, high],
        [start, from + half, high],
      );
    }
    if (near > NEAR) this.plate(this.shade(end, near, from), near, from, width, low, high);
  }
}
