// The tree from one row of a finding down to the constants and the input cells. A step is made when it is opened.

const MOST_ROWS_OF_AN_OPERAND = 8;
const MOST_STEPS_AT_ONCE = 600;

class Step {
  /** `about` is the subject that the reader already knows, and `figures` keeps a value apart from its limit. */
  constructor(assessment, traced, row, about = "", figures = FIGURES + 1) {
    Object.assign(this, { assessment, traced, row, about, figures });
    this.value = traced.values ? valueAt(traced.values, row) : null;
    const entry = traced.values ? entryOf(traced.values, row) : row;
    this.case = traced.case_taken && entry >= 0 ? traced.cases[at(traced.case_taken, entry)] : undefined;
    this.formula = this.case?.value ?? traced.formula ?? traced.requirement;
    this.excluded = (traced.kind === "finding" ? statusAt(traced, row) : this.value?.kind) === "not_applicable";
  }

  /** A case that is not taken, or a rule that does not apply, brings nothing. */
  get namesUsed() {
    const { traced, assessment } = this;
    if (this.value === NOT_KEPT) return [];
    const tried = this.case && traced.cases.slice(0, traced.cases.indexOf(this.case) + 1).map((entry) => entry.when);
    const texts = this.excluded && traced.when ? [traced.when] : tried && [this.formula, ...tried, traced.when];
    const named = (expressions) => expressions.filter(Boolean).flatMap((text) => namesIn(assessment.trees[text]));
    const names = texts
      ? named(texts)
      : [...named([this.formula, ...Object.values(traced.arguments ?? {})]), ...traced.operands];
    return [...new Set(names)].filter((name) => name in assessment.definitions);
  }

  /** The rows of an operand that are used where it stands before the `at` of `join`, or else by itself. */
  rowsOf(operand, join) {
    const { assessment, traced, row } = this;
    return join && join.args[1].op !== "call"
      ? assessment.rowsJoined(traced.scope, row, join)
      : assessment.rowsSeen(traced.scope, row, operand.scope);
  }

  /** The rows of an operand that are used anywhere in the step. */
  allRowsOf(operand) {
    const { assessment, traced } = this;
    const texts = [this.formula, traced.when, ...Object.values(traced.arguments ?? {})];
    texts.push(...(traced.cases ?? []).flatMap((tried) => [tried.when, !this.case && tried.value]));
    const usesIn = (node, join) =>
      node.op === "name" && node.text === operand.name
        ? [join]
        : node.args.flatMap((arg, place) => usesIn(arg, node.op === "at" && !place ? node : undefined));
    const uses = new Set(texts.filter(Boolean).flatMap((text) => usesIn(assessment.trees[text])));
    return [...new Set((uses.size ? [...uses] : [undefined]).flatMap((join) => this.rowsOf(operand, join)))];
  }

  get source() {
    const { origin, kind, default: fallback } = this.traced;
    const line = origin ? at(origin.lines, this.row) : 0;
    if (line) return `${origin.file}, ${origin.cell_prefix ?? "line "}${line}`;
    if (kind !== "input" || isAbsent(this.value)) return "";
    return fallback !== null ? "default" : (origin?.file ?? "the submission");
  }

  get whose() {
    const { subject, condition } = this.assessment.names(this.traced.scope, this.row);
    return [subject !== this.about && subject, condition].filter(Boolean).join(", ");
  }

  element() {
    const { assessment, traced, value, whose, source } = this;
    const governing = assessment.governingMembers(traced, this.row);
    const shown =
      value !== null && el(isAbsent(value) ? "b.absent" : "b", assessment.text(value, traced.unit, this.figures));
    const what = el(
      "span.what",
      traced.symbol && el("span.math", symbolOf(assessment, traced.symbol), shown && " ="),
      shown,
      el(shown ? "span.meaning" : "span", { title: traced.name }, traced.title),
      whose && el("bdi.tag", whose),
      governing && el("bdi.tag", `governed by ${governing}`),
      traced.secondary && el("span.tag", "secondary copy"),
    );
    const line = [
      what,
      el("span.where", source ? el("span.source", source) : el("span.clause", this.case?.clause || traced.clause)),
    ];
    const isLeaf = ["input", "constant"].includes(traced.kind) && !traced.readings.length && !traced.operands.length;
    const element = isLeaf ? el("div.step", el("div.line", line)) : folding(".step", line, () => this.content());
    return filled(
      element,
      {
        "data-step": `${traced.name}/${this.row}`,
        "data-kind": this.excluded ? "excluded" : traced.type === "flag" ? "flag" : traced.kind,
      },
      [],
    );
  }

  content() {
    return [el("div.working", this.working(), this.readings()), this.operands()];
  }

  operands() {
    return this.namesUsed.map((name) => {
      const operand = this.assessment.definitions[name];
      const waiting = this.allRowsOf(operand);
      const numbers = operand.values?.numbers;
      if (numbers && waiting.length > MOST_ROWS_OF_AN_OPERAND) {
        // The largest and the smallest settle a sum or an extreme; an absent one settles it too.
        const size = (row) => (isAbsent(valueAt(operand.values, row)) ? Number.MAX_VALUE : valueAt(operand.values, row));
        waiting.sort((first, second) => size(second) - size(first));
        waiting.splice(MOST_ROWS_OF_AN_OPERAND - 1, 0, waiting.pop());
      }
      const next = (most) => [
        waiting.splice(0, most).map((row) => new Step(this.assessment, operand, row, this.about, this.figures).element()),
        waiting.length > 0 &&
          el(
            "button.plain",
            { onclick: (event) => event.target.replaceWith(el("div", next(50))) },
            `${count(waiting.length)} more of ${name}…`,
          ),
      ];
      return next(MOST_ROWS_OF_AN_OPERAND);
    });
  }

  /** With symbols, or with this row's values. */
  set(text, withValues = false) {
    const { assessment, traced } = this;
    return typeset(assessment, assessment.trees[text], (name, asSymbol, join, stated) => {
      const isLocal = traced.kind === "function" && (name in traced.parameters || name in traced.steps);
      const operand = assessment.definitions[name];
      if (isLocal || !operand) return symbolOf(assessment, isLocal && traced.symbols[name], name);
      const rows =
        withValues && !asSymbol && ["number", "text", "flag", "date"].includes(operand.type)
          ? this.rowsOf(operand, join)
          : [];
      const mostShown = join?.args[1].op === "call" ? 1 : 4;
      const values = rows.length <= mostShown ? rows.map((row) => valueAt(operand.values, row)) : [];
      if (!values.length || values.some(isAbsent))
        return el("span", { title: operand.title }, symbolOf(assessment, operand.symbol, name));
      const scale = stated ? assessment.factors[operand.unit] / assessment.factors[stated] : 1;
      const texts = values.map((value) =>
        stated ? formatNumber(value * scale, this.figures) : assessment.text(value, operand.unit, this.figures),
      );
      return el("span.put", { title: operand.title }, texts.length > 1 ? `{${texts.join("; ")}}` : texts[0]);
    });
  }

  /** The formula, and then the same with numbers if that tells more. */
  equation(lead, text, between) {
    const [plain, put] = [this.set(text), this.set(text, true)];
    const tells =
      put.textContent !== plain.textContent && (between !== " = " || this.assessment.trees[text].args.length);
    return el(
      "div.equation.math",
      lead,
      plain,
      tells && [" ", el("span.again", between === " = " ? "= " : word(between), put)],
    );
  }

  condition(lead, text, holds) {
    const [words, tone] =
      { true: ["holds", "pass"], false: ["does not hold", this.excluded ? "not_applicable" : "fail"] }[holds] ?? [];
    return (
      text &&
      filled(this.equation(word(lead), text, "\u2002that is,\u2002"), {}, [
        words && el(`span.outcome.${tone}`, `\u2002(${words})`),
      ])
    );
  }

  working() {
    const { assessment, traced, value } = this;
    if (traced.kind === "table") {
      const units = Object.entries(traced.columns).map(([name, unit]) =>
        ["-", "text", "flag"].includes(unit) ? name : `${name} [${unit}]`,
      );
      const keys = traced.keys.map((name) => (name in traced.key_units ? `${name} [${traced.key_units[name]}]` : name));
      return table([...keys, ...units], traced.rows);
    }
    if (traced.kind === "function") return this.functionWorking();
    if (this.excluded)
      return this.condition("Applies only when ", traced.when, traced.kind === "finding" ? false : null);
    if (traced.kind === "finding") {
      // Other statuses may also come of an input that is absent.
      const holds = { pass: true, fail: false, review: false, declared: false }[statusAt(traced, this.row)];
      return [this.condition("Applies when ", traced.when), this.condition("Requires ", this.formula, holds)];
    }
    if (traced.kind === "calculation") {
      const passed = Object.entries(traced.arguments).filter(([, text]) => assessment.trees[text].op !== "name");
      const exhibits = assessment.exhibits.filter((exhibit) => exhibit.calculation === traced.name && !exhibit.detail);
      return [
        el("p.muted", traced.method),
        passed.map(([name, text]) => this.equation([el("code", name), " = "], text, " = ")),
        gallery(exhibits),
      ];
    }
    const isTest = traced.type === "flag" && assessment.trees[this.formula]?.op !== "flag";
    return [
      this.formula &&
        (isTest
          ? this.condition("Yes if ", this.formula)
          : this.equation([symbolOf(assessment, traced.symbol, traced.name), " = "], this.formula, " = ")),
      this.case?.title && el("p.muted", this.case.title),
      this.case && (this.condition("since ", this.case.when) || el("p.muted", "No other case holds.")),
      isAbsent(value) && el(`p.callout.${value.kind}`, value.text),
      alternatives(assessment, traced, this.row).map((text) => el("p.muted", text)),
    ];
  }

  functionWorking() {
    const { assessment, traced } = this;
    const local = (name) => symbolOf(assessment, traced.symbols[name], name);
    const head = () => [
      symbolOf(assessment, traced.symbol, traced.name),
      "(",
      joined(Object.keys(traced.parameters).map(local), ", "),
      ") = ",
    ];
    const line = (...parts) => el("div.equation.math", parts);
    return [
      traced.formula && line(head(), this.set(traced.formula)),
      traced.cases.map((branch) =>
        line(head(), this.set(branch.value), branch.when ? [word(" if "), this.set(branch.when)] : word(" otherwise")),
      ),
      Object.entries(traced.steps).map(([name, text]) => line(word("where "), local(name), " = ", this.set(text))),
      traced.empirical &&
        line(
          word("with "),
          Object.entries(traced.parameters)
            .filter(([, unit]) => !["-", "text", "flag"].includes(unit))
            .map(([name, unit]) => [local(name), word(` in ${unit}, `)]),
          word(["", "-"].includes(traced.unit) ? "the result a pure number" : `the result in ${traced.unit}`),
        ),
    ];
  }

  readings() {
    const { assessment } = this;
    const cited = assessment.readings.filter(
      ({ id }) => this.traced.readings.includes(id) || this.case?.readings.includes(id),
    );
    const link = ({ id, title, applied }) =>
      el(
        "a",
        { href: address("readings", { to: `reading-${assessment.number}-${id}` }), title: applied },
        cited.length > 2 ? id : `${id} ${title}`,
      );
    return cited.length > 0 && el("p.muted", "Read as in ", joined(cited.map(link), ", "));
  }
}

/** What each alternative reading makes of a result, where that differs. */
function alternatives(assessment, quantity, row) {
  const computed = valueAt(quantity.values, row);
  return assessment.variants.flatMap((variant) => {
    const varied = quantity.name in variant.results ? valueAt(variant.results[quantity.name], row) : computed;
    return varied === computed || isAbsent(varied)
      ? []
      : [`${assessment.text(varied, quantity.unit)} under alternative reading ${variant.id}`];
  });
}

/** Opens the steps below `root` to a depth, each distinct one once. Tables, functions and what does not apply are left to the reader. */
function unfoldBelow(root, depth = Infinity, seen = new Set()) {
  for (const step of root.querySelectorAll(":scope > details.step, :scope > .body > details.step")) {
    const isReference =
      ["table", "function", "constant", "excluded"].includes(step.dataset.kind) ||
      (step.dataset.kind === "flag" && depth < Infinity);
    if (depth > 0 && !isReference && !seen.has(step.dataset.step) && seen.size < MOST_STEPS_AT_ONCE) {
      seen.add(step.dataset.step);
      unfoldBelow(step.unfold(), depth - 1, seen);
    }
  }
  return root;
}
