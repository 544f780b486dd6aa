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

/** @param {Packed} packed */
function toPeak([station, reach, holes, bond, ...sources]) {
  return {
    station: milli(station),
    reach: milli(reach),
    holes: milli(holes),
    bond: milli(bond),
    sources: sources.map(([way, load, spread, key]) => ({
      way: strings[way],
      load: load.map(milli),
      spread: milli(spread),
      part: building.parts[key],
    })),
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
    peak: peak && toPeak(peak),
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

/** Returns a floor's permanent line load as a width times its build-up. @param {Bearing | undefined} floor @param {number} load */
function asWidth(floor, load) {
  const even = floor?.slab.slab?.body?.load[0];
  return even > 0 ? `, as ${fixed(load / even, 2)} m × ${fixed(even, 2)}` : "";
}

/** Names what spans the opening at one end of a pier. @param {Row} pier @param {boolean} before */
function overOpening({ wall, extent, storey }, before) {
  const touches = (other) => Math.abs(before ? other.to - extent.from : other.from - extent.to) < 0.002;
  const lintel = wall.rows.find((row) => row.kind === "LINTEL" && row.storey === storey && touches(row.extent));
  return lintel ? `Lintel ${lintel.id}` : `Over the opening at its ${before ? "start" : "end"}`;
}

/** Returns where one part of a pier's greatest load comes from, and how. @param {Row} row @param {MemberLoads} loads */
function sourceText(row, loads, { way, load, spread, part }) {
  if (way === "ABOVE") return "Walls above";
  if (way === "LEFT" || way === "RIGHT") {
    const floor = way === "LEFT" ? loads.left : loads.right;
    return `${floor?.slab.buildUp || floor?.slab.label || "Floors"} on the ${way.toLowerCase()}${asWidth(floor, load[0])}`;
  }
  const name = part ? part.mark || part.label : overOpening(row, way === "OPENING_BEFORE");
  return `${name}: (${load.map((value) => fixed(value, 1)).join(", ")}) kN × ${fixed(spread, 3)}/m`;
}

/** Returns the lines that add up to the load on a pier's most loaded stretch. @param {Row} row @param {MemberLoads} loads */
function sourceLines(row, loads) {
  const { sources, holes, bond } = loads.peak;
  const lines = sources.map((source) => ({
    from: sourceText(row, loads, source),
    load: source.load.map((value) => value * source.spread),
  }));
  const factors = [
    holes !== 1 && `${fixed(holes, 2)} for holes`,
    bond !== 1 && `${fixed(bond, 2)} for the bonded ${bond > 1 ? "short pier" : "wall"} at its end`,
  ].filter(Boolean);
  if (factors.length) {
    const load = sumOf(lines.map((line) => line.load)).map((value) => value * (holes * bond - 1));
    lines.push({ from: `What a factor of ${factors.join(" and ")} adds`, load });
  }
  return lines.map(({ from, load: [permanent, imposed, snow] }) => ({ from, values: [permanent, imposed, null, null, snow, null] }));
}

/** @param {Row} row @param {MemberLoads} loads */
function lineLoadTable(row, loads) {
  const { sources = [], holes = 1, bond = 1 } = loads.peak ?? {};
  const composed = holes * bond !== 1 || sources.some(({ way }) => !["ABOVE", "LEFT", "RIGHT"].includes(way));
  const side = (name, floor, values) => ({
    from: loadSource(name, floor) + (composed ? "" : asWidth(floor, values[0])),
    values,
  });
  const lines = [
    { from: "From above", values: loads.fromAbove },
    side("Left", loads.left, loads.fromLeft),
    side("Right", loads.right, loads.fromRight),
  ].filter(({ values }) => values.length);
  if (!lines.length) return note("Nothing rests on it.");

  const symbols = row.kind === "PIER" ? LINE_LOADS : LINE_LOADS.slice(0, -1);
  const columns = [
    { title: "kN/m", value: ({ from }) => from },
    ...symbols.map((symbol, i) => ({
      title: withSubscripts(symbol),
      value: () => 0,
      show: ({ values }) => (values[i] === null ? "" : fixed(values[i], 1)),
      decimals: 1,
    })),
  ];
  const sum = { from: "Together", values: symbols.map((_, i) => lines.reduce((all, { values }) => all + values[i], 0)) };
  if (!composed) return plainTable(columns, lines, lines.length > 1 ? sum : undefined);

  const table = plainTable(columns, sourceLines(row, loads), sum);
  const entering = lines.map(({ from, values }) => ({ from: `of that, ${from[0].toLowerCase()}${from.slice(1)}`, values }));
  table.querySelector("tbody").append(...entering.map((line) => tableRow(columns, line, { class: "entering" })));
  return table;
}

/** @param {Row} row @param {MemberLoads} loads @param {number} weight kN/m² of the wall */
function memberFacts(row, loads, weight) {
  const pier = row.kind === "PIER";
  return [
    `t = ${fixed(1000 * loads.core, 0)} mm`,
    `${pier ? "clear height h" : "depth"} = ${fixed(loads.height, 2)} m`,
    `${pier ? "L" : "clear span"} = ${fixed(row.extent.to - row.extent.from, 2)} m`,
    `own weight g_w = ${fixed(weight, 2)} kN/m² × ${fixed(loads.selfWeight / weight || 0, 2)} m = ${fixed(loads.selfWeight, 1)} kN/m`,
    loads.wind > 0 && `wind ${fixed(loads.wind, 2)} kN/m²`,
    loads.backfill > 0 && `soil ${fixed(loads.backfill, 2)} m high`,
    pier && `with half of each opening b_w = ${fixed(loads.width, 2)} m`,
  ]
    .filter(Boolean)
    .join(", ");
}

/** Ties the most loaded stretch to the load at the pier's foot. @param {Member} member */
function peakNote({ row, load, loads }) {
  const { station, reach } = loads.peak;
  const length = row.extent.to - row.extent.from;
  const mean = total(load) / length - loads.selfWeight;
  return note(
    `That stretch lies ${fixed(station, 2)} m from the wall’s start, and takes load from ${fixed(reach, 2)} m to each side. ` +
      `The mean G + Q + S on the head is ${fixed(total(load), 1)}/${fixed(length, 3)} − ${fixed(loads.selfWeight, 1)} = ${fixed(mean, 1)} kN/m.`,
  );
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
      html("p", {}, withSubscripts(`${memberFacts(row, loads, member.wallWeight)}.`)),
      note(withSubscripts(caption)),
      lineLoadTable(row, loads),
      loads.peak?.sources.length > 0 && peakNote(member),
    ),
    pier && sectionDrawing(loads, checks),
  );
}
