// Colours a raster: each pier and lintel by its own outcome, with outlines, and patterns that need no colour vision.

/** @typedef {{row?: Row, tone: string}} Shade */

/**
 * Returns a function that tells which member of a solid is seen at a pixel.
 * @param {Raster} raster @param {Solid} solid @returns {(x: number, y: number) => Shade}
 */
function shaderOf(raster, { part, layer, storey }) {
  const wall = part.wall;
  const members = wall ? colouredRows(wall) : [];
  const axis = wall?.body?.axis;
  if (!axis || !members.length) {
    const whole = { tone: wall ? tone(wall) : layer === "carrier" ? "carrier" : "slab" };
    return () => whole;
  }
  // What belongs to no member, such as the wall under a window, goes with the nearest pier.
  return (x, y) => {
    const point = raster.camera.unproject(x + 0.5, y + 0.5, raster.depth[y * raster.width + x], storey);
    const station = stationOf(axis, point[0], point[1]);
    let nearest = members[0];
    let least = Infinity;
    for (const member of members) {
      const { from, to, bottom, top } = member.row.extent;
      const outside = Math.max(0, from - station, station - to) + 4 * Math.max(0, bottom - point[2], point[2] - top);
      const distance = member.row.kind === "PIER" ? outside : outside < 0.03 ? -1 : 1000;
      if (distance < least) {
        least = distance;
        nearest = member;
      }
    }
    return nearest;
  };
}

/** @param {Raster} raster @param {number} density pixels to a CSS pixel @param {Part | undefined} chosen */
function shade(raster, density, chosen) {
  const { width, height, seen, depth, light, solids } = raster;
  const image = new ImageData(width, height);
  const pixels = image.data.fill(255);
  const names = [...BANDS.map((band) => band.name), "fail", "unchecked", "idle", "slab", "carrier"];
  const colours = new Map(names.map((name) => [name, rgb(name)]));
  /** @type {((x: number, y: number) => Shade)[]} */
  const shaders = new Array(solids.length);
  const pitch = Math.max(3, Math.round(6 * density));
  const step = 0.03 + 1 / raster.camera.scale;
  // From afar the outlines are most of a wall, and would darken it into another band.
  const ink = Math.max(0.55, 1 - raster.camera.scale / 40);
  const chosenIndex = solids.findIndex((solid) => solid.part === chosen);
  const border = Math.ceil(2 * density);
  /** Whether an outline passes between a pixel and the next one along. @param {number} pixel @param {number} next */
  const breaks = (pixel, next) =>
    seen[pixel + next] !== seen[pixel] ||
    seen[pixel - next] < 0 ||
    Math.abs(light[pixel + next] - light[pixel]) > 6 ||
    Math.abs(depth[pixel + next] + depth[pixel - next] - 2 * depth[pixel]) > 3 * step;
  /** @param {number} pixel @param {number} next */
  const nearsBorder = (pixel, next) => seen[pixel + next] !== chosenIndex || seen[pixel - next] !== chosenIndex;

  for (let y = 1; y < height - 1; y++) {
    for (let x = 1, pixel = y * width + 1; x < width - 1; x++, pixel++) {
      const index = seen[pixel];
      if (index < 0) continue;
      const name = (shaders[index] ??= shaderOf(raster, solids[index]))(x, y).tone;
      let strength = light[pixel] / 255;
      if (name === "fail" && (x + y) % pitch < pitch / 3) strength *= 0.6;
      if (name === "unchecked" && x % pitch < pitch / 4 && y % pitch < pitch / 4) strength *= 0.6;
      if (breaks(pixel, 1) || breaks(pixel, width)) strength *= ink;
      if (index === chosenIndex && (nearsBorder(pixel, border) || nearsBorder(pixel, border * width))) strength = 0.08;
      const colour = colours.get(name) ?? [0, 0, 0];
      // Blue in shade stays blue, where plain darkening would turn the palest into the grey of a partition.
      const cool = colour[2] > colour[0] + 30 ? (1 - strength) * strength * 0.55 : 0;
      pixels[4 * pixel] = colour[0] * (strength - cool);
      pixels[4 * pixel + 1] = colour[1] * strength;
      pixels[4 * pixel + 2] = colour[2] * (strength + cool);
    }
  }
  return image;
}
