// Lays the report out as a calculation document just before printing, and tidies up afterwards.

const PRINTED_WALLS = 50;
const PRINTED_ROWS = 500;
const PRINTED_PLAN = { width: 760, tallest: 900 };
/** @type {Record<string, string>} */
const DEPTHS = {
  critical:
    "Every member is listed. Those that fail are worked out, and so are each wall’s most critical pier and lintel.",
  governing: "Every check is listed, with the formulas of those that govern or do not pass.",
  all: "Every check is given with all its formulas.",
};

/** @param {Plan} plan */
function printedPlan(plan) {
  const bounds = planBounds(plan);
  const drawn = ((PRINTED_PLAN.width - 2 * PLAN_MARGIN) * (bounds.height + 0.5)) / (bounds.width + 0.5);
  // Half a page, so that two plans share one, unless the plan is long and narrow.
  const height = Math.min(drawn > 700 ? PRINTED_PLAN.tallest : 440, drawn + 2 * PLAN_MARGIN);
  const drawing = new PlanDrawing(plan, PRINTED_PLAN.width, height, new Framing(), {
    areas: true,
    spans: true,
    labels: true,
  });
  return html("figure", {}, html("h3", {}, plan.name), drawing.node, html("figcaption", {}, plan.caption));
}

/** @param {Row[]} listed the member table's rows */
function printedSheets(listed) {
  const choice = control("print-walls").value;
  if (choice === "none") return [];
  const bearing = building.walls.filter((wall) => wall.status !== "NOT_APPLICABLE");
  const walls =
    choice === "table"
      ? [...new Set(listed.map((row) => row.wall))]
      : [...bearing].sort((a, b) => urgency(b) - urgency(a)).slice(0, PRINTED_WALLS);
  const depth = control("print-formulas").value;
  const which = choice === "table" ? "as the member table lists them" : "the most critical first";
  return [
    html("h2", {}, "Calculations"),
    note(`Sheets for ${walls.length} of the ${bearing.length} load-bearing walls, ${which}. ${DEPTHS[depth]}`),
    ...walls.map((wall) => wallSheet(wall, depth === "all", depth === "critical")),
    ...printedSlabs(choice === "table" ? Infinity : PRINTED_WALLS, depth === "all"),
  ];
}

/** The sheets of slabs for which a wall system gives figures. @param {number} most @param {boolean} everything */
function printedSlabs(most, everything) {
  const slabs = building.slabs.filter((slab) => slabFigures(slab).length);
  const sheets = slabs.slice(0, most).map((slab) => slabSheet(slab, everything));
  sheets.forEach((sheet) => sheet.classList.add("minor"));
  const intro = note(`Sheets for ${sheets.length} of the ${slabs.length} slabs that have figures.`);
  return sheets.length ? [html("h2", {}, "Slab figures"), intro, ...sheets] : [];
}

/**
 * @param {ModelView} model @param {Plan[]} plans @param {SortableTable<Row>} members @param {SortableTable<any>[]} schedules
 * @returns {(part: Part) => void} prints one element's sheet alone
 */
function setUpPrinting(model, plans, members, schedules) {
  /** @type {Part | undefined} */
  let alone;
  /** @type {(() => void)[]} */
  let undo = [];
  document.documentElement.style.setProperty("--running-title", `"${CSS.escape(document.title)}"`);
  if (building.walls.filter((wall) => wall.status !== "NOT_APPLICABLE").length <= PRINTED_WALLS) {
    byId("print-walls").children[0].textContent = "Every load-bearing wall";
  }
  byId("print-now").addEventListener("click", () => print());
  addEventListener("beforeprint", () => {
    document.body.classList.toggle("one-sheet", Boolean(alone));
    byId("printed-sheets").replaceChildren(...(alone ? [sheetOf(alone, true)] : printedSheets(members.items)));
    if (alone || undo.length) return;
    if (!model.raster) model.draw();
    byId("printed-plans").replaceChildren(...plans.map(printedPlan));
    for (const table of [members, ...schedules]) {
      const { first, length } = table;
      table.showPage(0, control("print-walls").value === "table" ? table.items.length : PRINTED_ROWS, true);
      undo.push(() => table.showPage(first, length));
    }
    for (const folded of byId("findings").querySelectorAll("details:not([open])")) {
      folded.setAttribute("open", "");
      undo.push(() => folded.removeAttribute("open"));
    }
  });
  addEventListener("afterprint", () => {
    undo.forEach((step) => step());
    undo = [];
    alone = undefined;
    byId("printed-sheets").replaceChildren();
    byId("printed-plans").replaceChildren();
  });
  return (part) => {
    alone = part;
    print();
  };
}
