// The model's behavioural equations: a list of them, and a page for each with its fit and residuals.

const loadEquations = () => (contents.equations ? load(contents.equations) : { equations: [] });

/** What is left by rounding counts as zero. */
function residualsOf({ actual, fitted }) {
  const noise = 1e-9 * largest(actual);
  return actual.map((value, at) => (Math.abs(value - fitted[at]) <= noise ? 0 : value - fitted[at]));
}

const EXACT_FIT =
  "Residuals of zero are no test of an equation: they mean that the bank's figures were computed from it, or that it has a calibrated term whose name does not start with J.";
const fitsExactly = (equation) => finite(residualsOf(equation)).length > 0 && largest(residualsOf(equation)) === 0;
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** Over all periods with data in which the equation can be computed. */
function residualSummary(equation) {
  const residuals = residualsOf(equation);
  const known = range(0, residuals.length).filter((at) => Number.isFinite(residuals[at]));
  return {
    periods: known.length ? spanText(known[0], known.at(-1)) : "none",
    mean: mean(finite(residuals)),
    size: Math.sqrt(mean(finite(residuals).map((value) => value ** 2))),
    last: residuals[known.at(-1)],
  };
}

function equationList(equations) {
  const row = (equation) => {
    const { name, left } = equation;
    const summary = residualSummary(equation);
    const format = formatFor([summary.size], 3);
    return [
      el("a", { href: address("equations", name) }, el("code", {}, left)),
      bank.info(name)?.description,
      el("span", { class: "aside nowrap" }, summary.periods),
      ...[summary.mean, summary.size, summary.last].map((value) => figure(format(value))),
    ];
  };
  const heads = ["Mean residual", "Root mean square", "Last residual"].map((text) => figureHead(text, "wraps"));
  if (!equations.length) return aside("The model has no behavioural equation.");
  return [
    aside(
      "A residual is the left side less what the equation gives without its add-factors. An equation opens its page.",
    ),
    equations.some(fitsExactly) && notice(EXACT_FIT),
    folded(equations, 100, (some) => table(["Left side", "", "Periods", ...heads], some.map(row), "equations")),
  ];
}

async function equationView(wanted = "") {
  const { equations, note } = await loadEquations();
  const equation = equations.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  if (!equation) {
    return [
      el("h1", {}, wanted ? `There is no behavioural equation for ${wanted}` : "Behavioural equations"),
      equationList(equations),
    ];
  }
  const { name, left, text, place, actual, fitted, coefficients } = equation;
  const { statuses } = bank.path(name);
  const residuals = residualsOf(equation);
  const lines = [
    { label: "actual", values: actual, statuses },
    { label: "fitted", values: fitted, kind: "fitted" },
  ];
  const bars = [{ label: "residual", values: residuals, colour: colourOf(0) }];
  const drawn = (title, options, key) =>
    el("figure", {}, el("figcaption", {}, el("b", {}, title)), chart({ title, ...options, size: "medium" }), key);
  const key = statusLegend(statuses.filter((_, at) => Number.isFinite(actual[at])));
  const shown = range(0, actual.length).filter((at) => Number.isFinite(residuals[at]));
  const format = formatFor(actual, 5);
  const row = (at) => [
    contents.periods[at],
    figure(format(actual[at]), kindOf(statuses[at])),
    ...[fitted, residuals].map((values) => figure(format(values[at]))),
  ];
  const header = () => ["Period", ...["Actual", "Fitted", "Residual"].map((head) => figureHead(head))];
  const words = [...new Set(text.match(/(?<!%)\b[A-Za-z_]\w*\b(?!\()/g))].filter((word) => bank.has(word));
  const isMadeUp = ({ statuses }) => shown.some((at) => statuses[at] >= FIRST_NOT_DATA);
  const assumed = words.filter((word) => !isTerm(word) && isMadeUp(bank.path(word)));
  const names = equations.map((other) => [other.name, other.left]);
  return [
    el("h1", {}, `The equation for ${name}`),
    aside(seriesLink(name, bank.info(name)?.description || name), ` \u00b7 ${place}`),
    el("pre", {}, linkedText(text, words)),
    assumed.length > 0 &&
      notice(`The fit rests in part on figures that are assumed or projected, and not data: ${assumed.join(", ")}.`),
    fitsExactly(equation) && notice(EXACT_FIT),
    controls(menu("Equation", names, name, (other) => (location.hash = address("equations", other)))),
    panels(
      [
        drawn(
          `${left}, actual and fitted`,
          { lines },
          legend([...key.map(([kind, label]) => [kind, `actual: ${label}`]), ["fitted", "fitted"]]),
        ),
        drawn("Residuals", { lines: [], bars }),
      ],
      "medium",
    ),
    aside("The fit has the coefficients in use, and the add-factors whose names start with J are set to zero."),
    note && notice(note),
    coefficients && section("Coefficients", coefficientTable(equation)),
    shown.length > 0 && section("Figures", halvedTable(header, shown.map(row), true)),
  ];
}

function coefficientTable({ coefficients, statistics }) {
  const row = ([name, inUse, estimate, error, t, remark]) => [
    el("code", {}, `%${name}`),
    ...[inUse, estimate, error].map((value) => figure(plain(value, 4))),
    figure(fixed(t, 1)),
    el("span", { class: "aside" }, remark),
  ];
  const heads = ["In use", "Estimated on this vintage", "Standard error", "t"].map((text) => figureHead(text, "wraps"));
  return [
    table(["", ...heads, ""], coefficients.map(row), "coefficients narrow"),
    aside(`Estimated on ${statistics}. To take new estimates into use, run `, el("code", {}, "adambank estimate"), "."),
  ];
}
