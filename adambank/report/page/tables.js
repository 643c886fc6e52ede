// The input-output tables as heat maps.

const HEAT_MEASURES = {
  Levels: ({ value }) => value,
  "Per cent of the column": ({ value, total }) => perCent(value, total),
  "Change on a year earlier": ({ value, before }) => value - before,
};

async function tablesView(wanted) {
  const layouts = await load(contents.tables);
  const layout = layouts.find((candidate) => candidate.name === wanted) ?? layouts[0];
  const paths = layout.cells.map((row) => row.map((name) => name && { name, ...bank.path(name) }));
  const cells = paths.flat().filter(Boolean);
  // Coefficients may run to the horizon, but a period with only a few of the cells has no table.
  const counts = range(0, contents.periods.length).map(
    (at) => cells.filter((cell) => Number.isFinite(cell.values[at])).length,
  );
  const known = range(0, counts.length).filter((at) => 2 * counts[at] > largest(counts));
  const isFinal = (at) => cells.filter((cell) => kindOf(cell.statuses[at]) === "final").length * 2 > counts[at];
  const start = known.findLast(isFinal) ?? known.findLast((at) => at <= contents.lastData) ?? known[0];
  const [box, period] = [el("div"), el("b")];
  const slider = el("input", {
    type: "range",
    min: known[0],
    max: known.at(-1),
    value: start,
    "aria-label": "Period",
    oninput: () => draw(),
  });
  let measure;
  const draw = () => {
    const at = slider.valueAsNumber;
    const statuses = [...new Set(cells.map((cell) => cell.statuses[at]))].filter(Boolean).sort();
    refill(
      period,
      contents.periods[at],
      statuses.map((status) => [" ", badge(kindOf(status), STATUSES[status])]),
    );
    refill(box, heatMap(layout, paths, at, measure));
  };
  const choice = (other) => el("option", { value: other.name, selected: other === layout }, other.name);
  const open = (event) => (location.hash = address("tables", event.target.value));
  return [
    el("h1", {}, "Input-output tables"),
    aside(
      `Each cell is a delivery from its row to its column${layout.unit ? `, in ${layout.unit}` : ""}. A cell opens its series.`,
    ),
    el(
      "div",
      { class: "controls" },
      el("select", { "aria-label": "Table", onchange: open }, layouts.map(choice)),
      known.length > 0 && [
        switcher(Object.keys(HEAT_MEASURES), (chosen) => ((measure = chosen), draw())),
        slider,
        period,
      ],
    ),
    box,
  ];
}

/** A logarithmic scale over three powers of ten: blue above zero, and red below. */
function heatColour(value, most) {
  const depth = value ? Math.max(0.04, 1 + Math.log10(Math.abs(value) / most) / 3) ** 1.5 : 0;
  const tint = value < 0 ? "178 58 40" : "23 73 122";
  return { class: depth > 0.55 ? "dark" : "", style: { background: `rgb(${tint} / ${depth && 0.03 + 0.97 * depth})` } };
}

function heatMap({ rows, columns }, paths, at, measure) {
  const totals = columns.map((_, column) => paths.reduce((sum, row) => sum + (row[column]?.values[at] || 0), 0));
  const read = (cell, column) =>
    cell
      ? HEAT_MEASURES[measure]({
          value: cell.values[at],
          before: cell.values[at - contents.perYear],
          total: totals[column],
        })
      : NaN;
  const figures = paths.map((row) => row.map(read));
  const most = Math.min(largest(figures.flat()), measure === "Per cent of the column" ? 100 : Infinity) || 1;
  const roomy = columns.length <= 32;
  const said = el("p", { class: "heat-readout", "aria-live": "polite" });
  const cell = (row, column) => {
    const [path, value] = [paths[row][column], figures[row][column]];
    if (!Number.isFinite(value)) return el("td");
    const colour = heatColour(value, most);
    const status = STATUSES[path.statuses[at]];
    const say = () =>
      refill(
        said,
        el("b", {}, plain(value)),
        ` ${rows[row][1]} \u2192 ${columns[column][1]} `,
        el("code", {}, path.name),
        ` (${status})`,
      );
    const text = roomy && Math.abs(value) >= most / 1000 && compact(value);
    const link = el(
      "a",
      { href: address("series", path.name), "aria-label": `${path.name}: ${plain(value)}`, onfocus: say },
      text,
    );
    return el(
      "td",
      { ...colour, class: `${colour.class} ${status === "assumed" ? status : ""}`, onpointerenter: say },
      link,
    );
  };
  const label = ([code, text]) => [el("code", {}, code), text !== code && ` ${text}`];
  const header = [
    "",
    ...columns.map((column) => el("th", { scope: "col", title: column[1] }, el("span", {}, label(column)))),
  ];
  const body = rows.map((head, row) => [
    el("th", { scope: "row", title: head[1] }, label(head)),
    ...columns.map((_, column) => cell(row, column)),
  ]);
  const scale = [-most / 10, most / 1000, most / 100, most / 10, most].map((value) =>
    el("span", heatColour(value, most), compact(value)),
  );
  return [
    table(header, body, "heat"),
    said,
    el("p", { class: "scale aside" }, scale, " A logarithmic scale. An assumed cell has a purple frame."),
  ];
}
