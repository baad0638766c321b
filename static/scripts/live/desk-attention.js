// Draws a dispatcher's eye to what waits: in the tab's title, by a buzz, and with the screen kept on.

const BUZZ = [150, 80, 150]; // ms
const SETTLING = 600; // ms

export class Attention {
  /** @param {HTMLElement} desk */
  constructor(desk) {
    this.desk = desk;
    this.title = document.title;
    /** @type {Set<string>} */
    this.known = new Set();
    document.addEventListener("visibilitychange", keepAwake);
    keepAwake();
  }

  update() {
    // On a phone the tasks lie over the page's foot, which must still scroll into view.
    const height = this.desk.querySelector("#desk-tasks")?.clientHeight ?? 0;
    document.documentElement.style.setProperty("--tasks", `${height}px`);
    const waiting = [...this.desk.querySelectorAll(".task:is(.call, .train)")].map((task) => task.id);
    document.title = waiting.length ? `(${waiting.length}) ${this.title}` : this.title;
    const isNew = waiting.some((id) => !this.known.has(id));
    if (isNew && navigator.userActivation?.hasBeenActive) navigator.vibrate?.(BUZZ);
    this.known = new Set(waiting);
  }
}

/** @param {Element} button */
function placeOf(button) {
  const { left, top } = button.getBoundingClientRect();
  return `${Math.round(left)} ${Math.round(top)}`;
}

/**
 * Redraws. A button that has just come or moved then takes no tap for a moment, since a finger
 * that is already on its way meant what was there before.
 * @param {Element | null} area
 * @param {() => void} redraw
 */
export function guardingTaps(area, redraw) {
  const buttons = () => [...(area?.querySelectorAll("button:is([name=action], [data-pick])") ?? [])];
  const before = new Map(buttons().map((button) => [button, placeOf(button)]));
  redraw();
  for (const button of buttons().filter((found) => before.get(found) !== placeOf(found))) {
    button.animate({ pointerEvents: ["none", "none"] }, SETTLING);
  }
}

// Browsers offer it only over HTTPS, and may refuse. The desk works without.
function keepAwake() {
  if (!document.hidden) navigator.wakeLock?.request("screen").catch(() => {});
}
