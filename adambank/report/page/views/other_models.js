// The named models: the baseline and the scenarios of each.

async function otherModelsView(wanted) {
  const model = contents.models.find(({ name }) => name === wanted) ?? contents.models[0];
  const titles = contents.models.map(({ name, title }) => [name, title]);
  const solvedOn = model.after ? `each run of the model ${model.after}` : "the bank";
  const scenarios = contents.scenarios.some((scenario) => scenario.model === model.name);
  return [
    el("h1", {}, model.title),
    controls(menu("Model", titles, model.name, (name) => (location.hash = address("models", name)))),
    aside(
      "The model ",
      el("code", {}, model.name),
      ` has ${counted(model.equations, "equation", "equations")}, and is solved on ${solvedOn}.`,
    ),
    model.unknown.map((name) => fault(`The key series ${name} is not defined.`)),
    model.fault && fault(`There is no baseline: ${model.fault}`),
    model.baseline && section("Baseline", levelTable(model, await loadFigures(model.baseline))),
    scenarios && section("Scenarios", await scenarioList(model.name)),
  ];
}

function levelTable({ first, last, keySeries }, baseline) {
  const shown = horizons(last - first + 1).map((step) => first + step);
  const row = (name) => {
    const values = baseline.values(name);
    const format = formatFor(values);
    const unit = el("span", { class: "aside" }, bank.info(name).unit);
    return [seriesHead(name), unit, ...shown.map((at) => figure(format(values[at])))];
  };
  return table(["", "Unit", ...shown.map((at) => figureHead(contents.periods[at]))], keySeries.map(row), "multipliers");
}
