// Checks, figures and fixes, each with its clause and its formulas with the numbers put in.

/** A symbol's index, as in N_Rd or f_cd,pl. The base is one letter, so that a setting such as unit_weight stays whole. */
const SUBSCRIPT = /(?<=(?:^|[^A-Za-z_])[A-Za-z]|\p{Script=Greek})_(0(?=Q)|[\p{L}\d]+(?:,[\p{L}\d]+)*)/u;

/** @param {string} text */
const withSubscripts = (text) => text.split(SUBSCRIPT).map((piece, i) => (i % 2 ? html("sub", {}, piece) : piece));

/** @param {Working & {reason?: string}} working @param {Child} amount @param {Child} outcome @param {boolean} open */
function workedLine({ title, clause, formulas, reason }, amount, outcome, open) {
  const lines = [
    ...(reason ? [html("p", {}, withSubscripts(reason))] : []),
    ...formulas.map((line) => html("p", { class: "formula" }, withSubscripts(line))),
  ];
  return html(
    "details",
    { class: lines.length ? "check worked" : "check", open },
    html(
      "summary",
      {},
      html("span", {}, withSubscripts(title), html("small", {}, clause)),
      html("span", { class: "number" }, amount),
      html("span", {}, outcome),
    ),
    lines.length > 0 && html("div", { class: "working" }, lines),
  );
}

/** @param {Check} check */
function comparison({ demand, resistance, unit }) {
  if (!demand && !resistance) return "";
  return `${measure(demand)} ${demand <= resistance ? "≤" : ">"} ${measure(resistance)} ${unit}`;
}

/**
 * @param {Check[]} checks @param {Figure[]} figures
 * @param {boolean} everything whether to unfold all formulas, and not only those that govern or do not pass
 */
function workings(checks, figures, everything) {
  const governing = checks.find((check) => check.governs);
  return [
    ...checks.map((check) => {
      const troubled = check.status === "FAIL" || check.status === "NOT_CHECKED";
      const outcome = check.status === "NOT_APPLICABLE" ? chip(check, "Does not apply") : chip(check);
      return workedLine(
        check,
        comparison(check),
        outcome,
        everything || troubled || (check === governing && check.utilisation !== null),
      );
    }),
    ...figures.map((figure) => workedLine(figure, `${measure(figure.value)} ${figure.unit}`, "", everything)),
  ];
}

/** @param {Outcome} outcome @param {string} reason */
const reasonBox = (outcome, reason) =>
  reason && html("p", { class: `sentence callout ${STATUSES[outcome.status].style}` }, withSubscripts(reason));

/** @param {Fix} fix */
function fixBox({ found, description, utilisation, settings }) {
  return html(
    "div",
    { class: found ? "callout fix" : "callout" },
    html("p", { class: "sentence" }, found && html("b", {}, "What would fix it: "), withSubscripts(description)),
    utilisation !== null && note(`Utilisation after the change: ${ratio(utilisation)}`),
    settings && makeCopyable(html("div", { class: "settings" }, html("pre", {}, settings.trim()))),
  );
}

/** @param {Member} member @param {boolean} everything */
function memberCalculation(member, everything) {
  const { row, load, reason, checks, figures, fix } = member;
  const { from, to, bottom, top } = /** @type {Extent} */ (row.extent);
  const [permanent, imposed, snow] = load.map((value) => fixed(value, 1));
  const size = `${fixed(to - from, 2)} m long, ${fixed(top - bottom, 2)} m high`;
  const carried = `${row.kind === "PIER" ? "At its foot" : "Reactions"}: G ${permanent}, Q ${imposed}, S ${snow} kN`;
  const explained =
    reason === row.wall.reason ||
    checks.some((check) => check.reason === reason || reason.startsWith(`${check.title}:`));
  return html(
    "section",
    { class: "member", "data-member": row.id },
    html("h3", {}, `${spoken(row.kind)} ${row.id}`, chip(row)),
    note(`${row.storey ? `${row.storey}. ` : ""}${size}. ${carried}.`),
    !explained && reasonBox(row, reason),
    fix && fixBox(fix),
    memberLoads(member),
    workings(
      checks.map((check) => (check.reason === row.wall.reason ? { ...check, reason: "" } : check)),
      figures,
      everything,
    ),
  );
}

/** One line for each member, with the check that governs it. @param {Member[]} members */
function memberSummary(members) {
  /** @type {Column<{row: Row, check?: Check}>[]} */
  const columns = [
    { title: "Member", value: ({ row }) => `${spoken(row.kind)}\u00a0${row.id}` },
    { title: "Length, m", value: ({ row }) => (row.extent ? row.extent.to - row.extent.from : 0), decimals: 2 },
    { title: "Governed by", value: ({ check }) => check?.title ?? "" },
    { title: "Clause", value: ({ check }) => check?.clause ?? "" },
    { title: "Demand, resistance", value: () => 0, show: ({ check }) => check && comparison(check), decimals: 0 },
    { title: "Outcome", value: () => 0, show: ({ row }) => chip(row) },
  ];
  const lines = members.map(({ row, checks }) => ({ row, check: checks.find((check) => check.governs) }));
  return [html("h3", {}, "Members"), plainTable(columns, lines)];
}
