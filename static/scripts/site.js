// What every page shares: printing, confirmations and word of a failed request.
"use strict";

(() => {
  document.addEventListener("click", (event) => {
    const target = event.target.closest("[data-print], [data-language]");
    if (!target) return;
    if ("print" in target.dataset) {
      window.print();
    } else if ("language" in target.dataset) {
      // The address may have changed since the page was drawn, as it does during a search.
      const address = new URL(location.href);
      address.searchParams.set("lang", target.dataset.language);
      target.href = address;
    }
  });

  document.addEventListener("submit", (event) => {
    const question = event.submitter?.dataset.confirm ?? event.target.dataset.confirm;
    if (question && !window.confirm(question)) {
      event.preventDefault();
      event.stopImmediatePropagation();
    }
  }, true);

  // On a phone the chosen chapter may lie beyond the edge of its row.
  const showChosen = () => {
    for (const chip of document.querySelectorAll(".chips.scroll [aria-current]")) {
      const [row, own] = [chip.parentNode, chip].map((one) => one.getBoundingClientRect());
      if (own.right > row.right) chip.parentNode.scrollLeft += (own.left + own.right - row.left - row.right) / 2;
    }
  };
  showChosen();
  document.addEventListener("htmx:afterSettle", showChosen);

  const failed = (shown) => () => {
    document.getElementById("request-failed").hidden = !shown;
  };
  document.addEventListener("htmx:sendError", failed(true));
  document.addEventListener("htmx:responseError", failed(true));
  document.addEventListener("htmx:beforeSwap", (event) => {
    if (event.detail.shouldSwap) failed(false)();
  });
})();
