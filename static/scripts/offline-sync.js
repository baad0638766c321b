// Keeps a device in step with the server: sends what was done offline, and fetches the pack of
// coming reviews. sigtrainer/offline/outbox.py and study_views.py are the other end.

/**
 * @typedef {{type: "answer" | "end", lesson: string, question?: string, response?: string[]}} Deed
 * @typedef {Deed & {id: string, at: string, owner: string}} Entry
 * @typedef {{owner: string, job: string, finished: string[], steps: string}} Pack
 */

const PACK = "/offline/pack.json";
const OUTBOX = "/offline/outbox.json";
const PACK_CACHE = "sigtrainer-pack";
const ENTRY = "offline-entry ";
const DONE = "offline-done"; // what was done since the pack was made
const REFUSED = "offline-refused";
const BATCH = 50;
const PATIENCE = 30_000; // ms for one request
const PAUSE = 20_000; // ms after an answer, and between tries

let timer = 0;
let started = false;

/** Returns the entries that the server has not confirmed, the oldest first. */
export function unsent() {
  const keys = Object.keys(localStorage).filter((key) => key.startsWith(ENTRY));
  const entries = /** @type {Entry[]} */ (keys.map((key) => JSON.parse(localStorage[key])));
  return entries.sort((first, second) => first.at.localeCompare(second.at));
}

/** Returns the ids of the lessons and reviews that the pack does not yet know to be done. */
export function done() {
  return /** @type {string[]} */ (JSON.parse(localStorage.getItem(DONE) ?? "[]"));
}

/** Returns how many entries the server has turned down since this was last asked. */
export function takeRefused() {
  const count = Number(localStorage.getItem(REFUSED));
  localStorage.removeItem(REFUSED);
  return count;
}

/** @returns {Promise<Pack | undefined>} */
export async function storedPack() {
  return (await caches.match(PACK, { cacheName: PACK_CACHE }))?.json();
}

/**
 * Returns what a step's question holds, without its signature.
 * @param {HTMLElement} step
 * @returns {{item: string, mode: string, keys: string[][], unit: string}}
 */
export function questionOf(step) {
  const sealed = step.dataset.question ?? "";
  return JSON.parse(sealed.slice(0, sealed.lastIndexOf(":")));
}

/**
 * Returns the pack's reviews that are due and not yet done.
 * @param {Pack | undefined} pack
 */
export function dueSteps(pack) {
  const now = new Date();
  const today = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
  const holder = document.createElement("div");
  holder.innerHTML = pack?.steps ?? "";
  const finished = done();
  return [...holder.querySelectorAll("template")].filter(
    (step) => (step.dataset.due ?? "") <= today && !finished.includes(questionOf(step).item),
  );
}

/**
 * Keeps an answer or a lesson's end until the server has it. Throws if the device is full.
 * @param {Deed} deed
 * @param {string} owner
 * @param {string} [finishes] the lesson or the item that is done with it
 */
export function keep(deed, owner, finishes) {
  const entry = { ...deed, owner, id: crypto.randomUUID(), at: new Date().toISOString() };
  localStorage.setItem(ENTRY + entry.id, JSON.stringify(entry));
  if (finishes) localStorage.setItem(DONE, JSON.stringify([...done(), finishes]));
  syncLater();
}

const csrfToken = () => /(?:^|; )csrftoken=([^;]+)/.exec(document.cookie)?.[1];

async function send() {
  for (let batch = unsent().slice(0, BATCH); batch.length; batch = unsent().slice(0, BATCH)) {
    if (!csrfToken()) await fetch(PACK, { signal: AbortSignal.timeout(PATIENCE) });
    const response = await fetch(OUTBOX, {
      method: "POST",
      headers: { "X-CSRFToken": csrfToken() ?? "" },
      body: new URLSearchParams({ entries: JSON.stringify(batch) }),
      signal: AbortSignal.timeout(PATIENCE),
    });
    // A hotspot's sign-in page is no JSON, and so confirms nothing.
    const { refused } = await response.json();
    if (!response.ok || typeof refused !== "number") throw new Error("The entries were not taken.");
    if (refused) localStorage.setItem(REFUSED, String(takeRefused() + refused));
    for (const entry of batch) localStorage.removeItem(ENTRY + entry.id);
  }
}

async function renewPack() {
  if (!(await caches.keys()).some((name) => name.startsWith("sigtrainer-copy-"))) return;
  const held = await caches.match(PACK, { cacheName: PACK_CACHE });
  const response = await fetch(PACK, {
    headers: { "If-None-Match": held?.headers.get("ETag") ?? "" },
    signal: AbortSignal.timeout(PATIENCE),
  });
  if (response.status !== 200) return;
  /** @type {Pack} */
  const pack = await response.json();
  if (pack.owner) await storePack(pack, response.headers.get("ETag") ?? "");
  else await caches.delete(PACK_CACHE); // the learner has signed out
  if (!unsent().length) localStorage.removeItem(DONE);
}

/**
 * The copy has the catalogue's pictures. The others are fetched before the pack is kept.
 * @param {Pack} pack
 * @param {string} version
 */
async function storePack(pack, version) {
  const wanted = new Set(pack.steps.match(/\/pictures\/(?:[^/" ]{13,}\/[\w.]+|\w+\/cutout\.\w+)/g));
  const cache = await caches.open(PACK_CACHE);
  const held = (await cache.keys()).map((request) => new URL(request.url).pathname);
  await cache.addAll([...wanted].filter((address) => !held.includes(address)));
  await cache.put(PACK, new Response(JSON.stringify(pack), { headers: { ETag: version } }));
  await Promise.all(held.filter((address) => address !== PACK && !wanted.has(address)).map((address) => cache.delete(address)));
}

/** One tab at a time, so that a new guest's answers all go to one learner. */
export async function sync() {
  clearTimeout(timer);
  try {
    await navigator.locks.request("offline-sync", async () => {
      await send();
      await renewPack();
    });
  } catch {
    if (unsent().length) syncLater();
  }
  document.dispatchEvent(new Event("offline:synced"));
}

function syncLater() {
  clearTimeout(timer);
  timer = setTimeout(sync, PAUSE);
}

/** A lesson whose connection drops goes on in the copy, at the same screen. */
function continueInCopy() {
  const [, lesson, screen] = /^\/course\/lessons\/([\w-]+)\/(\d*)/.exec(location.pathname) ?? [];
  if (lesson && navigator.serviceWorker.controller) location.assign(`/offline/lessons/${lesson}/?screen=${screen}`);
}

export function start() {
  if (document.getElementById("exam-paper")) return;
  if (!started) {
    addEventListener("online", sync);
    document.addEventListener("htmx:afterSettle", syncLater);
    document.addEventListener("htmx:sendError", continueInCopy);
    document.addEventListener("visibilitychange", sync);
  }
  started = true;
  sync();
}
