// Answering by keyboard, and ordering steps by tapping them. The server does all the grading.
"use strict";

(() => {
  const shown = (selector) =>
    [...document.querySelectorAll(selector)].find((element) => element.checkVisibility());

  document.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.target.matches("textarea, select, input:not([type=checkbox], [type=radio])")) return;
    let target;
    if (/^[1-9]$/.test(event.key)) target = shown(`[data-key="${event.key}"]`);
    else if (event.key === "Enter" && !event.target.closest("a, button, summary")) target = shown("[data-enter]");
    if (!target) return;
    event.preventDefault();
    if (!event.repeat) target.click();
  });

  document.addEventListener("click", (event) => {
    const step = event.target.closest("[data-step]");
    if (!step || event.target.closest("select")) return;
    const own = step.querySelector("select");
    const taken = [...step.parentElement.querySelectorAll("select")].map((select) => select.value);
    own.value = own.value ? "" : [...own.options].find((one) => one.value && !taken.includes(one.value)).value;
    own.dispatchEvent(new Event("change", { bubbles: true }));
  });

  document.addEventListener("change", ({ target }) => {
    const lamp = target.closest(".lamp-board")?.querySelector(`[data-lamp="${target.name}"]`);
    if (lamp) lamp.className = `lamp ${target.value}`;
  });

  // A new question or verdict takes the focus, so that screen readers read it and keys reach it.
  document.addEventListener("htmx:afterSettle", ({ target }) => {
    if (target.matches?.(".sitting:has(.result), .sitting:not(:has(.question))")) {
      target.querySelector(".result h1")?.focus({ preventScroll: true });
      window.scrollTo(0, 0);
      return;
    }
    if (!target.querySelector?.(".question")) return;
    const verdict = target.querySelector(".verdict");
    const first = verdict ?? target.querySelector("#response") ?? target.querySelector(".prompt");
    first.focus({ preventScroll: true });
    const low = verdict && verdict.getBoundingClientRect().top > innerHeight / 3;
    if (low && !verdict.closest("[data-stay-on-top]")) verdict.scrollIntoView();
    else window.scrollTo(0, 0);
    // In a live room only the projector sounds by itself.
    if (!verdict && !target.querySelector("[data-silent]")) target.querySelector(".subject [data-play]")?.click();
  });

  document.addEventListener("DOMContentLoaded", () => document.getElementById("response")?.focus());
})();
