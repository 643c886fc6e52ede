// What changed in the forecast since an earlier baseline, and why.

/** The address is #forecast/SERIES/BASELINE, and either may be left out. */
async function forecastView(argument = "") {
  const [wanted, other] = argument.split("/");
  if (wanted && !bank.has(wanted))
    return [el("h1", {}, `There is no series ${wanted}`), aside("Try the search above.")];
  const comparison = contents.forecasts.find(({ name }) => name === other) ?? contents.forecasts[0];
  const revision = await loadRevision(comparison);
  const name = bank.info(wanted || (contents.keySeries[0] ?? bank.series[0].name)).name;
  const link = (series, against = comparison.name) => address("forecast", series, against);
  const head = (series) => {
    const cell = seriesHead(series);
    cell.firstChild.href = link(series);
    return cell;
  };
  const choices = contents.forecasts.map((each) => [each.name, each.title]);
  const box = el("div");
  const draw = (reach) => {
    const shown = reach === "Near term" ? revision.near : revision.all;
    const own = section(`${bank.info(name).description || name}: why it changed`, splitOf(name, revision, shown));
    const keys = contents.keySeries.length > 0 && section("Key series", keyForecasts(revision, shown, head));
    const errors = revision.outcomes.length > 0 && section("Last round's errors", errorTable(name, revision, head));
    const most = section("What moved most", later(movers(revision, shown, head)));
    refill(box, wanted ? [own, keys] : [keys, own], errors, most);
  };
  return [
    el("h1", {}, comparison.title),
    revision.notes.map((note) => notice(note)),
    controls(
      choices.length > 1 &&
        menu("Comparison", choices, comparison.name, (each) => (location.hash = link(wanted ?? "", each))),
      switcher(["Near term", "To the horizon"], draw),
      seriesPicker("Explain another series", (series) => (location.hash = link(series))),
    ),
    box,
    fileChanges(revision.files),
  ];
}

const pathCells = ({ values, statuses }, shown, format) =>
  shown.map((at) => figure(format(values[at]), kindOf(statuses[at])));
const oneDecimal = (value) => fixed(value, 1);

/** Growth means nothing for a series that can be negative, such as a balance. */
const hasGrowth = ({ old, now }) => !hasNegative([...old.values, ...now.values]);

function keyForecasts(revision, shown, head) {
  const box = el("div");
  const draw = (measure) => {
    const rows = contents.keySeries.flatMap((name) => {
      const own = revision.of(name);
      const inLevels = measure === "Levels" || !hasGrowth(own);
      const format = inLevels ? formatFor(own.now.values) : oneDecimal;
      const [now, old] = inLevels ? [own.now, own.old] : [own.newGrowth, own.oldGrowth];
      const title = head(name);
      if (inLevels && measure !== "Levels") title.append(" (level)");
      const earlier = shown.map((at) => figure(format(old.values[at])));
      return [
        el("tr", { class: "paired" }, title, pathCells(now, shown, format)),
        el("tr", { class: "before" }, rowHead(revision.label.toLowerCase()), earlier),
      ];
    });
    refill(box, table(["", ...shown.map(periodHead)], rows, "periods keys"));
  };
  return [
    controls(switcher(["Growth", "Levels"], draw)),
    box,
    aside(colourKey(), "Growth is in per cent on a year earlier. A series opens the causes of its revision."),
  ];
}

function splitOf(name, revision, shown) {
  const [own, other] = [revision.of(name), `${revision.label} forecast`];
  const format = formatFor(own.now.values, 6);
  const [from, to] = [shown[0], shown.at(-1)];
  const causes = Object.keys(CAUSES).map((cause, index) => ({
    label: CAUSES[cause],
    values: own.parts[cause],
    colour: cause === "remainder" ? "coloured grey" : colourOf(index),
  }));
  const bars = causes.filter(({ values }) => largest(shown.map((at) => values[at])) > 0);
  const total = { label: "Revision", values: own.change, kind: "final", colour: "coloured black" };
  const lines = [own.now, { label: other.toLowerCase(), values: own.old.values, kind: "earlier age-0" }];
  const drawn = (title, options, key) => {
    const caption = el(
      "figcaption",
      {},
      el("b", {}, title),
      el("span", {}, seriesLink(name), " ", bank.info(name).unit),
    );
    return el("figure", {}, caption, chart({ title, to, size: "medium", ...options }), legend(key));
  };
  const since = from - 3 * contents.perYear;
  const key = statusLegend(own.now.statuses.slice(Math.max(since, 0), to + 1));
  const plainRow = ({ label, values }) => [rowHead(label), ...shown.map((at) => figure(format(values[at])))];
  const rates = (label, path) => [rowHead(label), ...pathCells(path, shown, (value) => fixed(value, 2))];
  const width = shown.length + 1;
  const rows = [
    groupRow("Level", width),
    [rowHead("This forecast"), ...pathCells(own.now, shown, format)],
    [rowHead(other), ...pathCells(own.old, shown, format)],
    ...(hasGrowth(own)
      ? [groupRow("Growth, per cent", width), rates("This forecast", own.newGrowth), rates(other, own.oldGrowth)]
      : []),
    groupRow("Causes of the revision", width),
    ...causes.map(plainRow),
    el("tr", { class: "bold" }, plainRow(total)),
  ];
  return [
    panels(
      [
        drawn("The two forecasts", { lines, from: since }, [...key, [lines[1].kind, lines[1].label]]),
        drawn(
          "The revision, by cause",
          { lines: [total], bars, stacked: true, from, eras: false },
          colourLegend([total], bars),
        ),
      ],
      "medium",
    ),
    table(["", ...shown.map(periodHead)], rows, "periods split"),
    aside("The causes add up to the revision. The remainder is what they do only together."),
  ];
}

function errorTable(chosen, { of, outcomes }, head) {
  const rows = [...new Set([...contents.keySeries, chosen])].flatMap((name) => {
    const own = of(name);
    const format = formatFor(own.now.values, 6);
    const row = (at) => {
      const [expected, grown] = [own.oldGrowth, own.newGrowth].map(({ values }) => (hasGrowth(own) ? values[at] : NaN));
      return [
        head(name),
        contents.periods[at],
        figure(format(own.old.values[at])),
        ...pathCells(own.now, [at], format),
        figure(format(own.change[at])),
        ...[expected, grown, grown - expected].map((rate) => figure(fixed(rate, 2))),
      ];
    };
    return outcomes.filter((at) => Number.isFinite(own.change[at])).map(row);
  });
  const heads = ["Forecast", "Outcome", "Error", "Forecast growth", "Outcome growth", "Growth error"];
  return [
    aside("These periods were forecast, and have become data. The error is the outcome less the forecast."),
    table(["", "Period", ...heads.map((text) => figureHead(text, "wraps"))], rows, "periods errors"),
    aside(colourKey(), "An outcome in italics rests on an assumption, and is not a published figure."),
  ];
}

/** A ranking in per cent would be led by series near zero, and by the smallest cells of the input-output tables. */
async function movers({ before }, shown, head) {
  const ahead = shown.filter((at) => at > contents.lastData);
  const cells = new Set((contents.tables ? await load(contents.tables) : []).flatMap((table) => table.cells.flat()));
  const moved = bank.baseline.names.flatMap((name) => {
    if (isTerm(name) || cells.has(name) || !before.baseline.has(name)) return [];
    const [old, now] = [before, bank].map((each) => each.path(name).values);
    const changes = now.map((value, at) => (same(value, old[at]) ? 0 * value : perCent(value - old[at], old[at])));
    const size = largest(ahead.map((at) => changes[at]));
    return size > 0 && ![...old, ...now].some((value) => value <= 0) ? [{ name, changes, size }] : [];
  });
  if (!moved.length) return aside("No series that stays above zero has been revised in these periods.");
  const row = ({ name, changes }) => [head(name), ...ahead.map((at) => figure(fixed(changes[at], 2)))];
  return [
    aside(
      "The revision of the level, in per cent. Series that reach zero, input-output cells and J, D and Z terms are left out.",
    ),
    folded(
      moved.sort((a, b) => b.size - a.size),
      10,
      (some) => table(["", ...ahead.map(periodHead)], some.map(row), "periods movers"),
    ),
  ];
}
