// The driver's desk: the lever, the buttons and their keys, and the sound.

import { part } from "./elements.js";
import { Lever } from "./lever.js";
import { Sounds } from "./sounds.js";

/**
 * A choice that this browser keeps, if it keeps any.
 * @param {string} key
 * @param {boolean} [value] To set it.
 */
export function remembered(key, value) {
  try {
    if (value !== undefined) localStorage.setItem(key, value ? "1" : "");
    return Boolean(localStorage.getItem(key));
  } catch {
    return Boolean(value);
  }
}

export class Desk {
  buttons = /** @type {HTMLButtonElement[]} */ ([...part("page").querySelectorAll("[data-control]")]);
  sounds = new Sounds(JSON.parse(part("sounds").textContent ?? "{}"));

  /**
   * @param {(control: string, value?: import("./drive.js").Input["value"]) => void} operate
   * @param {(name: "fast" | "permitted", value: boolean) => void} wish
   */
  constructor(operate, wish) {
    this.operate = operate;
    this.wish = wish;
    this.lever = new Lever(part("lever"), (notch) => operate("lever", notch));
    for (const button of this.buttons) {
      // A second finger makes no click while the first holds the lever. A key makes only a click.
      button.addEventListener("pointerdown", (event) => event.button || this.#press(button));
      button.addEventListener("click", (event) => event.detail || event.pointerType || this.#press(button));
    }
    part("sound").addEventListener("click", () => this.#mute(remembered("cab-muted", !this.sounds.muted)));
    this.#mute(remembered("cab-muted"));
    // A phone shuts the sound off when the page is left, and lets only a press open it.
    for (const press of ["pointerup", "keydown"]) part("page").addEventListener(press, () => this.openSounds());
  }

  openSounds() {
    this.sounds.open(this.buttons.flatMap(({ dataset }) => dataset.sound ?? []));
  }

  /** @param {import("./drive.js").Levers} levers */
  show({ lever, emergency, pantograph, breaker, way }) {
    this.lever.show(lever);
    /** @type {Record<string, boolean>} */
    const pressed = { emergency, pantograph, breaker, way: way === "back" };
    for (const button of this.buttons) {
      const control = button.dataset.control ?? "";
      if (control in pressed) button.ariaPressed = String(pressed[control]);
    }
  }

  /**
   * Returns whether the key is one of the desk's.
   * @param {KeyboardEvent} event
   */
  takeKey(event) {
    const key = event.key.toUpperCase();
    const notch = { ARROWUP: this.lever.notch + 1, ARROWDOWN: this.lever.notch - 1, 0: 0 }[key];
    const button = this.buttons.find((control) => control.ariaKeyShortcuts === key);
    if (notch !== undefined) this.lever.move(notch);
    else if (button && !event.repeat) this.#press(button);
    else return false;
    event.preventDefault();
    return true;
  }

  /** @param {HTMLButtonElement} button */
  #press(button) {
    const { control = "", sound } = button.dataset;
    const on = button.ariaPressed !== "true";
    if (button.disabled) return;
    if (sound) {
      this.sounds.play(sound);
      this.operate(control, control === "sound" ? sound : undefined);
    } else if (control === "fast" || control === "permitted") {
      button.ariaPressed = String(on);
      this.wish(control, on);
    } else if (control === "emergency") {
      button.ariaPressed = "true";
      this.lever.show(this.lever.lowest);
      this.operate(control);
    } else {
      button.ariaPressed = String(on);
      this.operate(control, control === "way" ? (on ? "back" : "forward") : on);
    }
  }

  /** @param {boolean} muted */
  #mute(muted) {
    this.sounds.muted = muted;
    part("sound").ariaPressed = String(!muted);
  }
}
