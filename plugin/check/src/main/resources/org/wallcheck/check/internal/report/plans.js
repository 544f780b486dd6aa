// What each plan holds: a storey's walls with the slabs that they carry, or the loads on the foundations.

/** @typedef {Hit & {axis: XY[], width: number, tone: string}} Strip something long, seen from above */
/** @typedef {{name: string, caption: string, strips: Strip[], slabs: Slab[], foundations: Foundation[]}} Plan */

const STOREY_CAPTION =
  "Walls with the slabs that they carry. Arrows show spans, dashed fields the area that each support takes, " +
  "and narrow bars lintels.";
const FOUNDATION_CAPTION =
  "Characteristic permanent / imposed / snow load: mean kN/m under walls, kN under columns. " +
  "The width of a band shows its load.";

/** @returns {Plan[]} from the foundations up, without empty ones */
function makePlans() {
  /** @type {(name: string, caption: string) => Plan} */
  const blank = (name, caption) => ({ name, caption, strips: [], slabs: [], foundations: [] });
  const names = building.storeys.length ? building.storeys.map(({ name }) => name) : ["Building"];
  const storeys = names.map((name) => blank(name || "Unnamed storey", STOREY_CAPTION));
  const unique = new Map(
    storeys.filter((_, i) => names.indexOf(names[i]) === names.lastIndexOf(names[i])).map((plan) => [plan.name, plan]),
  );
  /** @param {Row} row @param {Extent} extent */
  const planOf = (row, { bottom, top }) =>
    (row.extent && unique.get(row.storey)) ||
    storeys[storeyAt(row.kind === "LINTEL" ? bottom : Math.min(bottom + STOREY_REACH, (bottom + top) / 2))];

  for (const wall of building.walls) {
    const { part, body } = wall;
    if (!body) continue;
    const members = colouredRows(wall);
    if (!members.length) {
      const strip = { part, row: wall.rows[0], axis: body.axis, width: body.thickness, tone: tone(wall) };
      planOf(wall.rows[0], body.extent).strips.push(strip);
    }
    for (const { row, tone } of members) {
      const axis = stretchOf(body.axis, row.extent.from, row.extent.to);
      const width = body.thickness * (row.kind === "LINTEL" ? 0.5 : 1);
      planOf(row, row.extent).strips.push({ part, row, axis, width, tone });
    }
  }
  for (const { part, kind, axis, width, bottom } of building.carriers) {
    if (kind === "FOOTING" || part.kind === "MEMBER") continue;
    const level = kind === "COLUMN" ? bottom + STOREY_REACH : bottom - 0.3;
    storeys[storeyAt(level)].strips.push({ part, axis, width, tone: "carrier" });
  }
  for (const slab of building.slabs) {
    const body = slab.body;
    if (!body || body.use === "FINISH" || body.use === "GROUND") continue;
    // A slab is drawn with the pier that carries most of it.
    const chief = body.tributaries.reduce((most, part) => (part.area > most.area ? part : most), body.tributaries[0]);
    const piers = chief?.support.wall?.rows.filter((row) => row.kind === "PIER") ?? [];
    const gap = (/** @type {Row} */ row) => Math.abs((row.extent?.top ?? 0) - body.level);
    const [pier] = piers.sort((a, b) => gap(a) - gap(b));
    (pier?.extent ? planOf(pier, pier.extent) : storeys[storeyAt(body.level - STOREY_REACH)]).slabs.push(slab);
  }
  return [foundationPlan(blank("Foundation loads", FOUNDATION_CAPTION)), ...storeys].filter(
    (plan) => plan.strips.length || plan.slabs.length,
  );
}

/** @param {Plan} plan */
function foundationPlan(plan) {
  for (const foundation of building.foundations) {
    const { part } = foundation;
    const body = part.wall?.body;
    if (body) {
      // Along the wall itself, which may be curved.
      const [from, to] = foundation.axis.map(([x, y]) => stationOf(body.axis, x, y)).sort((a, b) => a - b);
      foundation.axis = stretchOf(body.axis, from, to);
    }
    const axis = part.carrier?.axis ?? foundation.axis;
    const width = body?.thickness ?? part.carrier?.width ?? 0.2;
    plan.strips.push({ part, axis, width, tone: part.wall ? tone(part.wall) : "carrier" });
    plan.foundations.push(foundation);
  }
  return plan;
}
