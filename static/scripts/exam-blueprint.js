// The exam form: adding and removing rows, finding own questions, and the paper's length.
"use strict";

(() => {
  const form = document.getElementById("exam-form");
  const rows = document.getElementById("exam-rows");
  if (!rows) return;
  const all = (selector, within = form) => [...within.querySelectorAll(selector)];
  const ticked = (name) => all(`[name=${name}]:checked`).length;
  const adder = form.querySelector("[data-add-row]");

  function refresh() {
    [...rows.children].forEach((row, at) => {
      row.querySelector("[data-row-number]").textContent = at + 1;
      for (const name of ["name", "id", "for", "aria-describedby"]) {
        for (const node of all(`[${name}]`, row)) {
          node.setAttribute(name, node.getAttribute(name).replace(/row(\d+|N)-/g, `row${at}-`));
        }
      }
      const kinds = all("[name$=-kinds]:checked", row).map((box) => box.parentElement.textContent.trim());
      const summary = row.querySelector("[data-all]");
      summary.textContent = kinds.join(", ") || summary.dataset.all;
    });
    adder.disabled = rows.children.length >= Number(adder.dataset.addRow);
    const counts = all("[name$=-count], [name=weighted_count], [name=safety]").map((field) => Number(field.value));
    counts.push(Number(form.elements.own_count?.value) || ticked("own"), ticked("scenarios"));
    document.getElementById("exam-length").textContent = counts.reduce((sum, count) => sum + count);
  }

  form.addEventListener("click", ({ target }) => {
    if (target === adder) {
      rows.append(document.getElementById("exam-spare-row").content.cloneNode(true));
      rows.lastElementChild.querySelector("input").focus();
    } else if (target.matches("[data-remove-row]")) {
      target.closest("#exam-rows > *").remove();
      adder.focus();
    } else if (target.matches("[data-tick]")) {
      for (const box of all("label:not([hidden]) > [name=own]")) box.checked = target.dataset.tick === "1";
    } else {
      return;
    }
    refresh();
  });

  const folded = (text) => text.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "").replaceAll("đ", "d");
  const finder = document.getElementById("exam-find-own");
  finder?.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());
  finder?.addEventListener("input", () => {
    for (const { parentElement: label } of all("[name=own]")) {
      label.hidden = !folded(label.textContent).includes(folded(finder.value.trim()));
    }
  });

  form.addEventListener("input", refresh);
  for (const node of all("[data-scripted]")) node.hidden = false;
  refresh();
})();
