// Reads the net volume and world bounds of every wall and slab with web-ifc, and prints a line for each.
"use strict";
const { readFileSync } = require("node:fs");
const WebIfc = require("web-ifc");

const TYPES = ["IFCWALL", "IFCWALLSTANDARDCASE", "IFCWALLELEMENTEDCASE", "IFCSLAB", "IFCSLABSTANDARDCASE"];
const FLOATS_PER_VERTEX = 6; // a position and a normal

class Measurement {
  volume = 0;
  low = [Infinity, Infinity, Infinity];
  high = [-Infinity, -Infinity, -Infinity];

  add(vertices, triangles, matrix) {
    const world = new Float64Array((3 * vertices.length) / FLOATS_PER_VERTEX);
    for (let from = 0, to = 0; from < vertices.length; from += FLOATS_PER_VERTEX) {
      for (let axis = 0; axis < 3; axis++) {
        let value = matrix[12 + axis];
        for (let column = 0; column < 3; column++) value += matrix[4 * column + axis] * vertices[from + column];
        this.low[axis] = Math.min(this.low[axis], value);
        this.high[axis] = Math.max(this.high[axis], value);
        world[to++] = value;
      }
    }
    const relative = (corner, axis) => world[3 * triangles[corner] + (axis % 3)] - world[axis % 3];
    let determinants = 0;
    for (let t = 0; t < triangles.length; t += 3) {
      for (let axis = 0; axis < 3; axis++) {
        const cross = relative(t + 1, axis + 1) * relative(t + 2, axis + 2) - relative(t + 1, axis + 2) * relative(t + 2, axis + 1);
        determinants += relative(t, axis) * cross;
      }
    }
    this.volume += Math.abs(determinants) / 6;
  }

  // web-ifc's y is up, and its z points south.
  toString() {
    const { low, high } = this;
    return [this.volume, low[0], -high[2], low[1], high[0], -low[2], high[1]].map((value) => value.toFixed(4)).join("\t");
  }
}

async function main(file) {
  const reader = new WebIfc.IfcAPI();
  await reader.Init();
  reader.SetLogLevel(WebIfc.LogLevel.LOG_LEVEL_OFF);
  const handle = reader.OpenModel(readFileSync(file));

  function measure(entities) {
    const measurement = new Measurement();
    for (const entity of entities) {
      const pieces = reader.GetFlatMesh(handle, entity).geometries;
      for (let n = 0, count = pieces.size(); n < count; n++) {
        const piece = pieces.get(n);
        const shape = reader.GetGeometry(handle, piece.geometryExpressID);
        measurement.add(
          reader.GetVertexArray(shape.GetVertexData(), shape.GetVertexDataSize()),
          reader.GetIndexArray(shape.GetIndexData(), shape.GetIndexDataSize()),
          piece.flatTransformation,
        );
        shape.delete();
      }
    }
    return measurement;
  }

  const partsOf = new Map(
    Array.from(reader.GetLineIDsWithType(handle, WebIfc.IFCRELAGGREGATES), (entity) => {
      const { RelatingObject: whole, RelatedObjects: parts } = reader.GetLine(handle, entity);
      return [whole?.value, parts?.map((part) => part.value)];
    }),
  );
  let output = "";
  for (const type of TYPES) {
    for (const entity of reader.GetLineIDsWithType(handle, WebIfc[type])) {
      const own = measure([entity]);
      const found = own.volume > 0 ? own : measure(partsOf.get(entity) ?? []);
      if (found.volume > 0) output += `${reader.GetLine(handle, entity).GlobalId.value}\t${found}\n`;
    }
  }
  process.stdout.write(output);
}

main(process.argv[2]);
