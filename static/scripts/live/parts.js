// Changes a page only where the server's HTML has changed, so that a half-made answer, an open
// list or the focus elsewhere stays. An element with an id and `data-part` is changed on its own.

/**
 * Returns the parts inside an element that are in no other part of it.
 * @param {Element} element
 */
function partsOf(element) {
  return [...element.querySelectorAll("[data-part][id]")].filter((part) => {
    const outer = part.parentElement?.closest("[data-part][id]");
    return !outer || outer === element || !element.contains(outer);
  });
}

/**
 * Returns an element's HTML with nothing but an id for each of its parts.
 * @param {Element} element
 */
function outline(element) {
  const copy = /** @type {Element} */ (element.cloneNode(true));
  for (const part of partsOf(copy)) part.replaceWith(`[${part.id}]`);
  return copy.innerHTML;
}

/**
 * @param {Element} shown
 * @param {Element} before
 * @param {Element} after
 */
function copyAttributes(shown, before, after) {
  for (const { name } of before.attributes) {
    if (!after.hasAttribute(name)) shown.removeAttribute(name);
  }
  for (const { name, value } of after.attributes) {
    if (before.getAttribute(name) !== value) shown.setAttribute(name, value);
  }
}

/**
 * A new heading is a new screen: it starts at the top, and a screen reader hears of it.
 * @param {Element} shown
 * @param {Element} before
 */
function announce(shown, before) {
  const heading = shown.querySelector("h1");
  if (!heading || heading.textContent === before.querySelector("h1")?.textContent) return;
  window.scrollTo(0, 0);
  if (shown.contains(document.activeElement)) return;
  heading.tabIndex = -1;
  heading.focus({ preventScroll: true });
}

/**
 * Brings what is inside an element on the page from one version of the server's to the next.
 * @param {Element} shown
 * @param {Element} before
 * @param {Element} after
 */
export function patch(shown, before, after) {
  if (before.innerHTML === after.innerHTML) return;
  const [earlier, later] = [partsOf(before), partsOf(after)];
  const places = later.map((part) => document.getElementById(part.id));
  if (outline(before) !== outline(after) || places.includes(null)) {
    htmx.swap(shown, after.innerHTML, { swapStyle: "innerHTML", settleDelay: 0 });
    if (shown.hasAttribute("data-announced")) announce(shown, before);
    return;
  }
  places.forEach((place, number) => {
    if (!place) return;
    copyAttributes(place, earlier[number], later[number]);
    patch(place, earlier[number], later[number]);
  });
}
