// One series: its chart beside earlier vintages, its figures, and what the scenarios do to it.

async function seriesView(wanted) {
  if (wanted === undefined) return searchView();
  const info = bank.info(wanted);
  if (!info) return [el("h1", {}, `There is no series ${wanted}`), aside("Try the search above.")];
  const { name, description, unit, source } = info;
  const path = bank.path(name);
  const earlier = await earlierPaths(name);
  return [
    el("h1", {}, description || name),
    aside(
      el("code", {}, name),
      [unit, source].filter(Boolean).map((text) => ` \u00b7 ${text}`),
    ),
    seriesChart(name, earlier),
    later(lineageSections(name)),
    contents.scenarios.length > 0 && later(scenarioEffects(name)),
    section("Figures", figuresTable(name, path, earlier)),
  ];
}

/** The earlier vintages in which the series differs from the next one, the latest first. */
async function earlierPaths(name) {
  const vintages = await Promise.all(contents.earlier.map((vintage) => loadBank(vintage.figures, vintage.baseline)));
  const paths = [];
  let next = bank.path(name).values;
  vintages.forEach((vintage, index) => {
    const { values } = vintage.path(name);
    if (!values.some(Number.isFinite) || values.every((value, at) => same(value, next[at]))) return;
    paths.push({ label: `vintage ${contents.earlier[index].name}`, values, kind: `earlier age-${paths.length}` });
    next = values;
  });
  return paths;
}

const same = (a, b) => Object.is(a, b) || Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b));

function seriesChart(name, earlier) {
  const box = el("div");
  const view = { measure: "Levels", to: undefined };
  const draw = (change) => {
    const { measure, from, to } = Object.assign(view, change);
    const own = measure === "Growth, per cent" ? bank.growthPath(name) : bank.path(name);
    const measured = {
      Levels: (values) => values,
      "Growth, per cent": growth,
      Revisions: (values) => values.map((old, at) => (same(old, own.values[at]) ? old - old : own.values[at] - old)),
    }[measure];
    const others = earlier.map((line) => ({ ...line, values: measured(line.values) }));
    const revisions = measure === "Revisions";
    refill(
      box,
      chart({
        title: name,
        lines: revisions ? others : [own, ...others],
        from,
        to,
        zero: measure !== "Levels",
        size: "large",
      }),
      legend([
        ...(revisions ? [] : statusLegend(own.statuses)),
        ...others.map((line) => [line.kind, `${revisions ? "since " : ""}${line.label}`]),
      ]),
    );
  };
  const { lastData, perYear } = contents;
  const windows = {
    "All periods": { from: undefined, to: undefined },
    Data: { from: undefined, to: lastData },
    Latest: { from: lastData - 7 * perYear, to: lastData + 2 * perYear },
  };
  const controls = [
    switcher(["Levels", "Growth, per cent", ...(earlier.length ? ["Revisions"] : [])], (measure) => draw({ measure })),
    switcher(Object.keys(windows), (chosen) => draw(windows[chosen])),
  ];
  return [el("div", { class: "controls" }, controls), box];
}

function figuresTable(name, { values, statuses }, earlier) {
  const rates = bank.growthPath(name);
  const format = formatFor(values, 6);
  const known = range(0, values.length).filter((at) =>
    [{ values }, ...earlier].some((line) => Number.isFinite(line.values[at])),
  );
  const row = (at) => [
    contents.periods[at],
    figure(format(values[at]), kindOf(statuses[at])),
    figure(fixed(rates.values[at], 1), kindOf(rates.statuses[at])),
    el("span", { class: "aside" }, STATUSES[statuses[at]]),
    ...earlier.map((line) => {
      const revised = Number.isFinite(line.values[at]) && !same(line.values[at], values[at]);
      return figure(format(line.values[at]), revised ? "revised" : "");
    }),
  ];
  const header = () => [
    "Period",
    figureHead("Value"),
    figureHead("Growth, %"),
    "Status",
    ...earlier.map((line) => figureHead(line.label)),
  ];
  const middle = Math.ceil(known.length / 2);
  const halves = known.length > 12 && earlier.length < 3 ? [known.slice(0, middle), known.slice(middle)] : [known];
  return el(
    "div",
    { class: "columns" },
    halves.map((half) => table(header(), half.map(row), halves.length > 1 ? "figures" : "figures narrow")),
  );
}
