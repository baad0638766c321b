// Day, dusk, night and fog: what each does to a colour, by its distance.

import { clamp } from "./terrain.js";

/** @import { Light } from "./scene.js" */

const LOOKS = {
  day: { sky: ["#4a8fd8", "#9cc6ec", "#e2edf3"], haze: "#cfdde4", clear: 1900, dark: 0 },
  dusk: { sky: ["#1d2450", "#77578a", "#f6a35c"], haze: "#6b5468", clear: 1300, dark: 0.6 },
  night: { sky: ["#02040c", "#070d1f", "#16213a"], haze: "#090e1a", clear: 500, dark: 0.94 },
  fog: { sky: ["#b4bac0", "#cbd0d3", "#d3d7d9"], haze: "#d3d7d9", clear: 52, dark: 0 },
};
const SHADOW = [6, 9, 20];
const BEAM = 75; // metres at which the headlights have lost half their strength
const STEPS = 24;

/** @param {string} colour as #rrggbb */
function channels(colour) {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}

export class Weather {
  /** @param {Light} light */
  constructor(light) {
    this.light = light;
    this.look = LOOKS[light];
    this.dark = this.look.dark > 0;
    /** Metres beyond which nothing unlit is worth drawing. */
    this.range = Math.min(this.look.clear * 3.4, 900);
    /** @type {Map<string, string[]>} */
    this.shades = new Map();
  }

  /**
   * Return how much of a thing the air hides, from 0 to 1.
   * @param {number} depth
   */
  haze(depth) {
    return 1 - Math.exp(-depth / this.look.clear);
  }

  /**
   * Return how dark a place is in spite of the headlights, from 0 to 1.
   * @param {number} depth
   * @param {number} aside metres from the middle of the beam
   */
  gloom(depth, aside) {
    const beam = Math.exp(-((aside / (1.6 + depth * 0.13)) ** 2)) / (1 + (depth / BEAM) ** 2);
    return this.look.dark * (1 - 0.86 * beam);
  }

  /**
   * Return the colour that, laid over a thing, gives it this haze and gloom.
   * @param {number} haze
   * @param {number} gloom
   */
  veil(haze, gloom) {
    const cover = 1 - (1 - haze) * (1 - gloom);
    const air = channels(this.look.haze);
    const mix = air.map((part, at) => (part * haze + SHADOW[at] * gloom * (1 - haze)) / cover || 0);
    return [...mix, cover];
  }

  /**
   * Return a colour as it is seen from the cab.
   * @param {string} colour
   * @param {number} depth
   */
  shade(colour, depth, aside = 4) {
    const haze = Math.round(this.haze(depth) * STEPS);
    const gloom = this.dark ? Math.round(clamp(this.gloom(depth, aside)) * STEPS) : 0;
    let shades = this.shades.get(colour);
    if (!shades) this.shades.set(colour, (shades = []));
    const index = haze * (STEPS + 1) + gloom;
    if (!shades[index]) {
      const veil = this.veil(haze / STEPS, gloom / STEPS);
      const mixed = channels(colour).map((part, at) => part + (veil[at] - part) * veil[3]);
      shades[index] = `rgb(${mixed.map(Math.round)})`;
    }
    return shades[index];
  }
}
