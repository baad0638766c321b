// Replays a moment of a drive in its debrief, from the frames that the server made of it.

import { Windscreen } from "./view/windscreen.js";

/** @import { Scene } from "./view/scene.js" */
/** @typedef {{place: number, speed: number, permitted: number, lever: number, scene: Scene}} Frame */

const calm = matchMedia("(prefers-reduced-motion: reduce)");

/**
 * @template {Element} T
 * @param {Element} parent
 * @param {string} selector
 * @param {new () => T} type
 */
function find(parent, selector, type) {
  const element = parent.querySelector(selector);
  if (element instanceof type) return element;
  throw new Error(`The debrief has no ${selector}.`);
}

class Player {
  /**
   * @param {HTMLElement} element
   * @param {boolean} playing
   */
  constructor(element, playing) {
    /** @type {{frames: Frame[], still: number}} */
    const { frames, still } = JSON.parse(find(element, "script", HTMLScriptElement).text);
    this.element = element;
    this.frames = frames;
    this.button = find(element, "button", HTMLButtonElement);
    this.slider = find(element, "input", HTMLInputElement);
    this.view = new Windscreen(find(element, "canvas", HTMLCanvasElement));
    this.time = playing ? 0 : still;
    this.playing = playing;
    this.rewind = !playing; // The still picture is from the middle.
    this.drawnAt = performance.now();
    element.hidden = false;
    this.slider.max = String(frames.length - 1);
    for (const frame of frames) this.view.show(frame.scene);
    this.button.addEventListener("click", () => this.toggle());
    this.slider.addEventListener("input", () => this.seek());
    this.tick();
  }

  toggle() {
    this.playing = !this.playing;
    if (this.rewind) this.time = 0;
    this.rewind = false;
  }

  seek() {
    this.time = this.slider.valueAsNumber;
    this.playing = false;
    this.rewind = this.time >= this.frames.length - 1;
  }

  /** Lamps flash in a paused picture too, so it is drawn for as long as it is on the page. */
  tick() {
    if (!this.element.isConnected) return;
    const now = performance.now();
    const end = this.frames.length - 1;
    if (this.playing) this.time = Math.min(this.time + Math.min(now - this.drawnAt, 200) / 1000, end);
    this.drawnAt = now;
    if (this.playing && this.time === end) {
      this.playing = false;
      this.rewind = true;
    }
    const { top, bottom } = this.element.getBoundingClientRect();
    if (bottom > 0 && top < innerHeight) this.draw();
    this.tell();
    requestAnimationFrame(() => this.tick());
  }

  draw() {
    const second = Math.floor(this.time);
    const frame = this.frames[second];
    const next = this.frames[second + 1] ?? frame;
    const part = this.time - second;
    if (this.view.scene !== frame.scene) this.view.show(frame.scene);
    this.view.draw(frame.place + (next.place - frame.place) * part, frame.scene.seconds + part);
  }

  tell() {
    const { speed, permitted, lever } = this.frames[Math.round(this.time)];
    const words = find(this.element, "[data-lever]", HTMLElement).dataset;
    this.write("[data-reading=speed]", speed);
    this.write("[data-reading=permitted]", permitted);
    this.write("[data-lever]", [words.brake, words.coast, words.power][Math.sign(lever) + 1]);
    this.write("button", this.playing ? this.button.dataset.halt : this.button.dataset.start);
    this.slider.valueAsNumber = this.time;
  }

  /**
   * @param {string} selector
   * @param {unknown} value
   */
  write(selector, value) {
    const element = find(this.element, selector, HTMLElement);
    if (element.textContent !== String(value)) element.textContent = String(value);
  }
}

/**
 * Mark the moment on the chart and in the list, and start its player.
 * @param {boolean} chosen whether the reader has just picked it
 */
function showMoment(chosen) {
  const moment = document.getElementById("moment");
  if (!moment) return;
  for (const link of document.querySelectorAll("a[data-moment]")) {
    link.ariaCurrent = link.getAttribute("data-moment") === moment.dataset.moment ? "true" : null;
  }
  const cursor = find(document.body, "#review-cursor", SVGElement);
  for (const end of ["x1", "x2"]) cursor.setAttribute(end, `${moment.dataset.x}%`);
  const frame = find(document.body, ".review-scroll", HTMLElement);
  const offset = cursor.getBoundingClientRect().x - frame.getBoundingClientRect().x;
  if (offset < 0 || offset > frame.clientWidth) frame.scrollLeft += offset - frame.clientWidth * 0.75;
  const player = moment.querySelector(".review-player");
  if (player instanceof HTMLElement) new Player(player, chosen && !calm.matches);
  if (!chosen) return;
  if (!moment.contains(document.activeElement)) moment.focus({ preventScroll: true });
  (player ?? moment).scrollIntoView({ block: "nearest" });
}

document.addEventListener("htmx:afterSettle", (event) => {
  if (event.target === document.getElementById("moment")) showMoment(true);
});
showMoment(false);
