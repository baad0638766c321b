// Signals, markers and staff beside the track, and the close-ups of the next ones.

import { NEAR, SETBACK } from "./camera.js";
import { clamp } from "./terrain.js";

/** @import { Frame } from "./frame.js" */
/** @import { Face, Sign } from "./scene.js" */

// A screen shows far less than an eye does, so distant signs are drawn larger than life.
const DOUBLED_AT = 85; // metres
const LARGEST_UNIT = 0.0055; // of a picture, in metres: a semaphore needs less help than a board
const CLEARANCE = 1.9; // metres from the middle of the track to a sign's edge
const EMERGES = 25; // metres over which a sign comes out of the distance
const GLOW = { day: 2.2, dusk: 3.6, night: 4.4, fog: 5 };
const MAX_CLOSE_UPS = 3;

/**
 * Return where a sign is on the canvas.
 * @param {Frame} frame
 * @param {Face & {across: number, side: number, rank: number}} sign
 * @param {number} depth
 */
function placeOf({ camera, sprites }, sign, depth) {
  const { box, neck, metres, lift } = sprites.pictures[sign.picture];
  const unit = metres + (Math.min(metres, LARGEST_UNIT) * depth) / DOUBLED_AT;
  const inner = sign.side * camera.heading > 0 ? -box[0] : box[2];
  const aside = CLEARANCE + inner * unit * 0.8 + sign.rank * 1.3 * (1 + depth / DOUBLED_AT);
  const scale = (unit * camera.focal) / depth;
  const post = Math.max((box[3] - neck) * scale * (lift ? 0.7 : 1), (lift * camera.focal) / depth);
  return {
    x: camera.x(depth, sign.across + sign.side * aside),
    y: camera.y(depth) - post,
    scale,
    post,
  };
}

/**
 * @param {Frame} frame
 * @param {Sign} sign
 * @param {number} depth
 */
function drawSign(frame, sign, depth) {
  const { pen, sprites, weather } = frame;
  const place = placeOf(frame, sign, depth);
  const emerged = clamp(0.3 + (sign.sight + SETBACK - depth) / EMERGES);
  const clear = Math.max(1 - weather.haze(Math.max(depth - 20, 0)), sign.back ? 0 : 0.3);
  // At night a signal is its lamps until the headlights reach it. Boards reflect from afar.
  const unlit = sign.lamps.length && weather.light === "night" ? clamp(depth / 170, 0, 0.85) : 0;
  pen.globalAlpha = emerged * clear * (1 - unlit);
  const back = { day: "#666e75", dusk: "#3f4049", night: "#22262e", fog: "#7d858b" }[weather.light];
  sprites.body(pen, sign, place, sign.back ? back : "");
  pen.globalAlpha = 1;
  sprites.lamps(pen, sign, place, GLOW[weather.light]);
}

/**
 * Return the signs that are in sight, nearest first, each with its depth.
 * @param {Frame} frame
 */
function inSight({ camera, scene, sprites }) {
  return scene.signs
    .map((sign) => ({ sign, depth: camera.depth(sign.along) }))
    .filter(
      ({ sign, depth }) =>
        depth > NEAR && depth - SETBACK <= sign.sight && sprites.pictures[sign.picture],
    )
    .sort((first, second) => first.depth - second.depth);
}

/** @param {Frame} frame */
export function signs(frame) {
  for (const { sign, depth } of inSight(frame)) {
    // The driver is judged by the signs of their own way, so those are drawn last, signals on top.
    const turn = sign.own ? depth / (sign.kind === "signal" ? 1e7 : 1e4) : depth;
    frame.uprights.push([turn, () => drawSign(frame, sign, depth)]);
  }
}

/**
 * Draw those who are giving a sign, on the driver's side of the track.
 * @param {Frame} frame
 * @param {number} depth
 */
export function staff(frame, depth) {
  const { camera, pen, scene, sprites } = frame;
  for (const [rank, face] of scene.staff.entries()) {
    const stand = { ...face, across: camera.wayAcross(depth), side: camera.heading, rank };
    if (face.person && depth > NEAR) sprites.body(pen, face, placeOf(frame, stand, depth));
  }
}

/**
 * @param {Frame} frame
 * @param {Face & {kind?: string}} sign
 * @param {string} words
 * @param {{left: number, top: number, size: number}} card
 */
function closeUp({ pen, sprites, weather }, sign, words, { left, top, size }) {
  const { box, neck } = sprites.pictures[sign.picture];
  const slim = (neck - box[1]) / (box[2] - box[0]);
  const tall = size * clamp(slim * 0.5, 1.05, 1.9);
  const lines = words ? words.split("\n") : [];
  const caption = (words ? 4 + 13 * lines.length : 2) * sprites.pixel;
  pen.fillStyle = "#11161ce6";
  pen.beginPath();
  pen.roundRect(left, top, size, tall + caption, size / 12);
  pen.fill();
  const rim = 2 * sprites.pixel;
  pen.fillStyle = weather.dark ? "#25324b" : "#d5e1ec";
  pen.beginPath();
  pen.roundRect(left + rim, top + rim, size - 2 * rim, tall - rim, size / 16);
  pen.fill();
  // A signal's mast tells what kind it is, so more of that is shown.
  const post = (box[3] - neck) * (sign.kind === "signal" ? 0.5 : 0.2);
  const height = neck - box[1] + post;
  const scale = Math.min((size * 0.86) / (box[2] - box[0]), (tall * 0.92) / height);
  const x = left + size / 2 - ((box[0] + box[2]) / 2) * scale;
  const y = top + (tall + rim + height * scale) / 2 - post * scale;
  const place = { x, y, scale, post: post * scale };
  sprites.body(pen, sign, place);
  sprites.lamps(pen, sign, place, 1.7);
  pen.fillStyle = "#fff";
  pen.font = `600 ${11.5 * sprites.pixel}px system-ui, sans-serif`;
  pen.textAlign = "center";
  for (const [row, line] of lines.entries()) {
    pen.fillText(line, left + size / 2, top + tall + (12.4 + 13 * row) * sprites.pixel, size - rim);
  }
}

/**
 * Show the staff's signs, then the next ones of the driver's own way, large enough to read.
 * A lit signal is left to be read by its lamps for the first half of its sighting distance.
 * @param {Frame} frame
 */
export function closeUps(frame) {
  const { camera, sprites } = frame;
  const due = inSight(frame).filter(({ sign, depth }) => {
    if (!sign.own || depth < SETBACK - 0.5) return false;
    const aside = Math.abs(placeOf(frame, sign, depth).x / camera.width - 0.5);
    const byLamps = sign.kind === "signal" && sign.lamps.length && aside < 0.47;
    return !byLamps || depth - SETBACK <= sign.sight / 2;
  });
  const of = (/** @type {string} */ kind) => due.filter(({ sign }) => sign.kind === kind);
  const chosen = [...of("signal").slice(0, 2), ...of("marker"), of("switch")[0]].slice(
    0,
    MAX_CLOSE_UPS,
  );
  const gap = 6 * sprites.pixel;
  const size = clamp(
    Math.min(camera.width / 5.6, camera.height / 4.6),
    58 * sprites.pixel,
    104 * sprites.pixel,
  );
  const cards = due
    .filter((entry) => chosen.includes(entry))
    .map(({ sign, depth }) => {
      const metres = Math.max(Math.floor(depth - SETBACK - (sign.early ?? 0)), 0);
      const distance = `${metres > 30 ? metres - (metres % 10) : metres} m`;
      if (sign.title) return { face: sign, words: sign.title + (metres ? `\n${distance}` : "") };
      return { face: sign, words: sign.kind === "marker" ? distance : `${sign.name} · ${distance}` };
    });
  let left = gap;
  for (const { face, words } of [
    ...frame.scene.staff.map((face) => ({ face, words: "" })),
    ...cards,
  ]) {
    const card = { left, top: gap, size: words ? size : 1.3 * size };
    closeUp(frame, face, words, card);
    left += card.size + gap;
  }
}
