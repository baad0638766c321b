// What is built beside and over the track: platforms, masts and wire, barriers and buffers.

import { NEAR } from "./camera.js";
import { house } from "./country.js";
import { acrossAt, clamp, extent } from "./terrain.js";
import { ROAD } from "./tracks.js";

/** @import { Frame } from "./frame.js" */

const SPAN = 55; // metres from mast to mast
const CONTACT = 5.6; // metres above the rails
const CARRIER = 6.9;
const LAST_WIRE = 220;
const PLATFORM = { edge: 1.7, width: 3, height: 0.55 };
const STEEL = "#6d777c";

/**
 * @param {Frame} frame
 * @param {number} depth
 * @param {number} across
 */
function lampPost(frame, depth, across) {
  frame.stand(depth, () => {
    const steel = frame.shade(STEEL, depth, across);
    frame.plate(steel, depth, across, 0.1, PLATFORM.height, 4.7);
    // A flat strip, so that it cannot be taken for a signal's lamp.
    frame.plate(frame.weather.dark ? "#d9cfae" : steel, depth, across, 0.9, 4.62, 4.74);
  });
}

/** @param {Frame} frame */
export function platforms(frame) {
  const { camera, terrain, weather } = frame;
  const { edge, width, height } = PLATFORM;
  for (const { track, west, east, side } of terrain.ground.platforms) {
    const rails = terrain.ground.tracks[track];
    const rows = camera.rows(west, east, weather.range);
    const middle = (/** @type {number} */ depth) => acrossAt(rails, camera.along(depth));
    const { north, south } = terrain.width((west + east) / 2);
    const own = acrossAt(rails, (west + east) / 2);
    const wide = (side > 0 ? south - own : own - north) > 1 ? 1.6 : width; // between two tracks
    for (let row = rows.length - 1; row > 0; row--) {
      const near = rows[row - 1];
      const far = rows[row] * 1.02;
      /** @type {(colour: string, start: number, breadth: number, top?: number) => void} */
      const strip = (colour, start, breadth) => {
        const from = middle(near) + side * start;
        const to = middle(far) + side * start;
        const lit = weather.shade(colour, weather.dark ? 70 : near, 0);
        frame.fill(
          lit,
          [near, from, height],
          [far, to, height],
          [far, to + side * breadth, height],
          [near, from + side * breadth, height],
        );
      };
      const centre = side * (edge + wide / 2);
      const stretch = { near, far, from: middle(near) + centre, to: middle(far) + centre };
      frame.flank(frame.shade("#6f6c66", near, stretch.from), stretch, wide, 0, height);
      if (row === 1 && near > NEAR)
        frame.plate(
          frame.shade("#8d8a83", near, stretch.from),
          near,
          stretch.from,
          wide,
          0,
          height,
        );
      strip("#b3afa7", edge, wide);
      strip("#dedbd3", edge, 0.3);
      strip("#e6c235", edge + 0.7, 0.13);
    }
    for (let along = west + 8; along < east && rows.length; along += 28) {
      lampPost(frame, camera.depth(along), acrossAt(rails, along) + side * (edge + wide - 0.4));
    }
  }
  for (const along of terrain.ground.buildings) {
    const building = { wall: "#ecd9a6", width: 10, length: 30, floors: 2 };
    house(frame, camera.depth(along) - 15, terrain.beside(along, -1, 12), building);
  }
}

/**
 * Draw a mast with its bracket, a pair of them, or a gantry over many tracks.
 * @param {Frame} frame
 * @param {number} along
 * @param {number} depth
 */
function masts(frame, along, depth) {
  const { camera, pen, terrain } = frame;
  const { north, south, wired } = terrain.width(along);
  const steel = frame.shade(STEEL, depth, camera.across + 3);
  const single = south - north < 2;
  const gantry = south - north > 6.5;
  pen.strokeStyle = steel;
  const tube = (0.05 * camera.focal) / depth;
  pen.lineWidth = tube < 2 || frame.sparse ? Math.min(tube, 1) : tube;
  pen.beginPath();
  for (const side of single ? [-1] : [-1, 1]) {
    const foot = terrain.beside(along, side, 3.3);
    frame.plate(steel, depth, foot, 0.26, 0, gantry ? 8.7 : 7.8);
    if (depth < 150) frame.plate(frame.shade("#b5b2aa", depth, foot), depth, foot, 0.6, -0.1, 0.3);
    const wire = wired.at(side > 0 ? -1 : 0) ?? 0;
    if (gantry || Math.abs(wire - foot) > 5.5) continue;
    camera.polygon(pen, [depth, foot, 7.2], [depth, wire, CARRIER], [depth, foot, 5.3]);
    camera.polygon(
      pen,
      [depth, (foot + wire) / 2, 6.1],
      [depth, wire - side * 0.7, 5.95],
      [depth, wire, CONTACT],
    );
  }
  if (gantry) {
    for (const height of [7.9, 8.6])
      camera.polygon(pen, [depth, north - 3.3, height], [depth, south + 3.3, height]);
    for (let at = north - 3.3; at < south + 2.2 && depth < 150; at += 1.2) {
      camera.polygon(pen, [depth, at, 7.9], [depth, at + 0.6, 8.6], [depth, at + 1.2, 7.9]);
    }
    for (const wire of depth < 220 ? wired : []) {
      camera.polygon(
        pen,
        [depth, wire + 1.2, 7.9],
        [depth, wire + 1.2, 5.9],
        [depth, wire, CONTACT],
      );
      camera.polygon(
        pen,
        [depth, wire + 1.2, 6.2],
        [depth, wire, CARRIER],
        [depth, wire + 1.2, 7.1],
      );
    }
  }
  pen.stroke();
}

/** @param {Frame} frame */
export function overheadLine(frame) {
  const { camera, pen, sprites, terrain, weather } = frame;
  camera.every(SPAN, Math.min(weather.range, frame.sparse ? 340 : 560), (_, along, depth) => {
    if (terrain.width(along).wired.length) frame.stand(depth, () => masts(frame, along, depth));
  });
  const wired = terrain.ground.tracks.filter((track) => track.wire);
  const step = SPAN / 5;
  camera.every(
    SPAN,
    Math.min(weather.range, LAST_WIRE),
    (span, start, startDepth) => {
      const depth = Math.max(startDepth + (camera.heading * SPAN) / 2, NEAR + 1);
      frame.stand(depth, () => {
        pen.beginPath();
        for (const track of wired) {
          const [west, east] = extent(track);
          const aside = Math.abs(acrossAt(track, start) - camera.across);
          if (east < start || west > start + SPAN || (aside > (frame.sparse ? 3 : 7) && depth > 60))
            continue;
          /** @type {[number, number, number][]} */
          const contact = [];
          /** @type {[number, number, number][]} */
          const carrier = [];
          for (let part = 0; part <= 5; part++) {
            const along = clamp(start + part * step, west, east);
            const share = (along - start) / SPAN;
            const at = Math.max(camera.depth(along), NEAR);
            const across = acrossAt(track, along) + (span % 2 ? 0.4 : -0.4) * (share - 0.5);
            contact.push([at, across, CONTACT]);
            carrier.push([at, across, CARRIER - 3.4 * share * (1 - share)]);
            if (at < 60 && part % 5) camera.polygon(pen, contact[part], carrier[part]);
          }
          camera.polygon(pen, ...contact);
          if (depth < 150) camera.polygon(pen, ...carrier);
        }
        pen.strokeStyle = weather.shade(
          weather.light === "night" ? "#8a8f94" : "#2e3438",
          depth,
          2,
        );
        pen.lineWidth = 1; // a wider line costs many times as much
        pen.globalAlpha = clamp((35 * sprites.pixel) / depth) * clamp((LAST_WIRE - depth) / 80);
        pen.stroke();
        pen.globalAlpha = 1;
      });
    },
    NEAR - SPAN,
  );
}

/**
 * Draw a barrier on one side of the railway. Lowered, it lies along the track.
 * @param {Frame} frame
 * @param {number} depth of the road's middle
 * @param {number} across
 * @param {number} end 1 if its post is on the far side of the road, or -1
 * @param {number} down
 */
function barrier(frame, depth, across, end, down) {
  const { camera, pen } = frame;
  const pivot = depth + end * (ROAD / 2 + 0.6);
  frame.stand(pivot, () => {
    const angle = ((1 - down) * Math.PI) / 2.08;
    const seemsAt = frame.weather.dark ? pivot / 4 : pivot; // its stripes reflect the headlights
    const white = frame.weather.shade("#f4f4f0", seemsAt, 0);
    const red = frame.weather.shade("#d3232a", seemsAt, 0);
    frame.plate(frame.shade("#8b9296", pivot, across), pivot, across, 0.5, 0, 1.25);
    pen.lineWidth = Math.max((0.24 * camera.focal) / pivot, 1.5 * frame.sprites.pixel);
    for (let stripe = 0; stripe < 7; stripe++) {
      /** @type {(metres: number) => [number, number, number]} */
      const point = (metres) => [
        Math.max(pivot - end * metres * Math.cos(angle), NEAR),
        across + metres * down * 0.4 * Math.sign(across - camera.across),
        1.1 + metres * Math.sin(angle),
      ];
      pen.strokeStyle = stripe % 2 ? white : red;
      pen.beginPath();
      camera.polygon(pen, point(stripe), point(stripe + 1));
      pen.stroke();
    }
  });
}

/**
 * Draw a car that waits side on behind a lowered barrier.
 * @param {Frame} frame
 * @param {number} depth
 * @param {number} across
 * @param {string} colour
 */
function car(frame, depth, across, colour) {
  frame.stand(depth, () => {
    const stretch = { near: depth, far: depth + 1.7, from: across, to: across };
    frame.box([colour], stretch, 4.2, 0.25, 0.9);
    frame.box(["#2c3842", "#2c3842", colour], stretch, 2.2, 0.9, 1.42);
    for (const axle of [-1.3, 1.3])
      frame.plate(frame.shade("#1b1c1e", depth, across), depth, across + axle, 0.62, 0, 0.55);
  });
}

/** @param {Frame} frame */
export function crossings(frame) {
  const { camera, elapsed, scene, terrain } = frame;
  scene.barriers.forEach(([start, rate], number) => {
    const along = terrain.ground.roads[number];
    const depth = camera.depth(along);
    const down = clamp(start + rate * elapsed);
    for (const side of [-1, 1]) {
      const end = side * camera.heading;
      barrier(frame, depth, terrain.beside(along, side, 4.2), end, down);
      if (down)
        car(
          frame,
          depth + end * 1.7 - 0.8,
          terrain.beside(along, side, 10),
          side > 0 ? "#2f5d9b" : "#d8d8d4",
        );
    }
  });
}

/** @param {Frame} frame */
export function obstacles(frame) {
  const { camera, scene, terrain, weather } = frame;
  for (const [along, across] of scene.derailers) {
    const depth = camera.depth(along);
    const shoe = { near: depth, far: depth + 1, from: across + 0.75, to: across + 0.75 };
    frame.stand(depth, () => frame.box(["#e0b000", "#b88f00", "#ffd21f"], shoe, 0.5, 0, 0.35));
  }
  for (const track of terrain.ground.tracks) {
    track.ends.forEach((kind, end) => {
      if (kind !== "buffer") return;
      const along = extent(track)[end];
      const depth = camera.depth(along);
      const across = acrossAt(track, along);
      frame.stand(depth, () => {
        for (const rail of [across - 0.8, across + 0.8]) {
          frame.plate(frame.shade("#34302d", depth, across), depth, rail, 0.22, 0, 1.25);
        }
        for (let stripe = -2; stripe <= 2; stripe++) {
          const colour = weather.shade(stripe % 2 ? "#f4f4f0" : "#d3232a", depth, 0);
          frame.plate(colour, depth, across + stripe * 0.52, 0.53, 0.8, 1.25);
        }
      });
    });
  }
}
