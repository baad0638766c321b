// The permanent way: ballast, sleepers, rails and blades, and the roads that cross them.

import { NEAR } from "./camera.js";
import { acrossAt, chance, clamp, extent } from "./terrain.js";

/** @import { Frame } from "./frame.js" */
/** @import { Track } from "./scene.js" */
/** @typedef {{x: number, y: number, scale: number, gaps: number[]}} Row */

const RAIL = 0.75; // metres from the middle of the track
const SLEEPER_SPACING = 0.65;
const LAST_SLEEPER = 75; // metres ahead; further ones blur into a band
const BLADE = 22; // metres over which an open blade stands clear
export const ROAD = 7; // metres wide

/**
 * Return the middle of a track on the canvas, from near to far.
 * @param {Frame} frame
 * @param {Track} track
 * @returns {Row[]}
 */
function rowsOf({ camera, weather }, track) {
  const [west, east] = extent(track);
  return camera.rows(west, east, weather.light === "fog" ? weather.range : 1600).map((depth) => {
    const along = camera.along(depth);
    return {
      x: camera.x(depth, acrossAt(track, along)),
      y: camera.y(depth),
      scale: camera.focal / depth,
      gaps: [along - west, east - along],
    };
  });
}

/**
 * Fill a band along each track.
 * @param {Frame} frame
 * @param {Row[][]} tracks
 * @param {string} colour
 * @param {number} half metres to each side
 * @param {number[]} middles metres right of the middle of the track
 */
function bands({ pen, sprites }, tracks, colour, half, middles = [0], height = 0) {
  pen.fillStyle = colour;
  for (const rows of tracks) {
    for (const middle of middles) {
      pen.beginPath();
      for (let step = 0; step < 2 * rows.length; step++) {
        const back = step >= rows.length;
        const { x, y, scale } = rows[back ? 2 * rows.length - 1 - step : step];
        const reach = Math.max(half * scale, Math.min(0.3 * sprites.pixel, scale * 0.12));
        pen.lineTo(x + middle * scale + (back ? reach : -reach), y - height * scale);
      }
      pen.fill();
    }
  }
}

/**
 * @param {Frame} frame
 * @param {Track[]} tracks
 * @param {number} stride metres run since the last frame
 */
function sleepers({ camera, pen }, tracks, stride) {
  const near = tracks.filter((track) => camera.rows(extent(track)[0], extent(track)[1], LAST_SLEEPER).length);
  // At speed they blur, or they would seem to run backwards as a film's wheels do.
  const sharpness = 1 - 0.8 * clamp((stride - 0.12) / 0.2);
  camera.every(SLEEPER_SPACING, LAST_SLEEPER, (index, along, depth) => {
    const scale = camera.focal / depth;
    const top = camera.y(depth + 0.27);
    const thick = camera.y(depth) - top;
    if (top > camera.height) return;
    for (const track of near) {
      const [west, east] = extent(track);
      const x = camera.x(depth, acrossAt(track, along));
      if (along < west || along > east || Math.abs(x - camera.width / 2) > camera.width / 2 + 3 * scale) continue;
      pen.globalAlpha = sharpness * clamp((LAST_SLEEPER - depth) / 40);
      pen.fillStyle = chance(index, 0) < 0.25 ? "#a9a396" : "#bab5a9";
      pen.fillRect(x - 1.25 * scale, top, 2.5 * scale, thick);
      if (depth > 32) continue;
      pen.fillStyle = "#4d453d";
      pen.fillRect(x - 1.25 * scale, top + thick, 2.5 * scale, scale * 0.035);
      for (const side of [-RAIL, RAIL]) pen.fillRect(x + (side - 0.15) * scale, top + thick * 0.2, 0.3 * scale, thick * 0.5);
      pen.globalAlpha = clamp((32 - depth) / 14) * 0.7;
      for (let stone = 0; stone < 8; stone++) {
        pen.fillStyle = stone % 2 ? "#655d54" : "#b0a89c";
        const aside = (chance(index, stone) - 0.5) * 4.4;
        const down = thick * (1.4 + chance(index, stone + 9) * 0.8);
        pen.fillRect(x + aside * scale, top + down, scale * 0.09, scale * (0.035 + stride / depth));
      }
    }
  });
  pen.globalAlpha = 1;
}

/** @param {Frame} frame */
function roads(frame) {
  const { camera, terrain } = frame;
  for (const along of terrain.ground.roads) {
    const middle = camera.depth(along);
    const near = Math.max(middle - ROAD / 2, NEAR);
    const far = middle + ROAD / 2;
    if (far < NEAR || near > frame.weather.range) continue;
    /** @type {(colour: string, from: number, to: number, start?: number, end?: number) => void} */
    const pave = (colour, from, to, start = near, end = far) =>
      frame.fill(colour, [start, from], [end, from], [end, to], [start, to]);
    const { north, south } = terrain.width(along);
    pave("#56585c", north - 400, south + 400);
    pave("#3f4043", north - 1.6, south + 1.6);
    for (let out = 4; out < 60 && middle > NEAR + 1; out += 6) {
      pave("#e4e4de", south + out, south + out + 3, middle - 0.12, middle + 0.12);
      pave("#e4e4de", north - out, north - out - 3, middle - 0.12, middle + 0.12);
    }
  }
  for (const [along, across] of terrain.ground.turntables) {
    const middle = camera.depth(along);
    /** @type {[number, number][]} */
    const pit = [];
    for (let angle = 0; angle < 6.28; angle += 0.2) {
      pit.push([Math.max(middle + 11 * Math.sin(angle), NEAR), across + 11 * Math.cos(angle)]);
    }
    frame.fill("#45423f", ...pit);
  }
}

/**
 * Draw all that lies flat, in daylight colours. Returns the rails that trains can run on.
 * @param {Frame} frame
 * @param {number} stride metres run since the last frame
 */
export function permanentWay(frame, stride) {
  const { tracks } = frame.terrain.ground;
  const all = tracks.map((track) => rowsOf(frame, track));
  const seen = all.filter((rows) => rows.length);
  bands(frame, seen, "#8b8a62", 3.1);
  bands(frame, seen, "#8f877c", 2.55);
  bands(frame, seen, "#82766a", 1.3);
  sleepers(frame, tracks.filter((_, number) => all[number].length), stride);
  roads(frame);
  const set = all.filter((rows, number) => rows.length && !frame.scene.open.includes(number));
  // The way that a switch does not lead is dull, and its blades stand clear of the other's rails.
  const unset = frame.scene.open.map((number) =>
    all[number].filter(({ gaps }) => gaps.every((gap, end) => !tracks[number].blades[end] || gap > BLADE / 2)),
  );
  bands(frame, [...set, ...unset], "#46352b", 0.07, [-RAIL, RAIL]);
  bands(frame, unset, "#7d6a5c", 0.035, [-RAIL, RAIL], 0.07);
  return set;
}

/**
 * Draw the polished heads of the rails, which shine further than anything else on the ground.
 * @param {Frame} frame
 * @param {Row[][]} rails
 */
export function railHeads(frame, rails) {
  const colour = { day: "#e3e7ea", dusk: "#f0b890", night: "#aeb8c866", fog: "#d3d7d9" };
  bands(frame, rails, colour[frame.weather.light], 0.033, [-RAIL, RAIL], 0.07);
}
