// How a series is made, what it reads and what reads it.

/** The steps of a vintage or a run, and which of them made each figure. */
class Lineage extends Figures {
  step(index) {
    const [method, text, place, inputs] = this.data.steps[index];
    return { method, text, place, inputs: this.data.inputs[inputs] };
  }

  /** The series' steps, each with the periods that it made. */
  stepsOf(name) {
    const madeBy = this.spread(this.data.madeBy, name, Int32Array, -1);
    const groups = Map.groupBy(
      range(0, madeBy.length).filter((at) => madeBy[at] >= 0),
      (at) => madeBy[at],
    );
    return [...groups].map(([index, positions]) => ({ ...this.step(index), positions }));
  }

  /** Where the series' last figure from a source stands. */
  origin(name) {
    const origin = this.data.origins[this.rows.get(name.toLowerCase())];
    return origin && { at: origin[0] + this.offset, text: origin[1] };
  }

  readers(name) {
    const key = name.toLowerCase();
    const reading = this.data.inputs.map((inputs) => inputs.some((input) => input.toLowerCase() === key));
    return this.names.filter((_, row) => this.data.uses[row].some((step) => reading[this.data.steps[step].at(-1)]));
  }
}

async function lineageSections(name) {
  const files = [contents.vintage, contents.baseline].filter(Boolean).map((stored) => stored.lineage);
  const lineages = await Promise.all(files.map((file) => load(file, (data) => new Lineage(data))));
  const steps = lineages.flatMap((lineage) => lineage.stepsOf(name));
  const others = (names) => {
    const spelt = names.map((other) => bank.info(other)?.name ?? other);
    return [...new Set(spelt)].filter((other) => other !== name);
  };
  const [inputs, readers] = [
    steps.flatMap((step) => step.inputs),
    lineages.flatMap((lineage) => lineage.readers(name)),
  ].map(others);
  const links = (title, names, kind) =>
    el("div", { class: kind }, section(title, names.length ? seriesChips(names) : aside("No other series.")));
  const example = `adambank lineage ${name} ${contents.periods[contents.lastData]}`;
  return [
    section(
      "How it is made",
      folded(steps, 8, (some) => some.map((step) => stepBlock(name, step, lineages[0].origin(name)))),
      aside("For the whole tree of one figure, run ", el("code", {}, example), "."),
    ),
    el("div", { class: "columns" }, links("It reads", inputs, "up"), links("It is read by", readers, "down")),
  ];
}

function stepBlock(name, { method, text, place, inputs, positions }, origin) {
  const { statuses } = bank.path(name);
  const found = [...new Set(positions.map((at) => statuses[at]))].filter(Boolean);
  const read = new Set(inputs.map((input) => input.toLowerCase()));
  const linked = text.split(/([A-Za-z_]\w*)/).map((word) => (read.has(word.toLowerCase()) ? seriesLink(word) : word));
  return el(
    "div",
    { class: "step" },
    el("b", {}, stretchesText(positions)),
    ` ${method} `,
    found.map((status) => badge(kindOf(status), STATUSES[status])),
    place && el("span", { class: "aside" }, " ", place),
    el("pre", {}, linked),
    origin && positions.includes(origin.at) && aside(`In ${contents.periods[origin.at]}: ${origin.text}`),
  );
}

/** "1975–1979, 1981" */
function stretchesText(positions) {
  const starts = positions.filter((at, index) => positions[index - 1] !== at - 1);
  const ends = positions.filter((at, index) => positions[index + 1] !== at + 1);
  return starts.map((start, index) => spanText(start, ends[index])).join(", ");
}
