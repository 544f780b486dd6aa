// One check, from the upload to its results. The page's address holds the job's id, so a reload loses nothing.

/**
 * @typedef {object} Job
 * @property {string} id
 * @property {"queued" | "running" | "done" | "error"} state
 * @property {string} stage
 * @property {number} progress
 * @property {string} error
 * @property {string} verdict
 * @property {Record<string, number>} walls
 * @property {string} expires
 * @property {string} report
 * @property {string} archive
 * @property {Record<string, string>} files
 */

const POLL_MS = 300;
const UPLOAD_SHARE = 0.25;
const NO_ANSWER = "The server does not answer. Is “wallcheck serve” still running?";
const OUTPUTS = [
  ["settings.toml", "All settings so far; the command gives the same result with them"],
  ["design.toml", "The proposed design, as settings"],
  ["wall-schedule.csv", "Every wall and lintel, with its specification and quantities"],
  ["comparison.csv", "The block systems side by side"],
  [".html", "The report, to keep or send on"],
  [".bcf", "Issues for your BIM tool"],
  [".ifc", "Your model with the results as property sets"],
  [".ifczip", "Your model with the results as property sets"],
  [".csv", "Loads for the foundation designer"],
  [".json", "Every figure, for scripts"],
];

/** @type {XMLHttpRequest | undefined} */
let upload;
/** The job whose answers are being checked. */
let answered = "";

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {string} tag @param {object} properties @param {(Node | string)[]} children */
export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

/** Calls the server, and throws what it has to say against that. @param {string} url */
export async function call(url, method = "GET") {
  const response = await fetch(url, { method }).catch(() => Promise.reject(new Error(NO_ANSWER)));
  const body = await response.json().catch(() => ({}));
  if (!response.ok) throw new Error(body.error ?? NO_ANSWER);
  return body;
}

const currentId = () => location.hash.slice(1);

/** @param {string} view */
function show(view) {
  for (const id of ["form", "waiting", "results"]) byId(id).hidden = id !== view;
}

export function showForm(problem = "") {
  if (currentId()) history.pushState(null, "", location.pathname);
  Object.assign(byId("problem"), { textContent: problem, hidden: !problem });
  show("form");
}

/** Goes back to the round that was being answered, or else to the form. */
function retreat(problem = "") {
  if (!answered) return showForm(problem);
  history.replaceState(null, "", `#${answered}`);
  answered = "";
  Object.assign(byId("round-problem"), { textContent: problem, hidden: !problem });
  resume();
}

/** @param {string} stage @param {number} share */
function showProgress(stage, share) {
  byId("stage").textContent = `${stage}…`;
  Object.assign(byId("progress"), { value: share });
  show("waiting");
}

/** @param {Job} job */
function showResults({ verdict, walls, report, archive, files, expires }) {
  byId("verdict").className = `verdict ${verdict.toLowerCase()}`;
  byId("verdict-word").textContent = verdict;
  const elsewhere = walls.DESIGNED_ELSEWHERE ? `, ${walls.DESIGNED_ELSEWHERE} designed elsewhere` : "";
  const faults = verdict === "FAIL" && !walls.FAIL ? " The report lists the faults in the building." : "";
  byId("verdict-text").textContent =
    `Load-bearing walls: ${walls.FAIL} failing, ${walls.NOT_CHECKED} not checked, ${walls.PASS} passing${elsewhere}.${faults}`;
  byId("report").setAttribute("href", report);
  byId("archive").setAttribute("href", archive);
  const items = Object.entries(files).map(([name, href]) => {
    const [, about = ""] = OUTPUTS.find(([ending]) => name.endsWith(ending)) ?? [];
    return element(
      "li",
      {},
      element("a", { href, download: name }, name),
      element("span", { className: "note" }, about),
    );
  });
  byId("outputs").replaceChildren(...items);
  const time = new Date(expires).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
  byId("expiry").textContent =
    `Only those who have this page’s address can see the results. The server deletes them on ${time}.`;
  show("results");
}

/** Follows the job that the address names, for as long as it does. */
export async function resume() {
  const id = currentId();
  if (!/^\w+$/.test(id)) return show("form");
  try {
    for (;;) {
      /** @type {Job} */
      const job = await call(`api/jobs/${id}`);
      if (id !== currentId()) return;
      if (job.state === "done") {
        dispatchEvent(new CustomEvent("results", { detail: job }));
        answered = "";
        return showResults(job);
      }
      if (job.state === "error") return retreat(job.error);
      if (job.state === "queued") showProgress("Waiting for other checks to finish", UPLOAD_SHARE);
      else showProgress(job.stage, UPLOAD_SHARE + (1 - UPLOAD_SHARE) * job.progress);
      await new Promise((wake) => setTimeout(wake, POLL_MS));
    }
  } catch (error) {
    if (id === currentId()) retreat(/** @type {Error} */ (error).message);
  }
}

/** XMLHttpRequest, since fetch does not tell how far an upload has come. @param {FormData} data */
export function submit(data) {
  const request = (upload = new XMLHttpRequest());
  answered = String(data.get("after") ?? "");
  byId("round-problem").hidden = true;
  request.responseType = "json";
  request.upload.onprogress = ({ loaded, total }) => showProgress("Uploading", (UPLOAD_SHARE * loaded) / (total || 1));
  request.onerror = () =>
    showForm(
      "The upload failed. If you have saved a file since choosing it, choose it again; otherwise see whether the server is still running.",
    );
  request.onload = () => {
    if (request.status === 202) location.hash = request.response.id;
    else retreat(request.response?.error ?? NO_ANSWER);
  };
  request.open("POST", "api/jobs");
  showProgress("Uploading", 0);
  request.send(data);
}

function discard() {
  const id = currentId();
  const stays = answered;
  upload?.abort();
  retreat();
  if (id && id !== stays) call(`api/jobs/${id}`, "DELETE").catch((/** @type {Error} */ error) => showForm(error.message));
}

byId("cancel").addEventListener("click", discard);
byId("delete").addEventListener("click", discard);
byId("again").addEventListener("click", () => showForm());
addEventListener("hashchange", resume);
