// The permanent way: ballast, sleepers, rails and blades, and the roads that cross them.

import { NEAR } from "./camera.js";
import { acrossAt, chance, clamp, extent } from "./terrain.js";

/** @import { Frame } from "./frame.js" */
/** @import { Track } from "./scene.js" */
/** @typedef {{x: number, y: number, scale: number}} Row */

const RAIL = 0.75; // metres from the middle of the track
const SLEEPER_SPACING = 0.65;
const LAST_SLEEPER = 52; // metres ahead; further ones blur into a band
const BLADE = 10; // metres over which an open blade stands clear
const PIT = 9; // the radius of a turntable
export const ROAD = 7; // metres wide

/**
 * Return the middle of a track on the canvas, from near to far, without needless points.
 * @param {Frame} frame
 * @param {Track} track
 * @param {number} gap metres left out at its blades
 */
function rowsOf({ camera, weather }, track, gap = 0) {
  const [west, east] = extent(track).map(
    (end, at) => end + (track.blades[at] ? gap * (1 - 2 * at) : 0),
  );
  const growth = track.knots.every((knot) => knot[1] === track.knots[0][1]) ? 0.16 : 0.06;
  const far = weather.light === "fog" ? weather.range : 1600;
  const rows = camera.rows(west, east, far, camera.nearestGround, growth).map((depth) => ({
    x: camera.x(depth, acrossAt(track, camera.along(depth))),
    y: camera.y(depth),
    scale: camera.focal / depth,
  }));
  if (rows.every(({ x, scale }) => Math.abs(x - camera.width / 2) > camera.width / 2 + 3 * scale))
    return [];
  let last = rows[0];
  return rows.filter((row, at) => {
    const next = rows[at + 1];
    const straight = next && last.x + ((next.x - last.x) * (row.y - last.y)) / (next.y - last.y);
    if (at && Math.abs(straight - row.x) < 0.3) return false;
    last = row;
    return true;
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
function bands({ camera, pen }, tracks, colour, half, middles = [0], [low, high] = [0, 0]) {
  pen.fillStyle = colour;
  pen.strokeStyle = colour;
  pen.lineWidth = 1;
  for (const rows of tracks) {
    for (const middle of rows.length ? middles : []) {
      // A narrow band is drawn as a line, which costs far less, unless it lies straight ahead.
      const ahead = Math.abs(rows[0].x - camera.width / 2) < 2 * rows[0].scale;
      const thin = half * rows[0].scale < (ahead || half > 1 ? 1.2 : 2.6);
      if (half * rows[0].scale < 0.3) continue;
      pen.beginPath();
      // A rail is seen from the side too, or it would vanish where it runs across the view.
      const lean =
        rows[0].x + middle * rows[0].scale >
        rows[rows.length - 1].x + middle * rows[rows.length - 1].scale;
      for (const { x, y, scale } of rows)
        pen.lineTo(x + (thin ? middle : middle - half) * scale, y - (lean ? low : high) * scale);
      if (thin) {
        pen.globalAlpha = clamp(half * rows[0].scale * 2);
        pen.stroke();
        pen.globalAlpha = 1;
        continue;
      }
      for (const { x, y, scale } of rows.toReversed())
        pen.lineTo(x + (middle + half) * scale, y - (lean ? high : low) * scale);
      pen.fill();
    }
  }
}

/**
 * @param {Frame} frame
 * @param {Track} track
 * @param {number} stride metres run since the last frame
 */
function sleepers({ camera, pen, sparse }, track, stride) {
  const [west, east] = extent(track);
  // At speed they blur, or they would seem to run backwards as a film's wheels do.
  const sharpness = 1 - 0.75 * clamp((stride - 0.12) / 0.2);
  /** @type {(Row & {depth: number, index: number})[]} */
  const found = [];
  camera.every(
    SLEEPER_SPACING,
    LAST_SLEEPER,
    (index, along, depth) => {
      if (along < west || along > east) return;
      const x = camera.x(depth, acrossAt(track, along));
      const scale = camera.focal / depth;
      if (x > -scale && x < camera.width + scale)
        found.push({ x, y: camera.y(depth), scale, depth, index });
    },
    camera.nearestGround,
  );
  /** @type {(colour: string, last: number, draw: (sleeper: typeof found[0], thick: number) => void) => void} */
  const layer = (colour, last, draw) => {
    pen.fillStyle = colour;
    for (const sleeper of found.filter(({ depth }) => depth < last)) {
      pen.globalAlpha = sharpness * clamp((1.7 * (last - sleeper.depth)) / last);
      draw(sleeper, (0.8 * sleeper.scale) / sleeper.depth);
    }
  };
  layer("#c0baad", LAST_SLEEPER, ({ x, y, scale }, thick) =>
    pen.fillRect(x - 1.25 * scale, y - thick, 2.5 * scale, thick),
  );
  pen.globalAlpha = 1;
  if (sparse && !found.some(({ x, scale }) => Math.abs(x - camera.width / 2) < scale)) return;
  layer("#2f2923", 24, ({ x, y, scale }) =>
    pen.fillRect(x - 1.25 * scale, y, 2.5 * scale, scale * 0.03),
  );
  layer("#4a423a", 22, ({ x, y, scale, index }, thick) => {
    for (const side of [-1, 1]) {
      pen.fillRect(x + (side * RAIL - 0.17) * scale, y - thick * 0.8, 0.34 * scale, thick * 0.5);
      pen.fillRect(
        x + side * (1.35 + chance(index, side)) * scale,
        y - thick * chance(index, 3),
        scale * 0.1,
        scale * 0.04,
      );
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
}

/**
 * Draw the turntables whose bridges lie along the track, or else those that are turned away.
 * @param {Frame} frame
 * @param {boolean} aligned
 */
export function turntables(frame, aligned) {
  for (const [along, across] of frame.scene.turntables.filter((table) => table[2] === aligned)) {
    const middle = frame.camera.depth(along);
    /** @type {(colour: string, long: number, wide: number, roundness: number) => void} */
    const shape = (colour, long, wide, roundness) => {
      const reach = (/** @type {number} */ part) => Math.sign(part) * Math.abs(part) ** roundness;
      /** @type {[number, number][]} */
      const rim = [];
      for (let angle = 0.1; angle < 6.3; angle += 0.2) {
        rim.push([
          Math.max(middle + long * reach(Math.sin(angle)), NEAR),
          across + wide * reach(Math.cos(angle)),
        ]);
      }
      frame.fill(aligned ? colour : frame.shade(colour, middle, across), ...rim);
    };
    if (middle < NEAR) continue;
    shape("#b9b5ac", PIT, PIT, 1);
    shape("#45423f", PIT - 0.6, PIT - 0.6, 1);
    shape("#6f7d78", aligned ? PIT : 1.7, aligned ? 1.7 : PIT, 0);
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
  bands(frame, all, "#8f867b", 2.6);
  const close = all.filter((rows) => rows[0]?.y > frame.camera.y(frame.sparse ? 60 : 150));
  bands(frame, close, "#766b60", 1.3);
  tracks.forEach((track, number) => {
    if (all[number][0]?.y > frame.camera.y(LAST_SLEEPER)) sleepers(frame, track, stride);
  });
  roads(frame);
  turntables(frame, true);
  const set = all.filter((_, number) => !frame.scene.open.includes(number));
  // The way that a switch does not lead is dull, and its blades stand clear of the other's rails.
  const unset = frame.scene.open.map((number) => rowsOf(frame, tracks[number], BLADE));
  bands(frame, unset, "#4d392c", 0.05, [-RAIL, RAIL], [0, 0.11]);
  bands(frame, set, "#30231c", 0.07, [-RAIL, RAIL], [0, 0.11]);
  return set;
}

/**
 * Draw the polished heads of the rails, which shine further than anything else on the ground.
 * @param {Frame} frame
 * @param {Row[][]} rails
 */
export function railHeads(frame, rails) {
  const colour = { day: "#e3e7ea", dusk: "#f0b890", night: "#aeb8c866", fog: "#d3d7d9" };
  bands(frame, rails, colour[frame.weather.light], 0.03, [-RAIL, RAIL], [0.08, 0.11]);
}
