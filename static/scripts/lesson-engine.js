// Switches an engine screen between its states. The server has drawn them all.
"use strict";

(() => {
  const REACH = 22; // px round a symbol on the diagram: half of a 44 px target

  /**
   * @param {Element} parent
   * @param {string} selector
   */
  const all = (parent, selector) => /** @type {HTMLElement[]} */ ([...parent.querySelectorAll(selector)]);

  /**
   * @param {Element} engine
   * @param {number} number
   */
  function show(engine, number) {
    const scenes = all(engine, "[data-state]");
    const before = scenes.find((scene) => !scene.hidden);
    const after = scenes[number];
    if (!before || !after || before === after) return;
    const scrolled = all(before, ".diagram-frame")[0].scrollLeft;
    const shownBefore = all(before, "[data-shows]").map((stop) => stop.dataset.shows);
    const focusedTap = all(before, "[data-tap]").findIndex((stop) => stop === document.activeElement);
    before.hidden = true;
    after.hidden = false;
    all(after, "[data-shows]").forEach((stop, place) => {
      stop.classList.toggle("changed", stop.dataset.shows !== shownBefore[place]);
    });
    all(engine, "[data-choose]").forEach((button, place) => {
      button.setAttribute("aria-pressed", String(place === number));
    });
    all(after, "[data-tap]")[focusedTap]?.focus({ preventScroll: true });
    // Any change to the page also makes diagram.js set up the diagram that has just appeared.
    all(engine, "[role=status]")[0].textContent = all(after, ".outcome, .stops").at(-1)?.innerText ?? "";
    queueMicrotask(() => {
      all(after, ".diagram-frame")[0].scrollLeft = scrolled;
    });
  }

  /**
   * Goes to the next state that this signal or switch leads to, or else back to the first.
   * @param {Element} engine
   * @param {string | undefined} name
   */
  function tap(engine, name) {
    const buttons = all(engine, "[data-choose]");
    const current = buttons.findIndex((button) => button.getAttribute("aria-pressed") === "true");
    const own = buttons.flatMap((button, place) => (button.dataset.reachedBy === name ? [place] : []));
    show(engine, own.find((place) => place > current) ?? (own.includes(current) ? 0 : own[0]));
  }

  /**
   * Returns the name of the highlighted symbol under a click on the diagram.
   * @param {Element} frame
   * @param {MouseEvent} click
   */
  function symbolAt(frame, { clientX, clientY }) {
    const gaps = all(frame, "[data-mark]").map((symbol) => {
      const { left, right, top, bottom } = symbol.getBoundingClientRect();
      return Math.max(left - clientX, clientX - right, top - clientY, clientY - bottom);
    });
    const place = gaps.indexOf(Math.min(REACH, ...gaps));
    return frame.closest("[data-highlighted]")?.getAttribute("data-highlighted")?.split(" ")[place];
  }

  document.addEventListener("click", (event) => {
    const target = event.target instanceof Element && event.target.closest("[data-choose], [data-tap], .diagram-frame");
    const engine = target && target.closest("[data-engine]");
    if (!(target instanceof HTMLElement) || !engine) return;
    if (target.dataset.choose) {
      show(engine, Number(target.dataset.choose));
    } else {
      const name = target.dataset.tap ?? symbolAt(target, event);
      if (name) tap(engine, name);
    }
  });
})();
