// Draws the view at the camera's scale, and remembers where each element went.

import { camera } from "./camera.js";
import { editor } from "./editor.js";
import { circle, lines, part, rectangle, svg, text } from "./elements.js";
import { boxAround, boxAt, clamp, cornersOf, distance, least, middleOf, segments } from "./geometry.js";
import { placeName, placePicture, Room, sideFor } from "./placing.js";

/** @typedef {import("./geometry.js").Box} Box */
/** @typedef {import("./types.js").Piece} Piece */
/** @typedef {import("./types.js").Point} Point */
/** @typedef {import("./types.js").Thing} Thing */

/** @type {Map<string, Box>} The pixels that each thing takes, by its id. */
export const boxes = new Map();

const ON_THE_GROUND = ["platforms", "crossings", "turntables"];
const BOARDS_SCALE = 7; // further out than this, boards would only crowd the signals

function letterSize() {
  return clamp(camera.scaleY * 0.34, 10, 16);
}

export function drawScene() {
  const { view } = editor;
  const room = new Room(view);
  boxes.clear();
  part("ties").replaceChildren();
  // What is placed first gets the best room: signals, their names, and only then the boards.
  const ground = view.things.filter((thing) => ON_THE_GROUND.includes(thing.group));
  const signals = view.things.filter((thing) => thing.group === "signals");
  const boards = view.things.filter((thing) => !ground.includes(thing) && !signals.includes(thing));
  const atSignals = boards.filter(({ at }) => signals.some((signal) => distance(signal.at, at) < 0.1));
  const drawn = [
    ...ground.map((thing) => groundThing(room, thing)),
    ...view.track.map(track),
    ...view.intersections.map(intersection),
    ...view.joints.map(joint),
    ...[...signals, ...atSignals].map((thing) => sign(room, thing)),
    ...signals.flatMap((thing) => thingName(room, thing, "e-name")),
    ...boards.filter((thing) => !atSignals.includes(thing)).map((thing) => sign(room, thing)),
    ...view.track.filter((piece) => piece.kind !== "section").flatMap((piece) => switchName(room, piece)),
    ...view.track.filter((piece) => piece.kind === "section").flatMap((piece) => sectionName(room, piece)),
    ...ground.flatMap((thing) => thingName(room, thing, "e-note")),
    ...view.stations.map(stationName),
  ];
  part("scene").setAttribute("font-size", String(letterSize()));
  part("scene").replaceChildren(...drawn);
}

/** @param {Piece} piece */
function track(piece) {
  const paths = piece.paths.map((path) => path.map(camera.pixel));
  const group = svg("g", { "data-id": piece.id }, lines(piece.line ? "e-track e-line" : "e-track", ...paths));
  if (piece.kind !== "section") group.append(circle("e-heart", camera.pixel(piece.at), piece.kind === "slip" ? 6 : 4));
  return group;
}

/** @param {import("./types.js").Intersection} crossing */
function intersection(crossing) {
  const [x, y] = camera.pixel(crossing.at);
  const over = editor.find(crossing.over ?? "");
  if (!over) return lines("e-diamond", [[x - 8, y], [x, y - 8], [x + 8, y], [x, y + 8], [x - 8, y]]);
  const stretches = segments(over.paths[0].map(camera.pixel));
  const [start, end] = stretches.find((stretch) => stretch[1][0] >= x) ?? stretches[0];
  const angle = (Math.atan2(end[1] - start[1], end[0] - start[0]) * 180) / Math.PI;
  return svg(
    "g",
    { transform: `translate(${x} ${y}) rotate(${angle})` },
    rectangle("e-deck", boxAt([0, 0], 28, 14), 0),
    svg("path", { class: "e-fine", d: "M-18-11l4 4h28l4-4M-18 11l4-4h28l4 4" }),
    svg("path", { class: "e-track", d: "M-15 0h30" }),
  );
}

/** @param {import("./types.js").Joint} end */
function joint({ at, kind, side }) {
  const [x, y] = camera.pixel(at);
  const out = side === "west" ? -1 : 1;
  if (kind === "loose") return circle("e-loose", [x, y], 5);
  if (kind === "line") return lines("e-onward", [[x + 5 * out, y], [x + 22 * out, y]]);
  if (kind === "buffer") return lines("e-buffer", [[x + 5 * out, y - 8], [x, y - 8], [x, y + 8], [x + 5 * out, y + 8]]);
  return lines("e-joint", [[x, y - 5], [x, y + 5]]);
}

/**
 * Draws a platform, a road or a turntable.
 * @param {Room} room
 * @param {Thing} thing
 */
function groundThing(room, thing) {
  const foot = camera.pixel(thing.at);
  const points = (thing.paths[0] ?? [thing.at]).map(camera.pixel);
  const group = svg("g", { "data-id": thing.id });
  const depth = clamp(camera.scaleY * 0.28, 5, 24);
  let box = boxAround(points);
  if (thing.group === "platforms") {
    const side = thing.entry.side === "north" ? -1 : 1;
    box = boxAt([middleOf(box)[0], foot[1] + side * (6 + depth / 2)], Math.max(box.width, 14), depth);
    group.append(rectangle("e-platform", box, 2));
  } else if (thing.group === "crossings") {
    box = boxAt(middleOf(box), box.width + depth + 2, box.height + 4 * depth);
    const top = box.y;
    const bottom = box.y + box.height;
    const road = /** @type {Point[]} */ ([[points[0][0], top], ...points, [points[points.length - 1][0], bottom]]);
    const surface = lines("e-road", road);
    surface.setAttribute("stroke-width", String(depth + 2));
    group.append(surface, lines("e-road-middle", road));
    for (const [x, y] of [road[0], road[road.length - 1]]) {
      const barrier = /** @type {Point[]} */ ([[x - depth, y], [x + depth, y]]);
      group.append(lines("e-barrier", barrier), lines("e-barrier-bands", barrier));
    }
  } else {
    box = boxAt(foot, 3 * depth, 3 * depth);
    group.append(circle("e-platform", foot, 1.5 * depth));
  }
  boxes.set(thing.id, room.take(box));
  return group;
}

/**
 * Draws a signal or a board as its picture, tied to its place by a line. An arrow on the track
 * shows the trains that it is for. With no room for a picture it is a dot, until zoomed in on.
 * @param {Room} room
 * @param {Thing} thing
 */
function sign(room, thing) {
  const side = sideFor(editor.view, thing.direction);
  const [x, y] = camera.pixel(thing.at);
  const address = editor.pictures[thing.id] ?? editor.pictures[thing.picture ?? ""];
  const shown = thing.group === "signals" || camera.scale >= BOARDS_SCALE;
  const box = address && shown ? placePicture(room, thing, side) : undefined;
  const group = svg("g", { "data-id": thing.id });
  boxes.set(thing.id, box ?? boxAt([x, y + side * 6], 8, 8));
  if (box) {
    const [nearest] = cornersOf(box).sort((first, second) => side * (first[1] - second[1]));
    part("ties").append(lines("e-tie", [[x, y], [middleOf(box)[0], nearest[1]]]));
    group.append(...picture(address, box));
  } else {
    group.append(circle("e-dot", [x, y + side * 6], 3));
  }
  if (box && thing.entry.invalid) group.append(...cross(box));
  if (thing.group === "signals" && thing.direction) group.append(arrow([x, y], thing.direction));
  if (thing.group === "derailers") group.append(lines("e-arrow", [[x - 5, y + 4], [x + 5, y + 4], [x, y - 6]]));
  return group;
}

/**
 * @param {string} address
 * @param {Box} box
 */
export function picture(address, box) {
  return [svg("image", { href: address, ...box }), rectangle("e-frame", box, 2)];
}

/**
 * Draws the white cross with a black edge that marks a sign as not valid.
 * @param {Box} box
 */
function cross({ x, y, width }) {
  /** @type {Point[][]} */
  const arms = [[[x, y], [x + width, y + width]], [[x + width, y], [x, y + width]]];
  return [lines("e-cross-edge", ...arms), lines("e-cross", ...arms)];
}

/**
 * @param {Point} tip
 * @param {string} direction
 */
export function arrow([x, y], direction, size = clamp(camera.scaleY / 6, 4, 8)) {
  const tail = x + (direction === "east" ? -1.6 : 1.6) * size;
  return lines("e-arrow", [[x, y], [tail, y - size], [tail, y + size], [x, y]]);
}

/**
 * Returns the name's text element, or nothing if there is no room for it.
 * @param {Room} room
 * @param {string} name
 * @param {string} style
 * @param {(width: number, height: number) => Point[]} places
 */
function named(room, name, style, places) {
  const box = placeName(room, name, letterSize(), places);
  return box ? [text(style, middleOf(box), name)] : [];
}

/**
 * @param {Room} room
 * @param {Thing} thing
 * @param {string} style
 */
function thingName(room, thing, style) {
  const box = /** @type {Box} */ (boxes.get(thing.id));
  const [x, y] = middleOf(box);
  const back = thing.direction === "west" ? 1 : -1;
  const out = y > camera.pixel(thing.at)[1] ? 1 : -1;
  return named(room, thing.label, style, (width, height) => {
    const aside = (box.width + width) / 2 + 0.5;
    const beyond = (box.height + height) / 2 + 1;
    /** @type {Point[]} */
    const places = [[x + back * aside, y], [x - back * aside, y], [x, y + out * beyond]];
    return thing.group === "signals" ? places : places.reverse();
  });
}

/**
 * @param {Room} room
 * @param {Piece} piece
 */
function switchName(room, piece) {
  const [x, y] = camera.pixel(piece.at);
  const branchesDown = piece.paths.flat().some((point) => point[1] > piece.at[1]);
  return named(room, piece.label, "e-number", (width, height) => {
    const away = (branchesDown ? -1 : 1) * (height / 2 + 6);
    return [[x, y + away], [x - width, y - away], [x + width, y - away], [x - width - 8, y], [x + width + 8, y]];
  });
}

/**
 * Names a section along its longest level stretch, with its length where that fits too.
 * @param {Room} room
 * @param {Piece} piece
 */
function sectionName(room, piece) {
  const level = segments(piece.paths[0].map(camera.pixel)).filter(([start, end]) => start[1] === end[1]);
  const longest = least(level, ([start, end]) => start[0] - end[0]);
  if (!longest) return [];
  const stretch = boxAround(longest);
  const [x, y] = middleOf(stretch);
  for (const name of [`${piece.label} · ${piece.length} m`, piece.label]) {
    const found = named(room, name, "e-note", (width, height) =>
      [0, -20, 20, -40, 40, -70, 70]
        .filter((aside) => Math.abs(aside) + width / 2 <= stretch.width / 2 + 2)
        .flatMap((aside) => [-1, 1].map((side) => /** @type {Point} */ ([x + aside, y + side * (height / 2 + 4)]))),
    );
    if (found.length) return found;
  }
  return [];
}

/** @param {{name: string, at: Point}} station */
function stationName({ name, at }) {
  const [x, y] = camera.pixel([at[0], editor.view.bounds?.[0][1] ?? 0]);
  return text("e-station", [x, y - camera.scaleY - 26], name);
}
