// Plays a sign's sound, and says so on the page when it cannot.
"use strict";

(() => {
  /** @type {HTMLAudioElement | undefined} */
  let playing;

  /** @param {boolean} shown */
  function showFailure(shown) {
    const notice = document.getElementById("sound-failed");
    if (notice) notice.hidden = !shown;
  }

  /**
   * @param {string} address
   * @param {boolean} pressed Whether the visitor asked for the sound, rather than a script.
   */
  function play(address, pressed) {
    playing?.pause();
    const sound = new Audio(address);
    playing = sound;
    const fail = () => {
      if (playing === sound) showFailure(true);
    };
    sound.addEventListener("error", fail);
    sound.play().catch((/** @type {DOMException} */ error) => {
      // A browser may refuse to start a sound unasked. The button still works then.
      if (pressed || error.name !== "NotAllowedError") fail();
    });
  }

  document.addEventListener("click", (event) => {
    showFailure(false);
    const link = event.target instanceof Element && event.target.closest("[data-play]");
    if (!(link instanceof HTMLAnchorElement)) return;
    event.preventDefault();
    play(link.href, event.isTrusted);
  });
})();
