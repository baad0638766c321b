// A tab of the editor's side sheet whose contents the server renders on request.

import { editor } from "../editor/editor.js";

const RETRY_MS = 3000;

export class Tab {
  #asked = 0;
  #timer = 0;

  /**
   * It loads whenever it is opened, or the drawing changes while it is open.
   * @param {string} name The editor's name for it. As the address's fragment, it opens the tab.
   * @param {HTMLElement} box Its `data-url` gives the contents.
   * @param {(contents: DocumentFragment) => void} show
   */
  constructor(name, box, show) {
    this.name = name;
    this.box = box;
    this.show = show;
    editor.addEventListener("view", () => {
      box.inert = true; // what it shows may be about the earlier drawing
      if (this.open) this.load();
    });
    editor.addEventListener("tab", () => this.open && this.load());
    window.addEventListener("focus", () => this.open && this.load());
    window.addEventListener("load", () => {
      if (this.open) this.load();
      else if (location.hash === `#${name}`) editor.open(name);
    });
  }

  get open() {
    return editor.tab === this.name;
  }

  /** @param {number} delay In milliseconds. */
  loadAfter(delay) {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.load(), delay);
  }

  /**
   * Shows the answer, unless a later request has been sent meanwhile.
   * @param {string} [url]
   * @param {RequestInit} [options]
   */
  async load(url = this.box.dataset.url ?? "", options = {}) {
    clearTimeout(this.#timer);
    const number = ++this.#asked;
    const html = await fetch(url, { ...options, redirect: "error" })
      .then((response) => (response.ok || response.status === 409 ? response.text() : null))
      .catch(() => null);
    if (number !== this.#asked) return;
    document.getElementById(`${this.name}-failed`)?.toggleAttribute("hidden", html !== null);
    if (html === null) {
      this.loadAfter(RETRY_MS);
      return;
    }
    const template = document.createElement("template");
    template.innerHTML = html;
    this.box.inert = false;
    this.show(template.content);
  }
}
