// The input-output tables as heat maps, with their totals.

const HEAT_MEASURES = {
  Levels: ({ value }) => value,
  "Per cent of the column": ({ value, total }) => perCent(value, total),
  "Change on a year earlier": ({ value, before }) => value - before,
};

async function tablesView(wanted) {
  const layouts = await load(contents.tables);
  if (!layouts.length) return aside("This vintage has no cell of the tables that the settings name.");
  const layout = layouts.find((candidate) => candidate.name === wanted) ?? layouts[0];
  const paths = layout.cells.map((row) => row.map((name) => name && { name, ...bank.path(name) }));
  const cells = paths.flat().filter(Boolean);
  const totals = totalsOf(layout, paths);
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
    refill(box, heatMap(layout, paths, totals, at, measure));
  };
  const names = layouts.map(({ name }) => [name, name]);
  return [
    el("h1", {}, "Input-output tables"),
    aside(
      `Each cell is a delivery from its row to its column${layout.unit ? `, in ${layout.unit}` : ""}. A cell opens its series, and a wide table scrolls sideways.`,
    ),
    controls(
      menu("Table", names, layout.name, (name) => (location.hash = address("tables", name))),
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

/** A total is the bank's own series where it has a figure, and else the sum of the cells. */
function totalOf(name, cells) {
  const own = name && bank.has(name) ? bank.path(name).values : [];
  const sum = (at) => {
    const known = finite(cells.map((cell) => cell?.values[at]));
    return known.length ? known.reduce((a, b) => a + b) : NaN;
  };
  return { name, values: contents.periods.map((_, at) => (Number.isFinite(own[at]) ? own[at] : sum(at))) };
}

function totalsOf({ columns, rowTotals, columnTotals }, paths) {
  const ofRows = paths.map((row, index) => totalOf(rowTotals?.[index], row));
  const cellsOf = (column) => paths.map((row) => row[column]);
  const ofColumns = columns.map((_, column) => totalOf(columnTotals?.[column], cellsOf(column)));
  return { ofRows, ofColumns, ofAll: totalOf(null, ofRows) };
}

function heatMap({ rows, columns, rowTotals, columnTotals }, paths, { ofRows, ofColumns, ofAll }, at, measure) {
  const read = (cell, total) =>
    cell
      ? HEAT_MEASURES[measure]({
          value: cell.values[at],
          before: cell.values[at - contents.perYear],
          total: total.values[at],
        })
      : NaN;
  const figures = paths.map((row) => row.map((cell, column) => read(cell, ofColumns[column])));
  const most = Math.min(largest(figures.flat()), measure === "Per cent of the column" ? 100 : Infinity) || 1;
  const format = formatFor(
    [most],
    figures.flat().every((value) => Number.isNaN(value) || Number.isInteger(value)) ? 1 : 4,
  );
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
    const link = el("a", { href: address("series", path.name), onfocus: say }, value ? format(value) : "\u00b7");
    return el(
      "td",
      { ...colour, class: `${colour.class} ${status === "assumed" ? status : ""}`, onpointerenter: say },
      link,
    );
  };
  const total = (own, whole) => el("td", { class: "total" }, seriesLink(own.name ?? "", format(read(own, whole))));
  const label = ([code, text]) => [el("code", {}, code), text !== code && ` ${text}`];
  const columnHead = (text, title) => el("th", { scope: "col", title }, el("span", {}, text));
  const header = ["", ...columns.map((column) => columnHead(label(column), column[1]))];
  const body = rows.map((head, row) => [
    el("th", { scope: "row", title: head[1] }, label(head)),
    ...columns.map((_, column) => cell(row, column)),
  ]);
  if (columnTotals) body.push([el("th", { scope: "row" }, "Total"), ...ofColumns.map((own) => total(own, own))]);
  if (rowTotals) {
    header.push(columnHead("Total"));
    body.forEach((cells, row) => cells.push(total(ofRows[row] ?? ofAll, ofAll)));
  }
  const scale = [-most / 10, most / 1000, most / 100, most / 10, most].map((value) =>
    el("span", heatColour(value, most), plain(Number(value.toPrecision(2)), 2)),
  );
  return [
    table(header, body, rowTotals ? "heat totalled" : "heat"),
    said,
    el(
      "p",
      { class: "scale aside" },
      scale,
      " The colours have a logarithmic scale. A dot is zero. An assumed cell has a purple frame.",
    ),
  ];
}
