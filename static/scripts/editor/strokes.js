// What a drag with the track tool means. No hand draws straight, starts on the very track or stops
// at the very edge, so its trail becomes two to four tidy points before the server sees it.

import { clamp, heightAt, least, segments } from "./geometry.js";

/** @typedef {import("./types.js").Path} Path */
/** @typedef {import("./types.js").Point} Point */
/** @typedef {import("./types.js").View} View */

// All in the drawing's units.
export const ROW = 2; // between parallel tracks
const DRIFT = 1.2; // a drag that rises less than this was meant to be level
const LONG_DRIFT = 0.035; // and so was one that rises less than this for each unit of its length
const BULGE = 0.8; // a drag that leaves a track this far, and comes back, is a loop
const END_REACH = 2.5;
const BEND_REACH = 2.2;
const EDGE_REACH = 5;
const LADDER_REACH = 2.5;
const SLIP_REACH = 0.7;

/**
 * Returns the y of one of the rows. They go through the drawing's longest level track.
 * @param {View} view
 */
export function firstRow(view) {
  const level = view.track.flatMap((piece) => segments(piece.paths[0])).filter(([start, end]) => start[1] === end[1]);
  return least(level, ([start, end]) => start[0] - end[0])?.[0][1] ?? 0;
}

/**
 * @param {View} view
 * @param {number} y
 */
export function rowAt(view, y) {
  const origin = firstRow(view);
  return origin + ROW * Math.round((y - origin) / ROW);
}

/**
 * Returns the y of each track at an x.
 * @param {View} view
 * @param {number} x
 */
function heights(view, x) {
  return view.track.flatMap((piece) => piece.paths.flatMap((path) => heightAt(path, x) ?? []));
}

/**
 * @param {View} view
 * @param {Point} point
 */
function onTrack(view, [x, y]) {
  return heights(view, x).some((height) => Math.abs(height - y) < 0.01);
}

/**
 * @param {View} view
 * @param {Point} point
 */
function branches(view, point) {
  const isEnd = view.joints.some((joint) => joint.side && String(joint.at) === String(point));
  return !isEnd && onTrack(view, point);
}

/**
 * Returns the end of a track, or else the point of the grid, that a pointer means.
 * @param {View} view
 * @param {Point} point
 * @returns {Point}
 */
export function snapped(view, [x, y]) {
  const ends = view.joints.filter((joint) => joint.side && Math.abs(joint.at[1] - y) < 1);
  const end = least(ends, (joint) => Math.abs(joint.at[0] - x), END_REACH);
  if (end) return end.at;
  const column = Math.round(x);
  const further = heights(view, column + 0.1);
  const levels = heights(view, column).filter((height) => further.includes(height));
  const row = least([rowAt(view, y), ...levels], (height) => Math.abs(height - y)) ?? y;
  const bend = least(bends(view, row), (at) => Math.abs(at[0] - x), onTrack(view, [column, row]) ? 1.2 : BEND_REACH);
  return bend ?? clearOfSwitches(view, [column, row], x);
}

/**
 * Returns the points of a row at which a slanting track turns level.
 * @param {View} view
 * @param {number} row
 */
function bends(view, row) {
  const hearts = view.track.flatMap((piece) => (piece.kind === "section" ? [] : [String(piece.at)]));
  const slants = view.track.flatMap((piece) => piece.paths.flatMap(segments)).filter(([start, end]) => start[1] !== end[1]);
  return slants.flat().filter((point) => point[1] === row && !hearts.includes(String(point)));
}

/**
 * Returns the heart of a switch whose slant a drag carries on: outwards, which makes a ladder, or
 * through its heart to the other side, which makes a double slip.
 * @param {View} view
 * @param {Point} pointer At one end of the drag.
 * @param {Point} next The point that the track goes to from there.
 */
function heartFor(view, pointer, next) {
  const suited = view.track.filter(({ kind, at, paths }) => {
    const leg = kind === "switch" && paths.flat().find((point) => point[1] !== at[1]);
    if (!leg || Math.abs(pointer[1] - at[1]) >= 1) return false;
    const [along, aside] = [0, 1].map((axis) => Math.sign(next[axis] - at[axis]) * Math.sign(leg[axis] - at[axis]));
    const away = Math.abs(pointer[0] - at[0]);
    if (along < 0 && aside < 0) return away < SLIP_REACH;
    return along > 0 && aside > 0 && away < LADDER_REACH && Math.abs(next[1] - at[1]) > ROW;
  });
  return least(suited, ({ at }) => Math.abs(pointer[0] - at[0]))?.at;
}

/**
 * Track cannot branch from within a switch, so a point there moves to the nearest plain track.
 * @param {View} view
 * @param {Point} point
 * @param {number} wanted The pointer's x.
 * @returns {Point}
 */
function clearOfSwitches(view, [column, row], wanted) {
  if (!onTrack(view, [column, row])) return [column, row];
  const paths = view.track.filter((piece) => piece.kind !== "section").flatMap((piece) => piece.paths);
  const taken = paths.flatMap(segments).filter(([start, end]) => start[1] === row && end[1] === row);
  const columns = [0, 1, -1, 2, -2, 3, -3, 4, -4].map((step) => column + step);
  const free = columns.filter(
    (x) => onTrack(view, [x, row]) && !taken.some(([start, end]) => start[0] - 1 < x && x < end[0] + 1),
  );
  return [least(free, (x) => Math.abs(x - wanted)) ?? column, row];
}

/**
 * Returns the points of a `track` edit, or none for a drag that has not gone anywhere.
 * @param {View} view
 * @param {Point[]} trail
 * @returns {Point[]}
 */
export function meant(view, trail) {
  const first = trail[0];
  const last = trail[trail.length - 1];
  let start = snapped(view, first);
  let end = snapped(view, last);
  const width = Math.abs(last[0] - first[0]);
  const rise = Math.abs(last[1] - first[1]);
  const joinsTwo = onTrack(view, start) && onTrack(view, end);
  const drift = onTrack(view, start) || onTrack(view, end) ? DRIFT : Math.max(DRIFT, width * LONG_DRIFT);
  const turn = bulge(view, trail, start, end);
  if (turn !== null) {
    const [, middle] = loop(start, turn, end);
    return loop(heartFor(view, first, middle) ?? start, turn, heartFor(view, last, middle) ?? end);
  }
  if (rise < (joinsTwo ? BULGE : drift) && width >= 1) {
    const row = levelRow(view, trail, start, end);
    start = start[1] === row ? start : snapped(view, [first[0], row]);
    end = end[1] === row ? end : snapped(view, [last[0], row]);
  }
  if (String(start) === String(end)) return [];
  end = widened(view, start, end, Math.sign(last[0] - first[0]) || 1);
  const from = heartFor(view, first, end) ?? toEdge(view, start, end);
  const to = heartFor(view, last, start) ?? toEdge(view, end, start);
  return [from, ...corners(view, trail, from, to), to];
}

/**
 * Returns the two corners of a track that changes rows and branches at neither end. It slants
 * where the hand did, so that a diamond lies where the drag crossed the other track.
 * @param {View} view
 * @param {Point[]} trail
 * @param {Point} start
 * @param {Point} end
 * @returns {Point[]}
 */
function corners(view, trail, start, end) {
  const rise = Math.abs(end[1] - start[1]);
  const level = Math.abs(end[0] - start[0]) - rise;
  const middle = (start[1] + end[1]) / 2;
  const crossing = segments(trail).find(([from, to]) => from[1] < middle !== to[1] < middle);
  if (!rise || level <= 0 || !crossing || branches(view, start) || branches(view, end)) return [];
  const [from, to] = crossing;
  const x = from[0] + ((to[0] - from[0]) * (middle - from[1])) / (to[1] - from[1]);
  const way = Math.sign(end[0] - start[0]);
  const before = clamp(Math.round(way * (x - start[0]) - rise / 2), 0, level);
  /** @type {Point[]} */
  const both = [[start[0] + way * before, start[1]], [start[0] + way * (before + rise), end[1]]];
  return both.filter((corner) => corner[0] !== start[0] && corner[0] !== end[0]);
}

/**
 * Returns the row of a drag's far side, if it left the track and came back.
 * @param {View} view
 * @param {Point[]} trail
 * @param {Point} start
 * @param {Point} end
 */
function bulge(view, trail, start, end) {
  if (!onTrack(view, start) || !onTrack(view, end) || Math.abs(end[0] - start[0]) < 2 * ROW) return null;
  const top = Math.min(start[1], end[1]);
  const bottom = Math.max(start[1], end[1]);
  /** @param {number} y */
  const beyond = (y) => y - clamp(y, top, bottom);
  const furthest = least(trail, (point) => -Math.abs(beyond(point[1])))?.[1] ?? top;
  const ends = [trail[0], trail[trail.length - 1]].map((point) => Math.abs(point[1] - furthest));
  if (Math.abs(beyond(furthest)) < BULGE || Math.min(...ends) < BULGE / 2) return null;
  // A hand overshoots at the top of its arc, so a row counts only once it is nearly reached.
  const side = Math.sign(beyond(furthest));
  const rows = Math.max(1, Math.floor(Math.abs(beyond(furthest)) / ROW + 0.3));
  let row = (side < 0 ? top : bottom) + side * rows * ROW;
  const middle = (start[0] + end[0]) / 2;
  if (onTrack(view, [middle, row]) && side * (furthest - row) > BULGE) row += side * ROW;
  return row;
}

/**
 * @param {Point} start
 * @param {number} row
 * @param {Point} end
 * @returns {Point[]}
 */
function loop(start, row, end) {
  const way = Math.sign(end[0] - start[0]);
  const leaves = start[0] + way * Math.abs(row - start[1]);
  const returns = end[0] - way * Math.abs(row - end[1]);
  const middle = Math.round((leaves + returns) / 2);
  return [start, [middle, row], end];
}

/**
 * Returns the row of a level drag. One that runs beside a track is meant for the next row.
 * @param {View} view
 * @param {Point[]} trail
 * @param {Point} start
 * @param {Point} end
 */
function levelRow(view, trail, start, end) {
  const mean = trail.reduce((sum, point) => sum + point[1], 0) / trail.length;
  const joined = [start, end].find((point) => onTrack(view, point) && Math.abs(point[1] - mean) < 1);
  const row = joined?.[1] ?? rowAt(view, mean);
  const along = [0.2, 0.5, 0.8].every((share) => onTrack(view, [start[0] + share * (end[0] - start[0]), row]));
  return along && Math.abs(mean - row) > 0.45 ? row + ROW * Math.sign(mean - row) : row;
}

/**
 * Returns the end of a drag that was too steep, moved until its track can slant at 45°.
 * @param {View} view
 * @param {Point} start
 * @param {Point} end
 * @param {number} way 1 for eastward.
 * @returns {Point}
 */
function widened(view, start, end, way) {
  const needed = Math.abs(end[1] - start[1]);
  if (Math.abs(end[0] - start[0]) >= needed || (onTrack(view, end) && !branches(view, end))) return end;
  const x = Math.round(start[0] + way * needed);
  return clearOfSwitches(view, [x, end[1]], x + way);
}

/**
 * A long track that ends near the drawing's edge ends at it, like the line beside it.
 * @param {View} view
 * @param {Point} point
 * @param {Point} other The drag's other end.
 * @returns {Point}
 */
function toEdge(view, point, other) {
  if (!view.bounds || onTrack(view, point)) return point;
  const edge = view.bounds[point[0] < other[0] ? 0 : 1][0];
  const reach = Math.min(EDGE_REACH, Math.abs(other[0] - point[0]) / 6);
  return Math.abs(edge - point[0]) <= reach ? [edge, point[1]] : point;
}

/**
 * Returns the track that the server will lay through these points, for the preview.
 * @param {View} view
 * @param {Point[]} points
 * @returns {Path}
 */
export function shapeOf(view, points) {
  const stops = points.toSorted((first, second) => first[0] - second[0]);
  const path = stops.slice(0, 1);
  for (const [start, end] of segments(stops)) {
    const rise = Math.abs(end[1] - start[1]);
    const leaves = branches(view, start);
    const joins = branches(view, end);
    if (rise && end[0] - start[0] > rise && !(leaves && joins)) {
      const isLast = end === stops[stops.length - 1] && (stops.length > 2 || onTrack(view, start));
      path.push(!leaves && (joins || isLast) ? [end[0] - rise, start[1]] : [start[0] + rise, end[1]]);
    }
    path.push(end);
  }
  return path;
}
