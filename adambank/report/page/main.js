// The frame of the page, and the choice of view by the address after the #.

const VIEWS = [
  { key: "", title: "Overview", draw: overviewView },
  { key: "changes", title: "Changes", draw: changesView },
  { key: "checks", title: "Checks", draw: checksView },
  { key: "series", title: "Series", draw: seriesView },
  { key: "search", under: "series", draw: searchView },
  { key: "tables", title: "Tables", draw: tablesView, wanted: () => contents.tables },
  { key: "scenarios", title: "Scenarios", draw: scenariosView, wanted: () => contents.scenarios.length },
  { key: "models", title: "Other models", draw: otherModelsView, wanted: () => contents.models.length },
  { key: "model", title: "Model", draw: modelView, wanted: () => contents.evidence },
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

function drawFrame() {
  const { title, notice, vintage } = contents;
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
    notice && el("p", { class: "notice" }, notice),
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
    document.title = [argument ?? view.title, contents.title].join(" \u00b7 ");
    content = await view.draw(argument);
  } catch (error) {
    content = el("p", { class: "fault" }, error.message);
  }
  if (hash !== location.hash) return; // the reader has moved on
  refill(main, content).removeAttribute("aria-busy");
  main.dataset.view = hash;
  scrollTo(0, 0);
}

async function start() {
  contents = await load(CONTENTS_FILE);
  bank = await loadBank(contents.vintage.figures, contents.baseline?.figures, contents.series);
  drawFrame();
  addEventListener("hashchange", drawView);
  await drawView();
}

start().catch((error) => refill(document.querySelector("main"), el("p", { class: "fault" }, error.message)));
