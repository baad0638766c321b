// The search for loopholes takes seconds, so the button says what is going on.
document.addEventListener("submit", ({ submitter }) => {
  if (!submitter?.dataset.busy) return;
  submitter.dataset.label ??= submitter.textContent ?? "";
  submitter.textContent = submitter.dataset.busy;
});

window.addEventListener("pageshow", () => {
  for (const button of document.querySelectorAll("[data-busy][data-label]")) {
    button.textContent = button.getAttribute("data-label");
  }
});
