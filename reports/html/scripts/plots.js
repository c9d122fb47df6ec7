// The record's exhibits: plots, maps, meshes and small tables, drawn without knowing what they show.

const FRAME = { width: 380, height: 235, left: 54, right: 368, top: 8, bottom: 197 };
const DASHES = ["", "7 3", "2 2", "9 2 2 2", "4 4", "1 4"];

/** An axis over the values: `place` maps a value to the frame, and `ticks` holds pairs of a value and its label. */
function axis(values, isLog, start, end, { padded = true, inDegrees = false } = {}) {
  const scaled = values.map((value) => (isLog ? Math.log10(value) : value)).filter(Number.isFinite);
  let low = scaled.reduce((first, second) => Math.min(first, second), scaled[0] ?? 0);
  let high = scaled.reduce((first, second) => Math.max(first, second), low);
  if (high === low) [low, high] = [low - (Math.abs(low) / 2 || 1), high + (Math.abs(high) / 2 || 1)];
  const rough = (high - low) / 6;
  const power = 10 ** Math.floor(Math.log10(rough));
  const steps = [
    ...(inDegrees && rough > 10 ? [15, 30, 45, 90] : []),
    ...[1, 2, 5, 10].map((factor) => factor * power),
  ];
  const step = isLog ? Math.max(1, Math.ceil(rough)) : steps.find((size) => size >= rough);
  const unit = isLog ? 1 : step;
  if (padded) [low, high] = [Math.floor(low / unit + 1e-9) * unit, Math.ceil(high / unit - 1e-9) * unit];
  const first = Math.ceil(low / step - 1e-9);
  const ticks = range(Math.floor(high / step + 1e-9) - first + 1).map((number) => (first + number) * step);
  return {
    place: (value) => start + ((end - start) * ((isLog ? Math.log10(value) : value) - low)) / (high - low),
    ticks: ticks.map((tick) => (isLog ? [10 ** tick, `10${raised(tick)}`] : [tick, formatNumber(tick, 6)])),
  };
}

function framed(exhibit, x, y, ...marks) {
  const { width, height, left, right, top, bottom } = FRAME;
  const text = (content, attributes) => svg("text", { "text-anchor": "middle", ...attributes }, content);
  return svg(
    "svg",
    { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": exhibit.title },
    x.ticks.map(([value, label]) => [
      svg("path", { class: "grid", d: `M${x.place(value)} ${top}V${bottom}` }),
      text(label, { x: x.place(value), y: bottom + 15 }),
    ]),
    y.ticks.map(([value, label]) => [
      svg("path", { class: "grid", d: `M${left} ${y.place(value)}H${right}` }),
      text(label, { x: left - 5, y: y.place(value) + 4, "text-anchor": "end" }),
    ]),
    text(exhibit.x_label, { x: (left + right) / 2, y: height - 5 }),
    text(exhibit.y_label, { transform: `translate(11 ${(top + bottom) / 2 + 8}) rotate(-90)` }),
    marks,
  );
}

/** Names the point nearest the pointer. Each point has `x` and `y` in the frame, and `text`. */
function withReadout(drawn, points, resting = "") {
  const [readout, pointer] = [
    el("p.readout", resting),
    svg("circle", { class: "pointer", r: 4, visibility: "hidden" }),
  ];
  const onpointermove = (event) => {
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(drawn.getScreenCTM().inverse());
    const distance = (point) => Math.hypot(point.x - x, point.y - y);
    const nearest = points.reduce((best, point) => (distance(point) < distance(best) ? point : best), points[0]);
    if (nearest) filled(pointer, { cx: nearest.x, cy: nearest.y, visibility: "visible" }, []);
    readout.textContent = nearest?.text ?? resting;
  };
  const onpointerleave = () => [pointer.setAttribute("visibility", "hidden"), refill(readout, resting)];
  return [filled(drawn, { onpointermove, onpointerleave }, [pointer]), readout];
}

function withLabelsUnit(value, label) {
  const unit = label.match(/\[([^\]]*)\]$/)?.[1] ?? "-";
  return formatNumber(value) + (unit === "-" ? "" : ` ${unit}`);
}

function smallestGap(values) {
  const sorted = [...new Set(values)].sort((first, second) => first - second);
  return sorted.length > 1
    ? sorted.slice(1).reduce((gap, value, place) => Math.min(gap, value - sorted[place]), Infinity)
    : 1;
}

function plot(exhibit) {
  const [xs, ys] = ["x", "y"].map((key) => exhibit.series.flatMap((series) => [...series[key]]));
  const bars = exhibit.series.filter((series) => series.style === "bars");
  const half = bars.length ? smallestGap(bars.flatMap((series) => [...series.x])) / 2 : 0;
  const kind = { padded: !bars.length, inDegrees: exhibit.x_label.endsWith("[deg]") };
  const x = axis(
    exhibit.log_x ? xs : xs.flatMap((value) => [value - half, value + half]),
    exhibit.log_x,
    FRAME.left,
    FRAME.right,
    kind,
  );
  const y = axis(exhibit.log_y ? ys : [0, ...ys], exhibit.log_y, FRAME.bottom, FRAME.top);
  const all = [];
  const keys = [];
  const marks = exhibit.series.map((series, number) => {
    const text = (row) =>
      `${series.label && `${series.label}: `}${withLabelsUnit(series.y[row], exhibit.y_label)} at ${withLabelsUnit(series.x[row], exhibit.x_label)}`;
    const points = range(series.x.length)
      .map((row) => ({ x: x.place(series.x[row]), y: y.place(series.y[row]), text: text(row) }))
      .filter((point) => Number.isFinite(point.x + point.y));
    points.forEach((point) => all.push(point));
    const dashes =
      series.style === "dashed"
        ? "5 4"
        : exhibit.series.some((series) => series.style === "dashed")
          ? ""
          : DASHES[number % 6];
    const line = (d) => svg("path", { class: "curve", d, "stroke-dasharray": dashes || null });
    const dot = (point) => svg("circle", { class: "solid", cx: point.x, cy: point.y, r: 2.5 });
    const coloured = (...content) => svg("g", { class: `series-${number % 6}` }, content);
    const key = {
      points: () => dot({ x: 11, y: 4 }),
      bars: () => svg("rect", { class: "solid", width: 22, height: 8 }),
    }[series.style];
    if (series.label) keys.push(el("span", svg("svg", {}, coloured(key?.() ?? line("M0 4H22"))), series.label));
    if (series.style === "points") return coloured(points.map(dot));
    if (series.style === "bars") {
      const width =
        (0.85 * (exhibit.log_x ? smallestGap(points.map((point) => point.x)) : x.place(2 * half) - x.place(0))) /
        bars.length;
      const [shift, base] = [
        (bars.indexOf(series) - bars.length / 2) * width,
        exhibit.log_y ? FRAME.bottom : y.place(0),
      ];
      return coloured(
        points.map((point) =>
          svg("rect", {
            class: "solid",
            x: point.x + shift,
            y: Math.min(point.y, base),
            width,
            height: Math.abs(base - point.y),
          }),
        ),
      );
    }
    const to = (point, place) =>
      series.style === "steps"
        ? `H${(point.x + points[place - 1].x) / 2}V${point.y}H${point.x}`
        : `L${point.x} ${point.y}`;
    return coloured(line(points.map((point, place) => (place ? to(point, place) : `M${point.x} ${point.y}`)).join("")));
  });
  const [drawn, readout] = withReadout(framed(exhibit, x, y, marks), all);
  return [drawn, el("p.legend", keys), readout];
}

/** The borders of the cells around some centres, in their order. */
function borders(centres) {
  const middles = [...centres.slice(1)].map((centre, place) => (centre + centres[place]) / 2);
  if (!middles.length) return [centres[0] - 0.5, centres[0] + 0.5];
  return [2 * centres[0] - middles[0], ...middles, 2 * centres.at(-1) - middles.at(-1)];
}

function map(exhibit) {
  const [centres] = exhibit.series;
  const [across, up] = [borders(centres.x), borders(centres.y)];
  const x = axis(across, false, FRAME.left, FRAME.right, { padded: false });
  const y = axis(up, false, FRAME.bottom, FRAME.top, { padded: false });
  const cells = exhibit.cells
    .flatMap((values, row) => [...values].map((value, column) => ({ value, row, column })))
    .filter(({ value }) => value > 0);
  const greatest = cells.reduce((most, { value }) => Math.max(most, value), 0);
  const marks = cells.map(({ value, row, column }) => {
    const d = `M${x.place(across[column])} ${y.place(up[row])}H${x.place(across[column + 1])}V${y.place(up[row + 1])}H${x.place(across[column])}Z`;
    return svg("path", { class: "cell", d, "fill-opacity": 0.04 + (0.96 * value) / greatest });
  });
  const points = cells.map(({ value, row, column }) => ({
    x: x.place(centres.x[column]),
    y: y.place(centres.y[row]),
    text: `${withLabelsUnit(value, exhibit.cell_label)} at ${withLabelsUnit(centres.x[column], exhibit.x_label)}, ${withLabelsUnit(centres.y[row], exhibit.y_label)}`,
  }));
  return withReadout(
    framed(exhibit, x, y, marks),
    points,
    `${exhibit.cell_label}: full colour is ${formatNumber(greatest, 3)}`,
  );
}

/** A few finite elements, to scale. The window holds those that are used, and cuts off their neighbours. */
function mesh(exhibit) {
  const { left, right, top, bottom } = FRAME;
  const shown = exhibit.series.filter((series) => ["element", "points"].includes(series.style));
  const [xs, ys] = ["x", "y"].map((key) => shown.flatMap((series) => [...series[key]]));
  const span = (values) => Math.max(...values) - Math.min(...values);
  const scale = Math.min((right - left) / span(xs), (bottom - top) / span(ys)) / 1.3;
  const centred = (values, start, end) => {
    const [middle, half] = [Math.min(...values) + span(values) / 2, Math.abs(end - start) / scale / 2];
    return axis([middle - half, middle + half], false, start, end, { padded: false });
  };
  const [x, y] = [centred(xs, left, right), centred(ys, bottom, top)];
  const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
  const places = (series) => range(series.x.length).map((row) => [x.place(series.x[row]), y.place(series.y[row])]);
  const marked = shown.filter((series) => series.style === "points");
  const dot = (number, [cx, cy]) => svg("circle", { class: `solid series-${number + 1}`, cx, cy, r: 3 });
  const outlines = ["plate", "element", "web"].flatMap((style) =>
    exhibit.series
      .filter((series) => series.style === style)
      .map((series) => svg("path", { class: style, d: `M${places(series).join("L")}Z` })),
  );
  const labels = shown
    .filter((series) => series.style === "element")
    .map((series) => {
      const size = Math.min(10, (1.8 * span(series.x) * scale) / (series.label.length + 1));
      const at = { x: x.place(mean(series.x)), y: y.place(mean(series.y)) - 5 };
      const label = svg("text", { "text-anchor": "middle", ...at }, series.label);
      // The content security policy forbids a style attribute, but allows this.
      label.style.fontSize = `${size}px`;
      return label;
    });
  const box = { x: left, y: top, width: right - left, height: bottom - top };
  const inside = svg(
    "svg",
    { ...box, viewBox: Object.values(box).join(" ") },
    outlines,
    labels,
    marked.map((series, number) => places(series).map((place) => dot(number, place))),
  );
  const keys = marked.map((series, number) => el("span", svg("svg", {}, dot(number, [11, 4])), series.label));
  return [framed(exhibit, x, y, inside), el("p.legend", keys)];
}

function figure(exhibit) {
  const draw = { plot, map, mesh, table: () => table(exhibit.header, exhibit.rows) }[exhibit.kind];
  return el(`figure.${exhibit.kind}`, el("figcaption", exhibit.title, " ", el("small", exhibit.clause)), draw(exhibit));
}

/** One set of figures at a time: a loading condition's, or a crack's. */
function gallery(exhibits) {
  if (!exhibits.length) return null;
  const sets = new Map();
  const titled = (exhibit) =>
    exhibits.some((sibling) => sibling.calculation !== exhibit.calculation && sibling.title === exhibit.title);
  for (const exhibit of exhibits) {
    const whose = [
      titled(exhibit) && exhibit.calculation.replaceAll("_", " "),
      ![exhibit.detail, exhibit.condition].includes(exhibit.subject) && exhibit.subject,
      exhibit.condition,
    ];
    remembered(sets, whose.filter(Boolean).join(", ") || "all conditions", () => []).push(exhibit);
  }
  const figures = el("div.figures");
  const choose = (name) => {
    for (const button of buttons) button.setAttribute("aria-pressed", button.textContent === name);
    refill(
      figures,
      sets
        .get(name)
        .toSorted((first, second) => (first.kind === "table") - (second.kind === "table"))
        .map(figure),
    );
  };
  const buttons = [...sets.keys()].map((name) => el("button", { onclick: () => choose(name) }, name));
  choose(buttons[0].textContent);
  return el(
    "div",
    sets.size > 1 ? el("div.choices", buttons) : exhibits[0].condition && el("p.muted", buttons[0].textContent),
    figures,
  );
}
