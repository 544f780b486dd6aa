// The 3D view and its controls.

const MARKED_FAILURES = 12;
const SETTLE_MS = 180;
const SLOW_FRAME_MS = 120;

class ModelView {
  port = byId("model-port");
  canvas = /** @type {HTMLCanvasElement} */ (this.port.querySelector("canvas"));
  solids = readSolids();
  turn = 0;
  tilt = 0;
  framing = new Framing();
  /** @type {Raster | undefined} */
  raster;
  /** @type {Part | undefined} */
  chosen;
  /** Pixels to a CSS pixel while the view is moving: fewer if the building is too large to keep up. */
  draftDensity = 1;
  settling = 0;
  failures = building.rows.filter((row) => row.status === "FAIL").sort((a, b) => urgency(b) - urgency(a));

  constructor() {
    const used = [...new Set(this.solids.map((solid) => solid.storey))].sort((a, b) => b - a);
    const option = (/** @type {number} */ index) => new Option(`Up to ${building.storeys[index].name}`, `${index}`);
    byId("model-top").append(new Option("All storeys", "Infinity"), ...used.slice(1).map(option));
    byId("model").addEventListener("change", () => this.draw());
    addGestures(this.port, this);
    this.lookFromCorner();
    new ResizeObserver(() => this.draw()).observe(this.port);
  }

  lookFromCorner() {
    this.turn = gridAngle + 0.6;
    this.tilt = 0.5;
    this.framing = new Framing();
  }

  fit = () => {
    this.lookFromCorner();
    this.draw();
  };

  /** @type {Movable["drag"]} */
  drag(dx, dy, shifted) {
    if (shifted) {
      this.framing.move(dx, dy);
    } else {
      this.turn -= dx / 150;
      this.tilt = Math.max(-0.6, Math.min(Math.PI / 2, this.tilt + dy / 150));
    }
    this.redraw();
  }

  /** @type {Movable["zoom"]} */
  zoom(factor, x, y) {
    this.framing.zoomAbout(factor, x, y);
    this.redraw();
  }

  /** @type {Movable["pick"]} */
  pick(x, y) {
    const raster = this.raster;
    if (!raster) return undefined;
    const [column, row] = [x, y].map((value) => Math.floor((value * raster.width) / this.port.clientWidth));
    const solid = raster.solids[raster.seen[row * raster.width + column]];
    return solid && { part: solid.part, row: shaderOf(raster, solid)(column, row).row };
  }

  /** @param {Part | undefined} part */
  choose(part) {
    this.chosen = part;
    this.redraw();
  }

  /** Draws a quick draft, and the fine picture once the view has settled. */
  redraw = oncePerFrame(() => {
    const start = performance.now();
    this.draw(this.draftDensity);
    if (performance.now() - start > SLOW_FRAME_MS) this.draftDensity = Math.max(0.4, this.draftDensity * 0.75);
    clearTimeout(this.settling);
    this.settling = setTimeout(() => this.draw(), SETTLE_MS);
  });

  draw(density = 2) {
    const [width, height] = [this.port.clientWidth, this.port.clientHeight].map((size) => Math.ceil(size * density));
    if (!width || !height) return;
    const top = Number(control("model-top").value);
    const hidden = {
      floor: !control("model-floors").checked,
      roof: !control("model-roofs").checked,
      wall: false,
      carrier: false,
    };
    const shown = this.solids.filter((solid) => solid.storey <= top && !hidden[solid.layer]);
    const camera = this.frame(shown, width, height, density);
    this.raster = new Raster(width, height, shown, camera);
    Object.assign(this.canvas, { width, height });
    const pen = /** @type {CanvasRenderingContext2D} */ (this.canvas.getContext("2d"));
    pen.putImageData(shade(this.raster, density, this.chosen), 0, 0);
    this.markFailures(pen, shown, camera, density);
  }

  /** @param {Solid[]} shown @param {number} width @param {number} height @param {number} density */
  frame(shown, width, height, density) {
    const camera = new Camera(this.turn, this.tilt, control("model-apart").checked ? 4 : 0);
    const projected = vertexBuffer(shown);
    let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
    for (const solid of shown) {
      camera.projectAll(solid, projected);
      for (let i = 0; i < solid.points.length; i += 3) {
        left = Math.min(left, projected[i]);
        right = Math.max(right, projected[i]);
        top = Math.min(top, projected[i + 1]);
        bottom = Math.max(bottom, projected[i + 1]);
      }
    }
    camera.scale = 0.9 * this.framing.zoom * Math.min(width / (right - left), height / (bottom - top));
    camera.x = width / 2 + this.framing.x * density - (camera.scale * (left + right)) / 2;
    camera.y = height / 2 + this.framing.y * density - (camera.scale * (top + bottom)) / 2;
    return camera;
  }

  /**
   * Flags the worst failures, dashed where something stands in front of them.
   * @param {CanvasRenderingContext2D} pen @param {Solid[]} shown @param {Camera} camera @param {number} density
   */
  markFailures(pen, shown, camera, density) {
    pen.scale(density, density);
    Object.assign(pen, { font: "bold 11px Arial, sans-serif", textAlign: "center", strokeStyle: "#7c2a00" });
    /** @type {XY[]} */
    const taken = [];
    for (const row of this.failures.slice(0, MARKED_FAILURES)) {
      const solid = shown.find(({ part }) => part === row.wall.part);
      if (!solid || !row.wall.body) continue;
      const { from, to, bottom, top } = row.extent ?? row.wall.body.extent;
      const [middle] = stretchOf(row.wall.body.axis, (from + to) / 2, to);
      const [x, y] = camera.project([...middle, (bottom + top) / 2], solid.storey).map((value) => value / density);
      if (taken.some(([otherX, otherY]) => Math.abs(x - otherX) < 64 && Math.abs(y - otherY) < 20)) continue;
      taken.push([x, y]);
      const label = ["✕", row.id, failureText(row)].filter(Boolean).join(" ");
      const half = pen.measureText(label).width / 2 + 6;
      const inSight = this.pick(x, y)?.part === solid.part;
      pen.setLineDash(inSight ? [] : [2, 2]);
      pen.stroke(new Path2D(`M${x} ${y}v-20`));
      pen.fillStyle = "#fff";
      pen.fillRect(x - half, y - 37, 2 * half, 17);
      pen.strokeRect(x - half, y - 37, 2 * half, 17);
      pen.fillStyle = "#b94000";
      pen.fillText(label, x, y - 24.5);
    }
  }
}
