// A result's questions and its proposed design. Answers go to the server as settings, for a further round on the same upload.

import { byId, element, submit } from "./job.js";

/**
 * @typedef {{id: string, text: string, why: string, marks: string[], picture?: string,
 *     options: {label: string, settings: string}[]}} Question
 * @typedef {{walls: string, text: string}} Line
 * @typedef {{name: string, walls: number, passing: number, blocks: number, masonry: number, concrete: number,
 *     steel: number}} Alternative
 * @typedef {{specification: Line[], changes: Line[], alternatives?: Alternative[]}} Design
 * @typedef {{id: string, verdict: string, questions: Question[], design?: Design,
 *     designedElsewhere: {reference: string, marks: string[]}[]}} Round
 */

const MOST_MARKS = 6;

const form = /** @type {HTMLFormElement} */ (byId("round"));
/** @type {Round} */
let round;

/** @param {string[]} marks */
const listed = (marks) =>
  marks.slice(0, MOST_MARKS).join(", ") + (marks.length > MOST_MARKS ? ` and ${marks.length - MOST_MARKS} more` : "");

/** @param {Question} question */
function card({ id, text, why, marks, picture, options }) {
  const answers = options.map(({ label, settings }) =>
    element("label", {}, element("input", { type: "radio", name: id, value: settings }), label),
  );
  const words = element(
    "div",
    { role: "radiogroup", ariaLabel: text },
    element("h3", {}, text),
    element("p", { className: "note" }, why),
    ...answers,
  );
  const image = picture ? [element("img", { src: picture, alt: "The model, with these walls in amber" })] : [];
  const figure = element("figure", {}, ...image, element("figcaption", { className: "note" }, listed(marks)));
  return element("div", { className: "question" }, words, figure);
}

/** @param {Line} line */
const lineItem = ({ walls, text }) => element("li", {}, element("b", {}, walls), element("span", {}, text));

/** @param {Alternative} alternative */
function alternativeRow({ name, walls, passing, blocks, masonry, concrete, steel }) {
  const quantity = (/** @type {number} */ value, decimals = 0) => (value ? value.toFixed(decimals) : "–");
  const cells = [name, walls, passing, quantity(blocks), quantity(masonry, 1), quantity(concrete, 1), quantity(steel)];
  return element("tr", {}, ...cells.map((cell) => element("td", {}, String(cell))));
}

/** @param {Design} design */
function showDesign({ specification, changes, alternatives }) {
  byId("specification").replaceChildren(...specification.map(lineItem));
  byId("changes").replaceChildren(...changes.map(lineItem));
  byId("alternatives").replaceChildren(...(alternatives ?? []).map(alternativeRow));
  byId("geometry").hidden = !changes.length;
  byId("comparison").hidden = !alternatives;
}

const answers = () => [...new FormData(form).values()].map(String);

function offerButtons() {
  Object.assign(byId("answer"), { hidden: !round.questions.length, disabled: !answers().length });
  byId("answer").classList.toggle("primary", Boolean(round.design));
  byId("propose").hidden = Boolean(round.design);
  byId("propose").classList.toggle("primary", round.verdict !== "PASS");
  byId("compare").hidden = Boolean(round.design?.alternatives);
}

/** @param {Round} shown */
function showRound(shown) {
  round = shown;
  const { questions, design, designedElsewhere } = round;
  byId("elsewhere").replaceChildren(
    ...designedElsewhere.map(({ reference, marks }) => element("li", {}, `Designed elsewhere, see ${reference}: ${listed(marks)}`)),
  );
  byId("design").hidden = !design;
  if (design) showDesign(design);
  byId("asking").hidden = byId("hint").hidden = !questions.length;
  byId("hint").textContent = design
    ? "A design cannot answer these. It is proposed again with your answers."
    : "Answer what you know. “Propose a design” takes your answers, and chooses the other materials and details for you.";
  byId("questions").replaceChildren(...questions.map(card));
  offerButtons();
  scrollTo(0, 0);
}

addEventListener("results", (event) => showRound(/** @type {CustomEvent<Round>} */ (event).detail));
form.addEventListener("change", offerButtons);
form.addEventListener("submit", (event) => {
  event.preventDefault();
  const data = new FormData();
  data.append("after", round.id);
  // A design is never laid over an earlier one, which was made for other answers.
  data.append("design", /** @type {HTMLButtonElement} */ (event.submitter).value || String(Boolean(round.design)));
  // Each answer is a file of its own, as two may set the same table.
  answers().forEach((settings) => data.append("settings", new File([settings], "answer.toml")));
  submit(data);
});
