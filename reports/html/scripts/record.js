// The embedded record. Columns are typed arrays, in which one entry may stand for all rows.

async function loadReport() {
  const text = document.getElementById("data").textContent;
  const packed = Uint8Array.fromBase64?.(text) ?? bytesOf(atob(text));
  const block = await new Response(
    new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate")),
  ).arrayBuffer();
  const start = 8 + new DataView(block).getUint32(0, true);
  const kinds = { f8: Float64Array, i1: Int8Array, i2: Int16Array, i4: Int32Array };
  const revived = (value) => {
    if (Array.isArray(value)) return typeof value[0] === "object" ? value.map(revived) : value;
    if (value === null || typeof value !== "object") return value;
    if (value.$array) return new kinds[value.$array[0]](block, start + value.$array[1], value.$array[2]);
    // Without a prototype, a rule or a subject may be called `constructor`.
    return Object.assign(
      Object.create(null),
      Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, revived(entry)])),
    );
  };
  const loaded = revived(JSON.parse(new TextDecoder().decode(new Uint8Array(block, 8, start - 8))));
  loaded.order = Object.keys(loaded.statuses);
  loaded.assessments = loaded.assessments.map((assessment, number) => new Assessment(assessment, number));
  return loaded;
}

function bytesOf(text) {
  const bytes = new Uint8Array(text.length);
  for (let place = 0; place < text.length; place++) bytes[place] = text.charCodeAt(place);
  return bytes;
}

const at = (column, row) => column[column.length > 1 ? row : 0];

const NOT_KEPT = {
  kind: "not_kept",
  text: "The record keeps this step only for the worst subjects and the chosen ones.",
};

/** Where a row's value is stored, or -1 if the record keeps only other rows. */
const entryOf = (values, row) => (values.rows ? values.rows.indexOf(row) : row);

/** A number, a text, or an absence with its `kind` and `text`. */
function valueAt(values, wanted) {
  const row = entryOf(values, wanted);
  if (row < 0) return NOT_KEPT;
  const absence = values.absent ? at(values.absent, row) : 0;
  if (absence) return values.absences[absence - 1];
  return values.numbers ? at(values.numbers, row) : (values.texts[at(values.codes, row)] ?? "");
}

const isAbsent = (value) => typeof value === "object";

function remembered(store, key, make) {
  if (!store.has(key)) store.set(key, make());
  return store.get(key);
}

/** A scope is a list of kinds of subject. Its rows are their combinations, the last varying fastest. */
class Assessment {
  #indexes = new Map();
  #reaches = new Map();

  constructor(stored, number) {
    Object.assign(this, stored, { number });
    const kinds = {
      table: this.tables,
      function: this.functions,
      calculation: this.calculations,
      finding: this.findings,
    };
    for (const [kind, group] of Object.entries(kinds)) for (const traced of Object.values(group)) traced.kind = kind;
    this.definitions = Object.assign(Object.create(null), ...Object.values(kinds), this.quantities);
  }

  get mainIds() {
    return this.subjects[this.main_subject].ids;
  }

  size(scope) {
    return scope.reduce((size, kind) => size * this.subjects[kind].ids.length, 1);
  }

  /** The kinds of a scope, with their parents. */
  reach(scope) {
    const withParents = (kind) => [kind, ...this.reach(Object.keys(this.subjects[kind].parents))];
    return remembered(this.#reaches, scope.join(), () => scope.flatMap(withParents));
  }

  /** For each row of a scope, its subject of this kind. */
  index(scope, kind) {
    return remembered(this.#indexes, `${scope}:${kind}`, () => {
      const position = scope.findIndex((member) => this.reach([member]).includes(kind));
      const [stride, length] = [this.size(scope.slice(position + 1)), this.size([scope[position]])];
      let index = new Int32Array(this.size(scope)).map((_, row) => Math.floor(row / stride) % length);
      for (let current = scope[position]; current !== kind;) {
        const parents = this.subjects[current].parents;
        const parent = Object.keys(parents).find((candidate) => this.reach([candidate]).includes(kind));
        index = index.map((place) => parents[parent][place]);
        current = parent;
      }
      return index;
    });
  }

  /** The rows of `operandScope` that a row of `scope` sees: one, or all that it aggregates over. */
  rowsSeen(scope, row, operandScope) {
    const reached = this.reach(scope);
    if (operandScope.every((kind) => reached.includes(kind))) {
      return [operandScope.reduce((place, kind) => place * this.size([kind]) + this.index(scope, kind)[row], 0)];
    }
    const shared = this.reach(operandScope).filter((kind) => reached.includes(kind));
    const tests = shared.map((kind) => [this.index(operandScope, kind), this.index(scope, kind)[row]]);
    const [rows, size] = [[], this.size(operandScope)];
    const [first, wanted] = tests[0] ?? [];
    for (let candidate = 0; candidate < size; candidate++) {
      if (first && first[candidate] !== wanted) continue;
      if (tests.every(([index, place]) => index[candidate] === place)) rows.push(candidate);
    }
    return rows;
  }

  /** The rows that `value at key` selects for a row of `scope`. */
  rowsJoined(scope, row, join) {
    const [value, key] = join.args.map((arg) => arg.op === "name" && this.quantities[arg.text]);
    const member = join.args[1].text;
    if (!value || key === undefined) return [];
    const hasMember = (axis) => this.subjects[axis].is_axis && this.subjects[axis].ids.includes(member);
    const kind = key ? key.refers_to : value.scope.find(hasMember);
    const ids = key ? this.rowsSeen(scope, row, key.scope).map((seen) => valueAt(key.values, seen)) : [member];
    const places = [...new Set(ids)].map((id) => this.subjects[kind].ids.indexOf(id)).filter((place) => place >= 0);
    const subjectsOf = (part, place) =>
      this.reach([kind]).includes(part) ? [this.index([kind], part)[place]] : this.rowsSeen(scope, row, [part]);
    const rowsOf = (place) =>
      value.scope.reduce(
        (rows, part) => rows.flatMap((sum) => subjectsOf(part, place).map((next) => sum * this.size([part]) + next)),
        [0],
      );
    return [...new Set(places.flatMap(rowsOf))];
  }

  /** The members of the axes that govern a row, in words. */
  governingMembers(traced, row) {
    return Object.entries(traced.governed_by)
      .filter(([, places]) => at(places, row) >= 0)
      .map(([axis, places]) => `${axis}: ${this.subjects[axis].ids[at(places, row)]}`)
      .join(", ");
  }

  /** Whom a row is about, and in which loading condition. */
  names(scope, row) {
    const id = (kind) => this.subjects[kind].ids[this.index(scope, kind)[row]];
    const subjectKinds = scope.filter((kind) => kind !== "condition");
    const condition = subjectKinds.length && this.reach(scope).includes("condition") ? id("condition") : "";
    return { subject: (subjectKinds.length ? subjectKinds : scope).map(id).join(" / "), condition };
  }

  text(value, unit, figures) {
    if (isAbsent(value)) return ABSENT_WORDS[value.kind];
    if (typeof value === "string") return value;
    const shown = this.units[unit] ?? unit;
    return (
      formatNumber(value, figures) + (shown && !Number.isNaN(value) ? (shown === "°" ? "" : "\u00a0") + shown : "")
    );
  }

  rulingsOn(rule, row) {
    return this.rulings.filter((ruling) => ruling.rule === rule.name && ruling.rows.includes(row));
  }
}

const statusAt = (rule, row) => rule.statuses[at(rule.status, row)];
const messageAt = (rule, row) => rule.messages[at(rule.message, row)];
