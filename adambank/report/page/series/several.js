// Several series in one chart and one table.

function severalSeriesView(names) {
  const { lastData, periods } = contents;
  const index = `Index, ${periods[lastData]} = 100`;
  const measured = {
    Levels: (name) => bank.path(name),
    "Growth, per cent": (name) => bank.growthPath(name),
    [index]: (name) => {
      const { values, statuses } = bank.path(name);
      return { values: values.map((value) => perCent(value, values[lastData])), statuses };
    },
  };
  const units = [...new Set(names.map((name) => bank.info(name).unit))].filter(Boolean);
  const box = el("div");
  const view = {};
  const draw = (change) => {
    const { measure, from = 0, to = periods.length - 1 } = Object.assign(view, change);
    const lines = names.map((name, number) => ({ ...measured[measure](name), label: name, colour: colourOf(number) }));
    const shown = range(Math.max(from, 0), to + 1).filter((at) =>
      lines.some((line) => Number.isFinite(line.values[at])),
    );
    const row = ({ label, values, statuses }) => {
      const format = measure === "Levels" ? formatFor(values) : (value) => fixed(value, 1);
      return [seriesHead(label), ...shown.map((at) => figure(format(values[at]), kindOf(statuses[at])))];
    };
    refill(
      box,
      chart({ title: names.join(", "), lines, from, to, zero: measure.startsWith("Growth"), size: "large" }),
      legend([...colourLegend(lines), ...dashLegend(lines)]),
      measure === "Levels" && aside(units.length > 1 && "The units differ: ", units.join("; ")),
      section("Figures", table(["", ...shown.map(periodHead)], lines.map(row), "periods"), aside(colourKey())),
    );
  };
  const without = (name) => {
    const href = seriesAddress(names.filter((other) => other !== name));
    return el("a", { href, title: `Take ${name} out of the chart` }, `${name} \u00d7`);
  };
  return [
    el("h1", {}, `${names.length} series`),
    el("p", { class: "chips" }, names.map(without)),
    chartControls(names, Object.keys(measured), draw),
    box,
  ];
}
