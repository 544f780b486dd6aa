// Flows the printed document onto A4 pages. Browsers cannot yet say on which page something lands, and the contents
// and the summary table need to know.

/** What may be divided between pages, and what must stay with the block after it. */
const DIVISIBLE = "section, article, .cover, [data-copy], .scroll, table, tbody, ul, .finding, .check, .working";
const LEADING = "h2, h3, header, summary, thead, [data-worked], .legend, header + .note + .callout, :is(h2, h3, header) + .note";

/** A table of no more rows than this moves to the next page whole. */
const SHORT_TABLE = 7;

/** @param {Element} block */
const isShortTable = (block) => block.matches(".scroll") && block.querySelectorAll("tr").length <= SHORT_TABLE;

class Pages {
  /** @type {HTMLElement[]} */
  pages = [];
  /** The page's body, then the containers that are being filled, outermost first. @type {Element[]} */
  open = [];

  /** @param {HTMLElement} host */
  constructor(host) {
    this.host = host;
    this.open = [this.addPage()];
  }

  addPage() {
    const body = html("div", { class: "page-body" });
    this.pages.push(html("div", { class: "page" }, body));
    this.host.append(this.pages.at(-1));
    return body;
  }

  get overflows() {
    return this.open[0].scrollHeight > this.open[0].clientHeight;
  }

  /** How much of the last page is filled. */
  get lastShare() {
    const body = this.open[0];
    const end = body.lastElementChild.getBoundingClientRect().bottom;
    return (end - body.getBoundingClientRect().top) / body.clientHeight;
  }

  /** Adds a block, whole if it fits and otherwise child by child. @param {Element} block */
  add(block) {
    this.open.at(-1).append(block);
    if (!this.overflows) return;
    block.remove();

    if (block.matches(DIVISIBLE) && !isShortTable(block)) {
      const children = [...block.children];
      block.replaceChildren();
      this.open.at(-1).append(block);
      this.open.push(block);
      children.forEach((child) => this.add(child));
      this.open.pop();
      return;
    }
    this.turn();
    this.open.at(-1).append(block);
    // A block that is higher than a page runs on, as it is, rather than lose its end.
    this.pages.at(-1).classList.toggle("long", this.overflows);
  }

  /** Opens the same containers on a new page. Headings that nothing follows, and what they open, go along. */
  turn() {
    const reopened = [];
    let bare = true;
    for (const container of this.open.slice(1).reverse()) {
      const headings = bare ? takeLastHeadings(container) : [];
      bare &&= !container.children.length;
      const next = bare ? container : continuationOf(container);
      if (bare) container.remove();
      next.append(...headings, ...reopened.slice(0, 1));
      reopened.unshift(next);
    }
    if (this.open[0].children.length) this.open[0] = this.addPage();
    this.open[0].append(...reopened.slice(0, 1));
    this.open = [this.open[0], ...reopened];
  }

  /** Returns the number of the page that holds a node. @param {Element} node */
  numberOf(node) {
    return this.pages.indexOf(node.closest(".page")) + 1;
  }
}

/** @param {Element} container */
function takeLastHeadings(container) {
  const headings = [];
  while (container.lastElementChild?.matches(LEADING)) {
    headings.unshift(container.lastElementChild);
    container.lastElementChild.remove();
  }
  return headings;
}

/** Returns an empty copy of a container, under the heading that it needs on another page. @param {Element} container */
function continuationOf(container) {
  const copy = container.cloneNode(false);
  const heading = container.querySelector(":scope > :is(thead, summary)");
  if (heading) copy.append(heading.cloneNode(true));
  if (container.dataset.title) copy.append(html("p", { class: "continued" }, `${container.dataset.title}, continued`));
  return copy;
}
