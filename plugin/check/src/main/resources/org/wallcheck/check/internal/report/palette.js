// Which colour an outcome gets. The colours themselves are in base.css.

const BANDS = [
  { name: "band0", upTo: 0.25, label: "≤ 0.25" },
  { name: "band1", upTo: 0.5, label: "≤ 0.50" },
  { name: "band2", upTo: 0.75, label: "≤ 0.75" },
  { name: "band3", upTo: Infinity, label: "≤ 1.00" },
];

/** @param {Outcome} outcome @returns {string} the name of a colour */
function tone({ status, utilisation }) {
  if (status !== "PASS") return STATUSES[status].style;
  return (BANDS.find((band) => (utilisation ?? 0) <= band.upTo) ?? BANDS[0]).name;
}

/**
 * The rows that are drawn in their own colours: the piers and lintels, unless the wall is in trouble as a whole.
 * @param {Wall} wall
 */
function colouredRows(wall) {
  const rows = /** @type {(Row & {extent: Extent})[]} */ (wall.rows.filter((row) => row.extent));
  const whole = wall.rows.filter((row) => !row.extent && row.status !== "PASS");
  const gravity = Math.max(0, ...whole.map((row) => STATUSES[row.status].gravity));
  return rows.map((row) => ({ row, tone: tone(STATUSES[row.status].gravity < gravity ? whole[0] : row) }));
}

/** An SVG fill. @param {string} name */
const paint = (name) => (name === "fail" || name === "unchecked" ? `url(#pattern-${name})` : `var(--${name})`);

/** @param {string} name @returns {number[]} red, green and blue */
function rgb(name) {
  const hex = getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
  return [1, 3, 5].map((start) => parseInt(hex.slice(start, start + 2), 16));
}

function showLegend() {
  /** @type {(name: string, mark: SVGElement) => SVGElement} */
  const pattern = (name, mark) =>
    svg(
      "pattern",
      { id: `pattern-${name}`, width: 5, height: 5, patternUnits: "userSpaceOnUse", patternTransform: "rotate(45)" },
      svg("rect", { width: 5, height: 5, fill: `var(--${name})` }),
      mark,
    );
  document.body.append(
    svg(
      "svg",
      { class: "patterns", "aria-hidden": "true" },
      pattern("fail", svg("rect", { width: 1.4, height: 5, fill: "#7c2a00" })),
      pattern("unchecked", svg("circle", { cx: 2.5, cy: 2.5, r: 0.8, fill: "#8a7410" })),
    ),
  );
  const entries = [
    ...BANDS,
    { name: "fail", label: "Fails" },
    { name: "unchecked", label: "Not checked" },
    { name: "elsewhere", label: "Designed elsewhere" },
    { name: "idle", label: "Not load-bearing" },
    { name: "carrier", label: "Beam, column or footing" },
  ];
  byId("legend").append(
    html("li", {}, html("b", {}, "Utilisation")),
    ...entries.map(({ name, label }) =>
      html("li", {}, svg("svg", {}, svg("rect", { width: 24, height: 12, fill: paint(name) })), label),
    ),
  );
}
