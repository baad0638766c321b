// Points, paths and boxes, in any one unit.

/** @typedef {import("./types.js").Point} Point */
/** @typedef {import("./types.js").Path} Path */
/** @typedef {{x: number, y: number, width: number, height: number}} Box */

/**
 * @param {Point} first
 * @param {Point} second
 */
export function distance(first, second) {
  return Math.hypot(first[0] - second[0], first[1] - second[1]);
}

/**
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
export function clamp(value, least, most) {
  return Math.min(Math.max(value, least), most);
}

/**
 * @param {Path} path
 * @returns {[Point, Point][]}
 */
export function segments(path) {
  return path.slice(1).map((end, index) => [path[index], end]);
}

/**
 * Returns the item of the lowest cost, unless even that is over the limit.
 * @template T
 * @param {T[]} items
 * @param {(item: T) => number} cost
 */
export function least(items, cost, limit = Infinity) {
  /** @type {T | undefined} */
  let best;
  let lowest = limit;
  for (const item of items) {
    const own = cost(item);
    if (own < lowest) {
      best = item;
      lowest = own;
    }
  }
  return best;
}

/**
 * Returns the point of a path that is nearest to another.
 * @param {Path} path
 * @param {Point} point
 */
export function nearestOn(path, point) {
  const feet = segments(path).map(([[x, y], end]) => {
    const across = end[0] - x;
    const down = end[1] - y;
    const along = ((point[0] - x) * across + (point[1] - y) * down) / (across ** 2 + down ** 2 || 1);
    const share = clamp(along, 0, 1);
    return /** @type {Point} */ ([x + share * across, y + share * down]);
  });
  return least(feet, (foot) => distance(foot, point)) ?? path[0];
}

/**
 * Returns a path's y at an x, or null if it does not reach that far.
 * @param {Path} path From west to east.
 * @param {number} x
 */
export function heightAt(path, x) {
  const found = segments(path).find(([start, end]) => start[0] <= x && x <= end[0]);
  if (!found) return null;
  const [start, end] = found;
  return start[1] + ((x - start[0]) / (end[0] - start[0] || 1)) * (end[1] - start[1]);
}

/**
 * @param {Point} middle
 * @param {number} width
 * @param {number} height
 * @returns {Box}
 */
export function boxAt([x, y], width, height) {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

/**
 * @param {Point[]} points
 * @returns {Box}
 */
export function boxAround(points, margin = 0) {
  const xs = points.map((point) => point[0]);
  const ys = points.map((point) => point[1]);
  const x = Math.min(...xs) - margin;
  const y = Math.min(...ys) - margin;
  return { x, y, width: Math.max(...xs) + margin - x, height: Math.max(...ys) + margin - y };
}

/**
 * @param {Box} box
 * @returns {Point}
 */
export function middleOf(box) {
  return [box.x + box.width / 2, box.y + box.height / 2];
}

/**
 * @param {Box} box
 * @returns {[Point, Point]}
 */
export function cornersOf(box) {
  return [[box.x, box.y], [box.x + box.width, box.y + box.height]];
}

/**
 * Returns 0 for a point inside the box.
 * @param {Box} box
 * @param {Point} point
 */
export function distanceTo(box, point) {
  return distance(point, [clamp(point[0], box.x, box.x + box.width), clamp(point[1], box.y, box.y + box.height)]);
}

/**
 * @param {Box} first
 * @param {Box} second
 */
export function overlap(first, second) {
  const across = first.x < second.x + second.width && second.x < first.x + first.width;
  return across && first.y < second.y + second.height && second.y < first.y + first.height;
}
