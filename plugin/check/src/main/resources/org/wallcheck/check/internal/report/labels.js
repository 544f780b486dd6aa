// The texts on a plan. The first to ask for a place gets it, and one that would overlap is left out.

const LABEL_CELL = 6;

class Labels {
  /** The cells of the page that are taken. @type {Set<number>} */
  taken = new Set();
  /** @type {SVGElement[]} */
  nodes = [];

  /** @param {number} width @param {number} height */
  constructor(width, height) {
    this.width = width;
    this.height = height;
  }

  /** The cells under one line of text. @param {XY} middle @param {number} angle @param {number} half of its length */
  cells([x, y], angle, half) {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const cells = [];
    for (let along = -half; along <= half; along += LABEL_CELL / 2) {
      for (const across of [-4, 0, 4]) {
        const [column, row] = [x + along * cos - across * sin, y + along * sin + across * cos];
        cells.push(Math.floor(column / LABEL_CELL) * 4096 + Math.floor(row / LABEL_CELL));
      }
    }
    return cells;
  }

  /** Keeps later labels off a symbol. @param {XY} middle @param {number} angle @param {number} half */
  reserve(middle, angle, half) {
    this.cells(middle, angle, half).forEach((cell) => this.taken.add(cell));
  }

  /** Adds a label if there is room. @param {string} text @param {XY} at @param {number} angle @param {string} style */
  add(text, [x, y], angle, style) {
    if (x < 0 || y < 0 || x > this.width || y > this.height) return false;
    if (this.cells([x, y], angle, 3 * text.length).some((cell) => this.taken.has(cell))) return false;
    this.reserve([x, y], angle, 3 * text.length);
    const transform = `translate(${x.toFixed(1)} ${y.toFixed(1)}) rotate(${((angle * 180) / Math.PI).toFixed(1)})`;
    this.nodes.push(svg("text", { class: style, transform }, text));
    return true;
  }

  /**
   * Labels a line on its outer side, or failing that its inner one, unless it is shorter than `least` pixels.
   * @param {string} text @param {XY[]} axis @param {number} width @param {string} style @param {number} least
   */
  beside(text, axis, width, style, least) {
    const half = Math.floor((axis.length - 1) / 2);
    const [[ax, ay], [bx, by]] = [axis[half], axis[half + 1]];
    const bounds = boundsOf(axis);
    if (Math.hypot(bounds.width, bounds.height) < least) return;
    const slant = Math.atan((by - ay) / (bx - ax)) || 0;
    const angle = slant > 1.4 ? slant - Math.PI : slant;
    const [x, y, nx, ny] = [(ax + bx) / 2, (ay + by) / 2, -Math.sin(angle), Math.cos(angle)];
    const outwards = (x - this.width / 2) * nx + (y - this.height / 2) * ny > 0 ? 1 : -1;
    const reach = width / 2 + 9;
    [outwards, -outwards].some((side) => this.add(text, [x + side * reach * nx, y + side * reach * ny], angle, style));
  }
}
