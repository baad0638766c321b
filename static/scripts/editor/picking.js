// What lies under a pointer. Distances are in pixels, so that a target is as easy at any zoom.

import { camera } from "./camera.js";
import { editor } from "./editor.js";
import { distance, distanceTo, least, middleOf, nearestOn } from "./geometry.js";
import { boxes } from "./scene.js";

/** @typedef {import("./types.js").Point} Point */

export const REACH = { mouse: 10, finger: 20 };

/**
 * Returns the nearest place on the track, with its piece and how many pixels away it is.
 * @param {Point} point
 */
export function nearestTrack(point, reach = Infinity) {
  const pixel = camera.pixel(point);
  const places = editor.view.track.flatMap((piece) =>
    piece.paths.map((path) => {
      const foot = nearestOn(path.map(camera.pixel), pixel);
      return { piece, at: camera.point(foot), away: distance(foot, pixel) };
    }),
  );
  return least(places, (place) => place.away, reach);
}

/**
 * @template T
 * @param {T[]} items
 * @param {(item: T) => Point} place
 * @param {Point} point
 * @param {number} reach
 */
export function nearest(items, place, point, reach) {
  const pixel = camera.pixel(point);
  return least(items, (item) => distance(camera.pixel(place(item)), pixel), reach);
}

/**
 * Returns the ids within reach, the likeliest first.
 * @param {Point} point
 * @param {number} reach
 */
export function idsAt(point, reach) {
  const pixel = camera.pixel(point);
  const found = [...boxes].map(([id, box]) => ({ id, away: distanceTo(box, pixel) }));
  const place = nearestTrack(point, reach);
  if (place) found.push({ id: place.piece.id, away: Math.max(0.1, place.away - 3) });
  const ids = found
    .filter(({ away }) => away < reach)
    .sort((first, second) => first.away - second.away)
    .map(({ id }) => id);
  return place?.piece.line ? [...ids, place.piece.line] : ids;
}

/**
 * Returns the ids of the track that lies wholly in a box, and of the things whose middle does.
 * @param {import("./geometry.js").Box} box In pixels.
 */
export function idsIn(box) {
  /** @param {Point} pixel */
  const inside = (pixel) => distanceTo(box, pixel) === 0;
  const track = editor.view.track.filter((piece) => piece.paths.flat().map(camera.pixel).every(inside));
  const things = [...boxes].filter(([, own]) => inside(middleOf(own)));
  return [...track.map((piece) => piece.id), ...things.map(([id]) => id)];
}

/**
 * Returns the points that show where elements are.
 * @param {string[]} ids
 */
export function pointsOf(ids) {
  return ids.flatMap((id) => {
    const element = editor.find(id);
    return element ? [element.at, ...element.paths.flat()] : [];
  });
}
