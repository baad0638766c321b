// What the editor's scripts share: the latest view, the selection, and the queue of edits.
// It draws nothing. Whatever shows a part of it listens for that part's event.

import { post } from "./connection.js";

/** @typedef {import("./types.js").Answer} Answer */
/** @typedef {import("./types.js").Edit} Edit */
/** @typedef {import("./types.js").Request} Request */

/** Events: view, selection, answer, busy, tab, light, reveal, problem and tell. */
class Editor extends EventTarget {
  /** @type {string[]} */
  selection = [];
  /** @type {string[]} The boards that were put up with the selected one. */
  together = [];
  /** @type {Record<string, string>} */
  pictures = {};
  /** @type {import("./types.js").Light[]} */
  lights = [];
  tab = "";
  canUndo = false;
  canRedo = false;
  /** How many requests have no answer yet. */
  waiting = 0;
  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();

  /** @param {Answer} state */
  constructor(state) {
    super();
    this.view = /** @type {import("./types.js").View} */ (state.view);
    this.take(state);
  }

  /**
   * Sends an edit after all earlier ones.
   * @param {Edit | (() => Edit | null)} edit A function is called when its turn comes.
   */
  send(edit) {
    return this.#enqueue(() => {
      const made = typeof edit === "function" ? edit() : edit;
      return made && { edit: made };
    });
  }

  undo() {
    return this.#enqueue(() => (this.canUndo ? { undo: true } : null));
  }

  redo() {
    return this.#enqueue(() => (this.canRedo ? { redo: true } : null));
  }

  /** Asks for the side panel of what is selected. */
  refresh() {
    return this.#enqueue(() => ({}));
  }

  /** Resolves once every request so far has its answer. */
  settled() {
    return this.#queue;
  }

  /** @param {string[]} ids */
  select(ids) {
    if (ids.join() === this.selection.join()) return;
    this.selection = ids;
    this.together = [];
    this.#announce("selection");
    this.#enqueue(() => (this.selection === ids ? {} : null));
  }

  /** @param {Answer} answer */
  take(answer) {
    Object.assign(this.pictures, answer.pictures);
    this.canUndo = answer.can_undo ?? this.canUndo;
    this.canRedo = answer.can_redo ?? this.canRedo;
    this.together = answer.together ?? [];
    if (answer.view) {
      const before = this.view;
      this.view = answer.view;
      this.#announce("view", before);
      this.select(this.selection.flatMap((id) => successor(id, before, this.view)));
    }
    this.#announce("answer", answer);
  }

  /** @param {string} id */
  find(id) {
    return elements(this.view).find((element) => element.id === id);
  }

  /** @param {string} tab Of the side sheet, or "" to shut it. */
  open(tab) {
    if (tab === this.tab) return;
    this.tab = tab;
    this.#announce("tab");
  }

  /** @param {import("./types.js").Light[]} lights They replace the earlier ones. */
  light(lights) {
    this.lights = lights;
    this.#announce("light");
  }

  /** @param {string[]} ids What to bring into sight. */
  reveal(ids) {
    this.#announce("reveal", ids);
  }

  /** @param {number} index Among the view's problems. */
  focusProblem(index) {
    this.#announce("problem", index);
  }

  /**
   * @param {string} text
   * @param {"good" | "bad" | "warn"} [style]
   */
  tell(text, style = "good") {
    this.#announce("tell", { text, style });
  }

  /**
   * @param {() => Request | null} make
   * @returns {Promise<Answer>}
   */
  #enqueue(make) {
    this.#count(1);
    const answered = this.#queue.then(async () => {
      try {
        const request = make();
        if (!request) return {};
        const { selection } = this;
        const answer = await post({ ...request, selected: selection.length === 1 ? selection[0] : null });
        // What was just dropped or renamed is selected, unless the user has chosen again since.
        if (request.edit && answer.selected && this.selection === selection) this.selection = [answer.selected];
        this.take(answer);
        if (this.selection !== selection) this.#announce("selection");
        return answer;
      } finally {
        this.#count(-1);
      }
    });
    this.#queue = answered.catch(() => {});
    return answered;
  }

  /** @param {number} change */
  #count(change) {
    this.waiting += change;
    this.#announce("busy");
  }

  /**
   * @param {string} name
   * @param {unknown} [detail]
   */
  #announce(name, detail) {
    this.dispatchEvent(new CustomEvent(name, { detail }));
  }
}

/** @param {import("./types.js").View} view */
function elements(view) {
  return [...view.track, ...view.things, ...view.lines];
}

/**
 * Returns the id that an element has after an edit, which may have renamed it; or none.
 * @param {string} id
 * @param {import("./types.js").View} before
 * @param {import("./types.js").View} after
 */
function successor(id, before, after) {
  if ([...elements(after), ...after.intersections].some((element) => element.id === id)) return [id];
  const known = new Map(elements(before).map((element) => [element.id, element]));
  const place = String(known.get(id)?.at);
  const group = id.split("/")[0];
  const renamed = elements(after).find(
    (element) => !known.has(element.id) && element.id.startsWith(group) && String(element.at) === place,
  );
  return renamed ? [renamed.id] : [];
}

export const editor = new Editor(JSON.parse(document.getElementById("editor-state")?.textContent ?? "{}"));
