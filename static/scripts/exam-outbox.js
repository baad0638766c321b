// Keeps an exam's answers in the browser until the server says that it has them.
"use strict";

class ExamOutbox {
  static RETRY = 2000;
  static PATIENCE = 10000;

  // `listener` hears (what, entry, reply); what is saved, refused, over, signed-out or offline.
  constructor(home, listener) {
    this.prefix = `exam:${home}`;
    this.home = home;
    this.listener = listener;
    this.entries = new Map();
    this.storing((storage) => {
      for (const key of Object.keys(storage).filter((one) => one.startsWith(this.prefix))) {
        const entry = JSON.parse(storage.getItem(key));
        this.entries.set(entry.path, entry);
      }
    });
  }

  // A browser may refuse storage. The answers then wait in memory alone.
  storing(work) {
    try {
      work(localStorage);
    } catch {
      this.forgetful = true;
    }
  }

  // An entry is {path, number, flag, body, seq}. It replaces an unsent one for the same path.
  put(entry, delay = 0) {
    this.entries.set(entry.path, entry);
    this.storing((storage) => storage.setItem(this.prefix + entry.path, JSON.stringify(entry)));
    this.flush(delay);
  }

  drop({ path, seq }) {
    if (this.entries.get(path)?.seq === seq) this.entries.delete(path);
    this.storing((storage) => {
      const key = this.prefix + path;
      if (JSON.parse(storage.getItem(key))?.seq === seq) storage.removeItem(key);
    });
  }

  flush(delay = 0) {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.sendAll(), delay);
  }

  async sendAll() {
    if (this.sending) return;
    this.sending = true;
    let going = true;
    while (going && this.entries.size) going = await this.send(this.entries.values().next().value);
    this.sending = false;
    // At random, so that a whole hall does not come back in the same instant.
    if (this.entries.size) this.flush(ExamOutbox.RETRY * (0.5 + Math.random()));
  }

  async send(entry) {
    const body = new URLSearchParams(entry.body);
    body.set("seq", entry.seq);
    const { status, reply } = await this.ask(entry.path, { method: "POST", body });
    let what = { 401: "signed-out", 403: "signed-out", 404: "signed-out" }[status] ?? "offline";
    if (reply?.saved) what = "saved";
    else if (reply && status === 400) what = "refused";
    else if (reply && status === 409) what = "over";
    const settled = what === "saved" || what === "refused";
    if (settled) this.drop(entry);
    this.listener(what, entry, reply);
    return settled;
  }

  async ask(path, options = {}) {
    // The token is read afresh, because signing in again changes it.
    const token = document.cookie.match(/(?:^|; )csrftoken=([^;]+)/)?.[1]
      ?? document.querySelector("[name=csrfmiddlewaretoken]")?.value;
    try {
      const response = await fetch(this.home + path, {
        headers: { Accept: "application/json", "X-CSRFToken": token },
        signal: AbortSignal.timeout(ExamOutbox.PATIENCE),
        ...options,
      });
      const json = response.headers.get("Content-Type") === "application/json";
      const content = await (json ? response.json() : response.text());
      return { status: response.status, [json ? "reply" : "html"]: content };
    } catch {
      return { status: 0 };
    }
  }
}
