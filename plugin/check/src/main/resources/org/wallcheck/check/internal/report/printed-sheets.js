// Which walls get a printed sheet, and what is on it.

/** The greatest height of a printed elevation, in the units of its drawing. */
const PRINTED_ELEVATION = 130;

/** Returns the same text for members that one calculation can stand for. @param {Row} row */
function likeness({ wall, kind, status, pressed }) {
  return `${wall.body?.make} ${kind} ${status} ${pressed}`;
}

/** Returns the most utilised of each kind of member that was calculated, by its likeness. */
function governingRows() {
  /** @type {Map<string, Row>} */
  const governing = new Map();
  for (const row of building.rows) {
    const calculated = row.utilisation !== null || row.status === "FAIL";
    if (calculated && row.wall.body && isBearing(row.wall)) {
      const key = likeness(row);
      governing.set(key, mostUrgent([governing.get(key) ?? row, row]));
    }
  }
  return governing;
}

/** Returns the row and the check that stand for a wall. @param {Wall} wall @param {WallDetail} detail */
function governingOf(wall, detail) {
  const member = detail.members[detail.governing];
  return { row: member?.row ?? wall.rows.at(-1), check: (member ?? detail).checks.find((check) => check.governs) };
}

/** @param {Wall} wall @param {WallDetail} detail */
function wallFacts({ part, system, body }, detail) {
  const size = `${fixed(body.extent.to, 2)} × ${fixed(body.extent.top - body.extent.bottom, 2)} m`;
  const thickness = `${fixed(1000 * body.thickness, 0)} mm thick, core ${fixed(1000 * detail.core, 0)} mm`;
  const place = detail.external ? "external" : "internal";
  const facts = [part.storey, body.make, system, body.material, size, thickness, place].filter(Boolean).join(" · ");
  return note(`${facts}. Own weight ${fixed(detail.weight, 1)} kN. At the foot ${loadText(detail.base, "kN")}.`);
}

/**
 * Drops each line that only repeats the value which its symbol last had in a member's calculation.
 * @param {HTMLElement} calculation
 */
function withoutRepeats(calculation) {
  const latest = new Map();
  for (const line of calculation.querySelectorAll(".formula")) {
    const [symbol, ...working] = line.textContent.split(" = ");
    if (working.length && latest.get(symbol) === line.textContent && line.nextElementSibling) line.remove();
    latest.set(symbol, line.textContent);
  }
  return calculation;
}

/**
 * @param {Wall} wall
 * @param {(row: Row) => boolean} workedOut whether a member is given in full, and not only in the table
 */
function printedWallSheet(wall, workedOut) {
  const detail = wallDetail(wall);
  const own = workings(detail.checks, [], true);
  return html(
    "article",
    { class: "sheet", "data-sheet": wall.part.key, "data-title": wall.part.mark },
    html("header", {}, html("h2", {}, wall.part.label), chip(wall)),
    wallFacts(wall, detail),
    wall.status !== "FAIL" && reasonBox(wall, wall.reason),
    elevation(wall, wall.body, detail, PRINTED_ELEVATION),
    detail.takedown.length > 0 && takedownTable(detail.takedown),
    restingTable(wall, detail),
    detail.members.length > 1 && memberSummary(detail.members),
    detail.members.filter(({ row }) => workedOut(row)).map((member) => withoutRepeats(memberCalculation(member, true))),
    own.length > 0 && html("section", { class: "member" }, html("h3", {}, "The wall as a whole"), own),
  );
}
