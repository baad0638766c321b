// Other trains, vehicle by vehicle, each with the sign that its near end carries.

import { FAR, NEAR } from "./camera.js";
import { acrossAt, chance, clamp, extent } from "./terrain.js";

/** @import { Frame, Stretch } from "./frame.js" */
/** @import { Train } from "./scene.js" */

const WIDTH = 2.85;
const LENGTHS = { freight: 15, shunting: 15, wagons: 15, passenger: 25, railcar: 24 };
const LOCOMOTIVE = { colours: ["#8c2423", "#b8322f"], height: 3.9, windows: false };
const COACH = { colours: ["#8e99a6", "#c4cbd3"], height: 3.95, windows: true };
const WAGONS = [
  { colours: ["#5f3427", "#7d4533"], height: 3.9, windows: false },
  { colours: ["#4a3a33", "#654e43"], height: 3.05, windows: false },
  { colours: ["#3c5468", "#4f6d86"], height: 3.7, windows: false },
];

/**
 * @param {Train} train
 * @param {number} number of the vehicle, from the head
 */
function vehicleOf({ kind, pushed, length }, number) {
  if (kind !== "wagons" && kind !== "railcar" && number === pushed) return LOCOMOTIVE;
  if (kind === "passenger" || kind === "railcar") return COACH;
  return WAGONS[Math.floor(chance(number, length) * WAGONS.length)];
}

/**
 * @param {Frame} frame
 * @param {typeof COACH} vehicle
 * @param {Stretch} stretch
 */
function drawVehicle(frame, { colours, height, windows }, stretch) {
  const { near, far, from, to } = stretch;
  const depth = Math.max(near, NEAR);
  /** @type {(start: number, metres: number) => Stretch} */
  const part = (start, metres) => ({
    near: near + start,
    far: near + start + metres,
    from: from + ((to - from) * start) / (far - near),
    to: from + ((to - from) * (start + metres)) / (far - near),
  });
  const length = far - near;
  for (const start of depth < 120 ? [length - 4, 1] : [])
    frame.box(["#1d1e20"], part(start, 3), 2, 0, 0.8);
  if (depth > 200) return frame.box(colours, stretch, WIDTH, 0.4, height);
  frame.box(["#2a2c30"], stretch, WIDTH - 0.2, depth < 120 ? 0.65 : 0.1, 1.1);
  if (height > 3.5) frame.box(["#555b62"], stretch, WIDTH - 0.7, height - 0.3, height);
  frame.box(colours, stretch, WIDTH, 1.05, height - 0.25);
  const lit = frame.weather.dark ? "#c9b47c" : frame.shade("#27333f", depth, from);
  if (windows) frame.flank(frame.shade("#24508f", depth, from), stretch, WIDTH, 1.5, 1.9);
  if (colours === LOCOMOTIVE.colours) {
    frame.flank(frame.shade("#e8e2d0", depth, from), stretch, WIDTH, 1.7, 1.95);
    for (const start of [0.7, length - 2.2]) frame.flank(lit, part(start, 1.5), WIDTH, 2.5, 3.3);
    frame.flank(frame.shade("#4a1a1a", depth, from), part(4, length - 8), WIDTH, 2.6, 3.3);
  }
  const rib = frame.shade(colours[0], depth, from);
  for (
    let start = 1.6;
    start < length - 2 && depth < (windows ? 110 : 55) / (frame.sparse ? 2 : 1);
    start += 2.4
  ) {
    if (windows) frame.flank(lit, part(start, 1.5), WIDTH, 2.2, 3.1);
    else if (colours !== LOCOMOTIVE.colours)
      frame.flank(rib, part(start, 0.3), WIDTH, 1.05, height - 0.25);
  }
  if (near < NEAR) return;
  for (const side of [-0.87, 0.87])
    frame.plate(frame.shade("#101113", near, from), near, from + side, 0.5, 0.85, 1.25);
}

/**
 * @param {Frame} frame
 * @param {NonNullable<Train["end"]>} end
 * @param {number} depth
 * @param {number} across
 */
function drawEnd({ camera, pen, sprites, weather }, end, depth, across) {
  const { metres } = sprites.pictures[end.picture];
  const x = camera.x(depth, across);
  const scale = (metres * camera.focal) / depth;
  const place = { x, y: camera.y(depth, end.whole ? -0.15 : 1.4), scale, post: 0 };
  // A plate reflects the headlights; the end of a vehicle is only as light as its side.
  const gloom = end.whole ? weather.gloom(depth, across - camera.across) ** 2 : 0;
  pen.globalAlpha = (1 - weather.haze(depth)) * (1 - gloom);
  sprites.body(pen, end, place);
  pen.globalAlpha = clamp(3 * (1 - weather.haze(depth * 0.6)));
  sprites.lamps(pen, end, place, weather.light === "day" ? 1.6 : 3.5);
  pen.globalAlpha = 1;
}

/** @param {Frame} frame */
export function trains(frame) {
  const { camera, elapsed, scene, terrain } = frame;
  for (const train of scene.trains) {
    const tracks = train.tracks.map((number) => terrain.ground.tracks[number]);
    const across = (/** @type {number} */ along) => {
      const away = tracks.map((track) =>
        Math.max(extent(track)[0] - along, along - extent(track)[1]),
      );
      return acrossAt(tracks[away.indexOf(Math.min(...away))], along);
    };
    const count = Math.max(Math.round(train.length / LENGTHS[train.kind]), 1);
    const step = (train.length / count) * train.heading;
    const head = train.head + train.speed * elapsed * train.heading;
    const oncoming = train.heading !== camera.heading;
    for (let number = 0; number < count; number++) {
      const ends = [head - number * step, head - (number + 1) * step];
      const [first, last] = oncoming ? ends : ends.reverse();
      const near = camera.depth(first);
      const stretch = {
        near,
        far: camera.depth(last) - 0.8,
        from: across(first),
        to: across(last),
      };
      frame.stand(stretch.far, () => drawVehicle(frame, vehicleOf(train, number), stretch));
      const { end } = train;
      if (end && number === (oncoming ? 0 : count - 1) && near > NEAR && near < FAR) {
        frame.uprights.push([near, () => drawEnd(frame, end, near, stretch.from)]);
      }
    }
  }
}
