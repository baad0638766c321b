// A room on the projector: it fits the screen, fills it on request, and keeps it awake.

const SMALLEST = 0.5; // of a slide's full size

function fit() {
  for (const slide of document.querySelectorAll(".slide")) {
    if (!(slide instanceof HTMLElement)) continue;
    for (let scale = 1; scale >= SMALLEST; scale -= 0.05) {
      slide.style.setProperty("--scale", String(scale));
      if (slide.scrollHeight <= slide.clientHeight + 1) break;
    }
  }
}

function toggleFullScreen() {
  if (document.fullscreenElement) document.exitFullscreen();
  else document.documentElement.requestFullscreen?.();
}

/** A browser allows it only over https or on localhost. */
function stayAwake() {
  if (!document.hidden) navigator.wakeLock?.request().catch(() => {});
}

document.addEventListener("click", (event) => {
  if (event.target instanceof Element && event.target.closest("[data-full-screen]")) {
    toggleFullScreen();
  }
});
document.addEventListener("keydown", (event) => {
  if (event.key.toLowerCase() === "f" && !(event.ctrlKey || event.metaKey || event.altKey)) {
    toggleFullScreen();
  }
});
document.addEventListener("visibilitychange", stayAwake);
document.addEventListener("live-drawn", fit);
document.addEventListener("load", fit, true); // of a picture
window.addEventListener("resize", fit);
stayAwake();
fit();
