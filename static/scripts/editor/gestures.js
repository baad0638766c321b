// What each kind of drag shows while it lasts, and the edit that it ends in. A mouse, a finger and
// the keyboard's cursor all make the same gestures.

import { camera } from "./camera.js";
import { editor } from "./editor.js";
import { circle, lines, part, rectangle, svg, word } from "./elements.js";
import { boxAround } from "./geometry.js";
import { outline } from "./marks.js";
import { idsIn, nearest, nearestTrack } from "./picking.js";
import { pictureBox, sideFor } from "./placing.js";
import { arrow, picture } from "./scene.js";
import { meant, ROW, rowAt, shapeOf } from "./strokes.js";

/** @typedef {import("./types.js").Point} Point */
/**
 * @typedef {object} Gesture
 * @property {(trail: Point[]) => Element[]} preview
 * @property {(trail: Point[]) => void} finish
 */
/** @typedef {{id: string, edit: string, name: string, hint: string, picture?: string}} PaletteTool */

const DROP_REACH = 70; // pixels from the track
const JOINT_REACH = 16;
const ON_THE_TRACK = 5; // pixels within which a drop is on neither side of it
const BESIDE = 0.3; // units from the track at which a drop is sent, to tell its side
const AT_JOINTS = ["entry", "exit", "protective", "block", "boundary", "shunting"];
const FACING = [...AT_JOINTS, "distant", "repeater", "control"];

/**
 * Returns whether a tool puts up something for trains in one direction.
 * @param {PaletteTool} tool
 */
export function faces(tool) {
  return FACING.includes(tool.id) || tool.id.startsWith("marker:");
}

/** @param {Point[]} trail */
function tip(trail) {
  return trail[trail.length - 1];
}

/**
 * Sends an edit, and leaves its preview on the drawing until the answer has come.
 * @param {Parameters<typeof editor.send>[0]} edit
 * @param {Element[]} preview
 */
function send(edit, preview) {
  const ghost = svg("g", {}, ...preview);
  part("pending").append(ghost);
  return editor.send(edit).finally(() => ghost.remove());
}

/** @returns {Gesture} */
export function drawing() {
  /** @param {Point[]} trail */
  const planned = (trail) => {
    const points = meant(editor.view, trail);
    const ends = points.length ? [points[0], tip(points)] : [];
    const path = shapeOf(editor.view, points).map(camera.pixel);
    return ends.length ? [lines("e-planned", path), ...ends.map((end) => circle("e-handle", camera.pixel(end), 5))] : [];
  };
  return {
    preview: (trail) => [lines("e-trail", trail.map(camera.pixel)), ...planned(trail)],
    // The drag is read when its turn comes: it may start on track that is not back from the server yet.
    finish: (trail) =>
      send(() => {
        const points = meant(editor.view, trail);
        return points.length ? { type: "track", points } : null;
      }, planned(trail)),
  };
}

/**
 * Returns the place on the track that a pointer means, and which side of it the pointer is on.
 * @param {Point} point
 * @param {boolean} atJoint
 */
function spot(point, atJoint) {
  const place = nearestTrack(point, DROP_REACH);
  if (!place) return null;
  const joints = atJoint ? editor.view.joints.filter((joint) => !joint.side) : [];
  const foot = nearest(joints, (joint) => joint.at, place.at, JOINT_REACH)?.at ?? place.at;
  const side = place.away < ON_THE_TRACK ? 0 : Math.sign(point[1] - place.at[1]);
  const direction = side === sideFor(editor.view, "east") ? "east" : "west";
  return { foot, side, direction: side ? direction : null, at: [foot[0], foot[1] + side * BESIDE] };
}

/**
 * @param {Point} point
 * @param {string | undefined} address Of the picture.
 * @param {boolean} atJoint
 * @param {boolean} directed Whether it is for trains in one direction.
 */
function ghost(point, address, atJoint, directed) {
  const found = spot(point, atJoint);
  const foot = camera.pixel(found?.foot ?? point);
  const box = pictureBox(foot, found?.side || -1, 1.3);
  const shown = svg("g", { class: found ? "e-ghost" : "e-ghost e-astray" }, ...(address ? picture(address, box) : []));
  if (found) shown.append(directed && found.direction ? arrow(foot, found.direction, 10) : circle("e-handle", foot, 5));
  return [shown];
}

/**
 * @param {PaletteTool} tool
 * @param {() => void} done Called once the edit is on its way.
 * @returns {Gesture}
 */
export function dropping(tool, done) {
  const atJoint = AT_JOINTS.includes(tool.id);
  /** @param {Point[]} trail */
  const preview = (trail) => ghost(tip(trail), tool.picture, atJoint, faces(tool));
  return {
    preview,
    finish(trail) {
      if (!editor.waiting && !spot(tip(trail), atJoint)) return editor.tell(word("no-track"), "warn");
      send(() => ({ type: "drop", tool: tool.id, at: spot(tip(trail), atJoint)?.at ?? tip(trail) }), preview(trail));
      done();
    },
  };
}

/**
 * @param {PaletteTool} tool
 * @param {() => void} done
 * @returns {Gesture}
 */
export function stretching(tool, done) {
  /** @param {Point[]} trail */
  const ends = (trail) => {
    const start = nearestTrack(trail[0], DROP_REACH)?.at;
    // A hand that drifts towards the next track still means this one.
    const along = start && nearestTrack([tip(trail)[0], start[1]], ON_THE_TRACK);
    const end = (along ?? nearestTrack(tip(trail), DROP_REACH))?.at;
    return start && end ? [start, end] : [];
  };
  /** @param {Point[]} trail */
  const preview = (trail) => {
    const pixels = ends(trail).map(camera.pixel);
    if (!pixels.length) return ghost(tip(trail), tool.picture, false, false);
    return [lines("e-band e-stretch", pixels), ...pixels.map((pixel) => circle("e-handle", pixel, 5))];
  };
  return {
    preview,
    finish(trail) {
      const [start, end] = ends(trail);
      if (!start) return editor.tell(word("no-track"), "warn");
      send({ type: "stretch", tool: tool.id, start, end }, preview(trail));
      done();
    },
  };
}

/**
 * @param {import("./types.js").Thing} thing
 * @returns {Gesture}
 */
function sliding(thing) {
  const atJoint = "between" in thing.entry || "post" in thing.entry;
  const address = editor.pictures[thing.id] ?? editor.pictures[thing.picture ?? ""];
  const drawnSide = thing.direction ? sideFor(editor.view, thing.direction) : 0;
  /**
   * The picture may be drawn some way from its place, which moves as far as the pointer does.
   * @param {Point[]} trail
   * @returns {Point}
   */
  const target = (trail) => {
    const side = thing.group === "platforms" ? Math.sign(trail[0][1] - thing.at[1]) : drawnSide;
    const rise = tip(trail)[1] - trail[0][1];
    const y = Math.abs(rise) < 0.5 ? thing.at[1] + side * 0.5 : tip(trail)[1];
    return [thing.at[0] + tip(trail)[0] - trail[0][0], y];
  };
  /** @param {Point[]} trail */
  const preview = (trail) => ghost(target(trail), address, atJoint, Boolean(thing.direction));
  return {
    preview,
    finish(trail) {
      const found = spot(target(trail), atJoint);
      if (!found) return editor.tell(word("no-track"), "warn");
      const direction = thing.direction && found.direction;
      send({ type: "slide", id: thing.id, to: found.at, direction }, preview(trail));
    },
  };
}

/**
 * Moves what is selected: one thing along the track, or track with all that stands on it.
 * @returns {Gesture}
 */
export function moving() {
  const ids = editor.selection;
  const thing = editor.view.things.find(({ id }) => id === ids.join());
  if (thing) return sliding(thing);
  /** @type {(trail: Point[]) => Point} */
  const step = (trail) => [
    Math.round(tip(trail)[0] - trail[0][0]),
    ROW * Math.round((tip(trail)[1] - trail[0][1]) / ROW),
  ];
  /** @param {Point[]} trail */
  const preview = (trail) => {
    const transform = `translate(${camera.pixel(step(trail)).join(" ")})`;
    return [svg("g", { transform }, ...ids.map((id) => outline(id, "e-selected")))];
  };
  return { preview, finish: (trail) => send({ type: "move", ids, by: step(trail) }, preview(trail)) };
}

/**
 * @param {Point} at An end or a bend of the selected section.
 * @returns {Gesture}
 */
export function bending(at) {
  const paths = editor.view.track.flatMap((piece) => piece.paths).filter((path) => path.map(String).includes(String(at)));
  /** @type {(trail: Point[]) => Point} */
  const target = (trail) => {
    const [x, y] = tip(trail);
    return [Math.round(x), Math.abs(y - at[1]) < 1 ? at[1] : rowAt(editor.view, y)];
  };
  /** @param {Point[]} trail */
  const preview = (trail) => {
    const bent = paths.map((path) => path.map((point) => (String(point) === String(at) ? target(trail) : point)));
    return [
      lines("e-planned", ...bent.map((path) => path.map(camera.pixel))),
      circle("e-handle", camera.pixel(target(trail)), 6),
    ];
  };
  return { preview, finish: (trail) => send({ type: "move-point", at, to: target(trail) }, preview(trail)) };
}

/**
 * Selects what lies in a rectangle.
 * @param {string[]} kept What stays selected besides.
 * @returns {Gesture}
 */
export function framing(kept) {
  /** @param {Point[]} trail */
  const box = (trail) => boxAround([trail[0], tip(trail)].map(camera.pixel));
  return {
    preview: (trail) => [rectangle("e-marquee", box(trail), 0), ...idsIn(box(trail)).map((id) => outline(id, "e-hover"))],
    finish: (trail) => editor.select([...new Set([...kept, ...idsIn(box(trail))])]),
  };
}
