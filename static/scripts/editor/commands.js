// What the toolbar's buttons and their keys do.

import { camera } from "./camera.js";
import { editor } from "./editor.js";
import { editable, part, word } from "./elements.js";
import { tools } from "./tools.js";

const ZOOM_STEP = 1.4;

/** @type {Record<string, () => unknown>} */
const LOOKING = {
  select: () => tools.choose("select"),
  pan: () => tools.choose("pan"),
  "zoom-in": () => camera.zoom(ZOOM_STEP, zoomCentre()),
  "zoom-out": () => camera.zoom(1 / ZOOM_STEP),
  fit: () => camera.fit(editor.view.bounds),
  help: () => /** @type {HTMLDialogElement} */ (part("help")).showModal(),
  settings: () => {
    editor.open("panel");
    part("panel").focus();
  },
  "put-back": () => tools.hold(null),
  cancel: () => {
    if (tools.gesture) tools.cancel();
    else if (tools.held) tools.hold(null);
    else editor.select([]);
  },
};

/** @type {Record<string, () => unknown>} */
const EDITING = {
  track: () => tools.choose("track"),
  undo: () => editor.undo(),
  redo: () => editor.redo(),
  all: () => editor.select([...editor.view.track, ...editor.view.things].map(({ id }) => id)),
  delete: async () => {
    const ids = editor.selection;
    if (!ids.length) return;
    editor.select([]);
    part("canvas").focus();
    const answer = await editor.send({ type: "delete", ids });
    if (!answer.refused && !answer.notes?.length) editor.tell(word("deleted"));
  },
  signals: async () => {
    editor.select([]);
    const answer = await editor.send({ type: "place-signals" });
    if (answer.refused) return;
    tools.choose("select");
    camera.reveal(editor.view.bounds ?? [], 0);
    if (!answer.notes?.length) editor.tell(word("signalled"));
  },
};

/** Zooming in goes towards what is selected. */
function zoomCentre() {
  return editor.find(editor.selection[0])?.at;
}

/** @param {string} name */
export function run(name) {
  (LOOKING[name] ?? (editable ? EDITING[name] : null))?.();
}
