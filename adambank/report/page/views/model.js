// The evidence on the model: fan charts, back-tests and other tables, all as they were stored.

async function modelView() {
  const { tables, triangles, fans, fan_note: fanNote } = await load(contents.evidence);
  const triangle = (each) =>
    el("details", {}, el("summary", {}, each.title), aside(each.note), evidenceTable(each, true));
  return [
    el("h1", {}, "The model"),
    fans.length > 0 &&
      section(
        "Uncertainty",
        aside(fanNote),
        panels(fans.filter((fan) => bank.has(fan.name)).map(fanPanel), "medium"),
        fanKey(fans[0]),
      ),
    tables.map((each) => section(each.title, aside(each.note), each.rows.length > 0 && evidenceTable(each, false))),
    triangles.length > 0 && section("Triangle tables", triangles.map(triangle)),
  ];
}

/** The fan's bands as pairs of percentiles, the widest first. */
function bandsOf(fan) {
  const levels = Object.keys(fan.percentiles).sort((a, b) => a - b);
  return range(0, Math.floor(levels.length / 2)).map((index) => [levels[index], levels.at(-1 - index)]);
}

function fanPanel(fan) {
  const path = bank.path(fan.name);
  const start = contents.periods.indexOf(fan.periods[0]);
  // The fan opens from the last figure that is known.
  const edge = (level) =>
    path.values.map((value, at) => (at === start - 1 ? value : (fan.percentiles[level][at - start] ?? NaN)));
  const fans = bandsOf(fan).map(([low, high]) => ({ low: edge(low), high: edge(high) }));
  return panel(fan.name, bank.info(fan.name).unit, {
    lines: [path],
    fans,
    from: start - 15 * contents.perYear,
    eras: false,
    size: "medium",
  });
}

const fanKey = (fan) =>
  aside(
    `The dashed line is the baseline. The bands run between the percentiles ${bandsOf(fan)
      .map((band) => band.join(" and "))
      .join(", and ")}.`,
  );

function evidenceTable({ header, rows, decimals }, shaded) {
  const numeric = header.map((_, column) => column > 0 && rows.some((row) => typeof row[column] === "number"));
  const most = largest(rows.flatMap((row) => row.slice(1))) || 1;
  const cell = (value, column) => {
    if (column === 0 && header[0] === "series" && bank.has(value)) return seriesHead(value);
    if (typeof value !== "number") return numeric[column] ? figure(value) : el("td", {}, value);
    if (column === 0) return el("td", {}, String(value));
    const tiny = !shaded && value !== 0 && Math.abs(value) < 1e-6;
    const tint = `rgb(${value < 0 ? "178 58 40" : "23 73 122"} / ${(0.45 * Math.abs(value)) / most})`;
    return fill(
      figure(tiny ? value.toExponential(1) : fixed(value, decimals)),
      shaded ? { style: { background: tint } } : {},
      [],
    );
  };
  const heads = header.map((text, column) => (numeric[column] ? figureHead(text, "wraps") : text));
  return table(
    heads,
    rows.map((row) => row.map(cell)),
    shaded ? "triangle" : "evidence",
  );
}
