// The sheet over the desk while the train is paused. The server writes all that is on it: the
// briefing, a question, an instruction to read back, a hint or the ending.

import { part } from "./elements.js";

const RETRY_GAP = 2000; // ms
const TIMEOUT = 10000;

export class Sheet {
  dialog = /** @type {HTMLDialogElement} */ (part("sheet"));
  content = part("content");
  #latest = 0;

  /** @param {() => Promise<void>} acted Called once a form on the sheet has changed the run. */
  constructor(acted) {
    this.dialog.addEventListener("submit", async (event) => {
      const form = /** @type {HTMLFormElement} */ (event.target);
      if ((form.getAttribute("action") ?? location.pathname) !== location.pathname) return;
      event.preventDefault();
      if (await this.refresh(new FormData(form, event.submitter))) await acted();
    });
  }

  open() {
    if (this.dialog.open) return;
    this.dialog.showModal();
    this.focus();
  }

  /** On what the driver has to deal with, or else on the button that goes on. */
  focus() {
    const first = this.content.querySelector(".verdict, .prompt, .run-ending, .read-back select");
    /** @type {HTMLElement} */ (first ?? part("go")).focus({ preventScroll: true });
    this.content.scrollTop = 0;
  }

  /** @param {string} text What has gone wrong with the connection; empty once it is well. */
  warn(text) {
    part("trouble").textContent = text;
  }

  /**
   * Returns whether the server answered. A form that failed is left for the driver to send again.
   * @param {FormData} [body]
   */
  async refresh(body) {
    const number = ++this.#latest;
    const { unsent = "" } = part("trouble").dataset;
    this.content.inert = true; // its forms are out of date, and a second press must not count
    try {
      const response = await fetch(location.pathname, {
        method: body ? "POST" : "GET",
        headers: { "X-Sheet": "1" },
        body,
        signal: AbortSignal.timeout(TIMEOUT),
      });
      if (response.redirected) location.assign(response.url);
      if (![200, 400, 409].includes(response.status)) throw new Error(response.statusText);
      const html = await response.text();
      if (number === this.#latest) this.content.innerHTML = html;
      if (body || part("trouble").textContent === unsent) this.warn("");
      return true;
    } catch {
      this.warn(unsent);
      if (!body) setTimeout(() => number === this.#latest && this.dialog.open && this.refresh(), RETRY_GAP);
      return false;
    } finally {
      this.content.inert = number !== this.#latest;
      this.focus();
    }
  }
}
