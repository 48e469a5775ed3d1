// Moves a thing of a drawing along its axis, by the pointer or by the arrow keys.

/**
 * @param {SVGSVGElement} drawing
 * @param {MouseEvent} event
 * @returns {number} In the drawing's own units.
 */
export function pointerX(drawing, event) {
  return new DOMPoint(event.clientX, event.clientY).matrixTransform(drawing.getScreenCTM()?.inverse()).x;
}

/**
 * @param {SVGGElement} thing
 * @param {object} how
 * @param {(shift: number, pixel: number) => number} how.snapped Where a shift comes to rest. `pixel` is the length of one.
 * @param {number} how.step The shift of an arrow key.
 * @param {(shift: number) => unknown} how.drop Called with 0 for a click or Enter.
 */
export function draggable(thing, { snapped, step, drop }) {
  thing.setAttribute("tabindex", "0");
  thing.setAttribute("role", "button");
  thing.onpointerdown = (down) => {
    const drawing = /** @type {SVGSVGElement} */ (thing.ownerSVGElement);
    const [start, pixel] = [pointerX(drawing, down), 1 / (drawing.getScreenCTM()?.a ?? 1)];
    let shift = 0;
    thing.setPointerCapture(down.pointerId);
    thing.classList.add("dragged");
    thing.onpointermove = (move) => {
      if (shift || Math.abs(move.clientX - down.clientX) > 3) shift = snapped(pointerX(drawing, move) - start, pixel);
      thing.setAttribute("transform", `translate(${shift})`);
    };
    thing.onlostpointercapture = () => {
      thing.onpointermove = null;
      thing.classList.remove("dragged");
      drop(shift);
    };
  };
  thing.onkeydown = (event) => {
    const shift = { ArrowLeft: -step, ArrowRight: step, Enter: 0, " ": 0 }[event.key];
    if (shift === undefined) return;
    event.preventDefault();
    drop(shift);
  };
}
