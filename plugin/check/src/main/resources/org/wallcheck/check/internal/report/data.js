// The building, decoded from what ElementData.java wrote. Lengths are m, loads kN, plan points relative to `origin`.

/** @typedef {"PASS" | "FAIL" | "NOT_CHECKED" | "NOT_APPLICABLE" | "DESIGNED_ELSEWHERE"} Status */
/** @typedef {{status: Status, utilisation: number | null}} Outcome */
/** @typedef {number[]} Load permanent, imposed and snow */
/** @typedef {number[]} XY */
/** @typedef {{from: number, to: number, bottom: number, top: number}} Extent */
/**
 * @typedef {object} Part any element of the model
 * @property {number} key
 * @property {string} guid
 * @property {string} label
 * @property {string} mark a wall's; empty for any other element
 * @property {string} buildUp the name of a slab's, such as BU1
 * @property {string} storey
 * @property {string} kind
 * @property {string} type
 * @property {string} reader
 * @property {string} problem
 * @property {Wall} [wall]
 * @property {Slab} [slab]
 * @property {Carrier} [carrier]
 */
/** @typedef {{material: string, make: string, axis: XY[], thickness: number, extent: Extent}} WallBody */
/** @typedef {Outcome & {part: Part, line: number, system: string, reason: string, body?: WallBody, rows: Row[]}} Wall */
/**
 * @typedef {Outcome & {wall: Wall, governs: string, load: number, id: string, kind: string, storey: string,
 *     extent?: Extent, pressed: string}} Row a pier, a lintel, or (with no id and no extent) a wall as a whole
 */
/** @typedef {{ends: XY[], areas: number[], handAreas: number[]}} Reaction */
/** @typedef {{support: Part, area: number, load: Load, outline: XY[], handArea: number, reactions: Reaction[]}} Tributary */
/**
 * @typedef {{material: string, use: string, twoWay: boolean, angle: number, continuous: boolean, span: number,
 *     selfWeight: number, load: Load, area: number, level: number, rings: XY[][], tributaries: Tributary[],
 *     method: string}} SlabBody
 */
/** @typedef {{part: Part, line: number, reason: string, body?: SlabBody}} Slab */
/** @typedef {{part: Part, kind: string, axis: XY[], width: number, bottom: number, weight: number}} Carrier */
/** @typedef {{part: Part, axis: XY[], level: number, length: number, total: Load, mean: Load, peak: Load}} Foundation */
/** @typedef {any[]} Packed an array as the Java side wrote it */

/** Takes a block of data out of the page, which then need not hold it twice. @param {string} name */
function takeBlock(name) {
  const block = byId(`data-${name}`);
  block.remove();
  return block.textContent ?? "";
}

/** @type {string[]} */
const strings = JSON.parse(takeBlock("strings"));

/** @param {number} value */
const milli = (value) => value / 1000;

/** @param {number | null} value */
const toRatio = (value) => (value === null ? null : milli(value));

/** @param {number} number */
const toStatus = (number) => /** @type {Status} */ (strings[number]);

/** @param {number[]} packed @returns {Extent} */
function toExtent(packed) {
  const [from, to, bottom, top] = packed.map(milli);
  return { from, to, bottom, top };
}

/** @param {number[]} packed @returns {XY[]} */
function toPoints(packed) {
  const points = [];
  for (let i = 0; i < packed.length; i += 2) points.push([milli(packed[i]), milli(packed[i + 1])]);
  return points;
}

/** @param {Packed} packed @param {Part[]} parts @returns {SlabBody} */
function toSlabBody(packed, parts) {
  const [material, use, twoWay, angle, continuous, span, selfWeight, load, area, level, rings, shares, method] =
    packed;
  return {
    material: strings[material],
    use: strings[use],
    twoWay: twoWay === 1,
    angle: milli(angle),
    continuous: continuous === 1,
    span: milli(span),
    selfWeight: milli(selfWeight),
    load: load.map(milli),
    area: milli(area),
    level: milli(level),
    rings: rings.map(toPoints),
    tributaries: shares.map((/** @type {Packed} */ [key, size, share, outline, handArea, reactions]) => ({
      support: parts[key],
      area: milli(size),
      load: share.map(milli),
      outline: toPoints(outline),
      handArea: milli(handArea),
      reactions: reactions.map((/** @type {Packed} */ [ends, areas, handAreas]) => ({
        ends: toPoints(ends),
        areas: areas.map(milli),
        handAreas: handAreas.map(milli),
      })),
    })),
    method: strings[method],
  };
}

function readBuilding() {
  /** @type {[number[], ...Packed[][]]} */
  const [origin, storeys, elements, walls, rows, slabs, carriers, foundations] = JSON.parse(takeBlock("elements"));
  /** @type {Part[]} */
  const parts = elements.map((packed, key) => {
    const [guid, name, storey, kind, type, reader, problem, mark, buildUp] = packed.map((number) => strings[number]);
    const label = `${mark} ${name}`.trim() || `Unnamed ${kind.toLowerCase().replaceAll("_", " ")}`;
    return { key, guid, label, mark, buildUp, storey, kind, type, reader, problem };
  });
  return {
    parts,
    origin: origin.map(milli),
    storeys: storeys.map(([name, level]) => ({ name: strings[name], level: milli(level) })),
    /** @type {Wall[]} */
    walls: walls.map(([key, system, status, utilisation, reason, material, make, axis, thickness, extent], line) => {
      return (parts[key].wall = {
        part: parts[key],
        line,
        system: strings[system],
        status: toStatus(status),
        utilisation: toRatio(utilisation),
        reason: strings[reason],
        body: axis && {
          material: strings[material],
          make: strings[make],
          axis: toPoints(axis),
          thickness: milli(thickness),
          extent: toExtent(extent),
        },
        rows: [],
      });
    }),
    /** @type {Row[]} */
    rows: rows.map(([key, status, utilisation, governs, load, id, kind, storey, extent, pressed]) => {
      const wall = /** @type {Wall} */ (parts[key].wall);
      const row = {
        wall,
        status: toStatus(status),
        utilisation: toRatio(utilisation),
        governs: strings[governs],
        load: milli(load),
        id: strings[id] ?? "",
        kind: strings[kind] ?? "WALL",
        storey: strings[storey] ?? wall.part.storey,
        extent: extent && toExtent(extent),
        pressed: strings[pressed] ?? "",
      };
      wall.rows.push(row);
      return row;
    }),
    /** @type {Slab[]} */
    slabs: slabs.map(([key, reason, body], index) => {
      const part = parts[key];
      const line = walls.length + index;
      return (part.slab = { part, line, reason: strings[reason], body: body && toSlabBody(body, parts) });
    }),
    /** @type {Carrier[]} */
    carriers: carriers.map(([key, kind, axis, ...sizes]) => {
      const [width, bottom, weight] = sizes.map(milli);
      const part = parts[key];
      return (part.carrier = { part, kind: strings[kind], axis: toPoints(axis), width, bottom, weight });
    }),
    /** @type {Foundation[]} */
    foundations: foundations.map(([key, axis, level, length, sum, mean, peak]) => ({
      part: parts[key],
      axis: toPoints(axis),
      level: milli(level),
      length: milli(length),
      total: sum.map(milli),
      mean: mean.map(milli),
      peak: peak.map(milli),
    })),
  };
}

const building = readBuilding();

/** The index of the storey in which a height lies. @param {number} z */
function storeyAt(z) {
  return Math.max(
    0,
    building.storeys.findLastIndex((storey) => storey.level <= z),
  );
}

/** The angle, within 45° of the x axis, along or across which most of the walls run. */
const gridAngle = (() => {
  let [sine, cosine] = [0, 0];
  for (const { body } of building.walls) {
    if (!body) continue;
    const [dx, dy] = [body.axis[1][0] - body.axis[0][0], body.axis[1][1] - body.axis[0][1]];
    sine += Math.hypot(dx, dy) * Math.sin(4 * Math.atan2(dy, dx));
    cosine += Math.hypot(dx, dy) * Math.cos(4 * Math.atan2(dy, dx));
  }
  return Math.atan2(sine, cosine) / 4;
})();
