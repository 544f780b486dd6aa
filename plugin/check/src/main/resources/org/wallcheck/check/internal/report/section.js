// A section through a pier's head: what rests on it, and where the loads and their resultant act.

const SECTION = { width: 250, height: 178, head: 84, foot: 146, widest: 104, deepest: 44 };

/** A line such as "e_mk = … = 12.0 mm, remark". The result is the last value in mm before the remark. */
const ECCENTRICITY = /^(e(?:_\w+)?) = (?:.* = )?([-−]?[\d.]+) mm(?!²)/u;
const RESULTANTS = ["e_i", "e_mk", "e_tot", "e_0", "e_02", "e"];

/**
 * Returns the eccentricities in mm, by symbol, of the governing check or else of the first that has a resultant.
 * @param {Check[]} checks
 */
function eccentricities(checks) {
  const byCheck = [...checks]
    .sort((a, b) => Number(b.governs) - Number(a.governs))
    .map((check) => check.formulas.map((line) => ECCENTRICITY.exec(line)).filter(Boolean));
  const lines = byCheck.find((found) => found.some(([, symbol]) => RESULTANTS.includes(symbol))) ?? [];
  return new Map(lines.map(([, symbol, value]) => [symbol, Number(value.replace("−", "-"))]));
}

/** An arrow that points at its second height. @param {number} x @param {number} from @param {number} to */
function forceArrow(x, from, to, style = "force") {
  const barb = 6 * Math.sign(from - to);
  return svg("path", { d: `M${x} ${from}V${to}m-3 ${barb}l3 ${-barb}l3 ${barb}`, class: style });
}

/** @param {string} symbol @param {number} value @param {Attributes} attributes */
function armLabel(symbol, value, attributes) {
  const [letter, index] = symbol.split("_");
  const lowered = index && svg("tspan", { "baseline-shift": "sub", "font-size": 8 }, index);
  return svg("text", attributes, letter, lowered, ` = ${fixed(value, 1)}`);
}

/** @param {Bearing} floor @param {number} side -1 for the left @param {number} core in mm @param {number} scale */
function floorInSection(floor, side, core, scale) {
  const middle = SECTION.width / 2;
  const bearing = floor.through ? core : Math.min(core, 1000 * floor.depth);
  const end = middle + side * (core / 2 - bearing) * scale;
  const edge = middle + side * (middle - 4);
  const top = SECTION.head - Math.min(SECTION.deepest, 1000 * floor.thickness * scale);
  const words = { x: edge, class: side < 0 ? "quiet start" : "quiet end" };
  return [
    svg("path", { d: `M${edge} ${top}H${end}V${SECTION.head}H${edge}`, class: "cut floor" }),
    svg("text", { ...words, y: (top + SECTION.head) / 2 }, `${floor.slab.buildUp}, ${fixed(1000 * floor.thickness, 0)}`),
    svg("text", { ...words, y: SECTION.head + 9 }, floor.through ? "runs through" : `bears ${fixed(bearing, 0)}`),
  ];
}

/** @param {MemberLoads} loads @param {Check[]} checks */
function sectionDrawing(loads, checks) {
  const core = 1000 * loads.core;
  const scale = SECTION.widest / Math.max(core, 250);
  const middle = SECTION.width / 2;
  const [left, width] = [middle - (core * scale) / 2, core * scale];
  /** Places an offset to the left of the core's middle, in mm. @param {number} offset */
  const x = (offset) => Math.max(8, Math.min(SECTION.width - 8, middle - offset * scale));
  const arms = eccentricities(checks);
  const above = loads.aboveOffset === null ? null : 1000 * loads.aboveOffset;
  const floors = [
    { floor: loads.left, side: -1, symbol: "e_l" },
    { floor: loads.right, side: 1, symbol: "e_r" },
  ].filter(({ floor }) => floor);
  const through = floors.length === 2 && floors.some(({ floor }) => floor.through);
  const resultant = RESULTANTS.find((symbol) => arms.has(symbol));

  const drawing = svg(
    "svg",
    { viewBox: `0 0 ${SECTION.width} ${SECTION.height}`, role: "img", "aria-label": "Section through the head" },
    above !== null && svg("path", { d: `M${x(above) - width / 2} 22V${SECTION.head}h${width}V22`, class: "cut" }),
    svg("path", { d: `M${left} ${SECTION.foot}V${SECTION.head}h${width}V${SECTION.foot}`, class: "cut" }),
    floors.map(({ floor, side }) => floorInSection(through ? { ...floor, through } : floor, side, core, scale)),
    svg("path", { d: `M${middle} 16V${SECTION.foot + 4}`, class: "line dashed" }),
    above !== null && [
      forceArrow(x(above), 14, 38),
      armLabel("e_a", Math.abs(arms.get("e_a") ?? above), { x: x(above), y: 7, class: "mark" }),
    ],
    floors
      .filter(({ symbol }) => arms.has(symbol))
      .map(({ side, symbol }) => [
        forceArrow(x(-side * Math.abs(arms.get(symbol))), SECTION.head - 28, SECTION.head),
        armLabel(symbol, Math.abs(arms.get(symbol)), {
          x: middle + side * (middle - 4),
          y: SECTION.head + 22,
          class: side < 0 ? "mark start" : "mark end",
        }),
      ]),
    resultant && [
      forceArrow(x(resultantSide(loads) * Math.abs(arms.get(resultant))), SECTION.head + 14, SECTION.foot - 18, "force resultant"),
      armLabel(resultant, Math.abs(arms.get(resultant)), { x: middle, y: SECTION.foot - 8, class: "mark alarm" }),
    ],
    svg("path", { d: `M${left} ${SECTION.foot + 8}v8m0 -4h${width}m0 -4v8`, class: "line" }),
    svg("text", { x: middle, y: SECTION.foot + 22, class: "quiet" }, `t = ${fixed(core, 0)} mm`),
  );
  return html("figure", { class: "section-drawing" }, drawing);
}

/** Returns 1 for the left and -1 for the right: the side of the heavier floor. @param {MemberLoads} loads */
function resultantSide({ fromLeft, fromRight, aboveOffset }) {
  return Math.sign((fromLeft[0] ?? 0) - (fromRight[0] ?? 0)) || Math.sign(aboveOffset ?? 0) || 1;
}
