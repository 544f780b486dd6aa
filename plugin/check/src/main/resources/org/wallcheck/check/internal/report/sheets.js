// The sheet of one element: on the screen in the side panel, and in print one after another.

/** @param {Part} part @param {Child} badge @param {Record<string, string | undefined>} facts @param {Child[]} content */
function sheet(part, badge, facts, ...content) {
  const all = { Storey: part.storey, Type: part.type, GlobalId: part.guid, ...facts };
  const list = Object.entries(all).map(
    ([name, value]) => value && html("div", {}, html("dt", {}, name), html("dd", {}, value)),
  );
  return html(
    "article",
    { class: "sheet" },
    html("header", {}, html("h2", {}, part.label), badge),
    html("dl", { class: "facts" }, list),
    ...content,
  );
}

/** @param {Load} load @param {string} unit */
const loadText = (load, unit, decimals = 1) =>
  `${["G", "Q", "S"].map((action, i) => `${action}\u00a0${fixed(load[i], decimals)}`).join(", ")} ${unit}`;

/** @param {Load[]} loads */
const sumOf = (loads) => [0, 1, 2].map((i) => loads.reduce((sum, load) => sum + load[i], 0));

/** The load by the storey that it arises in, summed downwards. @param {WallDetail["takedown"]} storeys */
function takedownTable(storeys) {
  let above = 0;
  const lines = storeys.map(({ storey, floors, walls, alpha }) => {
    const own = floors[0] + alpha * floors[1] + floors[2] + walls;
    above += own;
    return { storey, floors, walls, alpha, reduced: alpha * floors[1], own, middle: above - walls / 2, foot: above };
  });
  /** @type {Column<typeof lines[0]>[]} */
  const columns = [
    { title: "Storey", value: (line) => line.storey },
    { title: "Floors G", value: (line) => line.floors[0], decimals: 1 },
    { title: "Q", value: (line) => line.floors[1], decimals: 1 },
    { title: "α", value: (line) => line.alpha, decimals: 2 },
    { title: "α·Q", value: (line) => line.reduced, decimals: 1 },
    { title: "S", value: (line) => line.floors[2], decimals: 1 },
    { title: "Walls G", value: (line) => line.walls, decimals: 1 },
    { title: "This storey", value: (line) => line.own, decimals: 1 },
    { title: "Sum at mid-height", value: (line) => line.middle, decimals: 1 },
    { title: "Sum at foot", value: (line) => line.foot, decimals: 1 },
  ];
  return [
    html("h3", {}, "Load takedown, storey by storey"),
    note("The part of each storey’s load that reaches this wall, characteristic, in kN. α reduces the imposed load."),
    plainTable(columns, lines),
  ];
}

/** @param {string} title @param {{part?: Part, load: Load, area?: number, how?: string}[]} shares @param {boolean} withAreas */
function sharesTable(title, shares, withAreas) {
  /** @typedef {typeof shares[0]} Share */
  /** @type {Column<Share>[]} */
  const columns = [
    { title: "Element", value: () => "", show: ({ part }) => (part ? linkTo(part) : "Together") },
    { title: "Kind", value: ({ part, how }) => (part ? `${spoken(part.kind)} ${part.buildUp}${how ? `: ${how}` : ""}` : "") },
    ...(withAreas ? [{ title: "Area, m²", value: (/** @type {Share} */ share) => share.area ?? 0, decimals: 1 }] : []),
    ...loadColumns((/** @type {Share} */ share) => share.load, "kN"),
  ];
  const together = {
    load: sumOf(shares.map(({ load }) => load)),
    area: shares.reduce((sum, { area }) => sum + (area ?? 0), 0),
  };
  return (
    shares.length > 0 && [html("h3", {}, title), plainTable(columns, shares, shares.length > 1 ? together : undefined)]
  );
}

/** What each element hands to a wall. A slab's is its area times its build-up, and the rest. @param {Wall} wall @param {WallDetail} detail */
function restingTable(wall, { sources }) {
  const lines = sources.flatMap(({ part, load }) => {
    const body = part.slab?.body;
    const shares = body?.tributaries.filter(({ support }) => support === wall.part) ?? [];
    const area = shares.reduce((sum, share) => sum + share.area, 0);
    if (!area) return [{ part, load }];
    const even = body.load.map((value) => value * area);
    const rest = load.map((value, i) => value - even[i]);
    const how = `${fixed(area, 2)} m² × (${body.load.map((value) => fixed(value, 2)).join(", ")})`;
    // Rounding of the area and the build-up leaves a little.
    return rest.some((value) => Math.abs(value) >= 0.1)
      ? [{ part, load: even, how }, { part, load: rest, how: "its walls, stairs and other uneven load" }]
      : [{ part, load, how }];
  });
  return sharesTable("What rests on it", lines, false);
}

/** @param {Wall} wall @param {boolean} everything whether to unfold every formula */
function wallSheet(wall, everything) {
  const { part, body } = wall;
  const detail = wallDetail(wall);
  const facts = body && {
    System: wall.system,
    Material: body.material,
    "Length × height": `${fixed(body.extent.to, 2)} × ${fixed(body.extent.top - body.extent.bottom, 2)} m, ${detail.external ? "external" : "internal"}`,
    Thickness: `${fixed(body.thickness * 1000, 0)} mm, core ${fixed(detail.core * 1000, 0)} mm`,
    "Own weight": `${fixed(detail.weight, 1)} kN`,
    "Load at the foot": loadText(detail.base, "kN"),
    "Of that, to the ground": total(detail.grounded) > 0 ? loadText(detail.grounded, "kN") : "",
    "Geometry read by": part.reader === "builtin" ? "" : part.reader,
  };
  const own = workings(detail.checks, detail.figures, everything);
  return sheet(
    part,
    chip(wall),
    facts ?? {},
    reasonBox(wall, wall.reason),
    body && elevation(wall, body, detail),
    detail.takedown.length > 0 && takedownTable(detail.takedown),
    restingTable(wall, detail),
    detail.members.map((member) => memberCalculation(member, everything)),
    own.length > 0 && html("section", { class: "member" }, html("h3", {}, "The wall as a whole"), own),
  );
}

/** @param {Slab} slab @param {boolean} everything */
function slabSheet(slab, everything) {
  const { part, body, reason } = slab;
  const figures = workings([], slabFigures(slab), everything);
  const facts = body && {
    Use: spoken(body.use),
    Material: body.material,
    "Build-up": part.buildUp,
    Spans: spanning(body),
    "Greatest span": body.span
      ? `${fixed(body.span, 2)} m, at ${fixed(((body.angle * 180) / Math.PI + 360.01) % 180, 0)}° to x`
      : "",
    Area: `${fixed(body.area, 1)} m²`,
    "Own weight": `${fixed(body.selfWeight, 2)} kN/m²`,
    "Load, with own weight": loadText(body.load, "kN/m²", 2),
  };
  return sheet(
    part,
    html("span", { class: "chip" }, "Not designed"),
    facts ?? {},
    reason && html("p", { class: "callout unchecked" }, reason),
    body && slabReactions(body),
    sharesTable(
      "What its supports take",
      (body?.tributaries ?? []).map((share) => ({ ...share, part: share.support })),
      true,
    ),
    figures.length > 0 &&
      html("section", { class: "member" }, html("h3", {}, "Figures for the slab’s designer"), figures),
  );
}

/** @param {Part} part @param {boolean} everything */
function sheetOf(part, everything) {
  if (part.wall) return wallSheet(part.wall, everything);
  if (part.slab) return slabSheet(part.slab, everything);
  const footing = building.foundations.find((foundation) => foundation.part === part);
  const facts = {
    Kind: spoken(part.kind),
    "Own weight": part.carrier && `${fixed(part.carrier.weight, 1)} kN`,
    "Load to the ground": footing && loadText(footing.total, "kN"),
  };
  const problem = part.problem && html("p", { class: "callout unchecked" }, part.problem);
  return sheet(part, html("span", { class: "chip" }, "Not designed"), facts, problem);
}
