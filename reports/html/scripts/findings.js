// Every finding of every assessment, and the panel that opens one.

const searchTexts = new Map();

/** By subject, whether a word is in its id or, for a detail, its location or description. */
function subjectHits(assessment, kind, word) {
  const texts = remembered(searchTexts, `${assessment.number}/${kind}`, () => {
    const labels = (row) => (kind === assessment.main_subject ? labelsOf(assessment, row) : []);
    return assessment.subjects[kind].ids.map((id, row) => [id, ...labels(row)].join("\n").toLowerCase());
  });
  return Uint8Array.from(texts, (text) => text.includes(word));
}

function labelsOf(assessment, row) {
  return assessment.details.labels
    .map((name) => valueAt(assessment.quantities[name].values, row))
    .filter((cell) => !isAbsent(cell));
}

function statusCell(assessment, rule, row) {
  const ruling = assessment.rulingsOn(rule, row).find((entry) => !entry.lapsed);
  return [
    el("p", badge(statusAt(rule, row))),
    ruling && el("p", { title: ruling.text }, `→ ${ruling.word.toLowerCase()}`),
  ];
}

/** All that is said of a finding beyond its numbers. */
function findingNotes(assessment, rule, row) {
  const message = messageAt(rule, row);
  const flipped = (key, effect) =>
    assessment.variants
      .filter((variant) => variant[key][rule.name]?.includes(row))
      .map((variant) => `It would ${effect} under alternative reading ${variant.id} (${variant.title}).`);
  const claims = assessment.claims
    .filter((claim) => claim.rule === rule.name && claim.rows.includes(row))
    .map((claim) => claim.text);
  const tone = (ruling) => (ruling.lapsed ? "not_applicable" : ({ reject: "fail", reopen: "review" }[ruling.action] ?? "pass"));
  return [
    message !== rule.title && el(`p.callout.${statusAt(rule, row)}`, message),
    assessment.rulingsOn(rule, row).map((ruling) => el(`p.callout.${tone(ruling)}`, ruling.text)),
    [...claims, ...flipped("now_failing", "fail"), ...flipped("no_longer_failing", "pass")].map((text) =>
      el("p.callout", text),
    ),
  ];
}

function findingStep(assessment, rule, row, about) {
  const figures = Math.max(figuresApart(at(rule.value, row), at(rule.limit, row)), FIGURES + 1);
  return new Step(assessment, rule, row, about, figures);
}

function findingPanel(assessment, rule, row) {
  const { subject, condition } = assessment.names(rule.scope, row);
  const [value, limit, used] = [rule.value, rule.limit, rule.utilisation].map((column) => at(column, row));
  const shown = (number) => assessment.text(number, rule.unit, figuresApart(value, limit));
  const main = assessment.main_subject;
  const detail = assessment.reach(rule.scope).includes(main) ? assessment.index(rule.scope, main)[row] : -1;
  const whose =
    detail < 0
      ? el("bdi", subject || report.ship)
      : el("a", { href: address("details", { open: `${assessment.number}/${detail}` }) }, subject);
  const step = findingStep(assessment, rule, row, subject);
  const tree = unfoldBelow(el("div.card", step.content()), 2);
  const facts = [
    whose,
    condition,
    `clause ${rule.clause}${rule.also.length ? ` (also ${rule.also.join(", ")})` : ""}`,
    rule.force,
    assessment.name,
  ];
  const isClaim = assessment.claim_rules.includes(rule.name);
  return [
    el("h2", rule.title, " ", badge(statusAt(rule, row))),
    el("p.muted", joined(facts.filter(Boolean), " · ")),
    !Number.isNaN(value) &&
      el(
        "div.tiles",
        tile(isClaim ? "Claimed" : "Value", shown(value)),
        tile(isClaim ? "Recomputed" : "Limit", shown(limit)),
        !Number.isNaN(used) && el("div", el("span", "Utilisation"), gauge(used)),
      ),
    findingNotes(assessment, rule, row),
    assessment.advised_rules.includes(rule.name) && adviceOn(assessment, detail),
    tree.textContent && [
      el(
        "h3",
        "Derivation",
        tree.querySelector("details") &&
          el("button.plain", { onclick: () => unfoldBelow(tree) }, "Open down to the inputs"),
      ),
      tree,
    ],
  ];
}

function findingSource() {
  const runs = new Runs(
    report.assessments.flatMap((assessment) =>
      Object.values(assessment.findings).map((rule) => ({
        assessment,
        rule,
        name: `${assessment.number}/${rule.name}`,
        size: assessment.size(rule.scope),
      })),
    ),
  );
  const on = (make) => (row) => {
    const [{ assessment, rule }, place] = runs.find(row);
    return make(assessment, rule, place);
  };
  const byRule = (key) => () => {
    const ranks = ranksOf(runs.all.map(({ rule }) => rule[key]));
    return runs.column(Float32Array, (part, { rule }) => part.fill(ranks.get(rule[key])));
  };
  const bySubject = () => {
    const ranks = ranksOf(
      report.assessments.flatMap((assessment) => Object.values(assessment.subjects).flatMap(({ ids }) => ids)),
    );
    const tables = new Map();
    return runs.column(Float32Array, (part, { assessment, rule: { scope } }) => {
      const firstSubjects = assessment.subjects[scope[0]];
      if (firstSubjects)
        spread(
          part,
          assessment.index(scope, scope[0]),
          remembered(tables, firstSubjects, () => firstSubjects.ids.map((id) => ranks.get(id) + 1)),
        );
    });
  };
  const utilisations = () => runs.column(Float32Array, (part, { rule }) => spread(part, rule.utilisation));
  const status = runs.column(Uint8Array, (part, { rule }) =>
    spread(
      part,
      rule.status,
      rule.statuses.map((status) => report.order.indexOf(status)),
    ),
  );
  const several = report.assessments.length > 1;
  const ids = report.assessments.flatMap((assessment) => assessment.mainIds);
  const longestId = ids.reduce((longest, id) => Math.max(longest, id.length), 0);
  const clauses = new Map();
  for (const { rule } of runs.all) remembered(clauses, rule.clause, () => new Set()).add(rule.title);

  return {
    size: runs.size,
    status,
    clauses: [...clauses.keys()].sort(naturally).map((clause) => {
      const [first, ...others] = clauses.get(clause);
      return [clause, `${clause}\u2002${first}${others.length ? `, and ${others.length} more` : ""}`];
    }),
    // What governs comes before a screen that merely stands on its limit.
    initialKeys: () => {
      const keys = utilisations();
      for (const { assessment, rule, start, size } of runs.all) {
        if (rule.name === assessment.governing)
          for (let row = start; row < start + size; row++) keys[row] = (keys[row] + 1e-9) * 1e20;
      }
      return keys;
    },
    columns: [
      { title: "Status", width: `${statusWidth(status)}px`, keys: () => status, cell: on(statusCell) },
      {
        title: "Clause",
        width: `${Math.min(Math.max(...[...clauses.keys()].map((clause) => clause.length), 6), 12) * 8}px`,
        keys: byRule("clause"),
        cell: on((assessment, rule) => [
          el("p.clause", { title: rule.clause }, rule.clause),
          several && el("p", { title: assessment.name }, assessment.name),
        ]),
      },
      {
        title: "Subject",
        width: `minmax(${Math.min(Math.max(longestId * 9, 70), 150)}px, 1fr)`,
        keys: bySubject,
        cell: on((assessment, rule, row) => {
          const { subject, condition } = assessment.names(rule.scope, row);
          return [
            el(subject ? "p" : "p.muted", { title: subject }, subject || "ship"),
            condition && el("p", condition),
          ];
        }),
      },
      {
        title: "Requirement",
        width: "minmax(0, 3.6fr)",
        keys: byRule("title"),
        cell: on((assessment, rule, row) => {
          const [value, limit, message] = [at(rule.value, row), at(rule.limit, row), messageAt(rule, row)];
          const numbers = () =>
            [value, limit].map((number) => assessment.text(number, rule.unit, figuresApart(value, limit))).join(" against ");
          return [
            el("p", { title: rule.title }, rule.title),
            el("p", Number.isNaN(value) ? message !== rule.title && message : numbers()),
          ];
        }),
      },
      {
        title: "Utilisation",
        width: "92px",
        largestFirst: true,
        keys: utilisations,
        cell: on((_, rule, row) => gauge(at(rule.utilisation, row))),
      },
    ],
    matches: (state) => {
      const hits = new Map();
      return runs.column(Uint8Array, (part, { assessment, rule }) => {
        const filters = [
          [state.a, String(assessment.number)],
          [state.rule, rule.name],
        ];
        if (filters.some(([wanted, actual]) => wanted && wanted !== actual)) return;
        if (state.clause && ![rule.clause, ...rule.also].includes(state.clause)) return;
        part.fill(1);
        const about = [rule.name, rule.clause, ...rule.also, rule.title, rule.scope.length ? "" : "ship"]
          .join("\n")
          .toLowerCase();
        for (const word of wordsOf(state).filter((term) => !about.includes(term))) {
          const matches = new Uint8Array(part.length);
          spread(
            matches,
            rule.message,
            rule.messages.map((message) => message.toLowerCase().includes(word)),
          );
          for (const kind of assessment.reach(rule.scope)) {
            const hitBySubject = remembered(hits, `${assessment.number}/${kind}/${word}`, () =>
              subjectHits(assessment, kind, word),
            );
            const index = assessment.index(rule.scope, kind);
            for (let row = 0; row < matches.length; row++) matches[row] |= hitBySubject[index[row]];
          }
          for (let row = 0; row < matches.length; row++) part[row] &= matches[row];
        }
      });
    },
    nameOf: (row) => runs.nameOf(row),
    rowOf: (name) => runs.rowOf(name),
    panel: on(findingPanel),
  };
}
