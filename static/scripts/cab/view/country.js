// Fields, trees and houses. They are no part of the layout, and follow from the place alone.

import { NEAR } from "./camera.js";
import { blank, tint } from "./sprites.js";
import { chance } from "./terrain.js";

/** @import { Frame } from "./frame.js" */

const FIELD = 70; // metres along the railway
const CROPS = ["#86a851", "#c9b665", "#6f9a48", "#9c8058", "#a3b85c", "#7ca24e"];
const LEAVES = [
  ["#2f5428", "#427034", "#5f8f42"],
  ["#3a5a26", "#557a30", "#7b9c45"],
  ["#28482a", "#386238", "#4f7d44"],
];
const WALLS = ["#e9dfc8", "#e8cf9a", "#dcdcd6"];
const LAST_TREE = 640; // metres ahead
const TINTS = 14;

/** @param {Frame} frame */
export function fields(frame) {
  const { camera, pen, terrain, weather } = frame;
  pen.fillStyle = "#76964a";
  pen.fillRect(0, camera.horizon, camera.width, camera.height);
  camera.every(
    FIELD,
    Math.min(weather.range, 500),
    (index, along) => {
      const ends = [camera.depth(along), camera.depth(along + FIELD)];
      const near = Math.max(Math.min(...ends), camera.nearestGround);
      const far = Math.max(...ends);
      for (const side of far > near ? [-1, 1] : []) {
        const inner = terrain.beside(along + FIELD / 2, side, 11);
        const outer = inner + side * (60 + 300 * chance(index, side));
        const crop = CROPS[Math.floor(chance(index, 3 + side) * CROPS.length)];
        frame.fill(crop, [near, inner], [far, inner], [far, outer], [near, outer]);
      }
    },
    NEAR - FIELD,
  );
  // Tufts on the verge, by which the eye judges speed.
  for (const [salt, colour] of ["#62833c", "#8ca758"].entries()) {
    pen.fillStyle = colour;
    camera.every(
      1.1,
      56,
      (index, along, depth) => {
        const side = index % 2 ? 1 : -1;
        const across = terrain.beside(along, side, 3 + 6 * chance(index, salt) ** 2);
        const size = (camera.focal / depth) * (0.2 + 0.5 * chance(index, salt + 2));
        pen.fillRect(
          camera.x(depth, across) - size / 2,
          camera.y(depth),
          size,
          size / depth + size * 0.04,
        );
      },
      14,
    );
  }
}

/**
 * @param {number} kind 0 to 2 are broad trees, 3 a poplar and 4 a bush
 * @param {number} size
 */
function drawnTree(kind, size) {
  const pen = blank(size, size);
  pen.scale(size, size);
  const [wide, tall, middle] =
    kind === 3 ? [0.1, 0.42, 0.48] : kind === 4 ? [0.4, 0.24, 0.8] : [0.36, 0.33, 0.43];
  pen.fillStyle = "#4a3b2c";
  pen.fillRect(0.48, middle, 0.04, 1);
  LEAVES[kind % 3].forEach((colour, layer) => {
    pen.fillStyle = colour;
    for (let clump = 0; clump < 60; clump++) {
      const angle = chance(clump, kind + layer * 7) * 7;
      const out = Math.sqrt(chance(clump, kind + layer * 7 + 30)) * (1 - layer * 0.1);
      const x = 0.5 + (Math.cos(angle) * out - layer * 0.07) * wide;
      const y = middle + (Math.sin(angle) * out - layer * 0.08) * tall;
      pen.beginPath();
      pen.arc(x, y, (0.075 - layer * 0.024) * (0.5 + wide + chance(clump, 9) * 0.3), 0, 7);
      pen.fill();
    }
  });
  return pen;
}

/**
 * @param {Frame} frame
 * @param {number} kind
 * @param {number} depth
 * @param {number} across
 * @param {number} height
 */
function tree(frame, kind, depth, across, height) {
  const { camera, pen, sprites, weather } = frame;
  const size = (height * camera.focal) / depth;
  const left = camera.x(depth, across) - size / 2;
  if (left > camera.width || left + size < 0) return;
  frame.stand(depth, () => {
    const foggy = weather.light === "fog";
    const haze = foggy ? 0 : Math.round(weather.haze(depth) * TINTS) / TINTS;
    const pixels = size > 120 ? 288 : size > 50 ? 120 : 56;
    const bitmap = sprites.kept(`${weather.light} ${kind} ${haze} ${pixels}`, () => {
      const drawn = blank(pixels, pixels);
      drawn.drawImage(
        sprites.kept(`tree ${kind}`, () => drawnTree(kind, 288)),
        0,
        0,
        pixels,
        pixels,
      );
      tint(drawn, `rgba(${weather.veil(haze, weather.look.dark ** 0.6)})`);
      return drawn;
    });
    pen.globalAlpha = foggy ? 1 - weather.haze(depth) : Math.min((LAST_TREE - depth) / 120, 1);
    // The empty sides of a poplar and the air over a bush are left out.
    const side = kind === 3 ? 0.3 : 0;
    const top = kind === 4 ? 0.45 : 0;
    const part = [side, top, 1 - 2 * side, 1 - top];
    const [x, y, wide, high] = part.map((share) => share * size);
    const [fromX, fromY, fromWide, fromHigh] = part.map((share) => share * pixels);
    pen.drawImage(
      bitmap,
      fromX,
      fromY,
      fromWide,
      fromHigh,
      left + x,
      camera.y(depth) - size + y,
      wide,
      high,
    );
    pen.globalAlpha = 1;
  });
}

/**
 * Draw a house with its gable to the driver.
 * @param {Frame} frame
 * @param {number} depth
 * @param {number} across
 * @param {{wall: string, width: number, length: number, floors: number}} house
 */
export function house(frame, depth, across, { wall, width, length, floors }) {
  frame.stand(depth + length, () => {
    const { weather } = frame;
    const far = depth + length;
    if (Math.abs(frame.camera.x(far, across) / frame.camera.width - 0.5) > 0.9) return;
    const near = Math.max(depth, NEAR);
    const eaves = floors * 3.1 + 0.4;
    const ridge = eaves + width * 0.36;
    const stretch = { near: depth, far, from: across, to: across };
    const gable = frame.shade(wall, near, across);
    const roof = frame.shade("#a9492f", near, across);
    const left = across - width * 0.55;
    const right = across + width * 0.55;
    for (const edge of depth < 300
      ? [left, right]
      : [across > frame.camera.across ? left : right]) {
      frame.fill(
        roof,
        [near, edge, eaves - 0.2],
        [far, edge, eaves - 0.2],
        [far, across, ridge + 0.3],
        [near, across, ridge + 0.3],
      );
    }
    frame.box([wall, "#c4b596"], stretch, width, 0, eaves);
    frame.fill(
      gable,
      [near, across - width / 2, eaves - 0.1],
      [near, across + width / 2, eaves - 0.1],
      [near, across, ridge - 0.1],
    );
    const glass = weather.dark ? "#6e5a38" : frame.shade("#46525e", near, across);
    for (let low = 1.1; low < eaves - 1 && depth < 330; low += 3.1) {
      for (const side of depth > NEAR ? [-1, 1] : []) {
        frame.plate(glass, depth, across + (side * width) / 4.5, 1.1, low, low + 1.5);
      }
      for (let at = depth + 1.5; at < far - 2 && depth < 130; at += 3.4) {
        frame.flank(glass, { ...stretch, near: at, far: at + 1.3 }, width, low, low + 1.5);
      }
    }
  });
}

/** @param {Frame} frame */
export function woodsAndVillages(frame) {
  const { camera, terrain, weather } = frame;
  camera.every(13, Math.min(weather.range, LAST_TREE), (index, along, depth) => {
    const side = index % 2 ? 1 : -1;
    const region = chance(Math.floor(index / 22), side);
    const pick = chance(index, 1);
    if (terrain.built(along) || (frame.sparse && index % 4 > 1)) return;
    if (region > 0.82 && index % 6 < 2) {
      const wall = WALLS[Math.floor(pick * WALLS.length)];
      const across = terrain.beside(along, side, 24 + 45 * chance(index, 2));
      house(frame, depth, across, { wall, width: 8, length: 11, floors: pick > 0.5 ? 2 : 1 });
    } else if (pick < (region < 0.45 ? 0.95 : 0.3)) {
      const away = 14 + (region < 0.45 ? 30 : 130) * chance(index, 2) ** 2;
      const kind = Math.floor(chance(index, 3) * 4);
      tree(
        frame,
        kind,
        depth,
        terrain.beside(along, side, away),
        9 + 7 * chance(index, 4) + 2 * kind,
      );
    }
    if (depth < 220 && chance(index, 5) < 0.45) {
      const across = terrain.beside(along, side, 8 + 3 * chance(index, 6));
      tree(frame, 4, depth, across, Math.min((220 - depth) / 60, 1) * (2 + 2 * chance(index, 7)));
    }
  });
}
