// The side panel: a changed field becomes an edit, and each answer brings the panel up to date.

import { editor } from "../editor/editor.js";

const holder = /** @type {HTMLElement} */ (document.getElementById("editor-panel"));
/** @type {Set<EventTarget | null>} The fields whose value the server has not answered yet. */
const unsent = new Set();
/** @type {Map<string, string>} The new ids of renamed elements. */
const renamed = new Map();

holder.addEventListener("input", (event) => unsent.add(event.target));

holder.addEventListener("change", (event) => {
  const field = /** @type {HTMLInputElement} */ (event.target);
  const id = shownElement(holder);
  const key = field.dataset.key;
  const value = field.type === "checkbox" ? field.checked : field.value;
  editor.send(() => {
    if (field.type === "checkbox" || field.value === value) unsent.delete(field);
    return { type: "set", id: id ? latest(id) : null, key, value };
  }).then((answer) => {
    if (id && answer.selected && !editor.find(id)) renamed.set(id, answer.selected);
  });
});

// What was typed belongs to the element that was selected until now.
editor.addEventListener("selection", () => {
  const field = document.activeElement;
  const shown = shownElement(holder);
  const kept = editor.selection.join() === shown || (shown && !editor.find(shown));
  if (field instanceof HTMLElement && holder.contains(field) && !kept) field.blur();
});

editor.addEventListener("answer", (event) => {
  const answer = /** @type {CustomEvent<import("../editor/types.js").Answer>} */ (event).detail;
  if (!answer.panel) return;
  const fresh = document.createElement("div");
  fresh.innerHTML = answer.panel;
  const shown = shownElement(holder);
  if (shown === shownElement(fresh) || (shown && answer.selected && !editor.find(shown))) {
    updateChildren(holder, fresh);
  } else {
    unsent.clear();
    holder.replaceChildren(...fresh.childNodes);
  }
});

/** @param {string} id */
function latest(id) {
  return editor.find(id) ? id : (renamed.get(id) ?? id);
}

/**
 * Returns the id of the element that a panel is of, or "" for the whole layout.
 * @param {HTMLElement} panel
 */
function shownElement(panel) {
  return panel.querySelector("[data-element]")?.getAttribute("data-element") ?? "";
}

/**
 * Changes a node in place, so that an answer takes away no focus, typing or half-made click.
 * @param {Element} shown
 * @param {Element} fresh
 */
function updateChildren(shown, fresh) {
  const spare = [...shown.children];
  const children = [...fresh.childNodes].map((node) => {
    if (!(node instanceof Element)) return node;
    const index = spare.findIndex((old) => alike(old, node));
    if (index < 0) return node;
    const [old] = spare.splice(index, 1);
    update(old, node);
    return old;
  });
  for (const old of [...shown.childNodes]) {
    if (!children.includes(old)) old.remove();
  }
  children.forEach((node, index) => {
    if (shown.childNodes[index] !== node) shown.insertBefore(node, shown.childNodes[index] ?? null);
  });
}

/**
 * @param {Element} shown
 * @param {Element} fresh
 */
function alike(shown, fresh) {
  return shown.tagName === fresh.tagName && shown.id === fresh.id;
}

/**
 * @param {Element} shown
 * @param {Element} fresh
 */
function update(shown, fresh) {
  if (unsent.has(shown)) return;
  const { value, checked } = /** @type {HTMLInputElement} */ (fresh);
  for (const name of shown.getAttributeNames()) {
    if (!fresh.hasAttribute(name)) shown.removeAttribute(name);
  }
  for (const attribute of fresh.attributes) {
    if (shown.getAttribute(attribute.name) !== attribute.value) shown.setAttribute(attribute.name, attribute.value);
  }
  updateChildren(shown, fresh);
  if (shown instanceof HTMLInputElement) shown.checked = checked;
  if ((shown instanceof HTMLInputElement || shown instanceof HTMLSelectElement) && shown.value !== value) {
    shown.value = value;
  }
}
