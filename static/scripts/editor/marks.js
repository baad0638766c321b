// What is marked on the drawing: the selection, lit routes and problems. And the grid behind it.

import { camera } from "./camera.js";
import { editor } from "./editor.js";
import { circle, editable, lines, part, rectangle, svg, text } from "./elements.js";
import { boxAround, cornersOf } from "./geometry.js";
import { boxes } from "./scene.js";
import { firstRow, ROW } from "./strokes.js";

/** @typedef {import("./types.js").Point} Point */

/** @type {{problem: import("./types.js").Problem, index: number, pixel: Point}[]} */
export const flags = [];

/** @type {Record<string, string>} */
const FLAG_MARKS = { error: "×", warning: "!" };

/**
 * Returns a band along track, or a frame around a thing.
 * @param {string} id
 * @param {string} style
 */
export function outline(id, style) {
  const box = boxes.get(id);
  if (box) return rectangle(`e-ring ${style}`, boxAround(cornersOf(box), 3));
  const paths = editor.find(id)?.paths ?? [];
  return lines(`e-band ${style}`, ...paths.map((path) => path.map(camera.pixel)));
}

/** Returns the points of the selected section that can be dragged: its ends and its bends. */
export function handles() {
  const { track } = editor.view;
  const section = track.find((piece) => piece.kind === "section" && piece.id === editor.selection.join());
  if (!section || !editable) return [];
  const fixed = new Set(track.flatMap((piece) => (piece.kind === "section" ? [] : piece.paths.flat().map(String))));
  return section.paths[0].filter((point) => !fixed.has(String(point)));
}

export function drawMarks() {
  const lit = editor.lights.flatMap(({ style, ids = [], paths = [] }) => [
    ...ids.map((id) => outline(id, `e-lit e-${style}`)),
    lines(`e-band e-lit e-${style}`, ...paths.map((path) => path.map(camera.pixel))),
  ]);
  const companions = editor.together.filter((id) => !editor.selection.includes(id));
  part("under").replaceChildren(
    ...companions.map((id) => outline(id, "e-companion")),
    ...editor.selection.map((id) => outline(id, "e-selected")),
    ...lit,
  );
  part("over").replaceChildren(
    ...handles().map((point) => circle("e-handle", camera.pixel(point), 6)),
    ...problemFlags(),
    ...editor.lights.flatMap(lightLabel),
  );
}

/** @param {import("./types.js").Light} light */
function lightLabel({ label, style, ids = [], paths = [] }) {
  const at = editor.find(ids[0])?.at ?? paths[0]?.[0];
  if (!label || !at) return [];
  const [x, y] = camera.pixel(at);
  return [text(`e-light-name e-${style}`, [x, y - 18], label)];
}

function problemFlags() {
  flags.length = 0;
  for (const [index, problem] of editor.view.problems.entries()) {
    if (!problem.at) continue;
    const box = boxes.get(problem.id ?? "");
    const [x, y] = box ? [box.x + box.width, box.y] : camera.pixel(problem.at);
    const earlier = flags.filter((flag) => String(flag.problem.at) === String(problem.at)).length;
    flags.push({ problem, index, pixel: [x + 4 + 17 * earlier, box ? y : y - 16] });
  }
  return flags.map(({ problem, pixel: [x, y] }) => {
    const shape =
      problem.severity === "warning"
        ? lines("", [[x, y - 12], [x + 11, y + 8], [x - 11, y + 8], [x, y - 12]])
        : circle("", [x, y], 9);
    return svg("g", { class: `e-flag e-${problem.severity}` }, shape, text("", [x, y], FLAG_MARKS[problem.severity] ?? "i"));
  });
}

/** Pans the drawing, and draws the rows that track snaps to in the part that is in sight. */
export function drawWindow() {
  const sight = camera.window;
  const { x, y, width, height } = sight;
  part("drawing").setAttribute("viewBox", `${x} ${y} ${width} ${height}`);
  const [[west, north], [east, south]] = cornersOf(sight).map(camera.point);
  const origin = firstRow(editor.view);
  const step = camera.scale >= 24 ? 1 : 2 * Math.ceil(10 / camera.scale);
  /** @type {Point[][]} */
  const rows = [];
  /** @type {Point[][]} */
  const columns = [];
  for (let row = origin + ROW * Math.ceil((north - origin) / ROW); row < south; row += ROW) {
    rows.push([[x, row * camera.scaleY], [x + width, row * camera.scaleY]]);
  }
  for (let column = step * Math.ceil(west / step); column < east; column += step) {
    columns.push([[column * camera.scale, y], [column * camera.scale, y + height]]);
  }
  part("grid").replaceChildren(lines("e-columns", ...columns), lines("e-rows", ...rows));
}
