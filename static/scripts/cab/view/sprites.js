// The signs' own pictures, filled from their outlines once for each size, and their lamps.

/** @import { Face, Pen, Picture } from "./scene.js" */

const MAX_BITMAPS = 160;
const FLASH = 1000; // milliseconds, as in the reference's pictures
const FLASH_ON = 600;

/**
 * Return the pen of a new canvas.
 * @param {number} width
 * @param {number} height
 */
export function blank(width, height, alpha = true) {
  const canvas = document.createElement("canvas");
  canvas.width = Math.max(Math.ceil(width), 1);
  canvas.height = Math.max(Math.ceil(height), 1);
  return /** @type {Pen} */ (canvas.getContext("2d", { alpha }));
}

/**
 * Lay a colour over all that has been drawn, and over nothing else.
 * @param {Pen} pen
 * @param {string} colour
 */
export function tint(pen, colour) {
  pen.resetTransform();
  pen.globalAlpha = 1;
  pen.globalCompositeOperation = "source-atop";
  pen.fillStyle = colour;
  pen.fillRect(0, 0, pen.canvas.width, pen.canvas.height);
}

export class Sprites {
  constructor() {
    /** @type {Record<string, Picture>} */
    this.pictures = {};
    /** @type {Map<string, HTMLCanvasElement>} */
    this.bitmaps = new Map();
    /** Canvas pixels to a CSS pixel. */
    this.pixel = 1;
    /** Milliseconds, by which lamps flash and arms wave. */
    this.clock = 0;
  }

  /**
   * @param {string} key
   * @param {() => Pen} make
   */
  kept(key, make) {
    let bitmap = this.bitmaps.get(key);
    if (!bitmap) {
      if (this.bitmaps.size >= MAX_BITMAPS) this.bitmaps.delete([...this.bitmaps.keys()][0]);
      this.bitmaps.set(key, (bitmap = make().canvas));
    }
    return bitmap;
  }

  /**
   * @param {string} key
   * @param {number} pixels the least height
   * @param {string} cover a colour to lay over it
   */
  bitmap(key, pixels, cover) {
    const { box, frames, layers, period } = this.pictures[key];
    const [left, top, right, bottom] = box;
    const frame = period ? Math.floor(((this.clock % period) / period) * frames.length) : 0;
    const height = Math.min(2 ** Math.ceil(Math.log2(Math.max(pixels, 32))), 1024);
    return this.kept(`${key} ${frame} ${height} ${cover}`, () => {
      const pen = blank(((right - left) * height) / (bottom - top), height);
      pen.scale(pen.canvas.width / (right - left), height / (bottom - top));
      pen.translate(-left, -top);
      for (const [colour, opacity, path] of frames[frame].map((number) => layers[number])) {
        pen.fillStyle = colour;
        pen.globalAlpha = opacity;
        pen.fill(new Path2D(path));
      }
      if (cover) tint(pen, cover);
      return pen;
    });
  }

  /**
   * Draw a picture with its neck at `y`, and its post stretched to `post` pixels below.
   * @param {Pen} pen
   * @param {Face} face
   * @param {{x: number, y: number, scale: number, post: number}} place
   */
  body(pen, face, { x, y, scale, post }, cover = "") {
    const { box, neck } = this.pictures[face.picture];
    const [left, top, right, bottom] = box;
    const bitmap = this.bitmap(face.picture, (bottom - top) * scale, cover);
    const { width, height } = bitmap;
    const cut = (height * (neck - top)) / (bottom - top);
    const head = (neck - top) * scale;
    const edge = x + left * scale;
    const wide = (right - left) * scale;
    if (post && cut < height) {
      pen.drawImage(bitmap, 0, cut, width, height - cut, edge, y - 0.5, wide, post + 0.5);
    }
    pen.drawImage(bitmap, 0, 0, width, cut, edge, y - head, wide, head);
  }

  /**
   * Draw a light: never smaller than a bright point, and in a halo `glow` times as wide.
   * @param {Pen} pen
   * @param {string} colour
   * @param {number} x
   * @param {number} y
   * @param {number} radius
   * @param {number} glow
   */
  light(pen, colour, x, y, radius, glow) {
    const core = Math.max(radius, 1.5 * this.pixel);
    const reach = core + (glow - 1) * Math.min(core, 7 * this.pixel);
    const halo = this.kept(colour, () => {
      const halo = blank(64, 64);
      const fade = halo.createRadialGradient(32, 32, 0, 32, 32, 32);
      ["ff", "90", "40", "14", "00"].forEach((alpha, at) =>
        fade.addColorStop(at / 4, colour + alpha),
      );
      halo.fillStyle = fade;
      halo.fillRect(0, 0, 64, 64);
      return halo;
    });
    pen.drawImage(halo, x - reach, y - reach, 2 * reach, 2 * reach);
    pen.fillStyle = colour;
    pen.beginPath();
    pen.arc(x, y, core, 0, 7);
    pen.fill();
    pen.fillStyle = "#ffffff38";
    pen.beginPath();
    pen.arc(x, y, core * 0.5, 0, 7);
    pen.fill();
  }

  /**
   * @param {Pen} pen
   * @param {Face} face
   * @param {{x: number, y: number, scale: number}} place as for `body`
   * @param {number} glow
   */
  lamps(pen, face, { x, y, scale }, glow) {
    const { neck } = this.pictures[face.picture];
    for (const lamp of face.lamps) {
      if (lamp.flashes && this.clock % FLASH >= FLASH_ON) continue;
      const height = y + (lamp.y - neck) * scale;
      this.light(pen, lamp.colour, x + lamp.x * scale, height, lamp.radius * scale, glow);
    }
  }
}
