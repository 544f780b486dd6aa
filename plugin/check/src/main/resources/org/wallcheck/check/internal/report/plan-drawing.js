// One plan as SVG. Shapes of one colour share a path, and what is too small to see is left out, so that a huge
// storey stays light.

/** @typedef {{areas: boolean, spans: boolean, labels: boolean, chosen?: Part}} PlanOptions */

const PLAN_MARGIN = 46;
/** In square pixels. */
const LEAST_FIELD = 150;
const LEAST_LABELLED_FIELD = 1500;

/** Turns a point so that the walls run square to the page, with y down. @param {XY} point */
const squared = ([x, y]) => [
  x * Math.cos(gridAngle) + y * Math.sin(gridAngle),
  x * Math.sin(gridAngle) - y * Math.cos(gridAngle),
];

/** @param {Part} part */
const axisOf = (part) => part.wall?.body?.axis ?? part.carrier?.axis;

/** @param {Plan} plan */
const planBounds = (plan) =>
  boundsOf(
    [...plan.strips.flatMap((strip) => strip.axis), ...plan.slabs.flatMap((slab) => slab.body?.rings.flat() ?? [])].map(
      squared,
    ),
  );

class PlanDrawing {
  static count = 0;

  /** @param {Plan} plan @param {number} width @param {number} height @param {Framing} framing @param {PlanOptions} options */
  constructor(plan, width, height, framing, options) {
    const bounds = planBounds(plan);
    const fitting = Math.min(
      (width - 2 * PLAN_MARGIN) / (bounds.width + 0.5),
      (height - 2 * PLAN_MARGIN) / (bounds.height + 0.5),
    );
    this.width = width;
    this.height = height;
    this.options = options;
    this.labels = new Labels(width, height);
    this.scale = fitting * framing.zoom;
    this.x = width / 2 + framing.x - bounds.x * this.scale;
    this.y = height / 2 + framing.y - bounds.y * this.scale;
    this.strips = plan.strips
      .map((strip) => ({ ...strip, axis: strip.axis.map(this.place), width: Math.max(1.5, strip.width * this.scale) }))
      .filter((strip) => this.shows(strip.axis))
      .map((strip) => ({ ...strip, bounds: boundsOf(strip.axis) }))
      .sort((a, b) => (b.row ? urgency(b.row) : -2) - (a.row ? urgency(a.row) : -2));
    this.slabs = plan.slabs
      .flatMap(({ part, body }) =>
        body ? [{ part, body, rings: body.rings.map((ring) => ring.map(this.place)) }] : [],
      )
      .filter((slab) => this.shows(slab.rings.flat()));
    const pressures = this.drawFoundations(plan.foundations);
    const walls = this.drawStrips();
    const spans = options.spans && this.drawSpans();
    this.node = svg(
      "svg",
      { viewBox: `0 0 ${width} ${height}` },
      this.drawSlabs(),
      pressures,
      walls,
      spans,
      options.labels && this.labels.nodes,
      this.drawScale(),
    );
  }

  /** @param {XY} point */
  place = (point) => {
    const [x, y] = squared(point);
    return [this.x + x * this.scale, this.y + y * this.scale];
  };

  /** @param {XY[]} points */
  shows(points) {
    const { left, right, top, bottom } = boundsOf(points);
    return right > -20 && bottom > -20 && left < this.width + 20 && top < this.height + 20;
  }

  /** @type {Movable["pick"]} */
  pick(x, y) {
    const strip = this.strips.find(({ axis, width }) => distanceTo(axis, [x, y]) <= width / 2 + 3);
    return strip ?? this.slabs.find(({ rings }) => encloses(rings, [x, y]));
  }

  drawStrips() {
    /** @type {Map<string, string>} */
    const paths = new Map(
      ["carrier", "idle", "elsewhere", ...BANDS.map(({ name }) => name), "unchecked", "fail"].map((name) => [name, ""]),
    );
    let chosen = "";
    for (const { part, row, axis, width, tone } of this.strips) {
      const shape = outline(widened(axis, width));
      paths.set(tone, paths.get(tone) + shape);
      if (part === this.options.chosen) chosen += shape;
      const thickness = (part.wall?.body?.thickness ?? 0) * this.scale;
      if (row?.status === "FAIL") {
        this.labels.beside(`✕ ${failureText(row)}`, axis, thickness, "value alarm", 0);
      } else if (row && row.utilisation !== null && this.scale > 9) {
        this.labels.beside(
          `${tone === "unchecked" ? "? " : ""}${ratio(row.utilisation)}`,
          axis,
          thickness,
          "value",
          14,
        );
      }
    }
    const style = this.scale > 6 && "edge";
    return [
      ...[...paths].map(
        ([name, d]) => d && svg("path", { d, fill: paint(name), class: name === "carrier" ? "faint" : style }),
      ),
      chosen && svg("path", { d: chosen, class: "chosen" }),
    ];
  }

  drawSlabs() {
    const d = this.slabs.map(({ rings }) => rings.map(outline).join("")).join("");
    if (!d) return [];
    const id = `slabs-${PlanDrawing.count++}`;
    const chosen = this.slabs.find(({ part }) => part === this.options.chosen);
    return [
      svg("path", { id, d, class: "slab" }),
      svg("clipPath", { id: `${id}-clip` }, svg("use", { href: `#${id}` })),
      this.options.areas && svg("g", { "clip-path": `url(#${id}-clip)` }, this.drawTributaries()),
      chosen && svg("path", { d: chosen.rings.map(outline).join(""), class: "chosen" }),
    ];
  }

  /** The outlines are convex and may overlap, so the larger go underneath. */
  drawTributaries() {
    const fields = this.slabs
      .flatMap(({ body }) => body.tributaries.map((share, index) => ({ ...share, index })))
      .filter((share) => share.outline.length > 2 && share.area * this.scale ** 2 > LEAST_FIELD)
      .map((share) => ({ ...share, points: share.outline.map(this.place) }))
      .filter(({ points }) => this.shows(points))
      .sort((a, b) => areaOf(b.points) - areaOf(a.points));
    return fields.map(({ support, area, points, index }, order) => {
      if (area * this.scale ** 2 > LEAST_LABELLED_FIELD) {
        const field = boundsOf(points);
        const walls = this.strips.filter(({ bounds }) => overlap(bounds, field)).map((strip) => strip.axis);
        const free = (/** @type {XY} */ spot) =>
          !fields.some((other, i) => i > order && encloses([other.points], spot));
        const spots = roomiestSpots([points], walls).slice(0, 8);
        spots.some((spot) => free(spot) && this.labels.add(`${fixed(area, 1)} m²`, spot, 0, "quiet"));
      }
      return svg("path", {
        d: outline(points),
        class: `area ${support === this.options.chosen ? "own" : `area${index % 4}`}`,
      });
    });
  }

  drawSpans() {
    let d = "";
    for (const { body, rings } of this.slabs) {
      const bounds = boundsOf(rings.flat());
      const half = Math.min(22, 0.35 * body.span * this.scale, 0.4 * Math.max(bounds.width, bounds.height));
      if (half < 5 || !body.tributaries.length) continue;
      const [spot] = roomiestSpots(
        rings,
        body.tributaries.flatMap(({ support }) => [axisOf(support)?.map(this.place) ?? []]),
      );
      const barb = Math.min(7, half / 2);
      for (const angle of body.twoWay ? [body.angle, body.angle + Math.PI / 2] : [body.angle]) {
        const [dx, dy] = squared([Math.cos(angle), Math.sin(angle)]);
        const at = (/** @type {number} */ along, /** @type {number} */ across) =>
          `${(spot[0] + along * dx - across * dy).toFixed(1)} ${(spot[1] + along * dy + across * dx).toFixed(1)}`;
        d += `M${at(barb - half, barb / 2)}L${at(-half, 0)}L${at(half, 0)}L${at(half - barb, -barb / 2)}`;
        this.labels.reserve(spot, Math.atan2(dy, dx), half);
      }
    }
    return d && svg("path", { d, class: "span" });
  }

  /** @param {Foundation[]} foundations */
  drawFoundations(foundations) {
    const heaviest = foundations.reduce((most, { mean }) => Math.max(most, total(mean)), 1);
    let d = "";
    for (const foundation of [...foundations].sort((a, b) => total(b.total) - total(a.total))) {
      const axis = foundation.axis.map(this.place);
      if (!this.shows(axis)) continue;
      const thickness = foundation.part.wall?.body?.thickness ?? 0.4;
      const width = (thickness + (0.7 * total(foundation.mean)) / heaviest) * this.scale;
      const text = (foundation.length ? foundation.mean : foundation.total)
        .map((value) => fixed(value, value < 100 ? 1 : 0))
        .join(" / ");
      if (foundation.length) d += outline(widened(axis, width));
      this.labels.beside(foundation.length ? text : `${text} kN`, axis, width, "value", foundation.length ? 40 : 0);
    }
    return d && svg("path", { d, class: "pressure" });
  }

  /** A scale bar, and an arrow along the model's y axis. */
  drawScale() {
    const power = 10 ** Math.floor(Math.log10(100 / this.scale));
    const metres = power * ([5, 2].find((step) => step * power * this.scale <= 100) ?? 1);
    const [length, y] = [metres * this.scale, this.height - 10];
    const turned = `translate(20 28) rotate(${(gridAngle * 180) / Math.PI})`;
    return [
      svg("path", { d: `M12 ${y - 4}v4h${length}v-4`, class: "line" }),
      svg("text", { x: 12 + length / 2, y: y - 8, class: "quiet" }, `${Number(metres.toPrecision(1))} m`),
      svg(
        "g",
        { transform: turned },
        svg("path", { d: "M0 10V-8m-3 6l3 -6l3 6", class: "line" }),
        svg("text", { y: -16, class: "quiet" }, "y"),
      ),
    ];
  }
}
