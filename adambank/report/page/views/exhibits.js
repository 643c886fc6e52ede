// The tables and charts that the workspace's exhibits/ defines.

async function exhibitsView(wanted) {
  const all = contents.exhibits;
  const chosen = all.filter(({ name }) => name === wanted);
  const link = ({ name, title }) => el("a", { href: address("exhibits", name) }, title);
  return [
    el("h1", {}, "Tables and charts to publish"),
    all.length > 1 && el("p", { class: "chips words" }, el("a", { href: "#exhibits" }, "All"), all.map(link)),
    await Promise.all((chosen.length ? chosen : all).map(exhibitSection)),
  ];
}

async function exhibitSection({ name, title, file, fault: reason }) {
  if (!file) return section(title, fault(reason));
  const exhibit = await load(file);
  const figures = exhibit.chart && exhibit.blocks.map((block) => exhibitChart(exhibit, block));
  const notes = [...new Set([contents.notice, ...exhibit.footnotes])].filter(Boolean);
  const drawing = figures && (() => standalonePicture(title, figures, notes));
  return section(
    title,
    exhibit.warnings.map((warning) => notice(warning)),
    figures
      ? [
          figures.length > 1 ? panels(figures, "medium") : figures,
          el("details", {}, el("summary", {}, "Figures"), exhibitTable(exhibit)),
        ]
      : exhibitTable(exhibit),
    exhibit.footnotes.map((note) => aside(note)),
    downloads(name.replaceAll("/", "_"), exhibit.downloads, drawing),
  );
}

function exhibitTable({ periods, heads, blocks }) {
  const eras = periods.map((ordinal) => eraOf(ordinal - contents.first));
  const row = ({ label, bold, texts, statuses, marks }) =>
    el(
      "tr",
      { class: bold && "bold" },
      rowHead(label),
      texts.map((text, column) => figure(text.replace("-", "\u2212"), marks[column] ? kindOf(statuses[column]) : "")),
    );
  const rows = blocks.flatMap(({ title, lines }) => [
    ...(title ? [groupRow(title, heads.length + 1)] : []),
    ...lines.map(row),
  ]);
  return table(["", ...heads.map((head, column) => figureHead(head, eras[column]))], rows, "periods exhibit");
}

/** Among bars, a bold row is a black line. */
function exhibitChart({ chart: kind, periods, blocks }, { title, lines: rows }) {
  const spread = (own, blank) => contents.periods.map((_, at) => own[periods.indexOf(contents.first + at)] ?? blank);
  const isBar = (row) => kind !== "lines" && (!row.bold || rows.every(({ bold }) => bold));
  const drawn = rows.map((row, index) => ({
    ...row,
    values: spread(row.values, NaN),
    statuses: spread(row.statuses, 0),
    colour: kind === "lines" || isBar(row) ? colourOf(index) : "coloured black",
  }));
  const [bars, lines] = [drawn.filter(isBar), drawn.filter((row) => !isBar(row))];
  const size = blocks.length > 1 ? "medium" : "large";
  return el(
    "figure",
    {},
    el("figcaption", {}, el("b", {}, title)),
    chart({ title, lines, bars, stacked: kind === "stacked", eras: false, size }),
    legend([...colourLegend(lines, bars), ...dashLegend(lines)]),
  );
}
