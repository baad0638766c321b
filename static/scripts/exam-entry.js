// Typing in a printed paper without the mouse: a whole answer, or Enter, moves the cursor on.
"use strict";

(() => {
  const form = document.getElementById("exam-entry");
  if (!form) return;
  const answers = [...form.querySelectorAll(".entry-list input")];
  // The date is left out: it is the same for a whole pile.
  const stops = /** @type {HTMLElement[]} */ ([
    ...form.querySelectorAll("select, .entry-list input, [name=reason], button"),
  ]);
  const WHOLE_CODES = ["-", "?", "+"];

  /** @param {HTMLElement | undefined} stop */
  const goTo = (stop) => {
    stop?.focus();
    if (stop instanceof HTMLInputElement) stop.select();
  };

  form.addEventListener("input", (event) => {
    const field = event.target;
    if (!(field instanceof HTMLInputElement) || !answers.includes(field)) return;
    const typed = field.value.replace(/[\s,;]/g, "");
    if (WHOLE_CODES.includes(typed) || (typed && typed.length === Number(field.dataset.keystrokes))) {
      goTo(stops[stops.indexOf(field) + 1]);
    }
  });

  form.addEventListener("keydown", (event) => {
    const field = /** @type {HTMLElement} */ (event.target);
    const place = stops.indexOf(field);
    const inList = answers.includes(field);
    const onButton = field instanceof HTMLButtonElement;
    const emptied = onButton || (inList && field instanceof HTMLInputElement && !field.value);
    let target;
    if (event.key === "Enter" && inList && emptied) {
      target = field; // an Enter out of habit, after the cursor has moved on, must skip nothing
    } else if ((event.key === "Enter" && !onButton) || (event.key === "ArrowDown" && inList)) {
      target = place < 0 ? /** @type {HTMLElement} */ (answers[0]) : stops[place + 1];
    } else if ((event.key === "ArrowUp" && (inList || onButton)) || (event.key === "Backspace" && emptied)) {
      target = stops[place - 1];
    }
    if (target && !(field instanceof HTMLAnchorElement)) {
      event.preventDefault();
      goTo(target);
    }
  });

  // A click into a filled answer replaces it, as the keys do.
  form.addEventListener("focusin", (event) => {
    if (event.target instanceof HTMLInputElement && event.target.dataset.keystrokes) event.target.select();
  });

  goTo(stops.find((stop) => stop.getAttribute("aria-invalid") === "true") ?? stops[0]);
})();
