// One plan as SVG. Shapes of one colour share a path and labels give way to each other, so a huge storey stays light.

/** @typedef {{areas: boolean, spans: boolean, labels: boolean, chosen?: Part}} PlanOptions */

const PLAN_MARGIN = 46;
const LABEL_CELL = 6;

/** @param {XY[]} points */
const outline = (points) => `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}Z`;

/** @param {XY[]} points */
function boundsOf(points) {
  let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const [x, y] of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  return { left, right, top, bottom, x: (left + right) / 2, y: (top + bottom) / 2, width: right - left, height: bottom - top };
}

/** The outline of a line with a width. @param {XY[]} axis @param {number} width */
function widened(axis, width) {
  const side = (/** @type {number} */ sign) =>
    axis.map(([x, y], i) => {
      const [before, after] = [axis[Math.max(0, i - 1)], axis[Math.min(axis.length - 1, i + 1)]];
      const angle = Math.atan2(after[1] - before[1], after[0] - before[0]);
      return [x - (sign * width * Math.sin(angle)) / 2, y + (sign * width * Math.cos(angle)) / 2];
    });
  return [...side(1), ...side(-1).reverse()];
}

/** Turns a point so that the walls run square to the page, with y down. @param {XY} point */
const squared = ([x, y]) => [
  x * Math.cos(gridAngle) + y * Math.sin(gridAngle),
  x * Math.sin(gridAngle) - y * Math.cos(gridAngle),
];

/** @param {Plan} plan */
const planBounds = (plan) =>
  boundsOf([...plan.strips.flatMap((strip) => strip.axis), ...plan.slabs.flatMap((slab) => slab.body?.rings.flat() ?? [])].map(squared));

class PlanDrawing {
  static count = 0;
  /** The cells of the page that labels have taken. @type {Set<number>} */
  taken = new Set();
  /** @type {SVGElement[]} */
  labels = [];

  /** @param {Plan} plan @param {number} width @param {number} height @param {Framing} framing @param {PlanOptions} options */
  constructor(plan, width, height, framing, options) {
    const bounds = planBounds(plan);
    const fitting = Math.min((width - 2 * PLAN_MARGIN) / (bounds.width + 0.5), (height - 2 * PLAN_MARGIN) / (bounds.height + 0.5));
    this.width = width;
    this.height = height;
    this.options = options;
    this.scale = fitting * framing.zoom;
    this.x = width / 2 + framing.x - bounds.x * this.scale;
    this.y = height / 2 + framing.y - bounds.y * this.scale;
    this.strips = plan.strips
      .map((strip) => ({ ...strip, axis: strip.axis.map(this.place), width: Math.max(1.5, strip.width * this.scale) }))
      .filter((strip) => this.shows(strip.axis))
      .sort((a, b) => (b.row ? urgency(b.row) : -2) - (a.row ? urgency(a.row) : -2));
    this.slabs = plan.slabs
      .flatMap(({ part, body }) => (body ? [{ part, body, rings: body.rings.map((ring) => ring.map(this.place)) }] : []))
      .filter((slab) => this.shows(slab.rings.flat()));
    const pressures = this.drawFoundations(plan.foundations);
    const walls = this.drawStrips();
    const spans = options.spans && this.drawSpans();
    this.node = svg("svg", { viewBox: `0 0 ${width} ${height}` }, this.drawSlabs(), pressures, walls, spans, this.labels, this.drawScale());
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
    const strip = this.strips.find(({ axis, width }) => {
      const station = stationOf(axis, x, y);
      const [[nearX, nearY]] = stretchOf(axis, station, station);
      return Math.hypot(nearX - x, nearY - y) <= width / 2 + 3;
    });
    const pen = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
    return strip ?? this.slabs.find(({ rings }) => pen.isPointInPath(new Path2D(rings.map(outline).join("")), x, y));
  }

  /** Adds a label if there is room for it. @param {string} text @param {XY} at @param {number} angle @param {string} style */
  label(text, [x, y], angle, style) {
    if (!this.options.labels || x < 0 || y < 0 || x > this.width || y > this.height) return false;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const cells = [];
    for (let along = -3 * text.length; along <= 3 * text.length; along += LABEL_CELL / 2) {
      for (const across of [-4, 0, 4]) {
        const [column, row] = [x + along * cos - across * sin, y + along * sin + across * cos];
        cells.push(Math.floor(column / LABEL_CELL) * 4096 + Math.floor(row / LABEL_CELL));
      }
    }
    if (cells.some((cell) => this.taken.has(cell))) return false;
    cells.forEach((cell) => this.taken.add(cell));
    const transform = `translate(${x.toFixed(1)} ${y.toFixed(1)}) rotate(${((angle * 180) / Math.PI).toFixed(1)})`;
    this.labels.push(svg("text", { class: style, transform }, text));
    return true;
  }

  /**
   * Labels a line on its outer side, or failing that its inner one, unless it is shorter than `least` pixels.
   * @param {string} text @param {XY[]} axis @param {number} width @param {string} style @param {number} least
   */
  labelBeside(text, axis, width, style, least) {
    const half = Math.floor((axis.length - 1) / 2);
    const [[ax, ay], [bx, by]] = [axis[half], axis[half + 1]];
    const bounds = boundsOf(axis);
    if (Math.hypot(bounds.width, bounds.height) < least) return;
    const slant = Math.atan((by - ay) / (bx - ax)) || 0;
    const angle = slant > 1.4 ? slant - Math.PI : slant;
    const [x, y, nx, ny] = [(ax + bx) / 2, (ay + by) / 2, -Math.sin(angle), Math.cos(angle)];
    const outwards = (x - this.width / 2) * nx + (y - this.height / 2) * ny > 0 ? 1 : -1;
    const reach = width / 2 + 9;
    [outwards, -outwards].some((side) => this.label(text, [x + side * reach * nx, y + side * reach * ny], angle, style));
  }

  drawStrips() {
    /** @type {Map<string, string>} */
    const paths = new Map(["carrier", "idle", ...BANDS.map(({ name }) => name), "unchecked", "fail"].map((name) => [name, ""]));
    let chosen = "";
    for (const { part, row, axis, width, tone } of this.strips) {
      const shape = outline(widened(axis, width));
      paths.set(tone, paths.get(tone) + shape);
      if (part === this.options.chosen) chosen += shape;
      const thickness = (part.wall?.body?.thickness ?? 0) * this.scale;
      if (row?.status === "FAIL") {
        this.labelBeside(`✕ ${row.utilisation === null ? row.id : ratio(row.utilisation)}`, axis, thickness, "value alarm", 0);
      } else if (row && row.utilisation !== null && this.scale > 9) {
        this.labelBeside(`${tone === "unchecked" ? "? " : ""}${ratio(row.utilisation)}`, axis, thickness, "value", 14);
      }
    }
    const style = this.scale > 6 && "edge";
    return [
      ...[...paths].map(([name, d]) => d && svg("path", { d, fill: paint(name), class: style })),
      chosen && svg("path", { d: chosen, class: "chosen" }),
    ];
  }

  drawSlabs() {
    const d = this.slabs.map(({ rings }) => rings.map(outline).join("")).join("");
    /** @type {Map<string, string>} */
    const areas = new Map();
    let chosen = "";
    for (const { part, body, rings } of this.slabs) {
      if (part === this.options.chosen) chosen = rings.map(outline).join("");
      for (const [index, { support, area, outline: corners }] of (this.options.areas ? body.tributaries : []).entries()) {
        const points = corners.map(this.place);
        if (points.length < 3 || !this.shows(points)) continue;
        const style = support === this.options.chosen ? "own" : `area${index % 4}`;
        areas.set(style, (areas.get(style) ?? "") + outline(points));
        const middle = [0, 1].map((i) => points.reduce((sum, point) => sum + point[i], 0) / points.length);
        if (area * this.scale ** 2 > 2200) this.label(`${fixed(area, 1)} m²`, middle, 0, "quiet");
      }
    }
    const id = `slabs-${PlanDrawing.count++}`;
    const fields = [...areas].sort().map(([style, shapes]) => svg("path", { d: shapes, class: `area ${style}` }));
    return [
      d && svg("path", { id, d, class: "slab" }),
      d && svg("clipPath", { id: `${id}-clip` }, svg("use", { href: `#${id}` })),
      d && svg("g", { "clip-path": `url(#${id}-clip)` }, fields),
      chosen && svg("path", { d: chosen, class: "chosen" }),
    ];
  }

  drawSpans() {
    let d = "";
    for (const { body, rings } of this.slabs) {
      const bounds = boundsOf(rings.flat());
      const half = Math.min(26, 0.35 * body.span * this.scale, 0.4 * Math.max(bounds.width, bounds.height));
      if (half < 5 || !body.tributaries.length) continue;
      const barb = Math.min(7, half / 2);
      for (const angle of body.twoWay ? [body.angle, body.angle + Math.PI / 2] : [body.angle]) {
        const [dx, dy] = squared([Math.cos(angle), Math.sin(angle)]);
        const at = (/** @type {number} */ along, /** @type {number} */ across) =>
          `${(bounds.x + along * dx - across * dy).toFixed(1)} ${(bounds.y + along * dy + across * dx).toFixed(1)}`;
        d += `M${at(barb - half, barb / 2)}L${at(-half, 0)}L${at(half, 0)}L${at(half - barb, -barb / 2)}`;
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
      const text = (foundation.length ? foundation.mean : foundation.total).map((value) => fixed(value, value < 100 ? 1 : 0)).join(" / ");
      if (foundation.length) d += outline(widened(axis, width));
      this.labelBeside(foundation.length ? text : `${text} kN`, axis, width, "value", foundation.length ? 40 : 0);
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
      svg("g", { transform: turned }, svg("path", { d: "M0 10V-8m-3 6l3 -6l3 6", class: "line" }), svg("text", { y: -16, class: "quiet" }, "y")),
    ];
  }
}
