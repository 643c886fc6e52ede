// The frame of the page, and the choice of view by the address after the #.

const VIEWS = [
  { key: "", title: "Overview", draw: overviewView },
  { key: "changes", title: "Changes", draw: changesView },
  { key: "forecast", title: "Forecast", draw: forecastView, wanted: () => contents.forecasts.length },
  { key: "checks", title: "Checks", draw: checksView },
  { key: "series", title: "Series", draw: seriesView },
  { key: "search", under: "series", draw: searchView },
  { key: "exhibits", title: "Exhibits", draw: exhibitsView, wanted: () => contents.exhibits.length },
  { key: "tables", title: "Input-output", draw: tablesView, wanted: () => contents.tables },
  { key: "scenarios", title: "Scenarios", draw: scenariosView, wanted: () => contents.scenarios.length },
  { key: "models", title: "Other models", draw: otherModelsView, wanted: () => contents.models.length },
  { key: "model", title: "Model", draw: modelView, wanted: () => contents.evidence },
  { key: "equations", title: "Equations", draw: equationView, wanted: () => contents.equations },
];
const offered = () => VIEWS.filter((view) => !view.wanted || view.wanted());

function searchBox() {
  const search = (event) => {
    const change = location.hash.startsWith("#search/") ? "replace" : "assign"; // one step of history for a search
    location[change](address("search", event.target.value));
  };
  const open = (event) => {
    const first = event.key === "Enter" && findSeries(event.target.value)[0];
    if (first) location.hash = address("series", first.name);
  };
  return el("input", {
    type: "search",
    placeholder: "Search the series",
    "aria-label": "Search the series",
    oninput: search,
    onkeydown: open,
  });
}

/** The candidate that waits, whether the report is on that or on the current vintage. */
function candidateNotice({ name, holds, approvalsWanted }) {
  const isShown = name === contents.vintage.name;
  const wait = holds.length ? "is held" : `waits for ${counted(approvalsWanted, "approval")}`;
  const command = (text) => el("code", {}, `adambank ${text}`);
  return el(
    "div",
    { class: "notice held" },
    el("b", {}, isShown ? `This vintage ${wait}, and is not released.` : `The newer vintage ${name} ${wait}.`),
    !isShown && [" To read it, run ", command(`report --vintage ${name}`), "."],
    [" To approve it, run ", command(`approve ${name}`), "."],
    holds.length > 0 && folded(holds, 3, bullets),
  );
}

function drawFrame() {
  const { title, vintage, candidate, baselineFault, periods, lastData } = contents;
  const ahead = `Figures after ${periods[lastData]} are the bank's own, and not the model's forecast.`;
  const made = [
    `Vintage ${vintage.name}, made ${vintage.made} `,
    vintage.state !== "current" && badge("warning", vintage.state),
  ];
  const tabs = offered()
    .filter((view) => view.title)
    .map((view) => el("a", { href: `#${view.key}` }, view.title));
  refill(
    document.querySelector("header"),
    el("div", { class: "masthead" }, el("a", { class: "title", href: "#" }, title), aside(made)),
    el("nav", {}, tabs, searchBox()),
    contents.notice && notice(contents.notice),
    candidate && (vintage.state === "current" || vintage.name === candidate.name) && candidateNotice(candidate),
    baselineFault && fault(`There is no baseline: ${baselineFault}\n${ahead}`),
  );
  refill(
    document.querySelector("footer"),
    contents.credits.length > 0 && `Sources: ${contents.credits.join("; ")}. `,
    "Written by adambank.",
  );
}

async function drawView() {
  const hash = location.hash;
  const main = document.querySelector("main");
  main.setAttribute("aria-busy", "true");
  let content;
  try {
    const [key, ...rest] = hash.slice(1).split("/");
    const argument = rest.length ? decodeURIComponent(rest.join("/")) : undefined;
    const view = offered().find((candidate) => candidate.key === key) ?? VIEWS[0];
    for (const tab of document.querySelectorAll("nav a")) {
      tab.setAttribute("aria-current", tab.getAttribute("href") === `#${view.under ?? view.key}`);
    }
    const box = document.querySelector("nav input");
    if (key !== "search") box.value = "";
    else if (box !== document.activeElement) box.value = argument ?? "";
    document.title = [argument?.split("/")[0] || view.title, contents.title].join(" \u00b7 ");
    content = await view.draw(argument);
  } catch (error) {
    content = fault(error.message);
  }
  if (hash !== location.hash) return; // the reader has moved on
  refill(main, content).removeAttribute("aria-busy");
  main.dataset.view = hash;
  scrollTo(0, 0);
}

async function start() {
  contents = await load(CONTENTS_FILE);
  [bank, terms] = await Promise.all([
    loadBank(contents.vintage.figures, contents.baseline?.figures, contents.series, contents.models),
    load(contents.terms, (names) => new Set(names)),
  ]);
  drawFrame();
  addEventListener("hashchange", drawView);
  await drawView();
}

start().catch((error) => refill(document.querySelector("main"), fault(error.message)));
