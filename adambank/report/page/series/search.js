// The list of series, and the search in it.

/** Every word must occur in the name, the description or the unit. One with * or ? must fit the name. */
function findSeries(query) {
  const text = query.trim().toLowerCase();
  const tests = text
    .split(/\s+/)
    .filter(Boolean)
    .map((word) => {
      if (!/[*?]/.test(word)) return (name, words) => words.includes(word);
      const pattern = word
        .replace(/[.+^${}()|[\]\\]/g, "\\$&")
        .replace(/\*+/g, ".*")
        .replaceAll("?", ".");
      const fits = new RegExp(`^${pattern}$`);
      return (name) => fits.test(name);
    });
  const key = new Set(contents.keySeries);
  const found = [];
  for (const info of bank.series) {
    const name = info.name.toLowerCase();
    info.words ??= `${name} ${info.description} ${info.unit}`.toLowerCase();
    if (!tests.every((test) => test(name, info.words))) continue;
    const rank = name === text ? 0 : key.has(info.name) ? 1 : text && name.startsWith(text) ? 2 : 3;
    found.push({ info, rank });
  }
  // A short description belongs to a total, a long one to a detail.
  const length = ({ info }) => (text && !/[*?]/.test(text) ? info.description.length || Infinity : 0);
  return found.sort((a, b) => a.rank - b.rank || length(a) - length(b) || 0).map(({ info }) => info);
}

function searchView(query = "") {
  const found = findSeries(query);
  const row = ({ name, description, unit }) => {
    const { values, statuses } = bank.path(name);
    const at = contents.lastData;
    return [
      el("code", {}, seriesLink(name)),
      description,
      el("span", { class: "aside" }, unit),
      figure(plain(values[at]), kindOf(statuses[at])),
    ];
  };
  const header = ["Name", "Description", "Unit", figureHead(contents.periods[contents.lastData])];
  return [
    el(
      "h1",
      {},
      query.trim() ? `${whole(found.length)} of ${whole(bank.series.length)} series` : `${whole(found.length)} series`,
    ),
    aside("Search by words in the name or the description, or by a pattern with * and ?. Enter opens the first."),
    found.length > 0 && folded(found, 50, (some) => table(header, some.map(row), "found")),
  ];
}
