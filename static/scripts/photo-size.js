// Refuses a photo that is too large before it is sent, so that what was typed beside it stays.
"use strict";

document.addEventListener("change", ({ target }) => {
  if (!(target instanceof HTMLInputElement) || !target.dataset.maxBytes) return;
  const tooLarge = (target.files?.[0]?.size ?? 0) > Number(target.dataset.maxBytes);
  target.setCustomValidity(tooLarge ? (target.dataset.tooLarge ?? "") : "");
  target.reportValidity();
});
