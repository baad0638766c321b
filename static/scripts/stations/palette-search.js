// Narrows the palette to the tools whose names hold every word typed, with or without diacritics.

const search = document.querySelector("#palette-search");
const groups = [...document.querySelectorAll("details")].filter((group) => group.closest("#editor-palette"));
const openAtFirst = new Set(groups.filter((group) => group.open));

/** @param {string} text */
function folded(text) {
  return text.toLowerCase().replaceAll("đ", "d").normalize("NFD").replace(/\p{M}/gu, "");
}

/** @param {string} query */
function narrow(query) {
  const wanted = folded(query).split(/\s+/).filter(Boolean);
  for (const group of groups) {
    const tools = [...group.querySelectorAll("button")];
    for (const tool of tools) {
      const name = folded(tool.textContent ?? "");
      tool.hidden = !wanted.every((word) => name.includes(word));
    }
    group.hidden = tools.every((tool) => tool.hidden);
    group.open = wanted.length > 0 || openAtFirst.has(group);
  }
  document.getElementById("palette-empty")?.toggleAttribute("hidden", groups.some((group) => !group.hidden));
}

if (search instanceof HTMLInputElement) search.addEventListener("input", () => narrow(search.value));
