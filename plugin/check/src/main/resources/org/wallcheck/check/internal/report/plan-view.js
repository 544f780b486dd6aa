// The plan on the screen and its controls.

/** Pixels to a metre. */
const LEGIBLE_SCALE = 18;

class PlanView {
  port = byId("plan-port");
  plans = makePlans();
  framing = new Framing();
  /** @type {PlanDrawing | undefined} */
  drawing;
  /** @type {Part | undefined} */
  chosen;

  constructor() {
    const options = this.plans.map((plan, index) => new Option(plan.name, `${index}`));
    byId("plan-storey").append(...options.reverse());
    byId("plan").addEventListener("change", this.redraw);
    addGestures(this.port, this);
    const worst = mostUrgent(building.rows);
    this.turnTo((plan) => plan.strips.some((strip) => strip.row && strip.row === worst));
    new ResizeObserver(this.redraw).observe(this.port);
  }

  get plan() {
    return this.plans[Number(control("plan-storey").value)];
  }

  /** Shows the lowest storey that passes the test, unless the one on show does. @param {(plan: Plan) => boolean} test */
  turnTo(test) {
    if (!this.plan || test(this.plan)) return;
    const index = this.plans.findIndex((plan) => !plan.foundations.length && test(plan));
    if (index >= 0) control("plan-storey").value = `${index}`;
  }

  /** @param {Part | undefined} part @param {string} [member] */
  choose(part, member) {
    this.chosen = part;
    const matches = (/** @type {Strip} */ strip) => strip.part === part && (!member || strip.row?.id === member);
    if (part) this.turnTo((plan) => plan.strips.some(matches) || plan.slabs.some((slab) => slab.part === part));
    if (part) this.bringIntoView(part);
    this.redraw();
  }

  /** Zooms in on an element that is too small to make out, or moves to one that is off the view. @param {Part} part */
  bringIntoView(part) {
    const points = axisOf(part) ?? part.slab?.body?.rings.flat();
    if (!points) return;
    this.draw();
    if (!this.drawing) return;
    const { x, y } = boundsOf(points.map(this.drawing.place));
    const { width, height, scale } = this.drawing;
    if (scale >= LEGIBLE_SCALE / 3 && x > 0 && y > 0 && x < width && y < height) return;
    this.framing.move(width / 2 - x, height / 2 - y);
    if (part.wall) this.framing.zoomAbout(Math.max(1, LEGIBLE_SCALE / scale), 0, 0);
  }

  fit = () => {
    this.framing = new Framing();
    this.redraw();
  };

  /** @type {Movable["drag"]} */
  drag(dx, dy) {
    this.framing.move(dx, dy);
    this.redraw();
  }

  /** @type {Movable["zoom"]} */
  zoom(factor, x, y) {
    this.framing.zoomAbout(factor, x, y);
    this.redraw();
  }

  /** @type {Movable["pick"]} */
  pick(x, y) {
    return this.drawing?.pick(x, y);
  }

  redraw = oncePerFrame(() => this.draw());

  draw() {
    const { plan, port, chosen } = this;
    byId("plan-caption").textContent = plan?.caption ?? "There is nothing to draw.";
    if (!plan || port.clientWidth <= 2 * PLAN_MARGIN) return;
    const [areas, spans, labels] = ["areas", "spans", "labels"].map((name) => control(`plan-${name}`).checked);
    this.drawing = new PlanDrawing(plan, port.clientWidth, port.clientHeight, this.framing, {
      areas,
      spans,
      labels,
      chosen,
    });
    port.firstElementChild?.replaceChildren(this.drawing.node);
  }
}
