// A button that ticks or clears a whole list of chapters or kinds.
"use strict";

(() => {
  const { all, none } = document.currentScript.dataset;

  for (const list of document.querySelectorAll(".picking .choices")) {
    const boxes = [...list.querySelectorAll("[type=checkbox]")];
    if (boxes.length < 4) continue;
    const button = Object.assign(document.createElement("button"), { type: "button", className: "tick-all" });
    const full = () => boxes.every((box) => box.checked);
    const label = () => (button.textContent = full() ? none : all);
    button.addEventListener("click", () => {
      const wanted = !full();
      for (const box of boxes) box.checked = wanted;
      label();
    });
    list.addEventListener("change", label);
    window.addEventListener("pageshow", label); // going back restores the ticks without an event
    list.querySelector("legend").after(button);
    label();
  }
})();
