// What a click on a panel's diagram means, after what was picked before it.

/**
 * @param {HTMLElement} desk
 * @param {string} kind
 * @param {string} element
 * @returns {{action?: string, pick: string}} A route to set, or else what is picked next.
 */
export function meaningOfClick(desk, kind, element) {
  const [pickedKind, pickedName, mode] = (desk.dataset.picked ?? "").split(" ");
  if (kind === pickedKind && element === pickedName) return { pick: "" };
  const targets = ["signal", "section", "line"].includes(kind) ? [...desk.querySelectorAll("button[data-clicks]")] : [];
  const ways = targets.filter((button) => button.getAttribute("data-clicks")?.split(" ").includes(element));
  if (ways.length === 1) return { action: ways[0].getAttribute("value") ?? "", pick: "" };
  return { pick: ways.length ? `signal ${pickedName} ${mode} ${element}` : `${kind} ${element}` };
}
