// A parallel projection with a depth buffer. It needs no WebGL, so it also draws over remote desktops and in print.

/** Maps the building to pixels: x to the right, y down, and depth in m away from the eye. */
class Camera {
  scale = 1;
  x = 0;
  y = 0;

  /** @param {number} turn about the vertical @param {number} tilt down from the horizon @param {number} lift of each storey, in m */
  constructor(turn, tilt, lift) {
    const [sinTurn, cosTurn, sinTilt, cosTilt] = [Math.sin(turn), Math.cos(turn), Math.sin(tilt), Math.cos(tilt)];
    this.right = [cosTurn, sinTurn, 0];
    this.down = [sinTurn * sinTilt, -cosTurn * sinTilt, -cosTilt];
    this.away = [-sinTurn * cosTilt, cosTurn * cosTilt, -sinTilt];
    this.lift = lift;
  }

  /** @param {number[]} point @param {number} storey */
  project([x, y, z], storey) {
    const along = (/** @type {number[]} */ axis) => axis[0] * x + axis[1] * y + axis[2] * (z + storey * this.lift);
    return [this.x + this.scale * along(this.right), this.y + this.scale * along(this.down), along(this.away)];
  }

  /** The point of the building at a pixel. @param {number} x @param {number} y @param {number} depth @param {number} storey */
  unproject(x, y, depth, storey) {
    const u = (x - this.x) / this.scale,
      v = (y - this.y) / this.scale;
    const { right, down, away } = this;
    return [
      u * right[0] + v * down[0] + depth * away[0],
      u * right[1] + v * down[1] + depth * away[1],
      v * down[2] + depth * away[2] - storey * this.lift,
    ];
  }

  /** Projects a solid's vertices into `into`. @param {Solid} solid @param {Float64Array} into */
  projectAll({ points, at, storey }, into) {
    const [x0, y0, depth0] = this.project(at, storey);
    const { right, down, away, scale } = this;
    for (let i = 0; i < points.length; i += 3) {
      const x = points[i],
        y = points[i + 1],
        z = points[i + 2];
      into[i] = x0 + scale * (right[0] * x + right[1] * y);
      into[i + 1] = y0 + scale * (down[0] * x + down[1] * y + down[2] * z);
      into[i + 2] = depth0 + away[0] * x + away[1] * y + away[2] * z;
    }
  }
}

/** For each pixel: the solid that is seen there (-1 for none), its depth, and how much light its face gets. */
class Raster {
  /** @param {number} width @param {number} height @param {Solid[]} solids @param {Camera} camera */
  constructor(width, height, solids, camera) {
    this.width = width;
    this.height = height;
    this.solids = solids;
    this.camera = camera;
    this.seen = new Int32Array(width * height).fill(-1);
    this.depth = new Float32Array(width * height).fill(Infinity);
    this.light = new Uint8Array(width * height);
    const projected = vertexBuffer(solids);
    solids.forEach((solid, index) => {
      const [x, y] = camera.project(solid.middle, solid.storey);
      const reach = solid.radius * camera.scale;
      if (x < -reach || y < -reach || x > width + reach || y > height + reach) return;
      camera.projectAll(solid, projected);
      // Overlapping elements often share a face. A few mm apart, walls first, they do not speckle.
      const bias = (solid.part.key % 7) * 0.0015 + (solid.layer === "wall" ? 0 : 0.012);
      const { triangles } = solid;
      for (let i = 0; i < triangles.length; i += 3) {
        this.fill(projected, 3 * triangles[i], 3 * triangles[i + 1], 3 * triangles[i + 2], index, bias);
      }
    });
  }

  /**
   * Draws the triangle whose vertices start at a, b and c in p.
   * @param {Float64Array} p @param {number} a @param {number} b @param {number} c @param {number} index @param {number} bias
   */
  fill(p, a, b, c, index, bias) {
    const ux = p[b] - p[a],
      uy = p[b + 1] - p[a + 1],
      vx = p[c] - p[a],
      vy = p[c + 1] - p[a + 1];
    const area = ux * vy - uy * vx;
    if (area > -1e-6) return;
    const slopeX = ((p[b + 2] - p[a + 2]) * vy - (p[c + 2] - p[a + 2]) * uy) / area;
    const slopeY = ((p[c + 2] - p[a + 2]) * ux - (p[b + 2] - p[a + 2]) * vx) / area;
    const nx = slopeX * this.camera.scale,
      ny = slopeY * this.camera.scale;
    const facing = (0.6 - 0.38 * nx - 0.7 * ny) / Math.sqrt(nx * nx + ny * ny + 1);
    const lit = 208 + 56 * Math.max(-0.3, Math.min(0.83, facing));
    const base = p[a + 2] + bias + slopeX * (0.5 - p[a]) - slopeY * p[a + 1];

    let swap;
    if (p[a + 1] > p[b + 1]) ((swap = a), (a = b), (b = swap));
    if (p[b + 1] > p[c + 1]) ((swap = b), (b = c), (c = swap));
    if (p[a + 1] > p[b + 1]) ((swap = a), (a = b), (b = swap));
    const { width, seen, depth, light } = this;
    const lastRow = Math.min(this.height, Math.ceil(p[c + 1] - 0.5));
    for (let row = Math.max(0, Math.ceil(p[a + 1] - 0.5)); row < lastRow; row++) {
      const y = row + 0.5;
      const one = crossing(p, a, c, y);
      const other = y < p[b + 1] ? crossing(p, a, b, y) : crossing(p, b, c, y);
      const first = Math.max(0, Math.ceil(Math.min(one, other) - 0.5));
      const end = row * width + Math.min(width, Math.ceil(Math.max(one, other) - 0.5));
      let z = base + slopeX * first + slopeY * y;
      for (let pixel = row * width + first; pixel < end; pixel++, z += slopeX) {
        if (z < depth[pixel]) {
          depth[pixel] = z;
          seen[pixel] = index;
          light[pixel] = lit;
        }
      }
    }
  }
}

/** Where the edge from a to b is at height y. @param {Float64Array} p @param {number} a @param {number} b @param {number} y */
const crossing = (p, a, b, y) => p[a] + ((p[b] - p[a]) * (y - p[a + 1])) / (p[b + 1] - p[a + 1]);

/** Room for the vertices of the largest solid. @param {Solid[]} solids */
const vertexBuffer = (solids) =>
  new Float64Array(solids.reduce((most, { points }) => Math.max(most, points.length), 0));
