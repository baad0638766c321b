// The editor's route table. The route that is pointed at, or else focused or open, is lit.

import { editor } from "../editor/editor.js";
import { Tab } from "./tab.js";

const list = /** @type {HTMLElement} */ (document.getElementById("route-list"));
let shown = "";
let lit = false;

const tab = new Tab("routes", list, (contents) => {
  if (contents.textContent !== shown) {
    const opened = routeOf(list.querySelector("[open]"))?.id;
    shown = contents.textContent ?? "";
    list.replaceChildren(contents);
    for (const row of list.querySelectorAll("details")) row.open = row.dataset.route === opened;
  }
  light(null);
});

/** @param {EventTarget | null} target A row, or something in it. */
function routeOf(target) {
  const row = target instanceof Element ? target.closest("[data-route]") : null;
  return editor.view.routes.find((route) => route.id === row?.getAttribute("data-route"));
}

/** @param {EventTarget | null} target */
function light(target) {
  const route = tab.open ? (routeOf(target) ?? routeOf(list.querySelector("[open]"))) : null;
  if (route) {
    const guards = route.flank.switches.map((/** @type {{id: string}} */ guard) => guard.id);
    editor.light([
      { style: "flank", ids: [...guards, ...route.flank.signals, ...route.flank.track] },
      { style: "overlap", paths: route.overlap_paths },
      { style: "route", ids: [route.start], paths: route.paths },
    ]);
  } else if (lit) {
    editor.light([]);
  }
  lit = Boolean(route);
}

list.addEventListener("pointerover", (event) => light(event.target));
list.addEventListener("focusin", (event) => light(event.target));
list.addEventListener("pointerleave", () => light(null));
list.addEventListener("focusout", () => light(null));
list.addEventListener("toggle", (event) => {
  const row = /** @type {HTMLDetailsElement} */ (event.target);
  const route = routeOf(row);
  if (!row.open || !route) return;
  for (const other of list.querySelectorAll("details")) other.open = other === row;
  light(row);
  editor.reveal([route.start, ...route.track, ...route.overlap]);
}, true);
editor.addEventListener("tab", () => light(null));
editor.addEventListener("view", () => light(null));
