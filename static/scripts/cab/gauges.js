// What the driver reads: the speedometer, the clock, the brake and the next place.

import { part, write } from "./elements.js";

const SWEEP = 240; // degrees of the dial, as in quizzes/scenarios/cab/desk.py

const dial = part("dial");
const next = part("next");

/**
 * @param {string} name
 * @param {number} speed
 */
function point(name, speed) {
  const share = Math.min(speed / Number(dial.dataset.top), 1);
  part(name).setAttribute("transform", `rotate(${(SWEEP * (share - 0.5)).toFixed(1)})`);
}

/**
 * In every frame.
 * @param {Pick<import("./drive.js").Drive, "motion" | "time" | "answer">} drive
 */
export function showMotion(drive) {
  const [metres, speed] = drive.motion;
  const seconds = Math.floor(drive.time);
  const digits = [Math.floor(seconds / 60), seconds % 60].map((value) => String(value).padStart(2, "0"));
  write(part("clock"), digits.join(":"));
  write(part("speed"), speed ? Math.max(Math.round(speed), 1) : 0);
  point("needle", speed);
  part("way")?.toggleAttribute("disabled", speed > 0);
  const place = drive.answer?.next;
  const left = place ? place.place - metres : -1;
  const step = left > 100 ? 10 : 1;
  const name = place?.kind === "signal" ? `${next.dataset.signal} ${place.name}` : next.dataset.stop;
  write(next, left < 0 ? "" : `${name} · ${Math.floor(left / step) * step} m`);
}

/**
 * @param {import("./drive.js").Answer} answer
 * @param {boolean} asked Whether the driver wants to see the permitted speed.
 */
export function showAnswer(answer, asked) {
  const permitted = asked ? answer.permitted : null;
  part("power").setAttribute("value", String(answer.power));
  part("brake").setAttribute("value", String(answer.brake));
  part("limit").toggleAttribute("hidden", permitted === null);
  point("limit", permitted ?? 0);
  if (part("permitted")) write(part("permitted"), permitted ?? "?");
}
