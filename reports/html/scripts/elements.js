// Elements are built, never parsed: whatever a user wrote can only become a text node or an attribute's value.

function filled(element, attributes, children) {
  for (const [key, value] of Object.entries(attributes)) {
    if (key.startsWith("on")) element.addEventListener(key.slice(2), value);
    else if (value !== null && value !== undefined) element.setAttribute(key, value);
  }
  element.append(...children.flat(Infinity).filter((child) => child || child === 0));
  return element;
}

const isAttributes = (value) => value?.constructor === Object;

/** `el("p.muted", {title}, ...children)`. The attributes may be left out, and empty children are dropped. */
function el(selector, ...rest) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  if (classes.length) element.className = classes.join(" ");
  return filled(element, isAttributes(rest[0]) ? rest.shift() : {}, rest);
}

function svg(tag, attributes, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

function refill(element, ...children) {
  element.replaceChildren();
  return filled(element, {}, children);
}

const joined = (parts, between) => parts.flatMap((part, place) => (place ? [between, part] : [part]));
const range = (length) => Array.from({ length }, (_, place) => place);
const address = (view, state) => `#${view}?${new URLSearchParams(state)}`;
const badge = (status) => el(`span.status.${status}`, report.statuses[status]);
const tile = (label, value, ...notes) =>
  el(
    "div",
    el("span", label),
    el("b", value),
    notes.map((note) => note && el("span", note)),
  );

function table(head, rows) {
  const cells = (tag, row) =>
    el(
      "tr",
      row.map((cell) => el(tag, cell)),
    );
  return el(
    "div.wide",
    el(
      "table",
      head && el("thead", cells("th", head)),
      el(
        "tbody",
        rows.map((row) => cells("td", row)),
      ),
    ),
  );
}

/** A bar whose mark stands at a utilisation of 1. */
function gauge(used) {
  if (Number.isNaN(used)) return null;
  const bar = (name, width) => svg("rect", { class: name, width, y: 3, height: 8, rx: 2 });
  const mark = svg("rect", { class: "mark", x: "62.5%", width: 1.5, height: 14 });
  const drawn = svg(
    "svg",
    { "aria-hidden": true },
    bar("track", "100%"),
    bar("bar", `${Math.min(used * 62.5, 100)}%`),
    mark,
  );
  return el(compared(used, 1) > 0 ? "span.gauge.over" : "span.gauge", drawn, el("b", formatUtilisation(used)));
}

/** A disclosure whose content is made when it is first opened. */
function folding(selector, line, content) {
  const element = el(`details${selector}`, el("summary.line", line));
  let isBuilt = false;
  element.unfold = () => {
    if (!isBuilt) element.append(el("div.body", content()));
    isBuilt = element.open = true;
    return element;
  };
  element.addEventListener("toggle", () => element.open && element.unfold());
  return element;
}
