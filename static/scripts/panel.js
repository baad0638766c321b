// The dispatcher's panel: sends clicks and ticks to the server, and shows what it answers.

import { meaningOfClick } from "./panel-clicks.js";
import { patch } from "./patch.js";

const desk = document.getElementById("desk");
const byId = (id) => document.getElementById(id);
const token = byId("desk-form").elements.csrfmiddlewaretoken.value;
const typed = [];
let recalled = 0;
let queue = Promise.resolve();
let clicks = queue;
let running = false;
let timer;
let lastClicked;

const frame = () => desk.querySelector(".diagram-frame");

function inSight(element) {
  const [outer, inner] = [frame(), element].map((one) => one.getBoundingClientRect());
  return inner.right > outer.left && inner.left < outer.right;
}

function reveal(element) {
  if (!element) return;
  const [outer, inner] = [frame(), element].map((one) => one.getBoundingClientRect());
  if (inner.left < outer.left || inner.right > outer.right) {
    frame().scrollLeft += (inner.left + inner.right - outer.left - outer.right) / 2;
  }
}

const elements = () => [...desk.querySelectorAll("[data-element]")];

// On a narrow screen the view follows a train that runs out of it, unless a route is being set,
// and goes to what a command has changed if none of that is in sight.
function redraw(fresh, tick, commanded) {
  const before = new Set(elements().map((one) => one.getAttribute("aria-label")));
  const trains = () => [...desk.querySelectorAll("[data-kind=train]")];
  const watched = new Set(trains().filter(inSight).map((train) => train.dataset.element));
  patch(desk, fresh);
  const obstacle = tick ? null : desk.querySelector("[data-mark=obstacle]");
  const changed = commanded ? elements().filter((one) => !before.has(one.getAttribute("aria-label"))) : [];
  if (obstacle) reveal(obstacle);
  else if (changed.length && !changed.some(inSight)) reveal(changed.at(-1));
  else if (!desk.dataset.picked && !trains().some(inSight)) {
    reveal(trains().find((train) => watched.has(train.dataset.element)));
  }
}

function show(html, tick, commanded) {
  const asked = byId("desk-question").firstElementChild;
  const focused = document.activeElement;
  const wasOver = "over" in desk.dataset;
  redraw(new DOMParser().parseFromString(html, "text/html").getElementById("desk"), tick, commanded);
  if (desk.querySelector("[data-pause]")) setRunning(false);
  const question = byId("desk-question").firstElementChild;
  if ("over" in desk.dataset && !wasOver) {
    document.querySelectorAll("[data-while-live]").forEach((part) => part.remove());
    desk.querySelector(".run-ending").focus();
  } else if (question && question !== asked) {
    question.querySelector(".prompt").focus({ preventScroll: true });
    question.scrollIntoView({ block: "nearest" });
  } else if (!focused.isConnected) {
    (desk.querySelector(".verdict") ?? byId("desk-picked")).focus({ preventScroll: true });
  }
  const news = desk.querySelector("#desk-news [data-pause], #desk-news [role=alert]");
  (news ?? (tick ? null : desk.querySelector(".desk-refusal")))?.scrollIntoView({ block: "nearest" });
}

// One request at a time, so that each carries the step that the one before it brought.
function send(fields, pick, tick = false) {
  queue = queue.then(async () => {
    const address = `${location.pathname}?${new URLSearchParams({ pick: pick ?? desk.dataset.picked })}`;
    const body = fields && new URLSearchParams(fields);
    body?.set("step", desk.dataset.steps);
    const headers = { "X-Panel": "1", "X-CSRFToken": token };
    const response = await fetch(address, { method: body ? "POST" : "GET", body, headers });
    if (response.redirected) return location.assign(response.url);
    if (![200, 400, 409].includes(response.status)) throw new Error(response.statusText);
    show(await response.text(), tick, body && pick === "");
    byId("request-failed").hidden = true;
    if (!response.ok) setRunning(false);
    return response.ok;
  }).catch(() => {
    byId("request-failed").hidden = false;
    setRunning(false);
  });
  return queue;
}

const keepsPick = (action) => /^(wait|skip|hint|sign)\b/.test(action);
const act = (action) => send({ action }, keepsPick(action) ? null : "");
const pick = (what) => send(null, what);

async function tick() {
  const pace = Number(byId("desk-pace").value);
  const seconds = Math.ceil(pace / 2);
  const due = performance.now() + (1000 * seconds) / pace;
  const mine = timer;
  await send({ action: `wait ${seconds}` }, null, true);
  if (running && timer === mine) timer = setTimeout(tick, due - performance.now());
}

function setRunning(wanted) {
  running = wanted;
  clearTimeout(timer);
  timer = running ? setTimeout(tick) : undefined;
  byId("desk-run")?.classList.toggle("running", running);
}

async function clicked({ kind, element }) {
  await queue; // a quick second click must meet the targets that the first one brings
  const meaning = meaningOfClick(desk, kind, element);
  return meaning.action ? act(meaning.action) : pick(meaning.pick);
}

desk.addEventListener("click", (event) => {
  const target = event.target.closest("[data-element], [data-pick], #desk-run");
  const doubled = event.detail > 1 && target === lastClicked && target?.dataset.element;
  lastClicked = target;
  if (!target || doubled) return;
  if (target.id === "desk-run") setRunning(!running);
  else if ("pick" in target.dataset) {
    // On a phone, the card that a list's button fills may lie above the screen.
    pick(target.dataset.pick).then(() => target.closest("#desk-task") && byId("desk-picked").scrollIntoView({ block: "nearest" }));
  } else clicks = clicks.then(clicked.bind(null, { ...target.dataset }));
});

let answering = false;
document.addEventListener("submit", async (event) => {
  const form = event.target;
  if (!form.matches("#desk-form, #desk-line, #desk-question form, #desk-instruction")) return;
  event.preventDefault();
  if (form.id === "desk-form") {
    act(event.submitter.value);
  } else if (form.id === "desk-line") {
    const field = byId("command");
    const line = field.value;
    recalled = typed.push(line);
    field.value = "";
    if (!(await act(line))) field.value ||= line;
  } else if (!answering) {
    answering = true;
    await send(new FormData(form, event.submitter), "");
    answering = false;
  }
});

// A double click on a command's button gives the command once.
desk.addEventListener("click", (event) => {
  const button = event.target.closest("button[name=action]");
  if (button && event.detail > 1 && !/^(wait|skip)\b/.test(button.value)) event.preventDefault();
});

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const line = byId("command");
  if (event.target === line && (event.key === "ArrowUp" || event.key === "ArrowDown")) {
    recalled = Math.min(Math.max(recalled + (event.key === "ArrowUp" ? -1 : 1), 0), typed.length);
    line.value = typed[recalled] ?? "";
  } else if (event.key === "Escape") {
    if (event.target === line) line.blur();
    else if (desk.dataset.picked) pick("");
  } else if (event.target.matches("input, select, textarea") || event.repeat) {
    return;
  } else if (event.key === "c") {
    line?.focus();
  } else if (event.key === "d") {
    (desk.querySelector("[data-mark=selected]") ?? desk.querySelector("[data-kind=signal]"))?.focus();
  } else {
    const button = [...desk.querySelectorAll("[aria-keyshortcuts]")].find(
      (one) => one.getAttribute("aria-keyshortcuts") === event.key,
    );
    if (!button) return;
    button.click();
  }
  event.preventDefault();
});

// A station that nearly fits the screen starts fitted to it.
window.addEventListener("load", () => {
  const share = frame().clientWidth / frame().scrollWidth;
  if (share < 1 && share > 0.75) desk.querySelector(".diagram-fit").click();
});

document.addEventListener("visibilitychange", () => setRunning(false));
