// Finding the driving page's parts, and writing to them.

/** @param {string} name */
export function part(name) {
  return /** @type {HTMLElement} */ (document.getElementById(`drive-${name}`));
}

/**
 * Leaves unchanged text alone, since this runs in every frame.
 * @param {Element} element
 * @param {string | number} text
 */
export function write(element, text) {
  if (element.textContent !== String(text)) element.textContent = String(text);
}
