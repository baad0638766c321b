// The driver's eye: it turns a place on the ground into a place on the canvas.

import { acrossAt } from "./terrain.js";

/** @import { Pen, Scene } from "./scene.js" */
/** @import { Terrain } from "./terrain.js" */

export const EYE = 2.9; // metres above the rails
export const SETBACK = 5; // metres from the buffers to the eye
export const NEAR = 2.5;
export const FAR = 900;
const HORIZON = 0.48; // of the height, from the top
const GAZE = 140; // metres ahead at which the driver looks into a curve

/**
 * Return the horizon's height and the focal length for a canvas.
 * @param {number} width
 * @param {number} height
 */
export function lens(width, height) {
  const focal = Math.min(Math.max(2 * height, 0.95 * width), 1.95 * width);
  return { horizon: Math.round(height * HORIZON), focal };
}

export class Camera {
  /**
   * @param {HTMLCanvasElement} canvas
   * @param {Terrain} terrain
   * @param {Scene} scene
   * @param {number} run metres since the scene's own moment
   */
  constructor({ width, height }, terrain, scene, run) {
    this.width = width;
    this.height = height;
    const { horizon, focal } = lens(width, height);
    this.horizon = horizon;
    this.focal = focal;
    /** Nearer than this, the ground is below the canvas. */
    this.nearestGround = (0.95 * EYE * focal) / (height - horizon);
    this.terrain = terrain;
    this.heading = scene.heading;
    /** @type {[near: number, far: number, curvature: number][]} */
    this.curves = [];
    // Along the driver's own way every distance is the engine's, however the survey stretched it.
    this.way = scene.way.map(([number, start]) => {
      const track = terrain.ground.tracks[number];
      const depth = start - run + SETBACK;
      for (const [offset, length, radius] of track.curves) {
        const near = depth + (scene.heading > 0 ? offset : track.length - offset - length);
        if (near + length < 0) continue;
        this.curves.push([Math.max(near, 0), near + length, scene.heading / radius]);
      }
      const ends = [track.knots[0][0], track.knots[track.knots.length - 1][0]];
      const [from, to] = scene.heading > 0 ? ends : ends.reverse();
      return { track, depth, from, to, stretch: (to - from) / track.length };
    });
    this.across = this.wayAcross(SETBACK);
    const swing = ((this.wayAcross(SETBACK + 12) - this.across) * this.heading) / 12;
    this.yaw = 0.6 * swing + (0.55 * this.bend(GAZE)) / GAZE;
  }

  /** @param {number} depth */
  part(depth) {
    return this.way.findLast((part) => part.depth <= depth) ?? this.way[0];
  }

  /** @param {number} depth */
  wayAcross(depth) {
    return acrossAt(this.part(depth).track, this.along(depth));
  }

  /** @param {number} depth */
  along(depth) {
    const { track, from, stretch, depth: start } = this.part(depth);
    const inside = Math.min(Math.max(depth - start, 0), track.length);
    return from + inside * stretch + (depth - start - inside) * this.heading;
  }

  /** @param {number} along */
  depth(along) {
    const part = this.way.findLast(({ from }) => (along - from) * this.heading >= 0) ?? this.way[0];
    const inside = Math.min(Math.max((along - part.from) / part.stretch, 0), part.track.length);
    return part.depth + inside + (along - part.from - inside * part.stretch) * this.heading;
  }

  /**
   * Return how far the curves have taken the railway to the right.
   * @param {number} depth
   */
  bend(depth) {
    let metres = 0;
    for (const [near, far, curvature] of this.curves) {
      metres += (curvature * (Math.max(depth - near, 0) ** 2 - Math.max(depth - far, 0) ** 2)) / 2;
    }
    return metres;
  }

  /**
   * @param {number} depth
   * @param {number} across
   */
  x(depth, across) {
    const right = (across - this.across) * this.heading + this.bend(depth);
    return this.width / 2 + (right / depth - this.yaw) * this.focal;
  }

  /** @param {number} depth */
  y(depth, height = 0) {
    return this.horizon + ((EYE - height) * this.focal) / depth;
  }

  /**
   * Call back for each multiple of `step` along the railway, with its number and its place.
   * @param {number} step
   * @param {number} far
   * @param {(index: number, along: number, depth: number) => void} visit
   */
  every(step, far, visit, near = NEAR) {
    const { shift } = this.terrain;
    const ends = [this.along(near) + shift, this.along(far) + shift];
    const last = Math.max(...ends) / step;
    for (let index = Math.ceil(Math.min(...ends) / step); index <= last; index++) {
      const along = index * step - shift;
      visit(index, along, this.depth(along));
    }
  }

  /**
   * Return depths from one place to another, close enough together for a curve to look round.
   * @param {number} west
   * @param {number} east
   */
  rows(west, east, limit = FAR, near = NEAR, growth = 0.14) {
    const ends = [this.depth(west), this.depth(east)];
    const far = Math.min(Math.max(...ends), limit);
    const rows = [];
    for (let depth = Math.max(Math.min(...ends), near); depth < far; depth *= 1 + growth) {
      rows.push(depth);
    }
    return rows.length ? [...rows, far] : rows;
  }

  /**
   * Add a polygon to the pen's path.
   * @param {Pen} pen
   * @param {...[depth: number, across: number, height?: number]} corners
   */
  polygon(pen, ...corners) {
    corners.forEach(([depth, across, height], index) => {
      pen[index ? "lineTo" : "moveTo"](this.x(depth, across), this.y(depth, height));
    });
  }
}
