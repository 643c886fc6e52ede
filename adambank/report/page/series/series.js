// One series: its chart beside earlier vintages, its figures, and what the scenarios do to it.

async function seriesView(wanted) {
  if (wanted === undefined) return searchView();
  const names = bank.has(wanted) ? [wanted] : wanted.split(",").map((name) => name.trim());
  const unknown = names.find((name) => !bank.has(name));
  if (unknown !== undefined) return [el("h1", {}, `There is no series ${unknown}`), aside("Try the search above.")];
  const distinct = [...new Set(names.map((name) => bank.info(name).name))];
  if (distinct.length > 1) return severalSeriesView(distinct);
  const { name, description, unit, source } = bank.info(names[0]);
  const path = bank.path(name);
  const earlier = await earlierPaths(name);
  return [
    el("h1", {}, description || name),
    aside(
      el("code", {}, name),
      [unit, source].filter(Boolean).map((text) => ` \u00b7 ${text}`),
    ),
    seriesChart(name, earlier),
    later(seriesPages(name)),
    later(lineageSections(name)),
    contents.scenarios.length > 0 && later(scenarioEffects(name)),
    section("Figures", figuresTable(name, path, earlier)),
  ];
}

/** Links to the other pages on a series. */
async function seriesPages(name) {
  const { equations } = await loadEquations();
  const model = bank.modelOf(name);
  const links = [
    model && el("a", { href: address("models", model.name) }, `From the baseline of the model ${model.name}`),
    contents.forecasts.length > 0 && el("a", { href: address("forecast", name) }, "What changed in its forecast"),
    equations.some((equation) => equation.name.toLowerCase() === name.toLowerCase()) &&
      el("a", { href: address("equations", name) }, "The fit of its equation"),
  ];
  return links.some(Boolean) && controls(links);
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
  const measures = ["Levels", "Growth, per cent", ...(earlier.length ? ["Revisions"] : [])];
  return [chartControls([name], measures, draw), box];
}

/** `draw` is given what the reader changes: the `measure`, or the window `from` and `to`. */
function chartControls(names, measures, draw) {
  const { lastData, perYear } = contents;
  const windows = {
    "All periods": { from: undefined, to: undefined },
    Data: { from: undefined, to: lastData },
    Latest: { from: lastData - 7 * perYear, to: lastData + 3 * perYear },
  };
  return controls(
    switcher(measures, (measure) => draw({ measure })),
    switcher(Object.keys(windows), (chosen) => draw(windows[chosen])),
    seriesPicker("Add a series", (name) => (location.hash = seriesAddress([...names, name]))),
  );
}

const seriesAddress = (names) => `#series/${names.map(encodeURIComponent).join(",")}`;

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
  return halvedTable(header, known.map(row), earlier.length < 3);
}
