// The first page: where the bank stands, the supply and use balance, the key series and the statuses.

const STATUS_MEANINGS = {
  missing: "no figure in the vintage",
  final: "read from a source, for a final year",
  derived: "computed from final figures",
  preliminary: "read or computed, and still to be revised",
  balanced: "a table's cell, estimated from the table's totals",
  assumed: "stated in the workspace, or computed from such a figure; not data",
  projected: "given past the data by a rule or a source, or computed from such a figure",
  simulated: "solved by the model",
};

const KEY_SERIES_HINT = "To choose other series, set key_series under [report] in adambank.toml.";

async function overviewView() {
  const { notes, supply, use } = contents;
  return [
    overviewFacts(contents.changes && (await load(contents.changes))),
    contents.faults.map((text) => fault(text)),
    supply.length + use.length > 0 && section("Supply and use", balanceTable()),
    contents.keySeries.length > 0 &&
      section("Key series", keyCharts(), !contents.keySeriesChosen && aside(KEY_SERIES_HINT)),
    section("What the figures rest on", statusTable()),
    notes.length > 0 && section("Notes from the update", folded(notes, 8, bullets)),
  ];
}

const bullets = (items) =>
  el(
    "ul",
    {},
    items.map((item) => el("li", {}, item)),
  );

function overviewFacts(changes) {
  const { lastFinal, lastData, periods, checks } = contents;
  const verdicts = Map.groupBy(checks, verdictOf);
  const [passed, warned] = ["passed", "warning"].map((verdict) => verdicts.get(verdict)?.length ?? 0);
  const checked = `${passed} passed${warned ? `, ${warned} warned` : ""}`;
  const facts = [
    ["Series", el("a", { href: "#series" }, whole(bank.vintage.names.length))],
    ["Final to", periods[lastFinal]],
    lastData > lastFinal && ["Preliminary to", periods[lastData]],
    periods.length - 1 > lastData && ["Projected to", periods.at(-1)],
    ["Checks", el("a", { href: "#checks" }, checked)],
    changes && [
      `Since vintage ${changes.since}`,
      el("a", { href: "#changes" }, `${whole(changes.revisedCount)} series revised`),
    ],
    contents.forecasts.length > 0 && ["Forecast", el("a", { href: "#forecast" }, contents.forecasts[0].summary)],
  ];
  return factList(facts);
}

const factList = (facts) =>
  el(
    "dl",
    { class: "facts" },
    facts.filter(Boolean).map(([term, text]) => el("div", {}, el("dt", {}, term), el("dd", {}, text))),
  );

function balanceTable() {
  const { supply, use, periods, lastData, perYear } = contents;
  const count = Math.min(10, periods.length);
  const [yardstick] = [...supply, ...use];
  const total = bank.path(yardstick).values;
  const hasFigure = (at) => Number.isFinite(total[at]);
  const [box, note] = [el("div"), el("p", { class: "aside" })];
  const end = Math.min(lastData + 3, Math.max(range(0, periods.length).findLast(hasFigure) ?? 0, lastData));
  const slider = el("input", {
    type: "range",
    min: count - 1,
    max: periods.length - 1,
    value: end,
    "aria-label": "Last period",
    oninput: () => draw(),
  });
  const formatLevel = formatFor([...supply, ...use].map((name) => bank.path(name).values[lastData]));
  let measure;

  /** Growth means nothing for a series that can be negative, such as inventories. */
  const isShare = (name) => name !== yardstick && hasNegative(bank.path(name).values);

  function row(name, shown) {
    const levels = bank.path(name);
    const { values, statuses } = measure === "Levels" ? levels : bank.growthPath(name);
    const share = (at) => perCent(levels.values[at] - levels.values[at - perYear], total[at - perYear]);
    const text = (at) =>
      measure === "Levels" ? formatLevel(values[at]) : fixed(isShare(name) ? share(at) : values[at], 1);
    const head = seriesHead(name);
    if (measure !== "Levels" && isShare(name)) head.append(" \u2020");
    const level = figure(formatLevel(levels.values[lastData]), `level ${kindOf(levels.statuses[lastData])}`);
    return [
      head,
      ...(measure === "Levels" ? [] : [level]),
      ...shown.map((at) => figure(text(at), kindOf(statuses[at]))),
    ];
  }

  function draw() {
    const shown = range(slider.valueAsNumber - count + 1, slider.valueAsNumber + 1);
    const levelHead = measure === "Levels" ? [] : [figureHead(`Level, ${periods[lastData]}`, "level")];
    const header = ["", ...levelHead, ...shown.map(periodHead)];
    const side = (title, names) =>
      names.length ? [groupRow(title, header.length), ...names.map((name) => row(name, shown))] : [];
    refill(box, table(header, [...side("Supply", supply), ...side("Use", use)], "periods"));
    const units = [...new Set([...supply, ...use].map((name) => bank.info(name).unit))].filter(Boolean);
    refill(
      note,
      colourKey(),
      measure !== "Levels" && "Growth in per cent on a year earlier. ",
      units.length > 0 && `Levels in ${units.join("; ")}. `,
      measure !== "Levels" &&
        [...supply, ...use].some(isShare) &&
        `\u2020 The change, in per cent of ${yardstick} a year earlier.`,
    );
  }

  const measures = switcher(["Growth", "Levels"], (chosen) => ((measure = chosen), draw()));
  return [controls(measures, periods.length > count && slider), box, note];
}

const colourKey = () =>
  el(
    "span",
    { class: "key" },
    ["final", "preliminary", "assumed"].map((kind) => el("span", { class: `figure ${kind}` }, kind)),
    el("span", { class: "figure projected" }, "projected or simulated"),
  );

function keyCharts() {
  const box = el("div");
  const draw = (measure) => {
    const inLevels = (name) => measure === "Levels" || hasNegative(bank.path(name).values);
    const paths = contents.keySeries.map((name) => (inLevels(name) ? bank.path(name) : bank.growthPath(name)));
    const unit = (name) => (inLevels(name) ? bank.info(name).unit : "per cent on a year earlier");
    const figures = contents.keySeries.map((name, index) =>
      panel(name, unit(name), { lines: [paths[index]], zero: !inLevels(name) }),
    );
    refill(box, panels(figures), legend(statusLegend(paths.flatMap((path) => path.statuses))));
  };
  return [controls(switcher(["Levels", "Growth"], draw)), box];
}

function statusTable() {
  const { series, figures } = contents.statusCounts;
  const row = (status) => {
    const bar = el("span", {
      class: `bar ${kindOf(status)}`,
      style: { width: `${(100 * figures[status]) / largest(figures.slice(1))}%` },
    });
    const counts = series.map(([, count]) => figure(whole(count[status])));
    const inAll = status ? [figure(whole(figures[status])), bar] : ["", ""];
    return [badge(kindOf(status), STATUSES[status]), STATUS_MEANINGS[STATUSES[status]], ...counts, ...inAll];
  };
  const header = [
    "Status",
    "Meaning",
    ...series.map(([period]) => figureHead(`Series in ${period}`)),
    figureHead("All figures"),
    "",
  ];
  return [
    table(header, [...range(1, STATUSES.length), 0].filter((status) => figures[status]).map(row), "statuses"),
    aside(
      `The vintage's ${whole(bank.vintage.names.length)} series. The model's results are kept in runs, and count as missing here.`,
    ),
  ];
}
