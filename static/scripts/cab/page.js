// The driving page: joins the controls, the run and the windscreen.

import { Desk, remembered } from "./desk.js";
import { Drive, sleep } from "./drive.js";
import { part, write } from "./elements.js";
import { showAnswer, showMotion } from "./gauges.js";
import { News, tell } from "./news.js";
import { Sheet } from "./sheet.js";
import { Windscreen } from "./view/windscreen.js";

/** @typedef {import("./drive.js").Answer} Answer */

const PATIENCE = 0.7; // seconds of waiting for the server before the page says so
const PAUSED_FRAME = 100; // ms; in a pause only lamps flash, and a phone's battery can rest
const REACTION = 600; // ms in which a press that was meant for the desk must not answer a question
const EXPLAINED = "cab-explained";

const page = part("page");
const { address = "", token = "", steps } = page.dataset;
const view = new Windscreen(/** @type {HTMLCanvasElement} */ (part("canvas")));
const drive = new Drive(address, token, { answered, interrupted, known: () => view.known });
const desk = new Desk(operate, (name, value) => drive.wish(name, value));
const news = new News(desk.sounds);
const sheet = new Sheet(() => drive.load());
/** @type {?string} */
let asked = null;
/** @type {"lost" | "refused" | undefined} */
let trouble;
let lastFrame = 0;
let lastDrawn = 0;
let waited = 0;
/** @type {Promise<WakeLockSentinel | void> | undefined} */
let awake;

/** @param {"running" | "paused" | "reading"} state */
function enter(state) {
  if (state !== "running") drive.wish("fast", false);
  drive.running = state === "running";
  page.dataset.state = state;
  part("message").hidden = state !== "reading";
  awake?.then((lock) => lock?.release());
  awake = drive.running ? navigator.wakeLock?.request("screen").catch(() => {}) : undefined;
}

/** @param {boolean} [unasked] The run has something to ask or to tell. */
async function pause(unasked) {
  if (sheet.dialog.open) return;
  enter("paused");
  if (unasked) sheet.content.replaceChildren();
  sheet.open();
  sheet.content.inert = true;
  await Promise.all([drive.save(), unasked && sleep(REACTION)]);
  await sheet.refresh();
}

function canGo() {
  return Boolean(drive.answer && !trouble && !drive.answer.ending && drive.answer.asks !== "question");
}

function go() {
  if (!canGo()) return;
  desk.openSounds();
  sheet.dialog.close();
  sheet.warn("");
  part("choice")?.remove();
  write(part("go"), part("go").dataset.again ?? "");
  enter("running");
  desk.lever.element.focus();
  report();
  remembered(EXPLAINED, true);
}

/** An endless drive needs no second press, so a beginner learns of the lever on the way. */
function startUnasked() {
  page.removeAttribute("data-start");
  if (!remembered(EXPLAINED)) tell(part("help")?.querySelector("li")?.textContent ?? "", "", 20000);
  go();
}

/** @param {Answer} answer */
function answered(answer) {
  const returned = trouble;
  trouble = undefined;
  if (returned === "lost") sheet.warn(part("trouble").dataset.back ?? "");
  if (answer.scene) view.show(answer.scene);
  showAnswer(answer, drive.wishes.permitted);
  // The controls that the server has yet to hear of stay as the driver has put them.
  if (answer.levers && !drive.inputs.length) desk.show(answer.levers);
  if (!answer.may_speed_up) drive.wish("fast", false);
  part("fast").toggleAttribute("disabled", !answer.may_speed_up);
  part("radio").hidden = answer.asks !== "instruction";
  part("go").hidden = Boolean(answer.ending) || answer.asks === "question";
  const wasBarred = part("go").hasAttribute("disabled");
  part("go").removeAttribute("disabled");
  if (page.hasAttribute("data-start")) startUnasked();
  news.take(answer.news);
  const asks = answer.ending ? "ending" : answer.asks;
  const isNew = asks && asks !== asked;
  asked = asks;
  if (isNew && !sheet.dialog.open) {
    pause(true);
  } else if (returned) {
    sheet.refresh();
  }
  if (!sheet.dialog.open) report();
  else if (wasBarred) sheet.focus();
}

function report() {
  const message = news.report();
  if (!message) return;
  write(part("words"), message);
  enter("reading");
}

/** @param {string} [refusal] */
function interrupted(refusal) {
  trouble = refusal === undefined ? "lost" : "refused";
  enter("paused");
  if (!sheet.dialog.open) sheet.content.replaceChildren(); // what the last pause left on it
  sheet.open();
  sheet.warn(refusal || part("trouble").dataset[trouble] || "");
  part("go").toggleAttribute("disabled", true);
  sheet.content.inert = false;
}

/**
 * @param {string} control
 * @param {import("./drive.js").Input["value"]} [value]
 */
function operate(control, value) {
  if (page.dataset.state === "reading") go();
  drive.input(control, value);
}

/** @param {KeyboardEvent} event */
function keyPressed(event) {
  const key = event.key.toUpperCase();
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (sheet.dialog.open) {
    if (key === "P" && !event.repeat && !(event.target instanceof HTMLSelectElement)) go();
    return;
  }
  if (desk.takeKey(event) || event.repeat) return;
  if (key === "P" || key === "ESCAPE") pause();
  else if (key === "ENTER" && page.dataset.state === "reading") go();
  else return;
  event.preventDefault();
}

/** @param {number} now */
function frame(now) {
  const seconds = (now - lastFrame) / 1000;
  lastFrame = now;
  requestAnimationFrame(frame);
  drive.tick(seconds);
  if (!drive.answer?.scene) return;
  waited = drive.stalled ? waited + seconds : 0;
  part("waiting").hidden = waited < PATIENCE;
  part("fast").ariaPressed = String(drive.wishes.fast);
  showMotion(drive);
  if (!drive.running && now - lastDrawn < PAUSED_FRAME) return;
  lastDrawn = now;
  view.draw(drive.motion[0], drive.time);
}

part("go").addEventListener("click", go);
part("read").addEventListener("click", go);
for (const name of ["pause", "radio"]) part(name).addEventListener("click", () => pause());
// Escape closes a dialog whatever is on it.
sheet.dialog.addEventListener("close", () => {
  if (page.dataset.state !== "paused" || sheet.dialog.open) return;
  if (canGo()) go();
  else sheet.open();
});
document.addEventListener("keydown", keyPressed);
document.addEventListener("visibilitychange", () => document.hidden && pause());

if (steps && matchMedia("(prefers-reduced-motion: reduce)").matches) {
  location.replace(steps);
} else {
  if (!remembered(EXPLAINED)) part("help")?.toggleAttribute("open", true);
  sheet.open();
  drive.load();
  requestAnimationFrame(frame);
}
