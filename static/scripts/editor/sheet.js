// The sheet beside the drawing, or below it on a phone: its tabs, and what the server puts in them.

import { editor } from "./editor.js";
import { closest, detail, editable, part } from "./elements.js";
import { tools } from "./tools.js";

const tabs = [...part("tabs").querySelectorAll("button")];

/** Whether the settings have taken the palette's place by themselves, for as long as the selection lasts. */
let turned = false;

/** A shut sheet stays shut, since opening it would shift the drawing under the pointer. */
function turnToSettings() {
  if (editor.tab !== "palette") return;
  editor.open("panel");
  turned = true;
}

function drawTabs() {
  turned = false;
  for (const tab of tabs) {
    const name = tab.dataset.tab ?? "";
    tab.setAttribute("aria-expanded", String(name === editor.tab));
    part(name).hidden = name !== editor.tab;
  }
  part("sheet").dataset.open = editor.tab;
}

function drawCount() {
  const { problems, track } = editor.view;
  const counted = track.length ? problems.filter((problem) => problem.severity !== "hint") : [];
  const count = part("count");
  count.textContent = counted.length ? String(counted.length) : "";
  count.className = `badge ${counted.some((problem) => problem.severity === "error") ? "bad" : "warn"}`;
}

/**
 * Replaces what an element holds, without losing the keyboard's place on the page.
 * @param {HTMLElement} element
 * @param {string} html
 */
function fill(element, html) {
  const focused = element.contains(document.activeElement);
  element.innerHTML = html;
  if (focused) element.focus({ preventScroll: true });
}

export function listenForSheet() {
  part("tabs").addEventListener("click", (event) => {
    const name = closest(event, "[data-tab]")?.dataset.tab;
    if (name) editor.open(name === editor.tab ? "" : name);
  });
  editor.addEventListener("tab", drawTabs);
  editor.addEventListener("view", drawCount);
  editor.addEventListener("answer", (event) => {
    for (const [id, html] of Object.entries(detail(event).html ?? {})) {
      const element = document.getElementById(id);
      if (element) fill(element, html);
    }
  });
  tools.addEventListener("click", () => editor.selection.length === 1 && turnToSettings());
  tools.addEventListener("used", (event) => detail(event).edit === "stretch" && turnToSettings());
  editor.addEventListener("selection", () => {
    if (turned && !editor.selection.length) editor.open("palette");
  });
  if (matchMedia("(min-width: 901px)").matches) editor.open(editable ? "palette" : "routes");
  drawTabs();
  drawCount();
}
