// The printed plan of a storey, on which every load-bearing wall has its mark.

const KEY_PLAN = { width: 700, usual: 305, tallest: 900 };

/** Pixels to the metre under which marks crowd each other, so that a larger storey is cut into sheets. */
const LEAST_KEY_SCALE = 11;
const MOST_KEY_SHEETS = 6;

/** Storeys stand two abreast where that leaves them this many pixels to the metre. */
const ABREAST_SCALE = 19;

/** A plan with marks in place of utilisations. */
class KeyPlan extends PlanDrawing {
  drawStrips() {
    const marks = this.labels;
    this.labels = new Labels(0, 0);
    const walls = super.drawStrips();
    this.labels = marks;
    return [...walls, this.placeMarks()];
  }

  /** Labels the walls, the shortest first as they have the least choice, and returns the leader lines. */
  placeMarks() {
    const walls = new Map();
    for (const { part, axis } of this.strips) {
      if (part.wall && isBearing(part.wall) && !walls.has(part)) walls.set(part, part.wall.body.axis.map(this.place));
      this.reserveLine(axis, part.wall);
    }
    const leaders = [...walls]
      .sort(([a], [b]) => a.wall.body.extent.to - b.wall.body.extent.to)
      .map(([part, axis]) => this.placeMark(part, axis));
    return svg("path", { d: leaders.join(""), class: "line" });
  }

  /** Keeps the marks off a load-bearing wall. @param {XY[]} axis @param {Wall | undefined} wall */
  reserveLine(axis, wall) {
    if (!wall || !isBearing(wall)) return;
    axis.slice(1).forEach(([x, y], i) => {
      const [fromX, fromY] = axis[i];
      const half = Math.hypot(x - fromX, y - fromY) / 2;
      this.labels.reserve([(x + fromX) / 2, (y + fromY) / 2], Math.atan2(y - fromY, x - fromX), half);
    });
  }

  /** Returns whether a point lies in a wall that runs in a direction. @param {XY} point @param {number} angle */
  isCovered(point, angle) {
    return this.strips.some(({ part, axis, width }) => {
      const along = Math.abs(Math.sin(Math.atan2(axis[1][1] - axis[0][1], axis[1][0] - axis[0][0]) - angle)) < 0.1;
      return part.wall && along && distanceTo(axis, point) < width / 2 + 1;
    });
  }

  /** Puts a mark beside its wall, or further off with a leader, which it returns. @param {Part} part @param {XY[]} axis */
  placeMark(part, axis) {
    const half = Math.floor((axis.length - 1) / 2);
    const [[ax, ay], [bx, by]] = [axis[half], axis[half + 1]];
    const slant = Math.atan((by - ay) / (bx - ax)) || 0;
    const angle = slant > 1.4 ? slant - Math.PI : slant;
    const [nx, ny] = [-Math.sin(angle), Math.cos(angle)];
    const outwards = (ax + bx - this.width) * nx + (ay + by - this.height) * ny > 0 ? 1 : -1;
    const face = (part.wall.body.thickness * this.scale) / 2;
    // A mark on the far side of a wall that stands face to face with this one would be read as that wall's.
    const free = [outwards, -outwards].filter(
      (side) => !this.isCovered([(ax + bx) / 2 + side * (face + 2) * nx, (ay + by) / 2 + side * (face + 2) * ny], angle),
    );
    for (const gap of [13, 19, 28, 40, 54, 70]) {
      for (const along of [0.5, 0.3, 0.7, 0.1, 0.9]) {
        for (const side of free.length ? free : [outwards, -outwards]) {
          const [x, y] = [ax + along * (bx - ax), ay + along * (by - ay)];
          const at = (reach) => [x + side * reach * nx, y + side * reach * ny];
          if (this.labels.add(part.mark, at(face + gap), angle, "mark")) return `M${at(face)}L${at(face + gap - 5)}`;
        }
      }
    }
    return "";
  }
}

/** @param {Wall} wall */
const isBearing = (wall) => wall.status !== "NOT_APPLICABLE";

/** Returns a storey's plan in as many figures as its marks need. @param {Plan} plan */
function keyPlans(plan) {
  const bounds = planBounds(plan);
  const [across, down] = [bounds.width + 0.5, bounds.height + 0.5];
  const half = across * ABREAST_SCALE <= KEY_PLAN.width / 2 - 2 * PLAN_MARGIN;
  const width = half ? KEY_PLAN.width / 2 : KEY_PLAN.width;
  const room = width - 2 * PLAN_MARGIN;
  const columns = Math.min(MOST_KEY_SHEETS, Math.ceil((across * LEAST_KEY_SCALE) / room));
  const usual = Math.max(LEAST_KEY_SCALE * 1.5, (KEY_PLAN.usual - 2 * PLAN_MARGIN) / down);
  const scale = Math.min((columns * room) / across, usual);
  const rows = Math.ceil((down * scale) / (KEY_PLAN.tallest - 2 * PLAN_MARGIN));
  const height = (down * scale) / rows + 2 * PLAN_MARGIN;
  const fitting = Math.min(room / across, (height - 2 * PLAN_MARGIN) / down);

  return Array.from({ length: rows * columns }, (_, i) => {
    const framing = new Framing();
    framing.zoom = scale / fitting;
    framing.x = (((columns - 1) / 2 - (i % columns)) * across * scale) / columns;
    framing.y = (((rows - 1) / 2 - Math.floor(i / columns)) * down * scale) / rows;
    const drawing = new KeyPlan(plan, width, height, framing, { areas: false, spans: true, labels: true });
    const part = rows * columns > 1 ? `, part ${i + 1} of ${rows * columns}` : "";
    return html("figure", { class: half ? "key-plan half" : "key-plan" }, html("h3", {}, plan.name + part), drawing.node);
  });
}
