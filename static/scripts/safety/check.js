// "Check safety": starts and stops the check, and asks for its progress once a second.

import { editor } from "../editor/editor.js";
import { Tab } from "./tab.js";

const POLL_MS = 1000;

const box = /** @type {HTMLElement} */ (document.getElementById("safety-check"));
const spoken = /** @type {HTMLElement} */ (document.getElementById("safety-spoken"));
let lit = false;
let pressed = false;
let token = "";

const tab = new Tab("safety", box, (contents) => {
  const before = /** @type {HTMLElement | null} */ (box.firstElementChild);
  const after = /** @type {HTMLElement} */ (contents.firstElementChild);
  token = after.dataset.token ?? "";
  const changed = before?.dataset.phase !== after.dataset.phase;
  const progress = after.querySelector("[data-progress]");
  if (progress && !changed) {
    box.querySelector("[data-progress]")?.replaceWith(progress);
  } else if (changed || before?.textContent !== after.textContent) {
    replace(after);
  }
  if (changed && before) announce(after, "underWay" in before.dataset);
  if ("underWay" in after.dataset || "ending" in after.dataset) tab.loadAfter(POLL_MS);
  light();
});

/** @param {HTMLElement} contents */
function replace(contents) {
  const focused = pressed || box.contains(document.activeElement);
  pressed = false;
  box.replaceChildren(contents);
  if (!focused) return;
  const next = /** @type {HTMLElement | null} */ (box.querySelector("a, button"));
  next?.focus({ preventScroll: true });
}

/**
 * @param {HTMLElement} contents
 * @param {boolean} wasUnderWay
 */
function announce(contents, wasUnderWay) {
  const headline = contents.querySelector("[data-headline]")?.textContent ?? "";
  const { phase, underWay } = contents.dataset;
  if (tab.open) {
    spoken.textContent = headline;
  } else if (wasUnderWay && underWay === undefined && headline && phase !== "outdated") {
    editor.tell(headline, phase === "safe" ? "good" : phase === "unsafe" ? "bad" : "warn");
  }
}

function light() {
  const culprits = tab.open && !box.inert && box.firstElementChild?.getAttribute("data-culprits");
  if (culprits) {
    editor.light([{ style: "danger", ids: culprits.split(" ") }]);
    if (!lit) editor.reveal(culprits.split(" "));
  } else if (lit && editor.lights[0]?.style === "danger") {
    editor.light([]);
  }
  lit = Boolean(culprits);
}

box.addEventListener("click", async (event) => {
  const button = /** @type {Element} */ (event.target).closest("button");
  if (!button?.dataset.post) return;
  pressed = true;
  await editor.refresh(); // so that the drawing on the screen is the one that is checked
  tab.load(button.dataset.post, {
    method: "POST",
    headers: { "X-CSRFToken": token },
    body: new URLSearchParams({ depth: button.dataset.depth ?? "quick" }),
  });
});
editor.addEventListener("tab", light);
editor.addEventListener("view", light);
tab.load(); // a check may be under way from before a reload
