// A wall's elevation with its piers and lintels, and under it the load along its foot.

const ELEVATION = { width: 700, left: 52, right: 14, tallest: 270, diagram: 84 };
const ACTIONS = ["permanent", "imposed", "snow"];
let elevationCount = 0;

/** @typedef {(metres: number) => number} Scale */

/** @param {Extent} extent @param {Scale} x @param {Scale} y */
const rectangle = ({ from, to, bottom, top }, x, y) => `M${x(from)} ${y(bottom)}H${x(to)}V${y(top)}H${x(from)}Z`;

/** @param {Wall} wall @param {WallBody} body @param {WallDetail} detail */
function elevation(wall, { extent, axis }, detail, tallest = ELEVATION.tallest) {
  const room = ELEVATION.width - ELEVATION.left - ELEVATION.right;
  const scale = Math.min(room / extent.to, tallest / (extent.top - extent.bottom || 1));
  const left = ELEVATION.left + (room - extent.to * scale) / 2;
  /** @type {Scale} */
  const x = (station) => left + station * scale;
  /** @type {Scale} */
  const y = (level) => 10 + (extent.top - level) * scale;
  const solid = detail.solid
    .map(([from, to, ...levels]) =>
      outline([
        [x(from), y(levels[0])],
        [x(to), y(levels[1])],
        [x(to), y(levels[3])],
        [x(from), y(levels[2])],
      ]),
    )
    .join("");
  const id = `elevation-${elevationCount++}`;
  const members = colouredRows(wall).sort((a, b) => b.row.kind.localeCompare(a.row.kind));
  const foot = y(extent.bottom);
  const diagram = loadDiagram(detail.diagram, x, foot + 40);
  const [start, end] = [axis[0], axis[axis.length - 1]].map((point) =>
    point.map((value, i) => fixed(value + building.origin[i], 2)).join(", "),
  );
  const drawing = svg(
    "svg",
    {
      viewBox: `0 0 ${ELEVATION.width} ${foot + 32 + (diagram.length ? ELEVATION.diagram + 44 : 0)}`,
      role: "img",
      "aria-label": "Elevation and load diagram",
    },
    // The fill covers the inner half of the stroke, and with it the seams between the pieces.
    svg("path", { d: solid, stroke: "var(--ink)", "stroke-width": 2.4 }),
    svg("path", {
      d: solid,
      fill: members.length ? "var(--idle)" : paint(tone(wall)),
      stroke: "var(--slab)",
      "stroke-width": 0.7,
    }),
    svg("clipPath", { id }, svg("path", { d: solid })),
    svg(
      "g",
      { "clip-path": `url(#${id})` },
      members.map(({ row, tone }) =>
        svg(
          "a",
          { href: address(wall.part, row.id) },
          svg("title", {}, `${row.id}: ${outcomeText(row)}`),
          svg("path", { d: rectangle(row.extent, x, y), fill: paint(tone), class: "edge" }),
        ),
      ),
    ),
    detail.recesses.map((recess) => svg("path", { d: rectangle(recess, x, y), class: "line dashed" })),
    memberLabels(members.map(({ row }) => row), x, y),
    [extent.bottom, extent.top].map((level) =>
      svg("text", { x: x(0) - 8, y: y(level), class: "quiet end" }, `${level >= 0 ? "+" : ""}${fixed(level, 2)}`),
    ),
    dimensions(
      [
        0,
        extent.to,
        ...members.filter(({ row }) => row.kind === "PIER").flatMap(({ row }) => [row.extent.from, row.extent.to]),
      ],
      x,
      foot + 22,
    ),
    diagram,
  );
  return html(
    "figure",
    { class: "elevation" },
    drawing,
    html("figcaption", {}, `Lengths and levels in m. The left end is at (${start}), the right end at (${end}).`),
  );
}

/** Labels the members, the most urgent first, and leaves out a label that would cover another. @param {Row[]} rows @param {Scale} x @param {Scale} y */
function memberLabels(rows, x, y) {
  const taken = [];
  return [...rows]
    .sort((a, b) => urgency(b) - urgency(a))
    .map((row) => {
      const { node, box } = memberLabel(row, x, y);
      const covers = (other) => Math.abs(other.x - box.x) < other.across + box.across && Math.abs(other.y - box.y) < other.down + box.down;
      if (taken.some(covers)) return false;
      taken.push(box);
      return node;
    });
}

/** @param {Row & {extent: Extent}} row @param {Scale} x @param {Scale} y */
function memberLabel({ id, kind, utilisation, status, extent }, x, y) {
  const text = `${status === "FAIL" ? "✕ " : ""}${id}${utilisation === null ? "" : ` ${ratio(utilisation)}`}`;
  const width = x(extent.to) - x(extent.from);
  const upright = kind === "PIER" && width < 6.5 * text.length;
  const height = kind === "PIER" ? 0.6 * extent.bottom + 0.4 * extent.top : (extent.bottom + extent.top) / 2;
  const middle = { x: x((extent.from + extent.to) / 2), y: y(height) };
  const transform = `translate(${middle.x} ${middle.y})${upright ? " rotate(-90)" : ""}`;
  const shown = (upright ? y(extent.bottom) - y(extent.top) : width) > 6 * text.length ? text : id;
  const half = 3.3 * shown.length + 4;
  const node = svg(
    "g",
    { transform, "pointer-events": "none" },
    svg("rect", { x: -half, y: -7, width: 2 * half, height: 14, rx: 3, fill: "#fff" }),
    svg("text", { class: status === "FAIL" ? "member-name alarm" : "member-name" }, shown),
  );
  return { node, box: { ...middle, across: upright ? 7 : half, down: upright ? half : 7 } };
}

/** A chain of dimensions. @param {number[]} marks @param {Scale} x @param {number} y */
function dimensions(marks, x, y) {
  const stations = marks.sort((a, b) => a - b).filter((station, i) => i === 0 || station - marks[i - 1] > 0.02);
  const ticks = stations.map((station) => `M${x(station)} ${y - 4}v8`).join("");
  return [
    svg("path", { d: `M${x(stations[0])} ${y}H${x(stations[stations.length - 1])}${ticks}`, class: "line" }),
    ...stations.slice(1).map((to, i) => {
      const from = stations[i];
      return (
        x(to) - x(from) > 22 && svg("text", { x: x((from + to) / 2), y: y - 8, class: "quiet" }, fixed(to - from, 2))
      );
    }),
  ];
}

/** The actions stacked, hanging from a line at `top`. @param {WallDetail["diagram"]} stretches @param {Scale} x @param {number} top */
function loadDiagram(stretches, x, top) {
  const peak = stretches.reduce((most, { load }) => Math.max(most, total(load)), 0);
  if (peak <= 0) return [];
  /** @type {Scale} */
  const y = (load) => top + (load / peak) * ELEVATION.diagram;
  const layers = ACTIONS.map((action, i) => {
    const blocks = stretches.map(({ from, to, load }) => {
      const before = load.slice(0, i).reduce((sum, value) => sum + value, 0);
      return rectangle({ from, to, bottom: before, top: before + load[i] }, x, y);
    });
    return svg("path", { d: blocks.join(""), fill: `var(--${action})` });
  });
  /** @type {number[]} */
  const labelled = [];
  const values = [...stretches]
    .sort((a, b) => total(b.load) - total(a.load))
    .map(({ from, to, load }) => {
      const middle = x((from + to) / 2);
      if (labelled.some((other) => Math.abs(other - middle) < 56)) return false;
      labelled.push(middle);
      return svg("text", { x: middle, y: y(total(load)) + 8, class: "value" }, fixed(total(load), 1));
    });
  const row = top + ELEVATION.diagram + 28;
  const key = ACTIONS.flatMap((action, i) => [
    svg("rect", { x: 392 + 84 * i, y: row - 5, width: 14, height: 10, fill: `var(--${action})` }),
    svg("text", { x: 411 + 84 * i, y: row, class: "quiet", style: "text-anchor:start" }, action),
  ]);
  return [
    ...layers,
    ...values,
    ...key,
    svg("text", { x: 378, y: row, class: "quiet end" }, "Characteristic load along the foot, kN/m"),
  ];
}
