// Numbers as text, as the other reports print them. Rounding never hides a verdict.

const FIGURES = 4;
const ABSENT_WORDS = { missing: "not given", error: "cannot be calculated", not_applicable: "does not apply" };
ABSENT_WORDS.not_kept = "not kept in the record";

const count = (number) => number.toLocaleString("en");
const raised = (whole) => [...String(whole)].map((sign) => "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"["-0123456789".indexOf(sign)]).join("");

function compared(value, limit) {
  const close =
    value === limit || (Number.isFinite(value - limit) && Math.abs(value - limit) <= 1e-9 * Math.abs(limit));
  return close ? 0 : Math.sign(value - limit);
}

function formatNumber(value, figures = FIGURES) {
  if (Number.isNaN(value)) return "";
  const sign = value < 0 ? "−" : "";
  const size = Math.abs(value);
  if (size === Infinity) return `${sign}∞`;
  const [mantissa, exponent] = size
    .toExponential(figures - 1)
    .split("e")
    .map(Number);
  if (size !== 0 && (size < 1e-4 || size >= 1e6)) return `${sign}${mantissa}×10${raised(exponent)}`;
  return sign + Number(size.toFixed(Math.max(figures - 1 - exponent, 0)));
}

/** The fewest figures at which the two still compare as they do unrounded. */
function figuresApart(value, limit) {
  let figures = FIGURES;
  const shown = (number) => Number(number.toPrecision(figures));
  if (!Number.isFinite(value - limit)) return figures;
  while (figures < 12 && Math.sign(shown(value) - shown(limit)) !== compared(value, limit)) figures += 1;
  return figures;
}

function formatUtilisation(used) {
  if (used >= 100) return formatNumber(used, 3);
  let decimals = 2;
  while (compared(used, 1) && Number(used.toFixed(decimals)) === 1) decimals += 1;
  return used.toFixed(decimals);
}
