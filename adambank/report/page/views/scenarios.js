// The scenarios, as multipliers: each run beside the baseline over the same periods.

const EFFECT_UNITS = {
  "Per cent": "In per cent of the baseline. A series that is zero or changes sign is shown as a difference.",
  Difference: "As differences from the baseline.",
};

/** `effect(name, measure)` of a scenario. Its file holds only the series that it moves. */
async function loadEffects(scenario) {
  const [run, baseline] = await Promise.all([scenario.figures, scenario.baseline].map(loadFigures));
  const positions = range(scenario.first, scenario.last + 1);
  const effect = (name, measure) => {
    const base = baseline.values(name);
    return (run.has(name) ? run.values(name) : base).map((value, at) => {
      if (at < scenario.first || at > scenario.last) return NaN;
      const change = same(value, base[at]) ? value - value : value - base[at]; // the solver's last digits are no effect
      return measure === "Difference" ? change : (100 * change) / base[at];
    });
  };
  const hasPerCent = (name) => {
    const base = finite(baseline.values(name));
    const zero = 1e-9 * largest(base);
    return base.every((value) => Math.abs(value) > zero) && !changesSign([...base, ...bank.path(name).values]);
  };
  const moved = run.names.filter((name) => !isTerm(name));
  return { scenario, positions, effect, hasPerCent, moved, notes: run.data.notes };
}

/** Per cent means nothing for a balance, or on a baseline of zeros. `all` are the scenarios that share a table. */
const measureOf = (name, wanted, all) => (all.every(({ hasPerCent }) => hasPerCent(name)) ? wanted : "Difference");
const effectUnit = (name, measure) =>
  measure === "Per cent" ? "per cent" : ["difference", bank.info(name)?.unit].filter(Boolean).join(", ");

const solvedScenarios = () => contents.scenarios.filter((scenario) => scenario.figures);
const keySeriesOf = (model) => contents.models.find(({ name }) => name === model)?.keySeries ?? contents.keySeries;
const scenarioLink = ({ name, title }) => el("a", { href: address("scenarios", name) }, title || name);

function measureSwitch(draw, all, names) {
  const hasPerCent = names.some((name) => measureOf(name, "Per cent", all) === "Per cent");
  return switcher(hasPerCent ? ["Per cent", "Difference"] : ["Difference"], draw);
}

const effectFormat = (values, measure) => (measure === "Per cent" ? (value) => fixed(value, 2) : formatFor(values, 4));

/** Which periods of a run, counted from 0, a table has room for: the first five, then every fifth, and the last. */
function horizons(count) {
  const stride = 5 * Math.ceil(count / 40);
  return range(0, count).filter((step) => count <= 12 || step < 5 || (step + 1) % stride === 0 || step === count - 1);
}

async function scenariosView(wanted) {
  const scenario = contents.scenarios.find((candidate) => candidate.name === wanted);
  return scenario ? scenarioView(scenario) : [el("h1", {}, "Scenarios"), await scenarioList()];
}

/** The scenarios of a named model, or else of the main one. */
async function scenarioList(model) {
  const own = contents.scenarios.filter((scenario) => scenario.model === model);
  const keySeries = keySeriesOf(model);
  const all = await Promise.all(own.filter((scenario) => scenario.figures).map(loadEffects));
  const longest = largest(all.map(({ positions }) => positions.length));
  const box = el("div");
  const view = { measure: "Per cent", step: 0 };
  const draw = (change) => {
    const { measure, step } = Object.assign(view, change);
    const measures = keySeries.map((name) => measureOf(name, measure, all));
    const columns = keySeries.map((name, index) =>
      all.map(({ effect, positions }) => effect(name, measures[index])[positions[step]]),
    );
    const formats = columns.map((column, index) => effectFormat(column, measures[index]));
    const rows = all.map(({ scenario, positions }, row) => [
      rowHead(scenarioLink(scenario)),
      el("span", { class: "aside" }, contents.periods[positions[step]]),
      ...columns.map((column, index) => figure(formats[index](column[row]))),
    ]);
    const heads = keySeries.map((name, index) => {
      const unit = measures[index] !== "Per cent" && el("small", {}, effectUnit(name, measures[index]));
      return figureHead([bank.info(name).description, unit || el("br"), el("code", {}, seriesLink(name))], "wraps");
    });
    refill(
      box,
      table(["Scenario", "Period", ...heads], rows, "summary"),
      aside(`${EFFECT_UNITS[measure]} A scenario opens its charts.`),
    );
  };
  const word = contents.perYear === 1 ? "Year" : "Period";
  const steps = el(
    "select",
    { "aria-label": "Horizon", onchange: (event) => draw({ step: Number(event.target.value) }) },
    range(0, longest).map((step) => el("option", { value: step }, `${word} ${step + 1}`)),
  );
  const unsolved = own.filter((scenario) => !scenario.figures);
  return [
    unsolved.map((scenario) => fault(scenarioLink(scenario), `: ${scenario.fault}`)),
    all.length > 0 && [
      controls(
        measureSwitch((measure) => draw({ measure }), all, keySeries),
        steps,
      ),
      box,
    ],
  ];
}

async function scenarioView(scenario) {
  const titles = contents.scenarios.map(({ name, title }) => [name, title || name]);
  const others = menu("Scenario", titles, scenario.name, (name) => (location.hash = address("scenarios", name)));
  const head = [el("h1", {}, scenario.title || scenario.name), scenario.text && el("pre", {}, scenario.text)];
  if (!scenario.figures) return [head, fault(scenario.fault), controls(others)];
  const effects = await loadEffects(scenario);
  const keySeries = keySeriesOf(scenario.model);
  const box = el("div");
  const draw = (measure) => {
    const drawn = (name) => {
      const own = measureOf(name, measure, [effects]);
      const lines = [{ values: effects.effect(name, own), kind: "effect" }];
      return panel(name, effectUnit(name, own), { lines, zero: true, eras: false });
    };
    refill(
      box,
      effects.positions.length > 1 && panels(keySeries.map(drawn)),
      section("Multipliers", aside(EFFECT_UNITS[measure]), multiplierTable(effects, keySeries, measure)),
      section(
        `All ${counted(moved.length, "series", "series")} that move`,
        aside(
          "The largest effects in per cent come first. Series that are zero or change sign come last. J, D and Z terms are left out.",
        ),
        folded(moved, 10, (names) => multiplierTable(effects, names, measure)),
      ),
    );
  };
  const size = (name) => (effects.hasPerCent(name) ? largest(effects.effect(name, "Per cent")) : 0);
  const moved = effects.moved
    .map((name) => [size(name), name])
    .sort((a, b) => b[0] - a[0])
    .map(([, name]) => name);
  const notes = effects.notes.map((note) => notice(note));
  return [head, notes, controls(measureSwitch(draw, [effects], keySeries), others), box];
}

function multiplierTable(effects, names, measure) {
  const shown = horizons(effects.positions.length).map((step) => effects.positions[step]);
  const row = (name) => {
    const own = measureOf(name, measure, [effects]);
    const values = effects.effect(name, own);
    const format = effectFormat(values, own);
    const head = seriesHead(name);
    if (own !== "Per cent") head.append(" ", el("small", {}, effectUnit(name, own)));
    return [head, ...shown.map((at) => figure(format(values[at])))];
  };
  return table(["", ...shown.map((at) => figureHead(contents.periods[at]))], names.map(row), "multipliers");
}

/** For a series' own page: what each scenario does to it. */
async function scenarioEffects(name) {
  const all = await Promise.all(solvedScenarios().map(loadEffects));
  const moving = all.filter(({ effect }) => largest(effect(name, "Difference")) > 0);
  if (!moving.length) return null;
  const steps = horizons(largest(moving.map(({ positions }) => positions.length)));
  const word = contents.perYear === 1 ? "Year" : "Period";
  const box = el("div");
  const draw = (measure) => {
    const rows = moving.map(({ scenario, effect, positions }) => {
      const values = effect(name, measure);
      const format = effectFormat(values, measure);
      const start = el("span", { class: "aside" }, contents.periods[scenario.first]);
      return [scenarioLink(scenario), start, ...steps.map((step) => figure(format(values[positions[step]])))];
    });
    refill(
      box,
      table(["Scenario", "From", ...steps.map((step) => figureHead(`${word} ${step + 1}`))], rows, "effects"),
    );
  };
  return section("What the scenarios do to it", controls(measureSwitch(draw, moving, [name])), box);
}
