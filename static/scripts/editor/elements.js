// Finding the page's parts and words, and making SVG.

/** @typedef {import("./types.js").Point} Point */

/** @param {string} name */
export function part(name) {
  return /** @type {HTMLElement} */ (document.getElementById(`editor-${name}`));
}

/** False on a station that a colleague has shared. */
export const editable = document.querySelector(".editor[data-editable]") !== null;

/**
 * Returns one of the page's translated sentences.
 * @param {string} key
 */
export function word(key) {
  return part("words").querySelector(`[data-word="${key}"]`)?.textContent ?? "";
}

/**
 * Returns the element with this selector that an event happened in.
 * @param {Event} event
 * @param {string} selector
 * @returns {HTMLElement | null}
 */
export function closest(event, selector) {
  return event.target instanceof Element ? event.target.closest(selector) : null;
}

/** @param {Event} event One of the editor's. */
export function detail(event) {
  return /** @type {CustomEvent} */ (event).detail;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
export function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/**
 * @param {string} style
 * @param {Point[][]} paths In pixels.
 */
export function lines(style, ...paths) {
  const outlines = paths.map((path) => `M${path.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}`);
  return svg("path", { class: style, d: outlines.join("") });
}

/**
 * @param {string} style
 * @param {Point} middle
 * @param {number} radius
 */
export function circle(style, [cx, cy], radius) {
  return svg("circle", { class: style, cx, cy, r: radius });
}

/**
 * @param {string} style
 * @param {import("./geometry.js").Box} box
 */
export function rectangle(style, box, rounding = 4) {
  return svg("rect", { class: style, ...box, rx: rounding });
}

/**
 * @param {string} style
 * @param {Point} middle
 * @param {string} content
 */
export function text(style, [x, y], content) {
  return svg("text", { class: style, x, y }, content);
}
