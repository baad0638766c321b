// Where pictures and names go, so that none hides another or the track.

import { camera } from "./camera.js";
import { boxAround, boxAt, clamp, distance, heightAt, middleOf, overlap, segments } from "./geometry.js";

/** @typedef {import("./geometry.js").Box} Box */
/** @typedef {import("./types.js").Point} Point */
/** @typedef {import("./types.js").Thing} Thing */
/** @typedef {import("./types.js").View} View */

const CLEARANCE = 7; // pixels from the track's middle to a picture
const CELL = 64; // pixels: boxes are filed by their column, so that few need comparing
const STEPS = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6]; // aside, in half pictures

/** The room that is taken on the drawing, in pixels. */
export class Room {
  /** @type {Map<number, Box[]>} */
  #columns = new Map();
  /** @type {{at: Point, box: Box}[]} The pictures so far, with their places on the track. */
  pictures = [];

  /** @param {View} view Its track takes room from the start. */
  constructor(view) {
    const paths = view.track.flatMap((piece) => piece.paths);
    this.paths = paths;
    for (const [start, end] of paths.flatMap((path) => segments(path.map(camera.pixel)))) {
      const count = start[1] === end[1] ? 1 : Math.ceil(distance(start, end) / 8);
      /** @type {(step: number) => Point} */
      const along = (step) => [
        start[0] + ((end[0] - start[0]) * step) / count,
        start[1] + ((end[1] - start[1]) * step) / count,
      ];
      for (let step = 0; step < count; step++) this.take(boxAround([along(step), along(step + 1)], 1.5));
    }
  }

  /** @param {Box} box */
  take(box) {
    for (const column of this.#columnsOf(box)) column.push(box);
    return box;
  }

  /**
   * Takes the first of these boxes that is free, and returns it.
   * @param {Box[]} boxes
   */
  claim(boxes) {
    const free = boxes.find((box) => !this.#columnsOf(box).flat().some((other) => overlap(box, other)));
    return free && this.take(free);
  }

  /** @param {Box} box */
  #columnsOf(box) {
    const found = [];
    for (let index = Math.floor(box.x / CELL); index * CELL <= box.x + box.width; index++) {
      const column = this.#columns.get(index) ?? [];
      this.#columns.set(index, column);
      found.push(column);
    }
    return found;
  }
}

/**
 * Returns 1 for what is drawn below its track, and -1 for above.
 * @param {View} view
 * @param {string | null} direction Of the trains that it is for.
 */
export function sideFor(view, direction) {
  return (direction === "east") === (view.signal_side === "right") ? 1 : -1;
}

/**
 * Returns the box of a picture that stands right beside its place on the track.
 * @param {Point} foot In pixels.
 * @param {number} side
 */
export function pictureBox([x, y], side, share = 1) {
  const height = share * clamp(camera.scaleY - CLEARANCE - 1, 17, 84);
  return boxAt([x, y + side * (CLEARANCE + height / 2)], height * 0.75, height);
}

/**
 * Finds room for a thing's picture, as near its place as may be.
 * @param {Room} room
 * @param {Thing} thing
 * @param {number} side
 */
export function placePicture(room, thing, side) {
  const box = pictureBox(camera.pixel(thing.at), side, thing.group === "signals" ? 1 : 0.86);
  const back = thing.direction === "west" ? 1 : -1;
  const boxes = [0, 1].flatMap((row) =>
    STEPS.map((step) => ({
      ...box,
      x: box.x + (back * step * (box.width + 1)) / 2,
      y: box.y + side * row * (box.height + 1),
    })),
  );
  // A second row would seem to belong to the next track, unless there is none.
  const [x, y] = thing.at;
  const hasNeighbour = room.paths.some((path) => side * ((heightAt(path, x) ?? y) - y) > 0.1);
  const allowed = hasNeighbour ? boxes.slice(0, STEPS.length) : boxes;
  /** @param {Box} other */
  const away = (other) => distance(middleOf(other), middleOf(box));
  // Signs are met in a set order, so pictures in one row never change places.
  /** @param {Box} own */
  const keepsOrder = (own) =>
    room.pictures.every(({ at, box: other }) => {
      const inRow = at[1] === y && Math.abs(middleOf(other)[1] - middleOf(own)[1]) < own.height / 2;
      return !inRow || (at[0] - x) * (other.x - own.x) >= 0;
    });
  const found = room.claim(allowed.filter(keepsOrder).sort((first, second) => away(first) - away(second)));
  if (found) room.pictures.push({ at: thing.at, box: found });
  return found;
}

/**
 * Finds room for a name, and returns its box.
 * @param {Room} room
 * @param {string} name
 * @param {number} size Of its letters, in pixels.
 * @param {(width: number, height: number) => Point[]} places For its middle, the best first.
 */
export function placeName(room, name, size, places) {
  const width = name.length * size * 0.68 + 4;
  const height = size + 1;
  return room.claim(places(width, height).map((place) => boxAt(place, width, height)));
}
