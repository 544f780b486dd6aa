// The form: choosing files and loads.

import { byId, call, element, resume, showForm, submit } from "./job.js";
import "./questions.js";

/**
 * @typedef {{version: string, maxUploadBytes: number, systems: Record<string, string>, annexes: Record<string, string>,
 *     categories: Record<string, number>, defaults: Record<string, number>}} Options
 */

const MEGABYTE = 2 ** 20;
/** @type {Record<string, string>} by a category's letter, EN 1991-1-1 tables 6.1, 6.3 and 6.7 */
const USES = { A: "dwellings", B: "offices", C: "assembly", D: "shops", E: "storage", F: "cars", G: "lorries" };
const ROLES = { model: "Model", settings: "Settings", previous: "Earlier issues" };

const form = /** @type {HTMLFormElement} */ (byId("form"));
const picker = /** @type {HTMLInputElement} */ (byId("files"));
/** @type {File[]} */
let files = [];
let submitted = false;
let limit = Infinity;

/** The form field that a file goes in. @param {File} file */
const fieldOf = ({ name }) =>
  /\.(toml|txt)$/i.test(name) ? "settings" : /\.bcf(zip)?$/i.test(name) ? "previous" : "model";

/** @param {File} file */
const isModel = (file) => fieldOf(file) === "model";

/** @param {number} bytes */
const sizeText = (bytes) =>
  bytes < MEGABYTE ? `${Math.ceil(bytes / 1024)} kB` : `${+(bytes / MEGABYTE).toFixed(1)} MB`;

function listFiles() {
  const items = files.map((file) => {
    const remove = element("button", { type: "button", ariaLabel: `Remove ${file.name}` }, "Remove");
    remove.addEventListener("click", () => {
      files = files.filter((other) => other !== file);
      listFiles();
    });
    const about = element("span", { className: "note" }, `${ROLES[fieldOf(file)]}, ${sizeText(file.size)}`);
    return element("li", {}, element("span", {}, file.name), about, remove);
  });
  byId("chosen").replaceChildren(...items);
}

/**
 * A file replaces its earlier version. A model that comes after a check starts a new building.
 * @param {File[]} added
 */
function addFiles(added) {
  if (submitted && added.some(isModel)) {
    files = files.filter((file) => !isModel(file));
    submitted = false;
  }
  files = [...files.filter((file) => !added.some(({ name }) => name === file.name)), ...added];
  listFiles();
  showForm();
}

/** @param {Options} options */
function offer({ version, maxUploadBytes, systems, annexes, categories, defaults }) {
  limit = maxUploadBytes;
  byId("version").textContent = version;
  byId("limit").textContent = `Up to ${sizeText(limit)}.`;
  byId("system").append(...Object.entries(systems).map(([id, title]) => new Option(title, id)));
  byId("annex").append(...Object.entries(annexes).map(([code, title]) => new Option(title, code)));
  for (const [name, load] of Object.entries(categories)) {
    byId("category").append(new Option(`${name}, ${USES[name[0]]}: ${load.toFixed(1)}`, name));
  }
  for (const [name, load] of Object.entries(defaults)) form[name].placeholder = load.toFixed(1);
}

picker.addEventListener("change", () => {
  addFiles([...(picker.files ?? [])]);
  picker.value = "";
});
addEventListener("dragover", (event) => {
  event.preventDefault();
  document.body.classList.add("dragging");
});
addEventListener("dragleave", () => document.body.classList.remove("dragging"));
addEventListener("drop", (event) => {
  event.preventDefault();
  document.body.classList.remove("dragging");
  if (byId("waiting").hidden) addFiles([...(event.dataTransfer?.files ?? [])]);
});
form.addEventListener("submit", (event) => {
  event.preventDefault();
  const size = files.reduce((sum, file) => sum + file.size, 0);
  if (!files.some(isModel)) return showForm("Choose an .ifc or .ifczip file first.");
  if (size > limit)
    return showForm(`That is ${sizeText(size)}, and this server takes ${sizeText(limit)}. An .ifczip is much smaller.`);
  const data = new FormData(form);
  files.forEach((file) => data.append(fieldOf(file), file));
  submitted = true;
  submit(data);
});

resume();
call("api/options").then(offer, (/** @type {Error} */ error) => showForm(error.message));
