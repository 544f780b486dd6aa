// Lines and outlines in a plane.

/** The station of the point on an axis that is nearest to x, y. @param {XY[]} axis @param {number} x @param {number} y */
function stationOf(axis, x, y) {
  let [station, least, start] = [0, Infinity, 0];
  for (let i = 1; i < axis.length; i++) {
    const dx = axis[i][0] - axis[i - 1][0],
      dy = axis[i][1] - axis[i - 1][1];
    const px = x - axis[i - 1][0],
      py = y - axis[i - 1][1];
    const length = Math.sqrt(dx * dx + dy * dy) || 1e-9;
    const share = Math.max(0, Math.min(1, (px * dx + py * dy) / (length * length)));
    const distance = (px - share * dx) ** 2 + (py - share * dy) ** 2;
    if (distance < least) {
      least = distance;
      station = start + share * length;
    }
    start += length;
  }
  return station;
}

/** The points of an axis from one station to another. @param {XY[]} axis @param {number} from @param {number} to */
function stretchOf(axis, from, to) {
  const points = [];
  let start = 0;
  for (let i = 1; i < axis.length; i++) {
    const [[ax, ay], [bx, by]] = [axis[i - 1], axis[i]];
    const length = Math.hypot(bx - ax, by - ay) || 1e-9;
    const at = (/** @type {number} */ share) => [ax + (bx - ax) * share, ay + (by - ay) * share];
    const last = i === axis.length - 1 || to <= start + length;
    if (!points.length && (from < start + length || last)) points.push(at((from - start) / length));
    if (points.length) points.push(last ? at((to - start) / length) : axis[i]);
    if (last) break;
    start += length;
  }
  return points;
}

/** @param {XY[]} points */
const outline = (points) => `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}Z`;

/** @param {XY[]} points */
function boundsOf(points) {
  let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const [x, y] of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  return {
    left,
    right,
    top,
    bottom,
    x: (left + right) / 2,
    y: (top + bottom) / 2,
    width: right - left,
    height: bottom - top,
  };
}

/** @param {ReturnType<typeof boundsOf>} a @param {ReturnType<typeof boundsOf>} b */
const overlap = (a, b) => a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;

/** The outline of a line with a width. @param {XY[]} axis @param {number} width */
function widened(axis, width) {
  const side = (/** @type {number} */ sign) =>
    axis.map(([x, y], i) => {
      const [before, after] = [axis[Math.max(0, i - 1)], axis[Math.min(axis.length - 1, i + 1)]];
      const angle = Math.atan2(after[1] - before[1], after[0] - before[0]);
      return [x - (sign * width * Math.sin(angle)) / 2, y + (sign * width * Math.cos(angle)) / 2];
    });
  return [...side(1), ...side(-1).reverse()];
}

/** @param {XY[]} axis @param {XY} point */
function distanceTo(axis, [x, y]) {
  if (axis.length < 2) return Infinity;
  const station = stationOf(axis, x, y);
  const [[nearX, nearY]] = stretchOf(axis, station, station);
  return Math.hypot(nearX - x, nearY - y);
}

/** @param {XY[]} ring */
const areaOf = (ring) =>
  Math.abs(
    ring.reduce((sum, [x, y], i) => sum + x * ring[(i + 1) % ring.length][1] - y * ring[(i + 1) % ring.length][0], 0),
  ) / 2;

/** Whether a point is inside an odd number of rings. @param {XY[][]} rings @param {XY} point */
function encloses(rings, [x, y]) {
  let inside = false;
  for (const ring of rings) {
    ring.forEach(([ax, ay], i) => {
      const [bx, by] = ring[(i + 1) % ring.length];
      if (ay > y !== by > y && x < ax + ((bx - ax) * (y - ay)) / (by - ay)) inside = !inside;
    });
  }
  return inside;
}

/**
 * Places inside an outline for a symbol or a label, those farthest from its edges and from some lines first.
 * @param {XY[][]} rings @param {XY[][]} lines @returns {XY[]} at least one
 */
function roomiestSpots(rings, lines) {
  const { x, y, width, height } = boundsOf(rings.flat());
  const obstacles = [...rings.map((ring) => [...ring, ring[0]]), ...lines];
  const steps = [0, -0.125, 0.125, -0.25, 0.25, -0.375, 0.375];
  const spots = steps
    .flatMap((across) => steps.map((down) => [x + across * width, y + down * height]))
    .filter((spot) => encloses(rings, spot))
    .map((spot) => ({
      spot,
      room: obstacles.reduce((least, line) => Math.min(least, distanceTo(line, spot)), Infinity),
    }))
    .sort((a, b) => Math.round(b.room / 3) - Math.round(a.room / 3));
  return spots.length ? spots.map(({ spot }) => spot) : [[x, y]];
}
