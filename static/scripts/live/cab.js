// The driving page in a room. Nothing here stops the train: not a message, an order or the sheet.

import { Desk, remembered } from "../cab/desk.js";
import { part, write } from "../cab/elements.js";
import { showAnswer, showMotion } from "../cab/gauges.js";
import { News, tell } from "../cab/news.js";
import { Sheet } from "../cab/sheet.js";
import { Windscreen } from "../cab/view/windscreen.js";
import { SharedDrive } from "./shared-drive.js";

/** @import { RoomAnswer } from "./shared-drive.js" */

const PATIENCE = 3; // seconds without an answer before the page says so
const PAUSED_FRAME = 100; // ms
const MAX_MESSAGES = 3; // that wait to be read; the sheet has them all
const SHEET_PHASES = ["ordered", "coming", "gone"];
const EXPLAINED = "cab-explained";

/** It is not modal, so that the lever can be worked beside it. */
class SideSheet extends Sheet {
  open() {
    if (!this.dialog.open) this.dialog.show();
    part("pause").ariaExpanded = "true";
  }

  close() {
    this.dialog.close();
    part("pause").ariaExpanded = "false";
    desk.lever.element.focus();
  }

  /**
   * An answer may be older than the sheet, and must not wipe a form that is being filled in.
   * @param {RoomAnswer} answer
   */
  isOutdatedBy(answer) {
    const { key, heard = 0 } = part("drawn")?.dataset ?? {};
    return this.dialog.open && !this.content.inert && answer.sheet !== key && answer.heard >= Number(heard);
  }

  focus() {
    if (!this.dialog.open) return;
    if (!remembered(EXPLAINED)) part("help")?.toggleAttribute("open", true);
    super.focus();
  }
}

const page = part("page");
const { address = "", token = "", home = "", heard, cab } = page.dataset;
const view = new Windscreen(/** @type {HTMLCanvasElement} */ (part("canvas")));
const drive = new SharedDrive(address, token, Number(heard), {
  answered,
  lost: () => (lost = true),
  unseated: () => leave(home),
  known: () => view.known,
});
const desk = new Desk(operate, (_name, value) => {
  drive.permitted = value;
  drive.hurry();
});
const news = new News(desk.sounds);
const sheet = new SideSheet(async () => drive.hurry());
let { phase } = page.dataset;
/** @type {string[]} */
let messages = [];
let lost = false;
let leaving = false;
let lastFrame = 0;
let lastDrawn = 0;

/** @param {string} destination */
function leave(destination) {
  if (!leaving) location.replace(destination);
  leaving = true;
}

/** Whether the controls do anything. */
function atWork() {
  return Boolean(drive.answer?.running && drive.answer.levers && phase !== "lent");
}

/**
 * @param {string} control
 * @param {import("../cab/drive.js").Input["value"]} [value]
 */
function operate(control, value) {
  if (atWork()) drive.input(control, value);
  else if (drive.answer?.levers) desk.show(drive.answer.levers);
  remembered(EXPLAINED, true);
}

/** @param {RoomAnswer} answer */
function answered(answer) {
  if (answer.cab !== cab) return leave(location.pathname);
  lost = false;
  if (answer.scene) view.show(answer.scene);
  part("canvas").hidden = !answer.scene;
  showAnswer(answer, drive.permitted);
  // The controls that the server has yet to hear of stay as the driver has put them.
  if (answer.levers && !drive.inputs.length) desk.show(answer.levers);
  write(part("status"), answer.status);
  part("radio").hidden = answer.phase !== "ordered";
  news.take(answer.news);
  showMessages([...messages, ...news.report().split("\n").filter(Boolean)]);
  followWithSheet(answer);
  page.dataset.state = atWork() ? "running" : "paused";
}

/**
 * The sheet comes by itself only to a driver who stands, and makes way when the train runs again.
 * @param {RoomAnswer} answer
 */
function followWithSheet(answer) {
  const stands = !answer.track.some(([, speed]) => speed);
  const changed = answer.phase !== phase;
  if (phase === "lent" && changed) tell(part("status").dataset.returned ?? "", "warn");
  phase = answer.phase;
  if (changed && phase === "driving") sheet.close();
  else if (changed && stands && SHEET_PHASES.includes(phase) && !sheet.dialog.open) openSheet();
  else if (sheet.isOutdatedBy(answer)) sheet.refresh();
}

/** @param {string[]} unread */
function showMessages(unread) {
  messages = unread.slice(-MAX_MESSAGES);
  write(part("words"), messages.toReversed().join("\n"));
  part("message").hidden = !messages.length;
}

function openSheet() {
  sheet.content.replaceChildren();
  sheet.open();
  sheet.refresh();
}

function toggleSheet() {
  if (sheet.dialog.open) sheet.close();
  else openSheet();
}

/** @param {KeyboardEvent} event */
function keyPressed(event) {
  const key = event.key.toUpperCase();
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  // An arrow that is meant to scroll the sheet must not start a train that stands.
  const reading = sheet.dialog.open && event.target !== desk.lever.element && !page.hasAttribute("data-moving");
  if ((!reading && desk.takeKey(event)) || event.repeat) return;
  if (key === "ESCAPE" || (key === "P" && !(event.target instanceof HTMLSelectElement))) toggleSheet();
  else if (key === "ENTER" && event.target === desk.lever.element) showMessages([]);
}

/** @param {number} now */
function frame(now) {
  const seconds = (now - lastFrame) / 1000;
  lastFrame = now;
  requestAnimationFrame(frame);
  drive.tick(seconds);
  part("waiting").hidden = !lost && drive.silence < PATIENCE;
  if (!drive.answer) return;
  page.toggleAttribute("data-moving", drive.answer.running && drive.motion[1] > 0);
  showMotion(drive);
  if (!drive.answer.scene || (!drive.answer.running && now - lastDrawn < PAUSED_FRAME)) return;
  lastDrawn = now;
  view.draw(drive.motion[0], drive.time);
}

/** A phone that fell asleep would have its train braked. */
function stayAwake() {
  if (!document.hidden) navigator.wakeLock?.request("screen").catch(() => {});
}

part("pause").addEventListener("click", toggleSheet);
part("radio").addEventListener("click", openSheet);
part("read").addEventListener("click", () => showMessages([]));
part("go").addEventListener("click", () => {
  desk.openSounds();
  sheet.close();
});
document.addEventListener("keydown", keyPressed);
document.addEventListener("visibilitychange", stayAwake);

if (page.hasAttribute("data-briefing")) {
  sheet.open();
  sheet.focus();
}
desk.lever.show(0);
stayAwake();
requestAnimationFrame(frame);
