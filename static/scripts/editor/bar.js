// The line below the drawing: a hint of what to do next, or what can be done with the selection.

import { camera } from "./camera.js";
import { editor } from "./editor.js";
import { detail, editable, part, word } from "./elements.js";
import { distance, nearestOn } from "./geometry.js";
import { faces } from "./gestures.js";
import { nearest, nearestTrack, REACH } from "./picking.js";
import { tools } from "./tools.js";

/** @typedef {import("./types.js").Point} Point */

/** @type {Point | null} Where the selection was clicked. */
let clicked = null;

/** Returns what to do next, given the tool in hand and how far the drawing has come. */
function hint() {
  const { track, things, problems } = editor.view;
  const signalled = things.some((thing) => thing.group === "signals");
  if (tools.held) {
    const { name, edit, hint: about } = tools.held;
    if (edit === "stretch") return `${name}: ${word(tools.gesture ? "stretch-end" : "stretch")}`;
    return `${name}: ${word(faces(tools.held) ? `drop-${editor.view.signal_side}` : "drop-anywhere")} ${about}`;
  }
  if (!editable) return word("looking");
  if (tools.mode === "pan") return word("pan");
  if (tools.mode === "track" || !track.length) {
    if (!track.length) return word(tools.mode === "track" ? "first-line" : "take-track");
    return word(track.some((piece) => piece.kind !== "section") ? "more-track" : "first-loop");
  }
  if (problems.some((problem) => problem.severity === "error")) return word("mend");
  return word(signalled ? "ready" : "place-signals");
}

/** Returns the edits that suit the place at which the selection was clicked, by their words' keys. */
function editsAtPlace() {
  const { track, joints, intersections } = editor.view;
  const piece = track.find(({ id }) => id === editor.selection.join());
  /** @type {Record<string, import("./types.js").Edit>} */
  const edits = {};
  if (!piece) return edits;
  const point = clicked ?? piece.at;
  const own = intersections.filter((crossing) => crossing.track.includes(piece.id));
  const crossing = piece.kind === "slip" ? piece : nearest(own, ({ at }) => at, point, Infinity);
  for (const kind of crossing ? ["diamond", "slip", "flyover"] : []) {
    if (kind !== crossing?.kind) edits[kind] = { type: "intersection", at: crossing?.at, kind };
  }
  if (crossing?.kind === "flyover") edits.levels = { type: "intersection", at: crossing.at, kind: "flyover" };
  if (piece.kind === "switch") edits.legs = { type: "swap-legs", id: piece.id };
  if (piece.kind !== "section" || nearest(own, ({ at }) => at, point, REACH.finger)) return edits;
  const ends = joints.filter(({ at }) => piece.paths[0].map(String).includes(String(at)));
  const end = nearest(ends.filter(({ side }) => side), ({ at }) => at, point, Infinity);
  for (const kind of end ? ["line", "buffer"] : []) {
    if (kind !== end?.kind) edits[kind] = { type: "end", at: end?.at, kind };
  }
  if (!end) edits[piece.line ? "station-track" : "open-line"] = { type: "line", id: piece.id, open: !piece.line };
  const joint = nearest(ends.filter(({ side }) => !side), ({ at }) => at, point, REACH.finger);
  if (joint) edits.unjoint = { type: "unjoint", at: joint.at };
  else edits.joint = { type: "joint", at: nearestTrack(point)?.at };
  return edits;
}

export function drawBar() {
  const { selection } = editor;
  const chosen = selection.length > 0 && !tools.held;
  const element = selection.length === 1 && editor.find(selection[0]);
  const name = element ? `${element.title} ${element.label}` : `${word("selected")} ${selection.length}`;
  const words = chosen ? name : hint();
  if (part("hint").textContent !== words) part("hint").textContent = words;
  part("bar").classList.toggle("chosen", chosen);
  part("chosen").hidden = !chosen;
  part("put-back").hidden = !tools.held;
  part("first").toggleAttribute("hidden", !editable || editor.view.track.length > 0 || tools.gesture !== null);
  const edits = editsAtPlace();
  for (const button of part("chosen").querySelectorAll("button")) {
    const key = button.dataset.place;
    if (!key) continue;
    button.hidden = !(key in edits);
    button.dataset.send = JSON.stringify(edits[key] ?? {});
  }
}

export function listenForBar() {
  editor.addEventListener("selection", () => {
    // After an edit, the place still counts while the selected track lies there.
    const pixel = clicked && camera.pixel(clicked);
    const paths = editor.find(editor.selection.join())?.paths ?? [];
    const there = paths.some((path) => pixel && distance(nearestOn(path.map(camera.pixel), pixel), pixel) <= REACH.finger);
    if (!there) clicked = null;
    drawBar();
  });
  tools.addEventListener("click", (event) => {
    clicked = detail(event);
    drawBar();
  });
  tools.addEventListener("change", drawBar);
  editor.addEventListener("view", drawBar);
}
