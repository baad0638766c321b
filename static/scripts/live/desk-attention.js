// Draws a dispatcher's eye to what waits: in the tab's title, by a buzz, and with the screen kept on.

const BUZZ = [150, 80, 150]; // ms

export class Attention {
  /** @param {HTMLElement} desk */
  constructor(desk) {
    this.desk = desk;
    this.title = document.title;
    /** @type {Set<string>} */
    this.known = new Set();
    // On a phone the tasks lie over the page's foot, which must still scroll into view.
    const tasks = desk.querySelector("#desk-tasks");
    const makeRoom = () => document.documentElement.style.setProperty("--tasks", `${tasks?.clientHeight}px`);
    if (tasks) new ResizeObserver(makeRoom).observe(tasks);
    document.addEventListener("visibilitychange", keepAwake);
    keepAwake();
  }

  update() {
    const waiting = [...this.desk.querySelectorAll(".task:is(.call, .train)")].map((task) => task.id);
    document.title = waiting.length ? `(${waiting.length}) ${this.title}` : this.title;
    const isNew = waiting.some((id) => !this.known.has(id));
    if (isNew && navigator.userActivation?.hasBeenActive) navigator.vibrate?.(BUZZ);
    this.known = new Set(waiting);
  }
}

// Browsers offer it only over HTTPS, and may refuse. The desk works without.
function keepAwake() {
  if (!document.hidden) navigator.wakeLock?.request("screen").catch(() => {});
}
