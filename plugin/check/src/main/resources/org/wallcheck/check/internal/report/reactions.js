// A slab's reactions to its even load, drawn along its supports, with those of the hand method beside them.

/** @type {Record<string, string>} */
const SHARING_METHODS = {
  PLATE: "Elastic plate",
  THREE_MOMENT: "Three-moment equation",
  TRIBUTARY: "Tributary areas",
};

const REACTIONS_WIDTH = 620;
const REACTIONS_HEIGHT = 480;
/** How far the greatest line reaction stands off its support, in px. */
const REACTIONS_RISE = 34;
/** A slab with more supports than this leaves their figures to the table. */
const MOST_LABELLED_SUPPORTS = 40;

/** @param {Reaction} reaction */
const reactionLength = ({ ends: [[x1, y1], [x2, y2]] }) => Math.hypot(x2 - x1, y2 - y1);

/** @param {number[]} areas */
const sumOfAreas = (areas) => areas.reduce((sum, area) => sum + area, 0);

/** Returns the middle of a reaction's line on the page, and the unit vector from there away from the slab's middle. @param {XY[]} ends @param {XY} middle */
function outwardFrom([[x1, y1], [x2, y2]], middle) {
  const length = Math.hypot(x2 - x1, y2 - y1);
  const at = [(x1 + x2) / 2, (y1 + y2) / 2];
  const left = length > 0 ? [(y2 - y1) / length, (x1 - x2) / length] : [0, -1];
  const side = (at[0] - middle[0]) * left[0] + (at[1] - middle[1]) * left[1] < 0 ? -1 : 1;
  return { at, out: [side * left[0], side * left[1]] };
}

/** Returns the outline of a line load over a support. @param {XY[]} ends @param {XY} out @param {number[]} heights px */
function lineLoadOutline([[x1, y1], [x2, y2]], out, heights) {
  /** @type {(share: number, height: number) => XY} */
  const place = (share, height) => [x1 + (x2 - x1) * share + out[0] * height, y1 + (y2 - y1) * share + out[1] * height];
  const tops = heights.map((height, i) => place((i + 0.5) / heights.length, height));
  return outline([place(0, 0), place(0, heights[0]), ...tops, place(1, heights[heights.length - 1]), place(1, 0)]);
}

/** @param {SlabBody} slab @param {Reaction[]} reactions */
function reactionsDrawing(slab, reactions) {
  const corners = [...slab.rings.flat(), ...reactions.flatMap(({ ends }) => ends)];
  const { left, right, top, bottom } = boundsOf(corners);
  const margin = REACTIONS_RISE + 14;
  const scale = Math.min(
    (REACTIONS_WIDTH - 2 * margin) / (right - left),
    (REACTIONS_HEIGHT - 2 * margin) / (bottom - top),
  );
  const height = (bottom - top) * scale + 2 * margin;
  const middle = [REACTIONS_WIDTH / 2, height / 2];
  /** @type {(point: XY) => XY} */
  const onPage = ([x, y]) => [middle[0] + (x - (left + right) / 2) * scale, margin + (bottom - y) * scale];
  /** @type {(reaction: Reaction, areas: number[]) => number[]} */
  const depths = (reaction, areas) => areas.map((area) => (area * areas.length) / reactionLength(reaction));
  const deepest = reactions
    .filter((reaction) => reactionLength(reaction) > 0)
    .flatMap((reaction) => [...depths(reaction, reaction.areas), ...depths(reaction, reaction.handAreas)])
    .reduce((most, depth) => Math.max(most, depth), 0.01);
  const load = total(slab.load);
  const elastic = slab.method !== "TRIBUTARY";

  const shapes = [];
  const labels = [];
  for (const reaction of reactions) {
    const ends = reaction.ends.map(onPage);
    const { at, out } = outwardFrom(ends, middle);
    /** @type {(areas: number[], style: string) => SVGElement} */
    const diagram = (areas, style) => {
      const heights = depths(reaction, areas).map((depth) => (depth / deepest) * REACTIONS_RISE);
      return svg("path", { d: lineLoadOutline(ends, out, heights), class: style });
    };
    if (reactionLength(reaction) > 0) {
      shapes.push(diagram(reaction.areas, "pressure"), svg("path", { d: outline(ends), class: "span" }));
      if (elastic) shapes.push(diagram(reaction.handAreas, "line dashed"));
    } else {
      shapes.push(svg("circle", { cx: at[0], cy: at[1], r: 4, class: "span" }));
    }
    const [found, byHand] = [reaction.areas, reaction.handAreas].map((areas) => fixed(load * sumOfAreas(areas), 0));
    const text = elastic ? `${found} (${byHand})` : found;
    const x = at[0] - out[0] * (6 + 3.2 * text.length);
    labels.push(svg("text", { x, y: at[1] - out[1] * 11, class: "value" }, text));
  }
  const drawing = svg(
    "svg",
    { viewBox: `0 0 ${REACTIONS_WIDTH} ${height.toFixed(0)}`, role: "img", "aria-label": "The slab’s reactions" },
    svg("path", { d: slab.rings.map((ring) => outline(ring.map(onPage))).join(""), class: "slab", "fill-rule": "evenodd" }),
    shapes,
    reactions.length <= MOST_LABELLED_SUPPORTS && labels,
  );
  const caption = [
    `Reactions to the even load of ${fixed(load, 2)} kN/m², in kN. The greatest drawn is ${fixed(load * deepest, 1)} kN/m.`,
    elastic && " Dashed, and in brackets: by tributary areas.",
  ];
  return html("figure", { class: "elevation reactions" }, drawing, html("figcaption", {}, caption));
}

/** @param {SlabBody} slab */
function handComparison(slab) {
  const load = total(slab.load);
  /** @type {Column<Tributary>[]} */
  const columns = [
    { title: "Support", value: () => "", show: ({ support }) => linkTo(support) },
    { title: `${SHARING_METHODS[slab.method]}, kN`, value: ({ area }) => load * area, decimals: 1 },
    { title: "Tributary areas, kN", value: ({ handArea }) => load * handArea, decimals: 1 },
    {
      title: "Ratio",
      value: () => 0,
      show: ({ area, handArea }) => (handArea > 0.01 ? fixed(area / handArea, 2) : "–"),
      decimals: 2,
    },
  ];
  return plainTable(columns, slab.tributaries);
}

/** The part of a slab's sheet that shows how it was shared out. @param {SlabBody} slab */
function slabReactions(slab) {
  const reactions = slab.tributaries.flatMap((share) => share.reactions);
  return (
    reactions.length > 0 && [
      html("h3", {}, `Reactions: ${SHARING_METHODS[slab.method].toLowerCase()}`),
      reactionsDrawing(slab, reactions),
      slab.method !== "TRIBUTARY" && handComparison(slab),
    ]
  );
}
