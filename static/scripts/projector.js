// Shows one slide at a time. Going on first reveals a slide's answer, or steps through its states.
"use strict";

(() => {
  // A presenter's clicker sends PageDown and PageUp.
  const ON = ["ArrowRight", "ArrowDown", "PageDown", " ", "Enter"];
  const BACK = ["ArrowLeft", "ArrowUp", "PageUp", "Backspace"];
  const SMALLEST = 0.5; // of a slide's full size

  const slides = /** @type {HTMLElement[]} */ ([...document.querySelectorAll(".slide")]);
  let current = 0;

  /** Shrinks a slide that holds too much, so that nobody has to scroll in front of a class. */
  function fit() {
    const slide = slides[current];
    for (let scale = 1; scale >= SMALLEST; scale -= 0.05) {
      slide.style.setProperty("--scale", String(scale));
      if (slide.scrollHeight <= slide.clientHeight + 1) break;
    }
  }

  /** @param {number} number */
  function show(number) {
    current = Math.max(0, Math.min(number, slides.length - 1));
    slides.forEach((slide, place) => {
      slide.hidden = place !== current;
    });
    const counter = document.querySelector(".slide-bar output");
    if (counter) counter.textContent = `${current + 1}/${slides.length}`;
    history.replaceState(null, "", `#${current + 1}`);
    fit();
  }

  /**
   * Presses the button of the engine's next or previous state, and returns whether there was one.
   * @param {1 | -1} way
   */
  function stepEngine(way) {
    const pressed = slides[current].querySelector("[data-choose][aria-pressed=true]");
    const button = way > 0 ? pressed?.nextElementSibling : pressed?.previousElementSibling;
    if (button instanceof HTMLElement) button.click();
    return Boolean(button);
  }

  function goOn() {
    const slide = slides[current];
    if (slide.querySelector("[data-answer]") && !slide.classList.contains("answered")) {
      slide.classList.add("answered");
      fit();
    } else if (!stepEngine(1) && current < slides.length - 1) {
      show(current + 1);
      const sound = slides[current].querySelector(".subject [data-play]");
      if (sound instanceof HTMLElement) sound.click();
    }
  }

  function goBack() {
    const slide = slides[current];
    if (slide.classList.contains("answered")) slide.classList.remove("answered");
    else if (!stepEngine(-1)) show(current - 1);
  }

  function toggleFullScreen() {
    if (document.fullscreenElement) document.exitFullscreen();
    else document.documentElement.requestFullscreen?.();
  }

  document.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const onControl = event.target instanceof Element && event.target.closest("a, button, summary");
    if (onControl && (event.key === "Enter" || event.key === " ")) return;
    if (ON.includes(event.key)) goOn();
    else if (BACK.includes(event.key)) goBack();
    else if (event.key === "Home") show(0);
    else if (event.key === "End") show(slides.length - 1);
    else if (event.key.toLowerCase() === "f") toggleFullScreen();
    else return;
    event.preventDefault();
  });

  document.addEventListener("click", (event) => {
    const control = event.target instanceof Element && event.target.closest("a, button");
    if (!(control instanceof HTMLElement)) return;
    if (control.dataset.move === "on") goOn();
    else if (control.dataset.move === "back") goBack();
    else if ("fullScreen" in control.dataset) toggleFullScreen();
    // After a click with the mouse, the space bar must go on rather than press this again.
    if (event.detail) control.blur();
    fit();
  });

  window.addEventListener("resize", fit);
  window.addEventListener("load", fit);
  show((parseInt(location.hash.slice(1), 10) || 1) - 1);
})();
