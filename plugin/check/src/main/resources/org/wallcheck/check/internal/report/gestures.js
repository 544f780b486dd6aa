// Mouse, touch and keyboard for a drawing that can be moved, zoomed and picked from.

/** @typedef {{part: Part, row?: Row}} Hit */
/**
 * @typedef {object} Movable
 * @property {(dx: number, dy: number, shifted: boolean) => void} drag
 * @property {(factor: number, x: number, y: number) => void} zoom about a point measured from the port's middle
 * @property {() => void} fit
 * @property {(x: number, y: number) => Hit | undefined} pick at a point measured from the port's corner
 */

const CLICK_SLACK = 4;
const ZOOM_STEP = 1.4;

/** @param {Hit | undefined} hit @param {PointerEvent} event */
function showTooltip(hit, event) {
  const tooltip = byId("tooltip");
  tooltip.hidden = !hit;
  if (!hit) return;
  const outcome = hit.row ?? hit.part.wall;
  tooltip.textContent = [hit.part.label, hit.row?.id, outcome && outcomeText(outcome)].filter(Boolean).join(" · ");
  tooltip.style.left = `${Math.min(event.clientX + 14, innerWidth - tooltip.offsetWidth - 20)}px`;
  tooltip.style.top = `${event.clientY + 16}px`;
}

/** @param {HTMLElement} port @param {Movable} view */
function addGestures(port, view) {
  /** @type {{x: number, y: number, travel: number} | undefined} */
  let held;
  /** @param {MouseEvent} event @returns {[number, number]} */
  const within = (event) => {
    const box = port.getBoundingClientRect();
    return [event.clientX - box.left - port.clientLeft, event.clientY - box.top - port.clientTop];
  };
  port.addEventListener("pointerdown", (event) => {
    if (event.target instanceof HTMLButtonElement || event.button === 2) return;
    port.setPointerCapture(event.pointerId);
    held = { x: event.clientX, y: event.clientY, travel: 0 };
    showTooltip(undefined, event);
  });
  port.addEventListener("pointermove", (event) => {
    if (!held) return showTooltip(view.pick(...within(event)), event);
    const [dx, dy] = [event.clientX - held.x, event.clientY - held.y];
    held = { x: event.clientX, y: event.clientY, travel: held.travel + Math.hypot(dx, dy) };
    if (held.travel > CLICK_SLACK) view.drag(dx, dy, event.shiftKey || event.buttons === 4);
  });
  port.addEventListener("pointerup", (event) => {
    const hit = held && held.travel <= CLICK_SLACK && view.pick(...within(event));
    held = undefined;
    if (hit) location.hash = address(hit.part, hit.row?.id);
  });
  port.addEventListener("pointercancel", () => (held = undefined));
  port.addEventListener("pointerleave", (event) => showTooltip(undefined, event));
  port.addEventListener(
    "wheel",
    (event) => {
      // A bare wheel scrolls the page, unless the reader is working in this drawing.
      if (!event.ctrlKey && !event.metaKey && document.activeElement !== port) return;
      event.preventDefault();
      const [x, y] = within(event);
      const factor = ZOOM_STEP ** -Math.max(-1, Math.min(1, event.deltaY / 100));
      view.zoom(factor, x - port.clientWidth / 2, y - port.clientHeight / 2);
    },
    { passive: false },
  );
  const zoomIn = () => view.zoom(ZOOM_STEP, 0, 0);
  const zoomOut = () => view.zoom(1 / ZOOM_STEP, 0, 0);
  port.addEventListener("keydown", (event) => {
    const step = { ArrowLeft: [30, 0], ArrowRight: [-30, 0], ArrowUp: [0, 30], ArrowDown: [0, -30] }[event.key];
    const action = step ? () => view.drag(step[0], step[1], event.shiftKey) : { "+": zoomIn, "-": zoomOut }[event.key];
    if (!action || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    action();
  });
  port.append(
    html(
      "div",
      { class: "zoom" },
      button("+", zoomIn, { "aria-label": "Zoom in" }),
      button("−", zoomOut, { "aria-label": "Zoom out" }),
      button("Fit", view.fit),
    ),
  );
}

/** How far the reader has zoomed and moved a drawing, in pixels, from the view that fits it. */
class Framing {
  zoom = 1;
  x = 0;
  y = 0;

  /** @param {number} dx @param {number} dy */
  move(dx, dy) {
    this.x += dx;
    this.y += dy;
  }

  /** Zooms so that the given point stays where it is. @param {number} factor @param {number} x @param {number} y */
  zoomAbout(factor, x, y) {
    const change = Math.max(0.5, Math.min(500, this.zoom * factor)) / this.zoom;
    this.zoom *= change;
    this.x = x + (this.x - x) * change;
    this.y = y + (this.y - y) * change;
  }
}
