// Puts the calculation document together from templates/paper.html just before printing, and clears it afterwards.

/** A longer table is printed whole only with all sheets. */
const PRINTED_ROWS = 500;

/** In mm. The shorter ones are tried while the last page is less full than its least share. */
const TEXT_HEIGHTS = [265, 259, 252, 244];
const LEAST_LAST_PAGE = 0.25;

/** A document of more pages takes too long to lay out twice. */
const LONG_DOCUMENT = 80;

/**
 * @typedef {object} Printing what is printed
 * @property {ModelView} model
 * @property {Plan[]} plans
 * @property {Map<string, Row>} governing by likeness
 * @property {Wall[]} sheets the walls that get one
 * @property {boolean} all whether all sheets were asked for
 */

/**
 * What fills each data-draw of the template; one that has nothing to show is left out. Other scripts may add theirs.
 * @type {Record<string, (printing: Printing) => Child[]>}
 */
const chapters = {
  picture: coverPicture,
  keyPlans: keyPlanChapter,
  summary: summaryChapter,
  foundations: foundationChapter,
  wallSheets,
  slabSheets,
};

/** @param {Wall} a @param {Wall} b */
const byMark = (a, b) =>
  storeyOfWall(a) - storeyOfWall(b) || naturalOrder(a.part.mark, b.part.mark);

/** @param {Wall} wall */
const storeyOfWall = (wall) => Number(/^W(B?\d+)/.exec(wall.part.mark)?.[1].replace("B", "-") ?? 0);

/** @param {Printing} printing */
function coverPicture({ model }) {
  if (!model.raster) model.draw();
  const { width, height } = model.canvas;
  if (!width || !height) return [];
  const copy = html("canvas", { width, height });
  copy.getContext("2d").drawImage(model.canvas, 0, 0);
  return [copy];
}

/** @param {Printing} printing */
function keyPlanChapter({ plans }) {
  const storeys = plans.filter(
    (plan) => !plan.foundations.length && plan.strips.some(({ part }) => part.wall && isBearing(part.wall)),
  );
  if (!storeys.length) return [];
  return [
    note("Each storey’s walls, with the slabs that they carry. Arrows show spans, and narrow bars lintels."),
    html("ul", { class: "legend" }, [...byId("legend").cloneNode(true).children]),
    storeys.flatMap(keyPlans),
  ];
}

/** Returns the most important items of a long table, and a note that says so. @param {boolean} all */
function shortened(items, importance, all) {
  if (all || items.length <= PRINTED_ROWS) return { shown: items, caveat: false };
  const kept = new Set([...items].sort((a, b) => importance(b) - importance(a)).slice(0, PRINTED_ROWS));
  const caveat = note(`These are the ${PRINTED_ROWS} most critical of ${items.length}. “All sheets” prints them all.`);
  return { shown: items.filter((item) => kept.has(item)), caveat };
}

/** @param {Printing} printing */
function summaryChapter({ governing, sheets, all }) {
  const { shown, caveat } = shortened(building.walls.filter(isBearing).sort(byMark), urgency, all);
  if (!shown.length) return [];
  const printed = new Set(sheets);
  const sheetFor = ({ wall, row }) => {
    const chief = printed.has(wall) ? wall : governing.get(likeness(row))?.wall;
    if (!printed.has(chief)) return "–";
    return [chief !== wall && `as ${chief.part.mark}, `, html("span", { "data-page-of": chief.part.key }, "p.")];
  };
  const columns = [
    { title: "Mark", value: ({ wall }) => wall.part.mark },
    { title: "Built as", value: ({ wall }) => `${wall.body?.make ?? ""} ${wall.system}` },
    { title: "t, mm", value: ({ wall }) => 1000 * (wall.body?.thickness ?? NaN), decimals: 0 },
    { title: "L, m", value: ({ wall }) => wall.body?.extent.to ?? NaN, decimals: 2 },
    { title: "Governed by", value: ({ row, check }) => (check ? withSubscripts(`${row.id} ${check.title}`) : "–") },
    { title: "Demand, resistance", value: () => 0, show: ({ check }) => check && comparison(check), decimals: 0 },
    { title: "Outcome", value: () => 0, show: ({ wall }) => chip(wall) },
    { title: "Sheet", value: sheetFor },
  ];
  for (const column of columns.slice(2, 4)) {
    column.show = (line) => (line.wall.body ? fixed(column.value(line), column.decimals) : "–");
  }
  const lines = shown.map((wall) => ({ wall, ...governingOf(wall, wallDetail(wall)) }));
  return [caveat, plainTable(columns, lines)];
}

/** @param {Printing} printing */
function foundationChapter({ all }) {
  const { shown, caveat } = shortened(building.foundations, (load) => total(load.total), all);
  if (!shown.length) return [];
  const name = ({ part }) => part.mark || part.label;
  const perMetre = (value) => (load) => (load.length ? fixed(value(load), 1) : "–");
  const columns = [
    { title: "Under", value: name },
    { title: "Level, m", value: (load) => load.level, decimals: 2 },
    { title: "Length, m", value: (load) => load.length, decimals: 2 },
    ...loadColumns((load) => load.mean, "kN/m").map((column) => ({ ...column, show: perMetre(column.value) })),
    { title: "Peak, kN/m", value: () => 0, show: perMetre((load) => total(load.peak)), decimals: 1 },
    ...loadColumns((load) => load.total, "kN"),
  ];
  const sorted = [...shown].sort((a, b) => naturalOrder(name(a), name(b)));
  return [byId("foundations").querySelector(".note").cloneNode(true), caveat, plainTable(columns, sorted)];
}

/** @param {Printing} printing */
function wallSheets({ governing, sheets }) {
  if (!sheets.length) return [];
  const everyMember = control("print-formulas").value === "all";
  const chief = new Set(governing.values());
  const onlyGoverning = control("print-walls").value === "governing";
  const sheetOfWall = (wall) => {
    const { row: worstOfWall } = governingOf(wall, wallDetail(wall));
    const own = onlyGoverning && governing.get(likeness(worstOfWall))?.wall === wall ? undefined : worstOfWall;
    const worst = ["PIER", "LINTEL"].map((kind) => mostUrgent(wall.rows.filter((row) => row.kind === kind)));
    return printedWallSheet(
      wall,
      (row) => everyMember || chief.has(row) || row === own || (!onlyGoverning && worst.includes(row)),
    );
  };
  const count = `Sheets for ${sheets.length} of the ${building.walls.filter(isBearing).length} load-bearing walls. `;
  const which = onlyGoverning
    ? "Of the piers, and of the lintels, in walls that are built alike and alike in taking wind or soil, the most utilised one with each outcome is worked out. "
    : "";
  const symbols =
    "G is permanent, Q imposed and S snow load; αQ is Q as it leads, reduced over the storeys, and ψ_0Q as it accompanies another action; both are on those spans of a continuous floor where they do most. " +
    "A reaction on a pier spreads at 30° to mid-height and is mirrored at the pier’s ends. V_w and M_w are the pier’s share of the wind under Bracing. " +
    "A symbol keeps its value from check to check until it is given another. " +
    "x is the share of a pier’s height above the section. Left and right are as seen along the wall from its start, the left end of its elevation.";
  return [note(withSubscripts(count + which + symbols)), sheets.map(sheetOfWall)];
}

/** @param {Printing} printing */
function slabSheets({ all }) {
  return all ? building.slabs.filter((slab) => slab.body?.tributaries.length).map((slab) => slabSheet(slab, true)) : [];
}

/** @param {Map<string, Row>} governing @param {Row[]} listed the member table's rows */
function wallsToPrint(governing, listed) {
  const rows = { governing: [...governing.values()], all: building.rows, table: listed, none: [] };
  const walls = new Set(rows[control("print-walls").value].map((row) => row.wall));
  return [...walls].filter((wall) => wall.body && isBearing(wall)).sort(byMark);
}

/** Names elements of one name once, with their number, as paper has no links to tell them apart. @param {Element} list */
function countNamesakes(list) {
  const links = [...list.querySelectorAll("a")];
  const names = links.map((link) => link.textContent);
  links.forEach((link, i) => {
    const count = names.filter((name) => name === names[i]).length;
    if (names.indexOf(names[i]) < i) link.remove();
    else if (count > 1) link.append(` ×${count}`);
  });
}

/** Takes out what only a screen has use for: settings, buttons and folds. @param {Element} block */
function forPaper(block) {
  block.querySelectorAll(".settings, .screen").forEach((node) => node.remove());
  for (const folded of block.querySelectorAll("details:not(.check)")) {
    const [summary, ...content] = folded.children;
    const all = control("print-walls").value === "all";
    folded.replaceWith(...(all ? content : [note(`${summary.textContent}. “All sheets” prints them.`)]));
  }
  block.querySelectorAll("button.more").forEach((more) => more.replaceWith(more.textContent));
  block.querySelectorAll(".elements").forEach(countNamesakes);
  block.querySelectorAll("details").forEach((check) => (check.open = true));
  for (const link of block.querySelectorAll("td > a")) {
    const part = building.parts[/^#e(\d+)/.exec(link.getAttribute("href"))?.[1]];
    if (part?.mark) link.textContent = part.mark;
  }
  return block;
}

/** Returns the document's blocks, with the template's slots filled. @param {Printing} printing */
function assemble(printing) {
  const paper = byId("paper-template").content.cloneNode(true);
  for (const slot of paper.querySelectorAll("[data-copy]")) {
    const source = byId(slot.dataset.copy);
    if (!source || source.hasAttribute("data-empty")) slot.remove();
    else slot.append(...source.cloneNode(true).children);
    slot.querySelectorAll("[id]").forEach((node) => node.removeAttribute("id"));
  }
  for (const slot of paper.querySelectorAll("[data-draw]")) {
    const content = chapters[slot.dataset.draw]?.(printing) ?? [];
    if (content.length) furnish(slot, {}, content);
    else slot.remove();
  }
  return [...paper.children].map(forPaper);
}

/** Lays blocks out on pages, and numbers the chapters, the contents and the references. @param {Element[]} blocks */
function paginate(blocks) {
  const headings = blocks.flatMap((block) => [...block.querySelectorAll(":scope:is(section) > h2")]);
  headings.forEach((heading, i) => heading.prepend(`${i + 1}. `));
  const entries = headings.map((heading) => html("li", {}, html("span", {}, heading.textContent), html("span", {}, "0")));
  blocks[0].querySelector(".contents")?.append(...entries);

  const host = byId("paper");
  const pages = new Pages(host);
  blocks.forEach((block) => pages.add(block));

  entries.forEach((entry, i) => (entry.lastElementChild.textContent = pages.numberOf(headings[i])));
  const firstPages = new Map(
    [...host.querySelectorAll("[data-sheet]")].reverse().map((sheet) => [sheet.dataset.sheet, pages.numberOf(sheet)]),
  );
  for (const reference of host.querySelectorAll("[data-page-of]")) {
    reference.textContent = `p. ${firstPages.get(reference.dataset.pageOf)}`;
  }
  const title = byId("paper-template").dataset.footer;
  pages.pages.forEach((page, i) =>
    page.append(html("footer", {}, html("span", {}, title), html("span", {}, `Page ${i + 1} of ${pages.pages.length}`))),
  );
  return pages;
}

/** Lays the document out, again on shorter pages if that fills a last page which was nearly empty. */
function layOut(makeBlocks) {
  const host = byId("paper");
  for (const height of TEXT_HEIGHTS) {
    host.replaceChildren();
    host.style.setProperty("--text-height", `${height}mm`);
    const pages = paginate(makeBlocks());
    if (pages.lastShare >= LEAST_LAST_PAGE || pages.pages.length === 1 || pages.pages.length > LONG_DOCUMENT) return;
  }
}

/**
 * @param {ModelView} model @param {Plan[]} plans @param {SortableTable<Row>} members
 * @returns {(part: Part) => void} prints one element's sheet alone
 */
function setUpPrinting(model, plans, members) {
  /** @type {Part | undefined} */
  let alone;
  byId("print-now").addEventListener("click", () => print());
  addEventListener("beforeprint", () => {
    if (alone) {
      layOut(() => [forPaper(alone.wall?.body ? printedWallSheet(alone.wall, () => true) : sheetOf(alone, true))]);
      return;
    }
    const governing = governingRows();
    const sheets = wallsToPrint(governing, members.items);
    layOut(() => assemble({ model, plans, governing, sheets, all: control("print-walls").value === "all" }));
  });
  addEventListener("afterprint", () => {
    alone = undefined;
    byId("paper").replaceChildren();
  });
  return (part) => {
    alone = part;
    print();
  };
}
