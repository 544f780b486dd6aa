// The loads that a pier or lintel was checked for: what its formulas start from.

/** @typedef {{slab: Part, span: number, thickness: number, depth: number, cantilever: boolean, through: boolean}} Bearing */
/** @typedef {ReturnType<typeof toMemberLoads>} MemberLoads */

const LINE_LOADS = ["G", "Q", "αQ", "ψ_0Q", "S", "G_min"];

/** @param {Packed | null} packed @returns {Bearing | undefined} */
function toBearing(packed) {
  if (!packed) return undefined;
  const [key, span, thickness, depth, cantilever, through] = packed;
  return {
    slab: building.parts[key],
    span: milli(span),
    thickness: milli(thickness),
    depth: milli(depth),
    cantilever: cantilever === 1,
    through: through === 1,
  };
}

/** Decodes what DetailData.stretches wrote. @param {Packed} packed */
function toMemberLoads([core, height, width, selfWeight, wind, backfill, offset, peak, left, right, ...lines]) {
  const [fromAbove, fromLeft, fromRight] = lines.map((line) => line.map(milli));
  return {
    core: milli(core),
    height: milli(height),
    width: milli(width),
    selfWeight: milli(selfWeight),
    wind: milli(wind),
    backfill: milli(backfill),
    aboveOffset: offset === null ? null : milli(offset),
    peak: peak?.map(milli),
    left: toBearing(left),
    right: toBearing(right),
    fromAbove,
    fromLeft,
    fromRight,
  };
}

/** @param {string} side @param {Bearing | undefined} floor */
function loadSource(side, floor) {
  if (!floor) return side;
  const reach = `${floor.cantilever ? "overhang" : "span"} ${fixed(floor.span, 2)} m`;
  return `${side}: ${floor.slab.buildUp || floor.slab.label}, ${reach}`;
}

/** @param {Row} row @param {MemberLoads} loads */
function lineLoadTable(row, loads) {
  const lines = [
    { from: "From above", values: loads.fromAbove },
    { from: loadSource("Left", loads.left), values: loads.fromLeft },
    { from: loadSource("Right", loads.right), values: loads.fromRight },
  ].filter(({ values }) => values.length);
  if (!lines.length) return note("Nothing rests on it.");

  const symbols = row.kind === "PIER" ? LINE_LOADS : LINE_LOADS.slice(0, -1);
  const columns = [
    { title: "kN/m", value: ({ from }) => from },
    ...symbols.map((symbol, i) => ({ title: withSubscripts(symbol), value: ({ values }) => values[i], decimals: 1 })),
  ];
  const sum = { from: "Together", values: symbols.map((_, i) => lines.reduce((all, { values }) => all + values[i], 0)) };
  return plainTable(columns, lines, lines.length > 1 ? sum : undefined);
}

/** @param {Row} row @param {MemberLoads} loads */
function memberFacts(row, loads) {
  const pier = row.kind === "PIER";
  return [
    `t = ${fixed(1000 * loads.core, 0)} mm`,
    `${pier ? "clear height h" : "depth"} = ${fixed(loads.height, 2)} m`,
    `${pier ? "L" : "clear span"} = ${fixed(row.extent.to - row.extent.from, 2)} m`,
    `own weight g_w = ${fixed(loads.selfWeight, 1)} kN/m`,
    loads.wind > 0 && `wind ${fixed(loads.wind, 2)} kN/m²`,
    loads.backfill > 0 && `soil ${fixed(loads.backfill, 2)} m high`,
    (loads.wind > 0 || loads.backfill > 0) && `on ${fixed(loads.width, 2)} m of wall`,
  ]
    .filter(Boolean)
    .join(", ");
}

/** Ties the most loaded stretch to the load at the pier's foot. @param {Member} member */
function peakNote({ row, load, loads }) {
  const [station, reach, holes, bond] = loads.peak;
  const length = row.extent.to - row.extent.from;
  const mean = total(load) / length - loads.selfWeight;
  const peak = [loads.fromAbove, loads.fromLeft, loads.fromRight]
    .filter((line) => line.length)
    .reduce((sum, [permanent, imposed, , , snow]) => sum + permanent + imposed + snow, 0);
  if (peak === 0) return false;
  const factors = [
    holes !== 1 && `${fixed(holes, 2)} for holes`,
    bond !== 1 && `${fixed(bond, 2)} for evening out with the bonded ${bond > 1 ? "short pier" : "wall"} at its end`,
  ].filter(Boolean);
  const text =
    `G + Q + S on the head is ${fixed(total(load), 1)}/${fixed(length, 3)} − ${fixed(loads.selfWeight, 1)} = ` +
    `${fixed(mean, 1)} kN/m on average. With lintels’ reactions and point loads spread ${fixed(reach, 2)} m to each ` +
    `side (30° to mid-height, mirrored at the pier’s ends) it peaks at ${fixed(peak / (holes * bond), 1)} kN/m, ` +
    `${fixed(station, 2)} m from the wall’s start.`;
  return note(factors.length ? `${text} The table has that times ${factors.join(" and ")}.` : text);
}

/** Returns t in m where a system states its own, as one does whose blocks are drawn whole. @param {Check[]} checks */
function statedCore(checks) {
  const line = checks.flatMap((check) => check.formulas).find((text) => /^t = \d+ mm/.test(text));
  return line ? milli(parseInt(line.slice("t = ".length), 10)) : undefined;
}

/** @param {Member} member */
function memberLoads(member) {
  const { row, checks } = member;
  if (!member.loads) return false;
  const loads = { ...member.loads, core: statedCore(checks) ?? member.loads.core };
  const pier = row.kind === "PIER";
  const caption = pier
    ? "Characteristic loads on the head, on its most loaded stretch; G_min is on its least loaded one."
    : "Characteristic loads, as the even load that has the same effect.";
  return html(
    "div",
    { class: "member-loads" },
    html(
      "div",
      {},
      html("p", {}, withSubscripts(`${memberFacts(row, loads)}.`)),
      note(withSubscripts(caption)),
      lineLoadTable(row, loads),
      loads.peak && peakNote(member),
    ),
    pier && sectionDrawing(loads, checks),
  );
}
