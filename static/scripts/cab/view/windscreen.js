// The view from the cab. It draws the scenes that the server sends, and decides nothing.

import { Camera, SETBACK } from "./camera.js";
import { fields, woodsAndVillages } from "./country.js";
import { Frame } from "./frame.js";
import { closeUps, signs, staff } from "./signs.js";
import { air, panorama } from "./sky.js";
import { Sprites } from "./sprites.js";
import { crossings, obstacles, overheadLine, platforms } from "./structures.js";
import { Terrain } from "./terrain.js";
import { permanentWay, railHeads, turntables } from "./tracks.js";
import { trains } from "./trains.js";
import { Weather } from "./weather.js";

/** @import { Pen, Scene } from "./scene.js" */

const MAX_PIXEL_RATIO = 2; // canvas pixels to a CSS pixel
const LATE = 21; // milliseconds from one frame to the next
const MAX_STRAIN = 10;
const MAX_PIXELS = 1_600_000;
const MAX_TERRAINS = 4;
const STAFF_AHEAD = 25; // metres from a train that stands; one that moves is given more

export class Windscreen {
  /** @param {HTMLCanvasElement} canvas sized by CSS */
  constructor(canvas) {
    this.canvas = canvas;
    this.pen = /** @type {Pen} */ (canvas.getContext("2d", { alpha: false }));
    this.sprites = new Sprites();
    /** What the server need not send again. It goes with the next request. */
    this.known = "";
    /** @type {Map<string, Terrain>} */
    this.terrains = new Map();
    /** @type {Scene | null} */
    this.scene = null;
    /** @type {{key: string, weather: Weather, sky: HTMLCanvasElement, air: HTMLCanvasElement} | null} */
    this.backdrop = null;
    /** The drive's metres at the last frame, and at the staff who are giving a sign. */
    this.distance = 0;
    this.staffAt = 0;
    /** Radians that the curves have turned the train by. */
    this.bearing = 0;
    /** Whether the device has dropped frames, and so gets fewer pixels and less scenery. */
    this.slow = false;
    this.drawnAt = 0;
    /** Rises with each late frame, and sinks with each that is on time. */
    this.strain = 0;
  }

  /** Take the device for slow from now on if frames keep coming late. */
  keepPace() {
    const now = performance.now();
    const late = now - this.drawnAt > LATE && now - this.drawnAt < 10 * LATE;
    this.drawnAt = now;
    this.strain = Math.max(this.strain + (late ? 1 : -0.05), 0);
    this.slow ||= this.strain >= MAX_STRAIN;
  }

  /**
   * Take the scene that the next frames are drawn from.
   * @param {Scene} scene
   */
  show(scene) {
    Object.assign(this.sprites.pictures, scene.pictures);
    if (scene.ground && !this.terrains.has(scene.place)) {
      const terrain = new Terrain(scene.ground);
      const before = this.scene && this.camera(this.scene, scene.distance);
      const here = new Camera(this.canvas, terrain, scene, 0).along(SETBACK);
      if (before) terrain.shift = before.along(SETBACK) + before.terrain.shift - here;
      if (this.terrains.size >= MAX_TERRAINS) this.terrains.delete([...this.terrains.keys()][0]);
      this.terrains.set(scene.place, terrain);
    }
    const given = (/** @type {Scene | null} */ shown) =>
      shown?.staff.map((face) => face.picture).join();
    if (given(scene) !== given(this.scene)) {
      const run = scene.distance - (this.scene?.distance ?? scene.distance);
      this.staffAt = scene.distance + Math.min(Math.max(run, 0) * 4, 60);
    }
    // Without its ground a scene cannot be drawn, so the next one must be complete.
    const complete = this.terrains.has(scene.place);
    this.known = complete ? scene.known : "";
    if (complete) this.scene = scene;
  }

  /**
   * @param {Scene} scene
   * @param {number} distance
   */
  camera(scene, distance) {
    const terrain = /** @type {Terrain} */ (this.terrains.get(scene.place));
    return new Camera(this.canvas, terrain, scene, distance - scene.distance);
  }

  /**
   * Follow the canvas's size and the scene's light, and return the backdrop for them.
   * @param {Scene} scene
   */
  fit({ light }) {
    const { canvas } = this;
    const { clientWidth, clientHeight } = canvas;
    const most = Math.sqrt(MAX_PIXELS / (clientWidth * clientHeight));
    const ratio = Math.min(devicePixelRatio, this.slow ? 1 : MAX_PIXEL_RATIO, most);
    const key = `${light} ${clientWidth} ${clientHeight} ${ratio}`;
    if (this.backdrop?.key !== key) {
      canvas.width = Math.round(clientWidth * ratio);
      canvas.height = Math.round(clientHeight * ratio);
      this.sprites.pixel = ratio;
      const weather = new Weather(light);
      this.backdrop = { key, weather, sky: panorama(weather, canvas), air: air(weather, canvas) };
    }
    return this.backdrop;
  }

  /**
   * Draw the view at a moment of the drive.
   * @param {number} distance metres run since its start
   * @param {number} seconds since its start
   * @param {number} clock milliseconds by which lamps flash, even while the drive is paused
   */
  draw(distance, seconds, clock = performance.now()) {
    const { canvas, pen, scene, sprites } = this;
    if (!scene || canvas.clientWidth < 8 || canvas.clientHeight < 8) return;
    if (distance !== this.distance) this.keepPace();
    const { weather, sky, air } = this.fit(scene);
    const camera = this.camera(scene, distance);
    const frame = new Frame(pen, scene, camera, weather, sprites, seconds - scene.seconds);
    frame.sparse = this.slow;
    const stride = Math.min(Math.abs(distance - this.distance), 3);
    this.distance = distance;
    this.bearing += stride * 2 * camera.bend(1);
    sprites.clock = clock;

    const turned = Math.round((this.bearing + camera.yaw + scene.heading) * camera.focal);
    const left = -(((turned % sky.width) + sky.width) % sky.width);
    pen.drawImage(sky, left, 0);
    pen.drawImage(sky, left + sky.width, 0);
    fields(frame);
    const rails = permanentWay(frame, stride);
    pen.drawImage(air, 0, camera.horizon);
    railHeads(frame, rails);
    turntables(frame, false);
    for (const build of [
      platforms,
      woodsAndVillages,
      overheadLine,
      crossings,
      obstacles,
      trains,
      signs,
    ]) {
      build(frame);
    }
    frame.uprights.sort((first, second) => second[0] - first[0]);
    for (const [, draw] of frame.uprights) draw();
    staff(frame, STAFF_AHEAD + this.staffAt - distance);
    closeUps(frame);
  }
}
