// The arrow keys step through a debrief, and its list keeps the present step in sight.

function centre() {
  const step = document.querySelector(".replay-steps [aria-current]");
  if (!step) return;
  const list = step.closest("ol");
  list.scrollTop = step.offsetTop - list.clientHeight / 2;
}

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.target.closest("input, select, .diagram-frame")) return;
  const id = { ArrowLeft: "replay-back", ArrowRight: "replay-on" }[event.key];
  if (id) document.getElementById(id)?.click();
});
document.addEventListener("htmx:afterSwap", centre);
centre();
