// Tables: a plain one, and one that sorts and shows a page at a time so that its length does not matter.

/**
 * @template T
 * @typedef {object} Column
 * @property {string} title
 * @property {(item: T) => string | number} value what it sorts by
 * @property {(item: T) => Child} [show] what it shows, if not the value
 * @property {number} [decimals] makes it a column of numbers
 */

const PAGE_LENGTH = 25;
const naturalOrder = new Intl.Collator("en", { numeric: true }).compare;

/** @template T @param {Column<T>[]} columns @param {T} item @param {Attributes} [attributes] */
function tableRow(columns, item, attributes = {}) {
  const cells = columns.map(({ value, show, decimals }) => {
    const content = show ? show(item) : decimals === undefined ? value(item) : fixed(Number(value(item)), decimals);
    return html("td", { class: decimals !== undefined && "number" }, content);
  });
  return html("tr", attributes, cells);
}

/** @param {Child[]} headings @param {HTMLElement[]} rows @param {string} [style] */
const tableOf = (headings, rows, style) =>
  html(
    "div",
    { class: "scroll" },
    html("table", { class: style }, html("thead", {}, html("tr", {}, ...headings)), html("tbody", {}, rows)),
  );

/** @template T @param {Column<T>[]} columns @param {T[]} items @param {T} [sum] a last row of totals */
function plainTable(columns, items, sum) {
  const rows = items.map((item) => tableRow(columns, item));
  if (sum) rows.push(tableRow(columns, sum, { class: "total" }));
  return tableOf(
    columns.map(({ title, decimals }) => html("th", { class: decimals !== undefined && "number" }, title)),
    rows,
  );
}

/**
 * Columns for the permanent, imposed and snow parts of a load.
 * @template T @param {(item: T) => Load} load @param {string} unit @returns {Column<T>[]}
 */
const loadColumns = (load, unit, decimals = 1) =>
  ["G", "Q", "S"].map((action, i) => ({ title: `${action}, ${unit}`, value: (item) => load(item)[i], decimals }));

/** @template T */
class SortableTable {
  /** @type {T[]} */
  items = [];
  first = 0;
  length = PAGE_LENGTH;
  descending = true;

  /** @param {HTMLElement} host @param {Column<T>[]} columns @param {Column<T>} order @param {(item: T) => string} target where a row leads */
  constructor(host, columns, order, target) {
    this.host = host;
    this.columns = columns;
    this.order = order;
    this.target = target;
  }

  /** @param {T[]} items */
  show(items) {
    const sign = this.descending ? -1 : 1;
    this.items = items
      .map((item) => ({ item, value: this.order.value(item) }))
      .sort(
        ({ value: a }, { value: b }) =>
          sign * (typeof a === "number" ? a - Number(b) : a === b ? 0 : naturalOrder(a, `${b}`)),
      )
      .map(({ item }) => item);
    this.showPage(0, this.length);
  }

  /** @param {Column<T>} column */
  sortBy(column) {
    const numeric = this.items.length > 0 && typeof column.value(this.items[0]) === "number";
    this.descending = column === this.order ? !this.descending : numeric;
    this.order = column;
    this.show(this.items);
    this.focus("th[aria-sort] button");
  }

  /** Gives the focus back to a button that was just drawn anew. @param {string} selector */
  focus(selector) {
    /** @type {HTMLElement | null} */ (this.host.querySelector(selector))?.focus({ preventScroll: true });
  }

  /** @param {number} first @param {number} length @param {boolean} [printing] */
  showPage(first, length, printing) {
    Object.assign(this, { first, length });
    const page = this.items.slice(first, first + length);
    if (!page.length) return this.host.replaceChildren(note("There is nothing to list."));
    const headings = this.columns.map((column) => {
      const sorted = column === this.order && (this.descending ? "descending" : "ascending");
      const attributes = { class: column.decimals !== undefined && "number", "aria-sort": sorted };
      return html("th", attributes, printing ? column.title : button(column.title, () => this.sortBy(column)));
    });
    const rows = page.map((item) => tableRow(this.columns, item, { click: () => (location.hash = this.target(item)) }));
    /** @type {(label: string, to: number) => HTMLElement} */
    const turn = (label, to) => {
      const click = () => {
        this.showPage(to, length);
        this.focus(`.pager [name=${label}]`);
      };
      return button(label, click, { name: label, disabled: to < 0 || to >= this.items.length });
    };
    const pager = html(
      "div",
      { class: "pager" },
      html("span", { role: "status" }, `${first + 1}–${first + page.length} of ${this.items.length}`),
      !printing && [turn("Previous", first - length), turn("Next", first + length)],
    );
    this.host.replaceChildren(tableOf(headings, rows, "sortable"), this.items.length > length ? pager : "");
  }
}
