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

/** @param {Part} part @returns {Solid["layer"]} */
function layerOf(part) {
  if (part.wall) return "wall";
  if (part.slab) return part.slab.body?.use === "ROOF" || part.kind === "ROOF" ? "roof" : "floor";
  return "carrier";
}

/** @returns {Solid[]} */
function readSolids() {
  /** @type {[number[][], number[][][]]} */
  const [placed, packedShapes] = JSON.parse(takeBlock("meshes"));
  const shapes = packedShapes.map(([millimetres, triangles]) => {
    const points = Float32Array.from(millimetres, milli);
    const [least, most] = [
      [0, 0, 0],
      [0, 0, 0],
    ];
    points.forEach((value, i) => {
      least[i % 3] = Math.min(least[i % 3], value);
      most[i % 3] = Math.max(most[i % 3], value);
    });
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
      layer: layerOf(part),
    };
  });
}
