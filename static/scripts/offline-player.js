// Plays a lesson or today's reviews from steps that the server has drawn beforehand.
// The verdict shown here is only for the learner: the server marks each answer again.

/**
 * @param {string} selector
 * @param {ParentNode} [parent]
 */
const find = (selector, parent = document) => /** @type {HTMLElement} */ (parent.querySelector(selector));

/** @type {typeof import("./offline-sync.js")} */
const device = await import(find("[data-sync]").dataset.sync ?? "");

const MAX_RETURNS = 2; // of a missed question
const lesson = find("#offline-player").dataset.lesson ?? "";
const screen = find("#offline-screen");
const pack = await device.storedPack();
const steps = lesson ? [...find("#offline-steps").querySelectorAll("template")] : device.dueSteps(pack);

/**
 * The steps in their order, with the misses added at the end, and the responses so far.
 * @typedef {{order: number[], place: number, responses: Record<number, string[]>, ended: boolean}} Progress
 */

/** @returns {Progress} */
function firstProgress() {
  // A reload keeps a lesson's place. Reviews that are done have left the list anyway.
  if (lesson && history.state?.length === steps.length) return history.state.progress;
  const asked = Number(new URLSearchParams(location.search).get("screen")) || 1;
  const place = Math.max(0, Math.min(Math.trunc(asked), steps.length) - 1);
  return { order: [...steps.keys()], place, responses: {}, ended: false };
}

const progress = firstProgress();
const currentStep = () => steps[progress.order[progress.place]];
/** @param {string} name */
const word = (name) => find(`[data-word=${name}]`).textContent ?? "";

/**
 * @param {import("./offline-sync.js").Deed} deed
 * @param {string} [finishes]
 */
function keep(deed, finishes) {
  try {
    device.keep(deed, pack?.owner ?? "", finishes);
  } catch {
    find("#not-kept").hidden = false;
  }
}

/**
 * @param {HTMLElement} step
 * @param {string[]} response
 */
const isRight = (step, response) => device.questionOf(step).keys.some((key) => key.join() === response.join());

/**
 * Turns the question into its review, with the learner's own response marked.
 * @param {HTMLElement} step
 * @param {string[]} response
 */
function showReview(step, response) {
  find("form", screen).remove();
  find("[data-review]", screen).hidden = false;
  const outcome = isRight(step, response) ? "right" : response.length ? "wrong" : "passed";
  const verdict = find(".verdict", screen);
  verdict.textContent = word(outcome);
  verdict.className = `verdict ${{ right: "good", wrong: "bad", passed: "" }[outcome]}`;
  screen.querySelectorAll("ul.options > li").forEach((option, place) => {
    if (!response.includes(String(place))) return;
    const good = option.classList.contains("good");
    const mark = option.querySelector(".mark") ?? option.appendChild(document.createElement("small"));
    mark.className = "mark";
    mark.textContent = `${good ? "✓" : "✗"} ${word("yours")}`;
    option.className = `option ${good ? "good" : "bad"}`;
  });
}

function show() {
  const step = currentStep();
  const response = progress.responses[progress.place];
  const waiting = Boolean(step?.dataset.question) && !response;
  if (!step && lesson && !progress.ended) keep({ type: "end", lesson }, lesson);
  progress.ended ||= !step;
  history.replaceState({ length: steps.length, progress }, "");
  screen.replaceChildren(step ? step.content.cloneNode(true) : "");
  if (step && response) showReview(step, response);
  screen.hidden = !step;
  find("#offline-end").hidden = Boolean(step);
  find("#incomplete").hidden = true;
  find("[data-back]").hidden = !step || !progress.place;
  find(".unsure").hidden = !waiting;
  find("[data-forward]").hidden = !step || waiting;
  const reached = Math.min(progress.place + 1, progress.order.length);
  find(".lesson-bar progress").setAttribute("value", String(step ? reached / progress.order.length : 1));
  find(".lesson-bar .count").textContent = reached ? `${reached}/${progress.order.length}` : "";
  scrollTo(0, 0);
  const focused = !step ? "#offline-end h2" : response ? ".verdict" : "#offline-screen h2";
  find(focused).focus({ preventScroll: !response });
}

/**
 * Returns the response in the form of the question's keys, or nothing if it is incomplete.
 * @param {HTMLFormElement} form
 * @param {HTMLElement | null} submitter
 */
function responseOf(form, submitter) {
  const values = [...new FormData(form, submitter).values()].map((value) => String(value).trim());
  const given = values.filter(Boolean);
  const { mode, unit } = device.questionOf(currentStep());
  if (mode === "order" && new Set(given).size < values.length) return undefined;
  if (mode === "number") {
    const digits = given.join("").toLowerCase().replace(unit, "").trim();
    return /^(\d{1,9}|\d{1,3}([., ]\d{3}){1,2})$/.test(digits) ? [String(Number(digits.replace(/\D/g, "")))] : undefined;
  }
  return given.length ? given : undefined;
}

/** @param {string[]} response */
function answer(response) {
  const step = currentStep();
  const number = progress.order[progress.place];
  const right = isRight(step, response);
  progress.responses[progress.place] = response;
  keep({ type: "answer", lesson, question: step.dataset.question, response }, right ? device.questionOf(step).item : "");
  if (!right && progress.order.filter((other) => other === number).length <= MAX_RETURNS) progress.order.push(number);
  show();
}

/**
 * @param {HTMLElement} button
 * @param {number} by
 */
function move(button, by) {
  if (button.hidden) return; // an arrow key presses even a hidden one
  progress.place += by;
  show();
}

screen.addEventListener("submit", (event) => {
  event.preventDefault();
  const response = responseOf(/** @type {HTMLFormElement} */ (event.target), event.submitter);
  find("#incomplete").hidden = Boolean(response);
  if (response) answer(response);
});
find(".unsure").addEventListener("click", () => answer([]));
find("[data-forward]").addEventListener("click", () => move(find("[data-forward]"), 1));
find("[data-back]").addEventListener("click", () => move(find("[data-back]"), -1));
show();
export {};
