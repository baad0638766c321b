// A live railway's desk: asks for news once a second, sends clicks, and patches the page.

import { meaningOfClick } from "../panel-clicks.js";
import { patch } from "../patch.js";
import { Attention, guardingTaps } from "./desk-attention.js";

const SHORTEST_PAUSE = 250; // ms between two polls
const PATIENCE = 6000; // ms after which an answer counts as lost
const LONGEST_PRESS = 1500; // ms for which a finger on the page holds its redrawing back
const SAME_CLICK = 500; // ms in which a button gives its command once

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
const desk = byId("desk");
const attention = new Attention(desk);
const csrf = document.querySelector("[name=csrfmiddlewaretoken]")?.getAttribute("value") ?? "";
/** @type {Promise<unknown>} */
let queue = Promise.resolve();
let pressedAt = -Infinity;
let leaving = false;
let lastCommand = { action: "", at: -Infinity };

const period = () => 1000 * Number(desk.dataset.period);

/** @param {string} url */
function leave(url) {
  leaving = true;
  location.replace(url);
}

/**
 * @param {string} html
 * @param {boolean} asked Whether the user's own click brought it.
 */
function show(html, asked) {
  const page = new DOMParser().parseFromString(html, "text/html");
  const fresh = page.getElementById("desk");
  if (!fresh) throw new Error("The answer holds no desk.");
  const focused = document.activeElement;
  const seat = desk.dataset.seat;
  const outdatesError = asked || fresh.dataset.paused !== desk.dataset.paused;
  guardingTaps(asked ? document.getElementById("desk-tasks") : desk, () => {
    if (outdatesError) byId("desk-error").replaceChildren(...(page.getElementById("desk-error")?.childNodes ?? []));
    patch(desk, fresh);
  });
  attention.update();
  if (desk.dataset.seat !== seat && desk.dataset.seat) showStation(desk.dataset.focus ?? "");
  if (!asked) return;
  if (!focused?.isConnected) document.getElementById("desk-picked")?.focus({ preventScroll: true });
  desk.querySelector("#desk-error > *, .desk-refusal")?.scrollIntoView({ block: "nearest" });
}

/**
 * @param {Record<string, string>} query
 * @param {URLSearchParams} [body]
 * @returns {Promise<string | null>} The desk's HTML, or null if there is nothing new.
 */
async function request(query, body) {
  const address = new URL(location.href);
  for (const [name, value] of Object.entries(query)) address.searchParams.set(name, value);
  const response = await fetch(address, {
    method: body ? "POST" : "GET",
    body,
    headers: { "X-Panel": "1", "X-CSRFToken": csrf },
    signal: AbortSignal.timeout(PATIENCE),
  });
  const shut = response.redirected || [403, 404].includes(response.status);
  const onward = shut ? desk.dataset.home : response.headers.get("X-Location");
  if (onward) leave(onward);
  else if (![200, 204, 400].includes(response.status)) throw new Error(response.statusText);
  return onward || response.status === 204 ? null : response.text();
}

/**
 * Takes the user's requests in their order, each on the page that the one before it brought.
 * @param {() => {pick: string, body?: URLSearchParams}} prepare
 */
function send(prepare) {
  queue = queue.then(async () => {
    const { pick, body } = prepare();
    try {
      const html = await request({ pick }, body);
      if (html) show(html, true);
      byId("request-failed").hidden = true;
    } catch {
      byId("request-failed").hidden = false;
    }
  });
  return queue;
}

/** @param {string} action */
const command = (action) => new URLSearchParams({ action, token: Math.random().toString(36).slice(2) });

/** @param {string} action */
function act(action) {
  const at = performance.now();
  if (action === lastCommand.action && at - lastCommand.at < SAME_CLICK) return;
  lastCommand = { action, at };
  const keepsPick = /^(sign|pause|resume)\b/.test(action);
  send(() => ({ pick: keepsPick ? (desk.dataset.picked ?? "") : "", body: command(action) }));
}

/** @param {Element[]} elements */
function bringIntoView(elements) {
  desk.querySelector("figure.diagram")?.dispatchEvent(new CustomEvent("diagram-show", { detail: elements }));
}

/** @param {string} names A station's elements, separated by commas. */
function showStation(names) {
  const fit = desk.querySelector(".diagram-fit[aria-pressed=true]");
  if (fit instanceof HTMLElement) fit.click();
  const ids = names.split(",").map((name) => `panel-${name.replace(" ", "-")}`);
  bringIntoView(ids.flatMap((id) => document.getElementById(id) ?? []));
}

/** @param {string} pick */
async function pickFromButton(pick) {
  await send(() => ({ pick }));
  if (!pick) return;
  bringIntoView([...desk.querySelectorAll("[data-mark=selected]")]);
  byId("desk-picked").scrollIntoView({ block: "nearest" });
}

// A poll never holds a click up. Its answer is dropped if the user has acted meanwhile.
async function poll() {
  const began = performance.now();
  const turn = queue;
  await turn;
  try {
    const html = await request({ pick: desk.dataset.picked ?? "", stamp: desk.dataset.steps ?? "" });
    if (html && turn === queue && performance.now() - pressedAt > LONGEST_PRESS) show(html, false);
    byId("desk-offline").hidden = true;
  } catch {
    byId("desk-offline").hidden = leaving;
  }
  if (!leaving) setTimeout(poll, Math.max(began + period() - performance.now(), SHORTEST_PAUSE));
}

desk.addEventListener("pointerdown", () => {
  pressedAt = performance.now();
});
for (const name of ["pointerup", "pointercancel"]) {
  document.addEventListener(name, () => {
    pressedAt = -Infinity;
  });
}

/** @type {Element | null} */
let lastClicked = null;
desk.addEventListener("click", (event) => {
  const target = event.target instanceof Element ? event.target.closest("[data-element], [data-pick], [data-show]") : null;
  const doubled = event.detail > 1 && target === lastClicked;
  lastClicked = target;
  if (!target || doubled) return;
  const pick = target.getAttribute("data-pick");
  if (target.hasAttribute("data-show")) showStation(target.getAttribute("data-show") ?? "");
  else if (pick !== null) pickFromButton(pick);
  else {
    const kind = target.getAttribute("data-kind") ?? "";
    const element = target.getAttribute("data-element") ?? "";
    send(() => {
      const meaning = meaningOfClick(desk, kind, element);
      return { pick: meaning.pick, body: meaning.action ? command(meaning.action) : undefined };
    });
  }
});

desk.addEventListener("submit", (event) => {
  event.preventDefault();
  const { target: form, submitter: button } = event;
  if (!(form instanceof HTMLFormElement && button instanceof HTMLButtonElement)) return;
  if (form.id === "desk-form") return act(button.value);
  const body = command("");
  for (const [name, value] of new FormData(form)) body.set(name, String(value));
  button.disabled = true;
  send(() => ({ pick: "", body })).then(() => {
    button.disabled = false;
  });
});

document.addEventListener("keydown", (event) => {
  if (event.key === "Escape" && desk.dataset.picked) pickFromButton("");
});

document.getElementById("desk-full-screen")?.addEventListener("click", () => {
  if (document.fullscreenElement) document.exitFullscreen();
  else document.documentElement.requestFullscreen?.();
});

// A railway that nearly fits the screen starts fitted to it.
window.addEventListener("load", () => {
  const frame = /** @type {HTMLElement} */ (desk.querySelector(".diagram-frame"));
  const share = frame.clientWidth / frame.scrollWidth;
  const fit = desk.querySelector(".diagram-fit");
  if (share < 1 && share > Number(desk.dataset.fitFrom) && fit instanceof HTMLElement) fit.click();
});

attention.update();
setTimeout(poll, period());
