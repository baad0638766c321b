// The lever for power and brake: dragged or tapped, or moved by the arrow keys.

export class Lever {
  notch = 0;

  /**
   * @param {HTMLElement} element A slider whose list has an item for each notch, the highest first.
   * @param {(notch: number) => void} moved
   */
  constructor(element, moved) {
    this.element = element;
    this.moved = moved;
    this.items = [...element.querySelectorAll("li")];
    this.highest = Number(element.ariaValueMax);
    this.lowest = Number(element.ariaValueMin);
    element.addEventListener("pointerdown", (event) => {
      element.setPointerCapture(event.pointerId);
      this.#follow(event);
    });
    element.addEventListener("pointermove", (event) => {
      if (element.hasPointerCapture(event.pointerId)) this.#follow(event);
    });
  }

  /** @param {PointerEvent} event */
  #follow(event) {
    const { top, height } = this.items[0].getBoundingClientRect();
    this.move(this.highest - Math.floor((event.clientY - top) / height));
  }

  /**
   * As the driver does.
   * @param {number} wanted
   */
  move(wanted) {
    const notch = Math.min(Math.max(wanted, this.lowest), this.highest);
    if (notch === this.notch) return;
    this.show(notch);
    this.moved(notch);
  }

  /** @param {number} notch */
  show(notch) {
    const chosen = this.items[this.highest - notch];
    this.notch = notch;
    this.element.ariaValueNow = String(notch);
    this.element.ariaValueText = chosen.dataset.name ?? "";
    for (const item of this.items) item.classList.toggle("chosen", item === chosen);
  }
}
