// What the editor says over the drawing: why an edit was refused, and what it assumed.

import { editor } from "./editor.js";
import { detail, part } from "./elements.js";

const SHOWN = 5000; // ms, for good news. The rest stays until the user acts again.

let timer = 0;

function dismiss() {
  part("news").replaceChildren();
}

/** @param {{text: string, style: string}} news */
function show({ text, style }) {
  part("toast").className = `notice ${style}`;
  part("news").textContent = text;
  clearTimeout(timer);
  if (style === "good") timer = setTimeout(dismiss, SHOWN);
}

export function listenForNews() {
  editor.addEventListener("tell", (event) => show(detail(event)));
  editor.addEventListener("answer", (event) => {
    const { refused, notes } = detail(event);
    if (refused) editor.tell(refused, "bad");
    else if (notes?.length) editor.tell(notes.join("\n"), "warn");
  });
  // An edit that was queued before a refusal must not wipe it away, so only the user's acts do.
  part("canvas").addEventListener("pointerdown", dismiss);
  part("canvas").addEventListener("keydown", dismiss);
  part("panel").addEventListener("input", dismiss);
  part("dismiss").addEventListener("click", () => {
    dismiss();
    part("canvas").focus();
  });
}
