// What changed since the vintage before, and the log of releases.

async function changesView() {
  const changes = contents.changes && (await load(contents.changes));
  const log = (events) =>
    table(
      ["When", "Vintage", "What", "Who"],
      events.map((event) => event.map(String)),
      "narrow",
    );
  return [
    changes
      ? await changeSections(changes)
      : [el("h1", {}, "Changes"), aside("There is no earlier vintage to compare with.")],
    contents.log.length > 0 && section("Releases", folded(contents.log, 10, log)),
  ];
}

async function changeSections({ since, figures, revisedCount, revisions, added, dropped, files }) {
  const before = contents.earlier.find((vintage) => vintage.name === since);
  const facts = [
    ["Series revised", revisedCount],
    ["Figures revised", figures.revised],
    ["Figures added", figures.new],
    ["Figures lost", figures.lost],
    ["Series added", added.length],
    ["Series dropped", dropped.length],
  ];
  return [
    el("h1", {}, `Changes since vintage ${since}`),
    factList(facts.map(([term, count]) => [term, whole(count)])),
    fileChanges(files),
    before && revisedCount > 0 && keyRevisions(await loadFigures(before.figures)),
    revisions["By size"].length > 0 && section("Largest revisions", largestRevisions(revisions, revisedCount)),
    added.length > 0 && section("Series added", seriesChips(added)),
    dropped.length > 0 &&
      section(
        "Series dropped",
        folded(dropped, 40, (some) => el("code", {}, some.join(", "))),
      ),
  ];
}

const fileChanges = (files) =>
  section("Files that changed", files.length ? folded(files, 12, (some) => some.map(fileChange)) : aside("None."));

const fileChange = ({ name, kind, change, lines }) =>
  el(
    "div",
    { class: "step" },
    el("code", {}, name),
    " ",
    badge("", `${kind}, ${change}`),
    lines.length > 0 && el("pre", {}, lines.join("\n")),
  );

function keyRevisions(before) {
  const names = [...new Set([...contents.keySeries, ...contents.supply, ...contents.use])].slice(0, 20);
  const rows = names.map((name) => {
    const statuses = before.statuses(name); // a projection that has become data is no revision
    const old = before.values(name).map((value, at) => (kindOf(statuses[at]) === "projected" ? NaN : value));
    return bank.vintage
      .values(name)
      .map((value, at) => (same(value, old[at]) ? NaN : perCent(value - old[at], old[at])));
  });
  const revised = range(0, contents.lastData + 1).filter((at) => rows.some((row) => Number.isFinite(row[at])));
  if (!revised.length) return section("Key series", aside("None of them was revised in the periods with data."));
  const shown = range(Math.max(0, revised.at(-1) - 9), revised.at(-1) + 1);
  const cells = (row) =>
    shown.map((at) => (Number.isFinite(row[at]) ? figure(fixed(row[at], 2), "revised") : figure("\u00b7")));
  return section(
    "Key series",
    aside(`The revision of the level, in per cent. The revisions lie in ${spanText(revised[0], revised.at(-1))}.`),
    table(
      ["", ...shown.map(periodHead)],
      names.map((name, row) => [seriesHead(name), ...cells(rows[row])]),
      "periods",
    ),
  );
}

function largestRevisions(rankings, count) {
  const box = el("div");
  const draw = (ranking) => {
    const revisions = rankings[ranking];
    const [name, period] = revisions[0];
    refill(
      box,
      folded(revisions, 15, revisionTable),
      aside(
        "Each series' largest. The model's J, D and Z terms are left out. For the causes of one, run ",
        el("code", {}, `adambank why ${name} ${period}`),
        count > revisions.length && [`; for all ${whole(count)} series, `, el("code", {}, "adambank diff")],
        ".",
      ),
    );
  };
  return [controls(switcher(Object.keys(rankings), draw)), box];
}

function revisionTable(revisions) {
  const row = ([name, period, old, now, relative, periods]) => {
    const format = formatFor([old, now], 6);
    const known = (value) => figure(format(value) || "missing");
    return [
      seriesHead(name),
      period,
      known(old),
      known(now),
      figure(format(now - old)),
      figure(fixed(100 * relative, 2)),
      figure(whole(periods)),
    ];
  };
  const heads = ["Before", "Now", "Change", "Per cent", "Periods revised"].map((text) => figureHead(text));
  return table(["", "Period", ...heads], revisions.map(row), "revisions");
}
