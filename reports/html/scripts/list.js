// A list to filter, search and sort, with a panel for the chosen row. Only the rows in sight are elements.
//
// A source numbers its rows from 0, and has: `size`; `status` (by row, the place in `report.order`); `columns`, each with
// `title`, `width`, `cell(row)` and `keys()` (by row, a number to sort by); `initialKeys()`; `matches(state)` (by row,
// 1 or 0); `nameOf(row)` and `rowOf(name)` for addresses; and `panel(row)`.

const ROW_HEIGHT = 46;
// Browsers limit an element's height, so beyond this a pixel of the scroll bar stands for more.
const GREATEST_EXTENT = 8e6;

/** What a view lists, in the plural. */
const listedIn = (section) => (section.id === "details" ? report.nouns : section.id);

/** `order`, stably sorted by the keys, with NaN last. A radix sort, as there may be millions of rows. */
function sortedBy(order, keys, descending) {
  const singles = Float32Array.from(keys);
  const bits = new Uint32Array(singles.buffer);
  for (let row = 0; row < bits.length; row++) {
    const ascending = bits[row] >>> 31 ? ~bits[row] : bits[row] | 0x80000000;
    bits[row] = Number.isNaN(singles[row]) ? 0xffffffff : descending ? ~ascending : ascending;
  }
  for (const shift of [0, 16]) {
    const [starts, sorted] = [new Uint32Array(0x10001), new Uint32Array(order.length)];
    for (let row = 0; row < bits.length; row++) starts[((bits[row] >>> shift) & 0xffff) + 1]++;
    for (let digit = 1; digit < starts.length; digit++) starts[digit] += starts[digit - 1];
    for (let place = 0; place < order.length; place++)
      sorted[starts[(bits[order[place]] >>> shift) & 0xffff]++] = order[place];
    order = sorted;
  }
  return order;
}

const naturally = new Intl.Collator("en", { numeric: true }).compare;

/** Each text's place in natural order, where HS9 comes before HS10. */
function ranksOf(texts) {
  return new Map([...new Set(texts)].sort(naturally).map((text, rank) => [text, rank]));
}

const statusWidth = (status) => (status.includes(report.order.indexOf("not_applicable")) ? 116 : 100);
const wordsOf = (state) => state.q.toLowerCase().split(/\s+/).filter(Boolean);

class Explorer {
  #orders = new Map();

  constructor(section, source) {
    Object.assign(this, { section, source, state: {}, shown: new Uint32Array(), chosen: -1 });
    this.rows = el("div.rows");
    this.extent = el("div.extent", this.rows);
    const listening = { onscroll: () => this.#draw(), onkeydown: (event) => this.#key(event) };
    this.scroller = el(
      "div.scroller",
      { tabindex: 0, role: "listbox", "aria-label": listedIn(section), ...listening },
      this.extent,
    );
    this.panel = el("aside.panel");
    this.heads = source.columns.map((column, place) => {
      const first = (column.largestFirst ? -1 : 1) * (place + 1);
      const onclick = () => this.change({ sort: String(Number(this.state.sort) === first ? -first : first), open: "" });
      return el(column.isNumber ? "button.number" : "button", { onclick }, column.title);
    });
    const list = el("div.list", el("div.heads", this.heads), this.scroller);
    list.style.setProperty("--columns", source.columns.map((column) => column.width).join(" "));
    refill(section, this.#toolbar(), list, this.panel);
    new ResizeObserver(() => this.#draw()).observe(this.scroller);
  }

  #toolbar() {
    const { source } = this;
    const setting = (key) => (event) =>
      this.change({ [key]: event.target.value, open: "", ...(key === "clause" && { rule: "" }) });
    const choice = (key, all, options) =>
      el(
        "select",
        { "aria-label": all, onchange: setting(key) },
        [["", all], ...options].map(([value, text]) => el("option", { value }, text)),
      );
    this.controls = {
      q: el("input", {
        type: "search",
        placeholder: `Search ${listedIn(this.section)}  ( / )`,
        "aria-label": "Search",
        oninput: setting("q"),
      }),
    };
    if (report.assessments.length > 1)
      this.controls.a = choice(
        "a",
        "All assessments",
        report.assessments.map((assessment) => [assessment.number, assessment.name]),
      );
    if (source.clauses) this.controls.clause = choice("clause", "All clauses", source.clauses);
    const present = new Uint8Array(report.order.length);
    source.status.forEach((place) => (present[place] = 1));
    this.chips = report.order.map((status, place) => {
      const onclick = () => {
        const others = this.#statuses.filter((chosen) => chosen !== status);
        this.change({
          status: (others.length < this.#statuses.length ? others : [...others, status]).join(),
          open: "",
        });
      };
      return el(`button.status.${status}`, { onclick, hidden: present[place] ? null : "" });
    });
    this.reset = el("button.plain", { onclick: () => this.change({ q: "", a: "", clause: "", rule: "", status: "" }) });
    this.total = el("output");
    return el("div.toolbar", Object.values(this.controls), this.chips, this.reset, this.total);
  }

  get #statuses() {
    return this.state.status.split(",").filter(Boolean);
  }

  /** A change by the reader. It is kept in the address, so that a view can be bookmarked or sent on. */
  change(changes) {
    this.show({ ...this.state, ...changes });
    const kept = address(
      this.section.id,
      Object.entries(this.state).filter(([, value]) => value),
    );
    // A browser may refuse many changes of address in a row, or any in a preview; the list works without them.
    try {
      history.replaceState(null, "", kept);
    } catch {}
  }

  show(requested) {
    const state = { q: "", a: "", clause: "", rule: "", status: "", sort: "", open: "", ...requested };
    const refilter = Object.keys(state).some((key) => key !== "open" && state[key] !== this.state[key]);
    this.state = state;
    if (refilter) this.#filter();
    const named = state.open ? this.source.rowOf(state.open) : -1;
    const chosen = named >= 0 ? named : (this.shown[0] ?? -1);
    this.section.classList.toggle("opened", named >= 0);
    if (chosen !== this.chosen || !this.panel.hasChildNodes()) {
      this.chosen = chosen;
      const close = el(
        "button.plain.close",
        { onclick: () => this.section.classList.remove("opened") },
        "← Back to the list",
      );
      refill(this.panel, chosen >= 0 && [close, this.source.panel(chosen)]).scrollTop = 0;
    }
    this.#bringIntoSight(this.shown.indexOf(chosen));
  }

  #order() {
    const { source } = this;
    const initial = remembered(this.#orders, 0, () => {
      const submitted = new Uint32Array(source.size).map((_, row) => row);
      return sortedBy(sortedBy(submitted, source.initialKeys(), true), source.status, false);
    });
    const sort = Number(this.state.sort);
    const column = source.columns[Math.abs(sort) - 1];
    for (const [place, head] of this.heads.entries()) {
      if (Math.abs(sort) - 1 === place) head.dataset.sort = sort > 0 ? "up" : "down";
      else delete head.dataset.sort;
    }
    return column ? remembered(this.#orders, sort, () => sortedBy(initial, column.keys(), sort < 0)) : initial;
  }

  #filter() {
    const { source, state } = this;
    const [matches, order, status] = [source.matches(state), this.#order(), source.status];
    const wanted = report.order.map((status) => !state.status || this.#statuses.includes(status));
    const [counts, shown] = [new Uint32Array(wanted.length), new Uint32Array(source.size)];
    let length = 0;
    for (let place = 0; place < order.length; place++) {
      const row = order[place];
      if (!matches[row]) continue;
      counts[status[row]]++;
      if (wanted[status[row]]) shown[length++] = row;
    }
    this.shown = shown.subarray(0, length);
    for (const [key, control] of Object.entries(this.controls))
      if (control.value !== state[key]) control.value = state[key];
    for (const [place, chip] of this.chips.entries()) {
      chip.textContent = `${report.statuses[report.order[place]]} ${count(counts[place])}`;
      chip.setAttribute("aria-pressed", this.#statuses.includes(report.order[place]));
      chip.classList.toggle("none", !counts[place]);
    }
    this.reset.hidden = length === source.size;
    this.reset.textContent = state.rule ? "One rule only: show all" : "Show all";
    this.total.textContent = `${length < source.size ? `${count(length)} of ` : ""}${count(source.size)} ${listedIn(this.section)}`;
    this.extent.style.height = `${Math.min(length * ROW_HEIGHT, GREATEST_EXTENT) || 200}px`;
    this.scroller.scrollTop = 0;
  }

  /** How many pixels of the list one pixel of scrolling stands for. */
  get #gearing() {
    const [full, visible] = [this.shown.length * ROW_HEIGHT, this.scroller.clientHeight];
    return full > GREATEST_EXTENT ? (full - visible) / (GREATEST_EXTENT - visible) : 1;
  }

  #bringIntoSight(place) {
    const [top, from, visible] = [
      place * ROW_HEIGHT,
      this.scroller.scrollTop * this.#gearing,
      this.scroller.clientHeight,
    ];
    if (place >= 0 && top < from) this.scroller.scrollTop = Math.floor(top / this.#gearing);
    else if (top + ROW_HEIGHT > from + visible)
      this.scroller.scrollTop = Math.ceil((top + ROW_HEIGHT - visible) / this.#gearing);
    this.#draw();
  }

  #draw() {
    const { scrollTop, clientHeight } = this.scroller;
    const from = scrollTop * this.#gearing;
    const first = Math.max(Math.floor(from / ROW_HEIGHT) - 5, 0);
    const inSight = [...this.shown.subarray(first, first + Math.ceil(clientHeight / ROW_HEIGHT) + 11)];
    this.rows.style.top = `${scrollTop - from + first * ROW_HEIGHT}px`;
    const line = (row) => {
      const onclick = () => this.change({ open: this.source.nameOf(row) });
      const cells = this.source.columns.map((column) => el(column.isNumber ? "div.number" : "div", column.cell(row)));
      return el(
        "div.row",
        { id: `${this.section.id}-${row}`, role: "option", "aria-selected": row === this.chosen, onclick },
        cells,
      );
    };
    refill(this.rows, this.shown.length ? inSight.map(line) : el("p.empty", "Nothing matches."));
    this.scroller.setAttribute("aria-activedescendant", `${this.section.id}-${this.chosen}`);
  }

  #key(event) {
    const page = Math.floor(this.scroller.clientHeight / ROW_HEIGHT);
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity, Enter: 0 }[
      event.key
    ];
    if (step === undefined || !this.shown.length) return;
    event.preventDefault();
    const place = Math.min(Math.max(this.shown.indexOf(this.chosen) + step, 0), this.shown.length - 1);
    this.change({ open: this.source.nameOf(this.shown[place]) });
  }
}

/** Runs of rows, each with its `start` and `size`, numbered as one list. */
class Runs {
  constructor(runs) {
    this.size = 0;
    this.all = runs.filter((run) => run.size).map((run) => ({ ...run, start: (this.size += run.size) - run.size }));
  }

  /** The run of a row, and its place there. */
  find(row) {
    const run = this.all.findLast((candidate) => candidate.start <= row);
    return [run, row - run.start];
  }

  /** One array for all rows. `fill(part, run)` writes each run's part. */
  column(Kind, fill) {
    const column = new Kind(this.size);
    for (const run of this.all) fill(column.subarray(run.start, run.start + run.size), run);
    return column;
  }

  /** `name` is a run's name, a slash and a place. */
  rowOf(name) {
    const [, runName, place] = name.match(/^(.*)\/(\d+)$/) ?? [];
    const run = this.all.find((candidate) => candidate.name === runName);
    return run && Number(place) < run.size ? run.start + Number(place) : -1;
  }

  nameOf(row) {
    const [run, place] = this.find(row);
    return `${run.name}/${place}`;
  }
}

/** Writes a record's column into `part`, through `table` if it holds codes. */
function spread(part, column, table) {
  if (column.length === 1) part.fill(table ? table[column[0]] : column[0]);
  else if (!table) part.set(column);
  else for (let row = 0; row < part.length; row++) part[row] = table[column[row]];
}
