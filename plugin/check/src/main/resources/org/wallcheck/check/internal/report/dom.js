// Building DOM nodes. Text always goes in as a text node, never as markup.

/** @typedef {Node | string | number | null | undefined | false} Leaf */
/** @typedef {Leaf | Leaf[] | (Leaf | Leaf[])[]} Child */
/** @typedef {Record<string, string | number | boolean | null | undefined | ((event: Event) => void)>} Attributes */

/**
 * @template {Element} E
 * @param {E} node
 * @param {Attributes} attributes a function is the listener of the event so named
 * @param {Child[]} children
 */
function furnish(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else if (value === true) node.setAttribute(name, "");
    else if (value || value === 0) node.setAttribute(name, String(value));
  }
  for (const child of children.flat(2)) {
    if (child || child === 0) node.append(child instanceof Node ? child : String(child));
  }
  return node;
}

/** @type {(tag: string, attributes?: Attributes, ...children: Child[]) => HTMLElement} */
const html = (tag, attributes = {}, ...children) => furnish(document.createElement(tag), attributes, children);

/** @type {(tag: string, attributes?: Attributes, ...children: Child[]) => SVGElement} */
const svg = (tag, attributes = {}, ...children) =>
  furnish(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** An input or a select. @param {string} id */
const control = (id) => /** @type {HTMLInputElement} */ (byId(id));

/** @type {(label: string, click: () => void, attributes?: Attributes) => HTMLElement} */
const button = (label, click, attributes = {}) => html("button", { type: "button", click, ...attributes }, label);

/** @param {Child} text */
const note = (text) => html("p", { class: "note" }, text);

/** Returns a function that does the work at most once a frame. @param {() => void} work */
function oncePerFrame(work) {
  let waiting = false;
  return () => {
    if (waiting) return;
    waiting = true;
    requestAnimationFrame(() => {
      waiting = false;
      work();
    });
  };
}

/** Adds a copy button to a box of settings lines. @param {Element} box */
function makeCopyable(box) {
  const lines = /** @type {HTMLElement} */ (box.firstElementChild);
  const copy = button("Copy", async () => {
    getSelection()?.selectAllChildren(lines);
    try {
      await navigator.clipboard.writeText(`${lines.textContent}\n`);
      copy.textContent = "Copied";
    } catch {
      // Without leave to use the clipboard, the lines are at least selected.
      copy.textContent = "Ctrl+C";
    }
    setTimeout(() => (copy.textContent = "Copy"), 2000);
  });
  box.append(copy);
  return box;
}
