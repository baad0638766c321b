// What is drawn once for each size and light: the sky with its hills, and the air over the ground.

import { EYE, lens } from "./camera.js";
import { blank } from "./sprites.js";
import { chance } from "./terrain.js";

/** @import { Pen } from "./scene.js" */
/** @import { Weather } from "./weather.js" */

const HILLS = {
  day: ["#a9c0d2", "#8fadb4", "#6f957f"],
  dusk: ["#80587a", "#553f63", "#2f2a42"],
  night: ["#0d1528", "#0a101f", "#060a13"],
  fog: [],
};
const CLOUDS = { day: "#ffffff", dusk: "#f7a98a", night: "", fog: "" };

/**
 * @param {Pen} pen
 * @param {string} colour
 * @param {number} focal
 */
function clouds(pen, colour, focal) {
  const { width, height } = pen.canvas;
  for (let puff = 0; puff < 150; puff++) {
    const cloud = puff % 15;
    const rise = 0.2 + 0.75 * chance(cloud, 2);
    const radius = focal * (0.006 + 0.024 * rise) * (0.6 + chance(puff, 3));
    const x = (chance(cloud, 1) * width + (chance(puff, 4) - 0.5) * focal * 0.2 * rise) % width;
    const y = height * (1 - rise) - chance(puff, 5) * radius * 0.5;
    for (const turn of [-width, 0, width]) {
      pen.setTransform(radius * 2, 0, 0, radius * 0.7, x + turn, y);
      const fade = pen.createRadialGradient(0, 0, 0.2, 0, 0, 1);
      fade.addColorStop(0, `${colour}3c`);
      fade.addColorStop(1, `${colour}00`);
      pen.fillStyle = fade;
      pen.fillRect(-1, -1, 2, 2);
    }
  }
  pen.resetTransform();
}

/**
 * Return the sky down to the horizon, as a strip whose two ends meet.
 * @param {Weather} weather
 * @param {HTMLCanvasElement} canvas
 */
export function panorama({ light, look }, canvas) {
  const { horizon, focal } = lens(canvas.width, canvas.height);
  const pen = blank(Math.max(canvas.width, 2 * focal), horizon, false);
  const { width } = pen.canvas;
  const sky = pen.createLinearGradient(0, 0, 0, horizon);
  look.sky.forEach((colour, at) => sky.addColorStop([0, 0.58, 0.95][at], colour));
  pen.fillStyle = sky;
  pen.fillRect(0, 0, width, horizon);
  if (CLOUDS[light]) clouds(pen, CLOUDS[light], focal);
  for (let star = 0; light === "night" && star < 160; star++) {
    // Faint and bluish, so that none is taken for a white lamp.
    pen.fillStyle = `rgba(150,170,220,${0.15 + 0.35 * chance(star, 8)})`;
    pen.fillRect(
      chance(star, 6) * width,
      chance(star, 7) * horizon * 0.7,
      focal / 700,
      focal / 700,
    );
  }
  HILLS[light].forEach((colour, ridge) => {
    pen.fillStyle = colour;
    pen.beginPath();
    pen.moveTo(width, horizon);
    pen.lineTo(0, horizon);
    for (let step = 0; step <= 500; step++) {
      let rise = 1.3;
      for (const waves of [2, 3, 7, 13, 31, 83]) {
        const angle = (step / 500) * waves + chance(waves, ridge);
        rise += (1.3 * Math.sin(2 * Math.PI * angle)) / waves ** (1.1 - ridge * 0.2);
      }
      pen.lineTo((step / 500) * width, horizon - rise * focal * [0.03, 0.016, 0.005][ridge]);
    }
    pen.fill();
  });
  return pen.canvas;
}

/**
 * Return what lies over the ground: the haze, and the dark but for the headlights' beam.
 * @param {Weather} weather
 * @param {HTMLCanvasElement} canvas
 */
export function air(weather, { width, height }) {
  const { horizon, focal } = lens(width, height);
  const columns = weather.dark ? 96 : 1;
  const rows = weather.light === "day" ? Math.ceil(focal / 20) : height - horizon; // nearer, it is clear
  const small = blank(columns, rows);
  const image = small.createImageData(columns, rows);
  for (let row = 0; row < image.height; row++) {
    const depth = (EYE * focal) / (row + 0.5);
    for (let column = 0; column < columns; column++) {
      const aside = (((column + 0.5) / columns - 0.5) * width * depth) / focal;
      const veil = weather.veil(weather.haze(depth), weather.gloom(depth, aside));
      veil[3] *= 255;
      image.data.set(veil, 4 * (row * columns + column));
    }
  }
  small.putImageData(image, 0, 0);
  const pen = blank(width, image.height);
  pen.drawImage(small.canvas, 0, 0, width, image.height);
  return pen.canvas;
}
