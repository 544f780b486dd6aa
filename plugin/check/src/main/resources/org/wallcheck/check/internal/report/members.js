// The member table and its filters.

/** @param {Row} row */
function utilisationBar(row) {
  if (row.utilisation === null) return "–";
  const style = `width:${Math.min(100, row.utilisation * 100)}%;background:var(--${tone(row)})`;
  return [ratio(row.utilisation), html("span", { class: "bar" }, html("i", { style }))];
}

/** @param {string} id @param {string[]} values */
function offerValues(id, values) {
  byId(id).append(...[...new Set(values)].filter(Boolean).map((value) => new Option(value, value)));
}

/** @returns {Row[]} */
function filteredRows() {
  const [text, status, kind, storey, system] = ["text", "status", "kind", "storey", "system"].map(
    (name) => control(`filter-${name}`).value,
  );
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  /** @param {Row} row */
  const mentionsAll = ({ wall, id, governs }) => {
    const { label, guid, type } = wall.part;
    const about = `${label} ${guid} ${type} ${wall.body?.material ?? ""} ${id} ${governs}`.toLowerCase();
    return words.every((word) => about.includes(word));
  };
  return building.rows.filter(
    (row) =>
      (status === "bearing" ? row.wall.status !== "NOT_APPLICABLE" : !status || row.status === status) &&
      (!kind || row.kind === kind) &&
      (!storey || row.storey === storey) &&
      (!system || row.wall.system === system) &&
      (!words.length || mentionsAll(row)),
  );
}

function showMembers() {
  /** @type {Column<Row>} */
  const status = { title: "Status", value: urgency, show: (row) => chip(row, STATUSES[row.status].word) };
  /** @type {Column<Row>[]} */
  const columns = [
    { title: "Wall", value: (row) => row.wall.part.label, show: (row) => linkTo(row.wall.part, row.id) },
    { title: "Member", value: (row) => `${spoken(row.kind)}\u00a0${row.id}` },
    { title: "Storey", value: (row) => row.storey },
    { title: "System", value: (row) => row.wall.system },
    { title: "Governed by", value: (row) => row.governs },
    { title: "G+Q+S, kN", value: (row) => row.load, decimals: 1 },
    { title: "Utilisation", value: (row) => row.utilisation ?? -1, show: utilisationBar, decimals: 2 },
    status,
  ];
  const table = new SortableTable(byId("member-table"), columns, status, (row) => address(row.wall.part, row.id));
  const used = new Set(building.rows.map((row) => row.storey));
  offerValues(
    "filter-storey",
    building.storeys
      .map(({ name }) => name)
      .filter((name) => used.has(name))
      .reverse(),
  );
  offerValues("filter-system", building.walls.map((wall) => wall.system).sort());
  const refresh = () => table.show(filteredRows());
  byId("filter-text").addEventListener("input", refresh);
  byId("members")
    .querySelectorAll("select")
    .forEach((select) => select.addEventListener("change", refresh));
  refresh();
  return table;
}
