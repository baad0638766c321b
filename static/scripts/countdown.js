// Shows the seconds that the server says are left. The server alone decides when time is up.
"use strict";

(() => {
  const ends = new WeakMap();

  function tick() {
    for (const clock of document.querySelectorAll("[data-countdown]")) {
      if (!ends.has(clock)) ends.set(clock, Date.now() + 1000 * clock.dataset.countdown);
      const left = Math.ceil((ends.get(clock) - Date.now()) / 1000);
      const shown = Math.max(0, left);
      clock.textContent = `${Math.floor(shown / 60)}:${String(shown % 60).padStart(2, "0")}`;
      if (left < 0 && navigator.onLine) {
        delete clock.dataset.countdown;
        location.assign(clock.dataset.then);
      }
    }
  }

  tick();
  setInterval(tick, 500);
  document.addEventListener("htmx:afterSwap", tick);
})();
