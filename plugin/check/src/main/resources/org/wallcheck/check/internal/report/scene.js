// The bodies of the 3D view, from what MeshData.java wrote.

/**
 * @typedef {object} Solid
 * @property {Part} part
 * @property {Float32Array} points x, y and z of each vertex, from `at`
 * @property {Uint32Array} triangles
 * @property {number[]} at
 * @property {number[]} middle of its bounds
 * @property {number} radius of a ball round it
 * @property {number} storey
 * @property {"wall" | "floor" | "roof" | "carrier"} layer
 */

/** An element belongs to the storey this far above its underside, so that a floor goes with the walls on it. */
const STOREY_REACH = 0.7;

/** A finish that rises more than this lies on a roof. */
const FLAT_FINISH = 0.6;

/** @param {Part} part @param {number} height @returns {Solid["layer"]} */
function layerOf(part, height) {
  if (!part.slab) return part.wall ? "wall" : "carrier";
  const use = part.slab.body?.use;
  return use === "ROOF" || part.kind === "ROOF" || (use === "FINISH" && height > FLAT_FINISH) ? "roof" : "floor";
}

/** @returns {Solid[]} */
function readSolids() {
  /** @type {[number[][], number[][][]]} */
  const [placed, packedShapes] = JSON.parse(takeBlock("meshes"));
  const shapes = packedShapes.map(([millimetres, triangles]) => {
    const points = Float32Array.from(millimetres, milli);
    // A vertex that no triangle uses must not count when the view is framed.
    const used = new Set(triangles);
    const least = [Infinity, Infinity, Infinity];
    const most = [-Infinity, -Infinity, -Infinity];
    for (let i = 0; i < points.length; i++) {
      if (!used.has(Math.floor(i / 3))) points[i] = points[3 * triangles[0] + (i % 3)];
      least[i % 3] = Math.min(least[i % 3], points[i]);
      most[i % 3] = Math.max(most[i % 3], points[i]);
    }
    return { points, triangles: Uint32Array.from(triangles), least, most };
  });
  return placed.map(([key, shape, ...position]) => {
    const { points, triangles, least, most } = shapes[shape];
    const at = position.map(milli);
    const part = building.parts[key];
    return {
      part,
      points,
      triangles,
      at,
      middle: at.map((value, i) => value + (least[i] + most[i]) / 2),
      radius: Math.hypot(...most.map((value, i) => value - least[i])) / 2,
      storey: storeyAt(at[2] + least[2] + STOREY_REACH),
      layer: layerOf(part, most[2] - least[2]),
    };
  });
}
