// Tells the server when a closed-book paper leaves the screen, and when it is back.
// quizzes/exams/views/watching.py is the other end.
"use strict";

(() => {
  /** @typedef {{left: number, back?: number}} Absence */

  const RETRY = 10_000; // ms
  const { address = "", unreturned } = /** @type {HTMLElement} */ (document.currentScript).dataset;
  const KEY = `absences:${address}`;
  /** @type {Absence[]} */
  let remembered = []; // for a browser that refuses storage
  let timer = 0;

  /**
   * Returns the absences that are open or unconfirmed. All of the paper's tabs share them.
   * @returns {Absence[]}
   */
  function held() {
    try {
      return JSON.parse(localStorage.getItem(KEY) ?? "[]");
    } catch {
      return remembered;
    }
  }

  /** @param {Absence[]} absences */
  function hold(absences) {
    remembered = absences;
    try {
      if (absences.length) localStorage.setItem(KEY, JSON.stringify(absences));
      else localStorage.removeItem(KEY);
    } catch {
      // They wait in memory alone.
    }
  }

  /** @param {Absence} absence */
  async function send({ left, back }) {
    const response = await fetch(address, {
      method: "POST",
      keepalive: true,
      redirect: "error", // the sign-in page confirms nothing
      headers: { "X-CSRFToken": /(?:^|; )csrftoken=([^;]+)/.exec(document.cookie)?.[1] ?? "" },
      body: new URLSearchParams({
        token: String(left),
        since: String(Math.max(0, Date.now() - left)),
        lasted: back ? String(Math.max(0, back - left)) : "",
      }),
    });
    if (!response.ok && response.status !== 400) throw new Error("The absence was not taken.");
    if (back) hold(held().filter((absence) => absence.left !== left));
  }

  function sendAll() {
    clearTimeout(timer);
    Promise.all(held().map(send)).catch(() => {
      clearTimeout(timer);
      timer = setTimeout(sendAll, RETRY);
    });
  }

  const isAway = () => held().some((absence) => !absence.back);

  function leave() {
    if (isAway()) return;
    hold([...held(), { left: Date.now() }]);
    sendAll();
  }

  function comeBack() {
    if (document.hidden || !isAway()) return;
    hold(held().map((absence) => ({ back: Date.now(), ...absence })));
    sendAll();
  }

  // A phone's list of options takes the focus from the page.
  const isChoosing = () => document.activeElement?.matches("select") && matchMedia("(pointer: coarse)").matches;

  document.addEventListener("visibilitychange", () => (document.hidden ? leave() : comeBack()));
  addEventListener("blur", () => isChoosing() || leave());
  addEventListener("pagehide", leave);
  for (const event of ["focus", "pageshow", "pointerdown", "keydown"]) addEventListener(event, comeBack);
  addEventListener("online", sendAll);

  // The server still waits for a return that another device, or a crashed browser, never told.
  if (unreturned !== undefined && !isAway()) hold([...held(), { left: Date.now() }]);
  if (isAway()) comeBack();
  else sendAll();
})();
