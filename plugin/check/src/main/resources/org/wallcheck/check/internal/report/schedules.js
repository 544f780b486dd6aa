// The tables of slabs and of foundation loads.

/** @param {SlabBody} slab */
function spanning({ use, twoWay, continuous, tributaries }) {
  if (use === "GROUND") return "On the ground";
  if (use === "FINISH" || !tributaries.length) return "–";
  return `${twoWay ? "Two ways" : "One way"}${continuous ? ", continuous" : ""}`;
}

function showSlabs() {
  /** @type {Column<{part: Part, body: SlabBody}>[]} */
  const columns = [
    { title: "Slab", value: ({ part }) => part.label, show: ({ part }) => linkTo(part) },
    { title: "Storey", value: ({ part }) => part.storey },
    { title: "Use", value: ({ body }) => spoken(body.use) },
    { title: "Build-up", value: ({ part }) => part.buildUp },
    { title: "Spans", value: ({ body }) => spanning(body) },
    { title: "Level, m", value: ({ body }) => body.level, decimals: 2 },
    {
      title: "Span, m",
      value: ({ body }) => body.span,
      show: ({ body }) => (body.span ? fixed(body.span, 2) : "–"),
      decimals: 2,
    },
    { title: "Area, m²", value: ({ body }) => body.area, decimals: 1 },
    ...loadColumns((/** @type {{body: SlabBody}} */ { body }) => body.load, "kN/m²", 2),
  ];
  const table = new SortableTable(byId("slab-table"), columns, columns[5], ({ part }) => address(part));
  table.show(building.slabs.flatMap(({ part, body }) => (body ? [{ part, body }] : [])));
  return table;
}

function showFoundations() {
  /** A column has no load per metre. @param {Column<Foundation>} column @returns {Column<Foundation>} */
  const underWalls = (column) => ({
    ...column,
    show: (load) => (load.length ? fixed(Number(column.value(load)), 1) : "–"),
  });
  /** @type {Column<Foundation>} */
  const sum = { title: "Total, kN", value: (load) => total(load.total), decimals: 1 };
  /** @type {Column<Foundation>[]} */
  const columns = [
    { title: "Under", value: ({ part }) => part.label, show: ({ part }) => linkTo(part) },
    { title: "Level, m", value: (load) => load.level, decimals: 2 },
    { title: "Length, m", value: (load) => load.length, decimals: 2 },
    ...loadColumns((/** @type {Foundation} */ load) => load.mean, "kN/m").map(underWalls),
    underWalls({ title: "Peak, kN/m", value: (load) => total(load.peak), decimals: 1 }),
    ...loadColumns((/** @type {Foundation} */ load) => load.total, "kN"),
    sum,
  ];
  const table = new SortableTable(byId("foundation-table"), columns, sum, ({ part }) => address(part));
  table.show(building.foundations);
  return table;
}
