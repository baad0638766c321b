// Fills the offline list of lessons with what this device knows of the learner.

const script = /** @type {HTMLElement} */ (document.querySelector("[data-sync]"));
/** @type {typeof import("./offline-sync.js")} */
const device = await import(script.dataset.sync ?? "");

/**
 * Shows a part of the page with its number, or hides it for none.
 * @param {string} id
 * @param {number} count
 */
function showCount(id, count) {
  const part = /** @type {HTMLElement} */ (document.getElementById(id));
  part.hidden = !count;
  part.querySelector("b")?.replaceChildren(String(count));
}

let refused = 0;
let trackChosen = false;

async function show() {
  const pack = await device.storedPack();
  const due = device.dueSteps(pack).length;
  refused += device.takeRefused();
  showCount("due", due);
  showCount("none-due", Number(!due));
  showCount("unsent", device.unsent().filter((entry) => entry.type === "answer").length);
  showCount("refused", refused);
  const finished = [...(pack?.finished ?? []), ...device.done()];
  for (const track of document.querySelectorAll("details[data-job]")) {
    if (pack && !trackChosen) track.toggleAttribute("open", track.getAttribute("data-job") === pack.job);
    const rows = [...track.querySelectorAll("li")];
    const next = rows.find((row) => !finished.includes(row.dataset.lesson ?? ""));
    for (const row of rows) {
      row.ariaCurrent = row === next ? "step" : null;
      row.querySelector(".badge")?.toggleAttribute("hidden", !finished.includes(row.dataset.lesson ?? ""));
    }
  }
  trackChosen = true;
}

document.addEventListener("offline:synced", show);
await show();
export {};
