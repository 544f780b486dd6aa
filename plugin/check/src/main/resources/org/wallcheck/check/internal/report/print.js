// Lays the report out as a calculation document just before printing, and tidies up afterwards.

const PRINTED_WALLS = 50;
const PRINTED_ROWS = 500;
const PRINTED_PLAN = { width: 760, tallest: 900 };

/** @param {Plan} plan */
function printedPlan(plan) {
  const bounds = planBounds(plan);
  const drawn = ((PRINTED_PLAN.width - 2 * PLAN_MARGIN) * (bounds.height + 0.5)) / (bounds.width + 0.5);
  // Half a page, so that two plans share one, unless the plan is long and narrow.
  const height = Math.min(drawn > 700 ? PRINTED_PLAN.tallest : 440, drawn + 2 * PLAN_MARGIN);
  const drawing = new PlanDrawing(plan, PRINTED_PLAN.width, height, new Framing(), { areas: true, spans: true, labels: true });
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
  const everything = control("print-formulas").value === "all";
  const which = choice === "table" ? "as the member table lists them" : "the most critical first";
  const formulas = everything ? "" : " Every check is listed, with the formulas of those that govern or do not pass.";
  return [
    html("h2", {}, "Calculations"),
    note(`Sheets for ${walls.length} of the ${bearing.length} load-bearing walls, ${which}.${formulas}`),
    ...walls.map((wall) => wallSheet(wall, everything)),
  ];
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
      table.showPage(0, control("print-walls").value === "table" ? table.items.length : PRINTED_ROWS);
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
