// Every detail of every assessment, and the panel that opens one.

const MOST_RESULT_COLUMNS = 3;
const MOST_ROWS_OF_A_RULE = 12;

function adviceOn(assessment, detail) {
  const advice = assessment.details.advice[detail];
  return (
    advice?.sentences.length > 0 &&
    el("p.callout.advice", el("b", advice.fails ? "What would pass. " : "Margin. "), advice.sentences.join(" "))
  );
}

function resultText(assessment, name, detail, withUnit) {
  const quantity = assessment.quantities[name];
  const value = valueAt(quantity.values, detail);
  const figures = isAbsent(value) ? FIGURES : figuresApart(value, assessment.details.limit[detail]);
  return assessment.text(value, withUnit ? quantity.unit : "", figures);
}

/** A detail's findings: those that need attention, then the governing one, then the rest. */
function findingsOn(assessment, detail) {
  const allFindings = Object.values(assessment.findings).flatMap((rule) => {
    if (!assessment.reach(rule.scope).includes(assessment.main_subject)) return [];
    return assessment.rowsSeen([assessment.main_subject], detail, rule.scope).map((row) => {
      const gravity = report.order.indexOf(statusAt(rule, row));
      const governs = rule.name === assessment.governing;
      return { rule, row, place: governs ? Math.min(gravity, report.order.indexOf("declared")) - 0.5 : gravity };
    });
  });
  const seen = new Map();
  const leading = ({ rule }) => seen.set(rule, (seen.get(rule) ?? 0) + 1).get(rule) <= MOST_ROWS_OF_A_RULE;
  const listed = allFindings.sort((first, second) => first.place - second.place).filter(leading);
  return { listed, crowded: new Set([...seen.keys()].filter((rule) => seen.get(rule) > MOST_ROWS_OF_A_RULE)) };
}

function findingCard(assessment, { rule, row }, about) {
  const step = findingStep(assessment, rule, row, about);
  const ruling = assessment.rulingsOn(rule, row).find((entry) => !entry.lapsed);
  const what = [
    badge(statusAt(rule, row)),
    el("span", rule.title),
    step.whose && el("bdi.tag", step.whose),
    assessment.governingMembers(rule, row) && el("bdi.tag", assessment.governingMembers(rule, row)),
    ruling && el("span.tag", ruling.word),
  ];
  const line = [el("span.what", what), gauge(at(rule.utilisation, row)), el("span.where.clause", rule.clause)];
  return folding(".step.card", line, () => [
    el("div.working", findingNotes(assessment, rule, row)),
    unfoldBelow(el("div", step.content()), 1),
  ]);
}

function inputsOf(assessment, detail, about) {
  const inputs = Object.values(assessment.quantities).filter(
    (input) => input.kind === "input" && assessment.reach(input.scope).includes(assessment.main_subject),
  );
  const isGiven = (step) => !isAbsent(step.value) && (step.traced.origin || step.traced.default !== null);
  const steps = inputs.flatMap((input) =>
    assessment.rowsSeen([assessment.main_subject], detail, input.scope).map((row) => new Step(assessment, input, row, about, 8)),
  );
  const rows = steps
    .filter(isGiven)
    .map(({ traced, value, whose, source }) => [
      [el("span", { title: traced.name }, traced.title), " ", whose && el("bdi.tag", whose)],
      assessment.text(value, traced.unit, 8),
      el("span.source", source),
    ]);
  return rows.length > 0 && [el("h3", "Inputs"), table(null, rows)];
}

function detailPanel(assessment, detail) {
  const { details } = assessment;
  const id = assessment.mainIds[detail];
  const { listed, crowded } = findingsOn(assessment, detail);
  const routine = report.order.indexOf("declared");
  const [first, rest] = [listed.filter(({ place }) => place < routine), listed.filter(({ place }) => place >= routine)];
  const cards = (entries) => entries.map((entry) => findingCard(assessment, entry, id));
  const further = (needed) =>
    needed &&
    el(
      "p.foot",
      el(
        "a",
        { href: address("findings", { a: assessment.number, q: id }) },
        "A rule has more rows than these: see Findings.",
      ),
    );
  const exhibits = assessment.exhibits.filter((exhibit) => exhibit.detail === id);
  const results = details.results.filter(
    ({ name }) => valueAt(assessment.quantities[name].values, detail).kind !== "not_applicable",
  );
  return [
    el("h2", el("bdi", id), " ", badge(report.order[details.status[detail]])),
    el("p.muted", [...labelsOf(assessment, detail), assessment.name].join(" · ")),
    el(
      "div.tiles",
      results.map(({ name, heading }) =>
        tile(
          heading,
          resultText(assessment, name, detail, true),
          ...alternatives(assessment, assessment.quantities[name], detail),
        ),
      ),
    ),
    adviceOn(assessment, detail),
    el("h3", "Findings"),
    cards(first),
    further(first.some(({ rule }) => crowded.has(rule))),
    rest.length > 0 &&
      folding(".step", el("span.muted", "Those that pass, are declared or do not apply"), () => [
        cards(rest),
        further(crowded.size > 0),
      ]),
    exhibits.length > 0 && [el("h3", "Plots"), gallery(exhibits)],
    inputsOf(assessment, detail, id),
    !exhibits.length &&
      assessment.exhibits.some((exhibit) => exhibit.detail) &&
      el("p.foot", `Plots are kept for the worst ${report.nouns}, or for those that --details names.`),
  ];
}

function detailSource() {
  const runs = new Runs(
    report.assessments.map((assessment) => ({
      assessment,
      name: String(assessment.number),
      size: assessment.size([assessment.main_subject]),
    })),
  );
  const on = (make) => (row) => {
    const [{ assessment }, place] = runs.find(row);
    return make(assessment, place);
  };
  const gathered = (Kind, key) => runs.column(Kind, (part, { assessment }) => part.set(assessment.details[key]));
  const status = gathered(Uint8Array, "status");
  const utilisations = () => gathered(Float32Array, "utilisation");

  // A column is one result in one unit, whatever each edition calls the value behind it.
  const titleOf = (assessment, { name, heading }) => {
    const unit = assessment.units[assessment.quantities[name].unit];
    return unit ? `${heading} [${unit}]` : heading;
  };
  const titles = report.assessments.flatMap((assessment) =>
    assessment.details.results.filter((result) => result.leads).map((result) => titleOf(assessment, result)),
  );
  const resultColumn = (title) => {
    const names = report.assessments.map(
      (assessment) => assessment.details.results.find((result) => titleOf(assessment, result) === title)?.name,
    );
    const numbers = ({ number, quantities }) => quantities[names[number]]?.values.numbers ?? [NaN];
    return {
      title,
      width: "76px",
      isNumber: true,
      keys: () => runs.column(Float32Array, (part, { assessment }) => spread(part, numbers(assessment))),
      cell: on((assessment, row) =>
        Number.isNaN(at(numbers(assessment), row)) ? "–" : resultText(assessment, names[assessment.number], row, false),
      ),
    };
  };
  const byId = () => {
    const ranks = ranksOf(report.assessments.flatMap((assessment) => assessment.mainIds));
    return runs.column(Float32Array, (part, { assessment }) =>
      part.set(assessment.mainIds.map((id) => ranks.get(id))),
    );
  };
  const named = (assessment, row) => {
    const notes = [report.assessments.length > 1 && assessment.name, ...labelsOf(assessment, row)]
      .filter(Boolean)
      .join(" · ");
    return [el("p", el("b", assessment.mainIds[row])), notes && el("p", { title: notes }, notes)];
  };

  return {
    size: runs.size,
    status,
    initialKeys: utilisations,
    columns: [
      {
        title: "Worst finding",
        width: `${statusWidth(status)}px`,
        keys: () => status,
        cell: on(({ details }, row) => badge(report.order[details.status[row]])),
      },
      { title: report.noun[0].toUpperCase() + report.noun.slice(1), width: "minmax(0, 1fr)", keys: byId, cell: on(named) },
      ...[...new Set(titles)].slice(0, MOST_RESULT_COLUMNS).map(resultColumn),
      {
        title: "Utilisation",
        width: "120px",
        largestFirst: true,
        keys: utilisations,
        cell: on(({ details }, row) => gauge(details.utilisation[row])),
      },
    ],
    matches: (state) =>
      runs.column(Uint8Array, (part, { assessment }) => {
        if (state.a && state.a !== String(assessment.number)) return;
        part.fill(1);
        for (const word of wordsOf(state))
          subjectHits(assessment, assessment.main_subject, word).forEach((hit, row) => (part[row] &= hit));
      }),
    nameOf: (row) => runs.nameOf(row),
    rowOf: (name) => runs.rowOf(name),
    panel: on(detailPanel),
  };
}
