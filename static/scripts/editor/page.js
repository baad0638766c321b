// Starts the station editor, and redraws what each change touches.

import { drawBar, listenForBar } from "./bar.js";
import { camera } from "./camera.js";
import { run } from "./commands.js";
import { editor } from "./editor.js";
import { closest, detail, part } from "./elements.js";
import { drawCursor, listenToKeys } from "./keyboard.js";
import { drawMarks, drawWindow } from "./marks.js";
import { listenForNews } from "./news.js";
import { pointsOf } from "./picking.js";
import { listenToPointers } from "./pointers.js";
import { drawScene } from "./scene.js";
import { listenForSheet } from "./sheet.js";
import { tools } from "./tools.js";

const PLACE_KEY = `editor-place:${location.pathname}`;

let redrawDue = false;

function draw() {
  redrawDue = false;
  drawScene();
  drawMarks();
  drawWindow();
  drawCursor();
  part("name").textContent = editor.view.name;
  document.title = `${editor.view.name} · sigtrainer`;
}

function drawButtons() {
  for (const button of document.querySelectorAll("button")) {
    const { command, tool } = button.dataset;
    if (tool) button.setAttribute("aria-pressed", String(tool === tools.held?.id));
    if (command && button.hasAttribute("aria-pressed")) {
      button.setAttribute("aria-pressed", String(command === tools.mode && !tools.held));
    }
  }
  part("canvas").dataset.mode = tools.held ? "drop" : tools.mode;
}

function drawProgress() {
  // An edit that is still on its way can be undone already.
  part("undo")?.setAttribute("aria-disabled", String(!editor.canUndo && !editor.waiting));
  part("redo")?.setAttribute("aria-disabled", String(!editor.canRedo));
  part("canvas").setAttribute("aria-busy", String(editor.waiting > 0));
}

/** @param {number} index */
function showProblem(index) {
  const problem = editor.view.problems[index];
  if (!problem) return;
  editor.select(problem.id && editor.find(problem.id) ? [problem.id] : []);
  if (problem.at) camera.reveal([problem.at], 80);
  const words = problem.article ? `${problem.text} (${problem.article})` : problem.text;
  editor.tell(words, problem.severity === "error" ? "bad" : "warn");
}

/** @param {MouseEvent} event */
function onClick(event) {
  const button = closest(event, "[data-command], [data-problem], [data-select], [data-send]");
  const { command, problem, select, send } = button?.dataset ?? {};
  if (command) run(command);
  if (command && button?.hasAttribute("aria-pressed")) part("canvas").focus();
  if (problem) editor.focusProblem(Number(problem));
  if (send) editor.send(JSON.parse(send));
  if (select) {
    editor.select(select.split(" "));
    editor.reveal(editor.selection);
  }
}

/** A reload comes back to the same part of the drawing, with the same tool. */
function restorePlace() {
  const [entry] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  const place = entry?.type === "navigate" ? null : JSON.parse(sessionStorage.getItem(PLACE_KEY) ?? "null");
  if (place) {
    camera.show(place.middle, place.scale);
    run(place.mode);
  } else {
    run("fit");
  }
  addEventListener("pagehide", () => {
    sessionStorage.setItem(PLACE_KEY, JSON.stringify({ middle: camera.middle, scale: camera.scale, mode: tools.mode }));
  });
}

editor.addEventListener("view", draw);
for (const name of ["selection", "light", "answer"]) editor.addEventListener(name, drawMarks);
editor.addEventListener("busy", drawProgress);
editor.addEventListener("reveal", (event) => camera.reveal(pointsOf(detail(event))));
editor.addEventListener("problem", (event) => showProblem(detail(event)));
tools.addEventListener("change", drawButtons);
camera.addEventListener("pan", drawWindow);
camera.addEventListener("zoom", () => {
  part("preview").replaceChildren();
  if (!redrawDue) requestAnimationFrame(draw);
  redrawDue = true;
});
document.addEventListener("click", onClick);
new ResizeObserver(drawWindow).observe(part("canvas"));
listenToPointers();
listenToKeys();
listenForBar();
listenForNews();
listenForSheet();
drawBar();
drawButtons();
restorePlace();
draw();
drawProgress();
