// What the driver hears and is told while driving, at the foot of the windscreen.

import { part } from "./elements.js";

/** @typedef {import("./drive.js").News} Item */

const SHOWN = 7000; // ms
const MAX_LINES = 2;
/** @type {Record<string, string>} The kinds that are shown, with their styles. */
const STYLES = { goal: "good", incident: "bad", breach: "bad", missed: "bad", refusal: "bad", remark: "warn" };
/** @type {Record<string, string>} */
const MARKS = { good: "✓ ", bad: "✗ " };

/**
 * @param {string} text
 * @param {string} style
 * @param {number} [shown] For how many ms.
 */
export function tell(text, style, shown = SHOWN) {
  const lines = part("news");
  const line = document.createElement("p");
  line.className = `notice ${style}`;
  line.textContent = (MARKS[style] ?? "") + text;
  lines.append(line);
  if (lines.children.length > MAX_LINES) lines.firstElementChild?.remove();
  setTimeout(() => line.remove(), shown);
}

export class News {
  /** @type {Item[]} What came while the train was paused waits until the driver looks again. */
  #unreported = [];
  #last = "";

  /** @param {import("./sounds.js").Sounds} sounds */
  constructor(sounds) {
    this.sounds = sounds;
  }

  /** @param {Item[]} items An answer's, which may repeat the last answer's. */
  take(items) {
    const fresh = items.filter((item) => !this.#last.includes(JSON.stringify(item)));
    this.#last = JSON.stringify(items);
    this.#unreported.push(...fresh);
  }

  /** Returns the messages, which the driver needs time to read, and tells the rest. */
  report() {
    const messages = [];
    for (const { kind, text, code, sound, basis } of this.#unreported.splice(0)) {
      if (sound) {
        this.sounds.play(sound, true);
        tell(this.sounds.known[sound].caption, "heard");
      } else if (kind === "message") {
        messages.push(text);
      } else if (kind in STYLES || code === "train-clear") {
        tell(basis ? `${text} (${basis})` : text, STYLES[kind] ?? "");
      }
    }
    return messages.join("\n");
  }
}
