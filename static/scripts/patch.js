// A page that is patched, not replaced, keeps its focus, its scrolling and a half-made click.

/** @param {Node} node */
const idOf = (node) => (node instanceof Element ? node.id : "");

/** @param {Node} node */
function identity(node) {
  const value = node instanceof HTMLButtonElement && node.value;
  return [node.nodeName, idOf(node), value, node instanceof Element && node.getAttribute("data-pick")].join();
}

/**
 * @param {Element} old
 * @param {Element} fresh
 */
function copyAttributes(old, fresh) {
  for (const { name } of [...old.attributes]) if (!fresh.hasAttribute(name)) old.removeAttribute(name);
  for (const { name, value } of fresh.attributes) if (old.getAttribute(name) !== value) old.setAttribute(name, value);
}

/**
 * Makes `old` like `fresh`, which is used up. What is marked `data-own` is left alone.
 * @param {Node} old
 * @param {Node} fresh
 */
export function patch(old, fresh) {
  if (!(old instanceof Element && fresh instanceof Element)) {
    if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
    return;
  }
  if (old.matches("[data-own], figcaption") || old.isEqualNode(fresh)) return;
  if (!old.matches("details, figure.diagram")) copyAttributes(old, fresh);
  // Each new child takes the next old one like it. Those that are kept never move.
  const have = [...old.childNodes];
  const kinds = have.map(identity);
  let next = 0;
  for (const node of [...fresh.childNodes]) {
    const alike = idOf(node) ? kinds.indexOf(identity(node), next) : kinds[next] === identity(node) ? next : -1;
    if (alike < 0) {
      old.insertBefore(node, have[next] ?? null);
      if (have[next] && !idOf(have[next])) have[next++].remove();
      continue;
    }
    have.slice(next, alike).forEach((passed) => passed.remove());
    patch(have[alike], node);
    next = alike + 1;
  }
  have.slice(next).forEach((node) => node.remove());
}
