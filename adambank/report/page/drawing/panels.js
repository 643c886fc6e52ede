// What stands around a chart: its caption and its legend.

/** One of several small charts in a grid. */
function panel(name, unit, options) {
  const title = bank.info(name)?.description || name;
  const caption = el(
    "figcaption",
    {},
    el("b", {}, seriesLink(name, title)),
    el("span", {}, el("code", {}, name), " ", unit),
  );
  return el("figure", {}, caption, chart({ title, ...options }));
}

const panels = (figures, size = "small") => el("div", { class: `panels ${size}` }, figures);

/** `entries` are pairs of a line's kind and its label. */
function legend(entries) {
  const sample = (kind) => svg("svg", { viewBox: "0 0 26 8" }, svg("path", { class: `line ${kind}`, d: "M1 4H25" }));
  return el(
    "p",
    { class: "legend" },
    entries.map(([kind, label]) => el("span", {}, sample(kind), label)),
  );
}

/** For lines and bars that each have a colour. */
const colourLegend = (lines, bars = []) => [
  ...bars.map((bar) => [`thick ${bar.colour}`, bar.label]),
  ...lines.map((line) => [line.colour, line.label]),
];

/** What the dashes of coloured lines mean. */
const dashLegend = (lines) =>
  statusLegend(lines.flatMap((line) => line.statuses)).map(([kind, label]) => [`${kind} coloured grey`, label]);

function statusLegend(statuses) {
  const kinds = Map.groupBy([...new Set(statuses)].filter(Boolean).sort(), kindOf);
  return [...kinds].map(([kind, members]) => [kind, members.map((status) => STATUSES[status]).join(" or ")]);
}
