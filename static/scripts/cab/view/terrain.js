// Where the tracks lie, and the room that they leave beside them.

/** @import { Ground, Track } from "./scene.js" */

const CELL = 10; // metres along which the railway's width counts as the same

/**
 * Return a number from 0 to 1 that is always the same for these two.
 * @param {number} place
 * @param {number} salt
 */
export function chance(place, salt) {
  const mixed = Math.sin(place * 127.1 + salt * 311.7) * 43758.5453;
  return mixed - Math.floor(mixed);
}

/**
 * @param {number} value
 * @param {number} low
 * @param {number} high
 */
export function clamp(value, low = 0, high = 1) {
  return Math.min(Math.max(value, low), high);
}

/**
 * Return where the middle of a track is. Past its ends it runs straight on.
 * @param {Track} track
 * @param {number} along
 */
export function acrossAt({ knots }, along) {
  let index = 1;
  while (index < knots.length - 1 && along > knots[index][0]) index++;
  const west = knots[index - 1];
  const east = knots[index];
  const span = east[0] - west[0];
  const share = clamp((along - west[0]) / span);
  const bend = span * share * (1 - share) * (west[2] * (1 - share) - east[2] * share);
  return west[1] + (east[1] - west[1]) * share * share * (3 - 2 * share) + bend;
}

/**
 * Return a track's west and east end. At the layout's edge it goes on for ever.
 * @param {Track} track
 */
export function extent({ knots, ends }) {
  return [
    ends[0] === "edge" ? -1e7 : knots[0][0],
    ends[1] === "edge" ? 1e7 : knots[knots.length - 1][0],
  ];
}

export class Terrain {
  /** @param {Ground} ground */
  constructor(ground) {
    this.ground = ground;
    /** Added to `along` for trees and masts, so that they stay put when the layout changes. */
    this.shift = parseInt(ground.key, 16) % 50_000;
    /** @type {Map<number, {north: number, south: number, wired: number[]}>} */
    this.cells = new Map();
  }

  /**
   * Return the outermost tracks at a place, and those under a wire, from north to south.
   * @param {number} along
   */
  width(along) {
    const cell = Math.round(along / CELL);
    let found = this.cells.get(cell);
    if (!found) {
      const at = cell * CELL;
      const away = (/** @type {Track} */ track) =>
        Math.max(extent(track)[0] - at, at - extent(track)[1], 0);
      const nearest = Math.min(...this.ground.tracks.map(away));
      const near = this.ground.tracks.filter((track) => away(track) <= nearest + CELL);
      const places = near.map((track) => acrossAt(track, at));
      const wired = places.filter((_, index) => near[index].wire && !away(near[index]));
      wired.sort((first, second) => first - second);
      found = { north: Math.min(...places), south: Math.max(...places), wired };
      if (this.cells.size > 4000) this.cells.clear();
      this.cells.set(cell, found);
    }
    return found;
  }

  /**
   * Return the place that lies some metres outside the railway.
   * @param {number} along
   * @param {number} side 1 for the south, -1 for the north
   * @param {number} metres
   */
  beside(along, side, metres) {
    const { north, south } = this.width(along);
    return (side > 0 ? south : north) + side * metres;
  }

  /**
   * Whether a road, a platform or a building leaves no room for a tree.
   * @param {number} along
   */
  built(along) {
    const { roads, buildings, platforms } = this.ground;
    return (
      roads.some((road) => Math.abs(road - along) < 22) ||
      buildings.some((building) => Math.abs(building - along) < 50) ||
      platforms.some(({ west, east }) => west - 10 < along && along < east + 10)
    );
  }
}
