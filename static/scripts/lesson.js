// Moving through a lesson with the arrow keys, and starting each screen at its top.
"use strict";

(() => {
  /** @type {Record<string, string | undefined>} */
  const BUTTONS = { ArrowRight: "[data-forward]", ArrowLeft: "[data-back]" };

  document.addEventListener("keydown", (event) => {
    const selector = BUTTONS[event.key];
    if (!selector || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.target instanceof Element && event.target.closest("input, select, .diagram-frame")) return;
    const button = document.querySelector(selector);
    if (button instanceof HTMLElement) button.click();
  });

  document.addEventListener("htmx:afterSettle", () => {
    // questions.js does the same for a question.
    const heading = document.querySelector(".screen > .teaching > h2, .ending > h1");
    if (!(heading instanceof HTMLElement)) return;
    heading.focus({ preventScroll: true });
    window.scrollTo(0, 0);
  });
})();
