// Numbers, statuses and links as the reader sees them.

const NO_RESISTANCE = 99;

/** @type {Record<Status, {word: string, style: string, gravity: number}>} */
const STATUSES = {
  FAIL: { word: "Fails", style: "fail", gravity: 3 },
  NOT_CHECKED: { word: "Not checked", style: "unchecked", gravity: 2 },
  PASS: { word: "Passes", style: "pass", gravity: 1 },
  DESIGNED_ELSEWHERE: { word: "Designed elsewhere", style: "elsewhere", gravity: 1 },
  NOT_APPLICABLE: { word: "Not bearing", style: "idle", gravity: 0 },
};

/** @param {number} value @param {number} decimals */
function fixed(value, decimals) {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "undefined" : value < 0 ? "-∞" : "∞";
  const text = value.toFixed(decimals);
  return Number(text) === 0 ? text.replace("-", "") : text;
}

/** Three or four significant digits, whatever the unit. @param {number} value */
function measure(value) {
  const size = Math.abs(value);
  return fixed(value, size >= 1000 || Number.isInteger(value) ? 0 : size >= 100 ? 1 : size >= 1 ? 2 : 3);
}

/** A bare failure gets a third decimal, so that it never reads 1.00. @param {number | null} value */
function ratio(value) {
  if (value === null) return "–";
  return value >= NO_RESISTANCE ? "∞" : fixed(value + 1e-9, value > 1 && value < 1.01 ? 3 : 2);
}

/** Turns CURTAIN_WALL into "Curtain wall". @param {string} constant */
const spoken = (constant) => constant.charAt(0) + constant.slice(1).toLowerCase().replaceAll("_", " ");

/** @param {Load} load */
const total = (load) => load[0] + load[1] + load[2];

/** Sorts failures first, then the unchecked, each by utilisation. @param {Outcome} outcome */
const urgency = (outcome) => STATUSES[outcome.status].gravity * 2 * NO_RESISTANCE + (outcome.utilisation ?? -1);

/** @template {Outcome} T @param {T[]} outcomes @returns {T | undefined} */
const mostUrgent = (outcomes) =>
  outcomes.reduce((most, next) => (urgency(next) > urgency(most) ? next : most), outcomes[0]);

/** @param {Outcome} outcome */
const outcomeText = ({ status, utilisation }) =>
  STATUSES[status].word + (utilisation === null ? "" : ` ${ratio(utilisation)}`);

/** A limit can fail while the strength is ample, and that utilisation would mislead. @param {Outcome} outcome */
const failureText = ({ utilisation }) => ((utilisation ?? 0) > 1 ? ratio(utilisation) : "fails");

/** @param {Outcome} outcome */
const chip = (outcome, text = outcomeText(outcome)) =>
  html("span", { class: `chip ${STATUSES[outcome.status].style}` }, text);

/** @param {Part} part @param {string} [member] */
const address = (part, member) => `#e${part.key}${member ? `-${member}` : ""}`;

/** @param {Part} part @param {string} [member] */
const linkTo = (part, member) => html("a", { href: address(part, member) }, part.label);
