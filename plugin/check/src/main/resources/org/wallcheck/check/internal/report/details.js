// One wall's or slab's calculation, decoded on demand from what DetailData.java wrote.

/** @typedef {{title: string, clause: string, unit: string, formulas: string[]}} Working */
/** @typedef {Working & Outcome & {demand: number, resistance: number, reason: string, governs: boolean}} Check */
/** @typedef {Working & {value: number}} Figure */
/** @typedef {{found: boolean, description: string, utilisation: number | null, settings: string}} Fix */
/** @typedef {{row: Row, load: Load, reason: string, checks: Check[], figures: Figure[], loads?: MemberLoads, fix?: Fix, wallWeight?: number}} Member */
/** @typedef {ReturnType<typeof wallDetail>} WallDetail */

const CHECK_SCALE = 10000;
const detailLines = takeBlock("details").split("\n");

/** Puts the numbers into each template, as Formula.text() does. @param {number[]} packed */
function toFormulas(packed) {
  const lines = [];
  for (let i = 0; i < packed.length;) {
    const template = packed[i++];
    if (template < 0) lines.push(strings[-1 - template]);
    else lines.push(strings[template].replace(/\{(\d)\}/g, (_, places) => fixed(packed[i++] / 10 ** places, +places)));
  }
  return lines;
}

/** @param {Packed} packed @returns {Check} */
function toCheck([title, clause, unit, demand, resistance, utilisation, status, reason, formulas, governs]) {
  return {
    title: strings[title],
    clause: strings[clause],
    unit: strings[unit],
    demand: demand / CHECK_SCALE,
    resistance: resistance / CHECK_SCALE,
    utilisation: toRatio(utilisation),
    status: toStatus(status),
    reason: strings[reason],
    formulas: toFormulas(formulas),
    governs: governs === 1,
  };
}

/** @param {Packed} packed @returns {Figure} */
function toFigure([title, clause, unit, value, formulas]) {
  return {
    title: strings[title],
    clause: strings[clause],
    unit: strings[unit],
    value: value / CHECK_SCALE,
    formulas: toFormulas(formulas),
  };
}

/** @param {Packed} packed @param {Row} row @returns {Member} */
function toMember([load, reason, checks, figures, loads, fix], row) {
  return {
    row,
    load: load.map(milli),
    reason: strings[reason],
    checks: checks.map(toCheck),
    figures: figures.map(toFigure),
    loads: loads ? toMemberLoads(loads) : undefined,
    fix: fix && {
      found: fix[0] === 1,
      description: strings[fix[1]],
      utilisation: toRatio(fix[2]),
      settings: strings[fix[3]],
    },
  };
}

/** @param {Wall} wall */
function wallDetail(wall) {
  /** @type {[Packed | null, [number[], number[], ...Packed[][]], ...Packed[][]]} */
  const [body, [base, grounded, diagram, takedown, sources], members, checks, figures, governing] = JSON.parse(
    detailLines[wall.line],
  );
  /** @type {[number, number, number, number[][], number[][]]} */
  const [core, weight, external, solid, recesses] = /** @type {any} */ (body ?? [0, 0, 0, [], []]);
  const area = solid.reduce((sum, [from, to, a, b, c, d]) => sum + (milli(to - from) * milli(c + d - a - b)) / 2, 0);
  const wallWeight = area > 0 ? milli(weight) / area : 0;
  return {
    core: milli(core),
    weight: milli(weight),
    external: external === 1,
    /** Each piece is from, to, its bottom at both and its top at both. */
    solid: solid.map((piece) => piece.map(milli)),
    recesses: recesses.map(toExtent),
    base: base.map(milli),
    grounded: grounded.map(milli),
    diagram: diagram.map(([from, to, load]) => ({
      from: milli(from),
      to: milli(to),
      /** @type {Load} */ load: load.map(milli),
    })),
    takedown: takedown.map(([storey, floors, walls, alpha]) => ({
      storey: strings[storey],
      /** @type {Load} */ floors: floors.map(milli),
      walls: milli(walls),
      alpha: milli(alpha),
    })),
    sources: sources.map(([key, load]) => ({ part: building.parts[key], /** @type {Load} */ load: load.map(milli) })),
    /** The place among the members of the one that governs, or -1 if a check of the whole wall does. */
    governing,
    members: members.map((member, index) => ({ ...toMember(member, wall.rows[index]), wallWeight })),
    checks: checks.map(toCheck),
    figures: figures.map(toFigure),
  };
}

/** @param {Slab} slab @returns {Figure[]} */
const slabFigures = (slab) => JSON.parse(detailLines[slab.line]).map(toFigure);
