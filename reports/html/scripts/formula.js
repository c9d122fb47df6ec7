// An expression's tree as a typeset formula, with symbols or with one row's numbers in their place.

const BINDING = { if: 0, or: 1, and: 2, not: 3, in: 4, "+": 5, "-": 5, "*": 6, "/": 6, neg: 7, "**": 8 };
const RELATIONS = { "<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠" };
const AGGREGATES = ["sum", "least", "greatest", "count", "any", "all"];
const CONSTANTS = new Map([
  ["pi", "π"],
  ["infinity", "∞"],
]);
const CALLED = new Map([
  ["sum", "Σ"],
  ["gamma", "Γ"],
  ["lower_gamma", "γ"],
  ["log10", "log₁₀"],
  ["either", "first given of "],
]);

const bindingOf = (node) => (node.op in RELATIONS || ["in_unit", "through"].includes(node.op) ? 4 : (BINDING[node.op] ?? 9));
const word = (text) => el("span.word", text);

function symbolOf(assessment, latex, name) {
  const built = (piece) => (typeof piece === "string" ? piece : el(piece[0], piece.slice(1).map(built)));
  return latex ? el("span.brief", assessment.symbols[latex].map(built)) : el("code", name);
}

/** The names that an expression uses, in order. */
function namesIn(node) {
  const own = node.op === "lookup" ? [node.text.split(".")[0]] : ["name", "call"].includes(node.op) ? [node.text] : [];
  return [...own, ...node.args.flatMap(namesIn)];
}

function bracketed(...content) {
  const inner = el("span", content);
  if (!inner.querySelector(".fraction")) return ["(", inner, ")"];
  inner.className = "tall";
  return inner;
}

/** `named(name, asSymbol, join, stated)` gives the element for a name; with `stated`, a bare number in that unit. */
function typeset(assessment, root, named) {
  let asSymbols = false;
  const listed = (nodes) => joined(nodes.map(set), ", ");
  const operand = (node, binding, isBase = false) => {
    const shown = el("span", set(node));
    // A negative number, or one with a unit, is not one piece.
    const loose =
      node.op === "call" ? isBase : bindingOf(node) === 9 && (isBase ? /[\u00a0−×°]/ : /^−/).test(shown.textContent);
    return bindingOf(node) < binding || loose ? bracketed(shown) : shown;
  };

  function set(node) {
    const [first, second, third] = node.args;
    const binding = bindingOf(node);
    switch (node.op) {
      case "number":
        return assessment.text(node.number, node.text, 12);
      case "text":
        return `“${node.text}”`;
      case "flag":
        return node.number ? "yes" : "no";
      case "name":
        return CONSTANTS.get(node.text) ?? named(node.text, asSymbols);
      case "lookup":
        return [el("code", node.text.split(".")[0]), "[", listed(node.args), "].", el("code", node.text.split(".")[1])];
      case "call":
        return called(node);
      case "at": {
        const [value, wasSymbols] = [named(first.text, asSymbols, node), asSymbols];
        if (value.classList.contains("put")) return value;
        asSymbols = true;
        const place = set(second);
        asSymbols = wasSymbols;
        return bracketed(value, word(" at "), place);
      }
      case "/":
        return el("span.fraction", el("span", set(first)), el("span", set(second)));
      case "**":
        return [
          operand(first, 9, true),
          el(
            "sup",
            second.op === "/"
              ? joined(
                  second.args.map((arg) => operand(arg, 7)),
                  "/",
                )
              : set(second),
          ),
        ];
      case "neg":
        return ["−", operand(first, binding)];
      case "not":
        return first.op === "call" && first.text === "given"
          ? [word("not "), bracketed(set(first))]
          : [word("not "), operand(first, 5)];
      case "if":
        return [operand(second, 1), word(" if "), operand(first, 1), word(", else "), set(third)];
      case "in_unit": {
        const converted = first.op === "name" && named(first.text, asSymbols, undefined, node.text);
        if (converted?.className === "put") return converted;
        return [operand(first, 6), word(` in ${node.text === "deg" ? "degrees" : assessment.units[node.text]}`)];
      }
      case "through": {
        const point = (_, place) => bracketed(listed(node.args.slice(2 * place + 1, 2 * place + 3)));
        const points = Array.from({ length: (node.args.length - 1) / 2 }, point);
        return [word("linear in "), operand(first, 5), word(" through "), joined(points, ", ")];
      }
      case "in":
        return [set(first), " ∈ {", listed(node.args.slice(1)), "}"];
      case "and":
      case "or":
        return node.args.map((arg, place) => [place ? word(` ${node.op} `) : "", operand(arg, 3)]);
    }
    if (node.op in RELATIONS)
      return joined(
        node.args.map((arg) => (bindingOf(arg) > 4 ? set(arg) : bracketed(set(arg)))),
        ` ${RELATIONS[node.op]} `,
      );
    const later = node.op === "-" ? binding + 1 : binding;
    return [operand(first, binding), ` ${{ "*": "·", "-": "−", "+": "+" }[node.op]} `, operand(second, later)];
  }

  function called(node) {
    const [first, second, third] = node.args;
    if (node.text === "sqrt") return ["√", el("span.root", set(first))];
    if (node.text === "abs") return ["|", set(first), "|"];
    if (node.text === "within") return [set(first), word(" within "), set(third), word(" of "), set(second)];
    if (node.text === "sum" && node.args.length === 1 && first.op === "name") return ["Σ\u2009", set(first)];
    if (AGGREGATES.includes(node.text) && second) {
      const item = set(first);
      asSymbols = true;
      const picking = set(second);
      asSymbols = false;
      return [CALLED.get(node.text) ?? node.text, bracketed(item, word(" where "), picking)];
    }
    if (node.text === "given" && first.op === "name") return [named(first.text, true), word(" is given")];
    const own = assessment.functions[node.text];
    return [
      own ? symbolOf(assessment, own.symbol, own.name) : (CALLED.get(node.text) ?? node.text),
      bracketed(listed(node.args)),
    ];
  }

  return el("span.math", set(root));
}
