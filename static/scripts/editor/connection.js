// Sends a request to the server, and again until it is answered. An edit keeps its key, so the
// server makes it once, and the version that the page shows, so it never goes over another tab's.

/** @typedef {import("./types.js").Answer} Answer */
/** @typedef {import("./types.js").Request} Request */
/**
 * @typedef {object} Settings Of quizzes/scenarios/stations/drawing.py.
 * @property {string} url
 * @property {string} csrf_cookie
 * @property {number} version
 * @property {Record<string, string>} words
 */

const PAUSES_MS = [500, 1000, 2000, 4000];
const PATIENCE_MS = 60_000;
const PROXY_FAILURES = [502, 503, 504];

/** @type {Settings} */
const settings = JSON.parse(document.getElementById("editor-connection")?.textContent ?? "{}");
export const words = settings.words;
let version = settings.version;
let unsaved = false;
let warned = false;

show(words.idle);

/** Whether a change is on its way to the server. */
export function saving() {
  return unsaved;
}

/** Whether the server answered the last attempt. */
export function reachable() {
  return !warned;
}

/**
 * @param {Request} request
 * @returns {Promise<Answer>}
 */
export async function post(request) {
  unsaved = Boolean(request.edit || request.undo || request.redo);
  const body = JSON.stringify({ ...request, version, key: unsaved ? newKey() : "" });
  if (unsaved) show(words.saving);
  let answer = await attempt(body);
  for (let failures = 0; !answer; failures += 1) {
    await pause(PAUSES_MS[Math.min(failures, PAUSES_MS.length - 1)]);
    answer = await attempt(body);
  }
  if (!unsaved && answer.view) answer.notes = [words.changed];
  version = answer.version ?? version;
  unsaved = false;
  show(answer.version ? words.idle : "");
  warn("");
  return answer;
}

/**
 * Returns the answer, or null if the request is worth sending again.
 * @param {string} body
 * @returns {Promise<Answer | null>}
 */
async function attempt(body) {
  try {
    const response = await fetch(settings.url, {
      method: "POST",
      headers: { "Content-Type": "application/json", "X-CSRFToken": csrfToken() },
      body,
      redirect: "manual",
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    if (response.headers.get("Content-Type") === "application/json") return await response.json();
    if (response.type === "opaqueredirect" || response.status === 403) {
      warn(words.signed_out, true);
      return null;
    }
    if (!PROXY_FAILURES.includes(response.status)) {
      return { refused: response.status === 404 ? words.gone : words.failed };
    }
  } catch {
    // No answer came, though the edit may have been made.
  }
  warn(words.offline);
  return null;
}

/** Signing in again changes the token, so it is read each time. */
function csrfToken() {
  const prefix = `${settings.csrf_cookie}=`;
  const cookie = document.cookie.split("; ").find((pair) => pair.startsWith(prefix));
  return cookie?.slice(prefix.length) ?? "";
}

/** `crypto.randomUUID` needs HTTPS, which a classroom's server may lack. */
function newKey() {
  return crypto.getRandomValues(new Uint32Array(3)).join("-");
}

/** @param {number} milliseconds */
function pause(milliseconds) {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** @param {string} text */
function show(text) {
  const status = document.getElementById("editor-saved");
  if (status && status.textContent !== text) status.textContent = text;
}

/**
 * Shows a notice that stays until the server answers, or with no text takes it away.
 * @param {string} text
 * @param {boolean} [signIn] Whether to offer the link to the sign-in page.
 */
function warn(text, signIn) {
  warned = Boolean(text);
  const notice = document.getElementById("editor-unreachable");
  const [message, link] = notice?.children ?? [];
  if (!notice || !(link instanceof HTMLAnchorElement)) return;
  if (text) show(unsaved ? words.unsaved : "");
  if (message.textContent !== text) message.textContent = text;
  link.hidden = !signIn;
  notice.hidden = !text;
}
