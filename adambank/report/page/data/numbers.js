// Arithmetic on series, and figures as text. A missing figure is NaN, and prints as nothing.

const range = (from, to) => Array.from({ length: Math.max(to - from, 0) }, (_, index) => from + index);
const finite = (values) => Array.from(values).filter(Number.isFinite);
const largest = (values) => finite(values).reduce((most, value) => Math.max(most, Math.abs(value)), 0);
const hasNegative = (values) => values.some((value) => value < 0);
const changesSign = (values) => hasNegative(values) && values.some((value) => value > 0);
const perCent = (change, base) => (base === 0 ? NaN : (100 * change) / Math.abs(base));

/** Per cent on the same period a year earlier. A balance has no rate of growth from, or to, a deficit. */
const growth = (values) =>
  Array.from(values, (value, at) => {
    const base = values[at - contents.perYear];
    return hasNegative([base, value]) ? NaN : perCent(value - base, base);
  });

const FORMATS = range(0, 11).map(
  (digits) =>
    new Intl.NumberFormat("en", {
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
      signDisplay: "negative",
    }),
);
const fixed = (value, decimals) =>
  Number.isFinite(value) ? FORMATS[decimals].format(value).replace("-", "\u2212") : "";
const whole = (value) => fixed(value, 0);
const counted = (count, one, many = one + "s") => `${whole(count)} ${count === 1 ? one : many}`;

/** A format that these figures can share: the same decimals, and `digits` digits in the largest. */
function formatFor(values, digits = 5) {
  const size = largest(values);
  if (size && (size < 1e-6 || size >= 1e15)) return (value) => (Number.isFinite(value) ? value.toExponential(2) : "");
  const decimals = size ? Math.min(10, Math.max(0, digits - 1 - Math.floor(Math.log10(size)))) : 0;
  return (value) => fixed(value, decimals);
}

const plain = (value, digits = 5) => formatFor([value], digits)(value);

/** The periods between two positions in the bank, as "1975–1986". */
const spanText = (first, last) =>
  first === last ? contents.periods[first] : `${contents.periods[first]}\u2013${contents.periods[last]}`;
