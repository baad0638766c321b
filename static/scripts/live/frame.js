// Keeps a room's screen up to date. See quizzes/live/frame.py for what the server answers.

import { resend } from "./outbox.js";
import { patch } from "./parts.js";

const GAP = 1000; // ms from one question to the next
const TIMEOUT = 8000;
const QUIET_FAILURES = 1; // a single lost request is not worth a warning

const frame = /** @type {HTMLElement} */ (document.getElementById("room"));
const warning = /** @type {HTMLElement} */ (document.getElementById("room-unreachable"));

// The frame as the server last sent it, without what the user has done to it since.
let drawn = /** @type {HTMLElement} */ (frame.cloneNode(true));
let timer = 0;
let failures = 0;
let pressed = false;
let leaving = false;
let request = new AbortController();

/** @param {string | null} address Where to go, or null for this page anew. */
function leave(address) {
  leaving = true;
  if (address) location.replace(address);
  else location.reload();
}

/** @param {string} html */
function draw(html) {
  const template = document.createElement("template");
  template.innerHTML = html;
  const fresh = template.content.getElementById("room");
  // Another activity has other scripts.
  if (!fresh || fresh.dataset.activity !== drawn.dataset.activity) return leave(null);
  // A form's token is masked anew in each answer, which is no change.
  const { token = "" } = fresh.dataset;
  fresh.innerHTML = fresh.innerHTML.replaceAll(token, frame.dataset.token ?? token);
  patch(frame, drawn, fresh);
  drawn = fresh;
  frame.dataset.version = fresh.dataset.version;
  frame.dispatchEvent(new CustomEvent("live-drawn", { bubbles: true }));
}

/** @param {boolean} anew Draw it even if the version is the same. */
async function ask(anew) {
  if (leaving) return;
  clearTimeout(timer);
  request.abort();
  const own = (request = new AbortController());
  const began = performance.now();
  const deadline = setTimeout(() => own.abort(), TIMEOUT);
  const address = new URL(location.href);
  address.searchParams.delete("lang");
  address.searchParams.set("since", anew ? "" : (drawn.dataset.version ?? ""));
  try {
    const response = await fetch(address, { signal: own.signal, redirect: "manual" });
    const html = await response.text();
    if (own !== request) return;
    if (response.status >= 500) throw new Error(response.statusText);
    failures = 0;
    if (response.ok) resend();
    if (response.headers.has("Live-Location")) leave(response.headers.get("Live-Location"));
    else if (!response.ok) leave(null); // the page says why: a sign-in has ended, or an exam begun
    else if (response.status === 204) anew = false;
    else if (!pressed) {
      draw(html);
      anew = false;
    }
  } catch {
    if (own !== request) return;
    failures += 1;
  } finally {
    clearTimeout(deadline);
  }
  warning.hidden = failures <= QUIET_FAILURES;
  if (!("ended" in drawn.dataset)) {
    timer = setTimeout(ask, Math.max(GAP / 4, began + GAP - performance.now()), anew);
  }
}

// A button that is replaced between the press and the release is never clicked.
frame.addEventListener("pointerdown", () => {
  pressed = true;
  setTimeout(() => (pressed = false), GAP);
});
for (const name of ["pointerup", "pointercancel"]) {
  window.addEventListener(name, () => (pressed = false));
}

document.addEventListener("live-refresh", () => ask(true));
window.addEventListener("online", () => ask(false));
document.addEventListener("visibilitychange", () => document.hidden || ask(false));
window.addEventListener("pageshow", (event) => {
  if (!event.persisted) return;
  leaving = false;
  ask(true);
});
if ("ended" in drawn.dataset) resend();
else timer = setTimeout(ask, GAP, false);
