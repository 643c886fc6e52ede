// How a series is made, what it reads and what reads it.

/** The steps of a vintage or a run, and which of them made each figure. An input is a name and a shift. */
class Lineage extends Figures {
  step(index) {
    const [method, text, place, inputs] = this.data.steps[index];
    return { method, text, place, inputs: this.data.inputs[inputs] };
  }

  madeBy(name) {
    return this.spread(this.data.madeBy, name, Int32Array, -1);
  }

  /** Where a figure stands in a source file, if it was read from one. */
  origin(name, at) {
    const { sourced, origins, width } = this.data;
    this.sourced ??= new Map(Array.from(decode(sourced, Int32Array), (place, index) => [place, index]));
    const index = this.sourced.get(this.rows.get(name.toLowerCase()) * width + at - this.offset);
    if (index === undefined) return null;
    const [file, sheet, cells] = [origins.file, origins.sheet, origins.cells].map((part) => {
      part.decoded ??= decode(part.numbers, Int32Array);
      return part.texts[part.decoded[index]];
    });
    return [file, sheet && `sheet ${sheet}`, cells].filter(Boolean).join(", ");
  }

  readers(name) {
    const key = name.toLowerCase();
    const reading = this.data.inputs.map((inputs) => inputs.some(([input]) => input.toLowerCase() === key));
    return this.names.filter((_, row) => this.data.uses[row].some((step) => reading[this.data.steps[step].at(-1)]));
  }
}

/** The vintage's lineage under the baseline's. `making(name)` has, for each period, what made the figure shown. */
async function loadLineages() {
  const files = [contents.vintage, contents.baseline].filter(Boolean).map((stored) => stored.lineage);
  const lineages = await Promise.all(files.map((file) => load(file, (data) => new Lineage(data))));
  const [vintage, baseline] = lineages;
  const making = (name) => {
    const [own, solved] = [vintage.madeBy(name), baseline?.madeBy(name)];
    return bank.path(name).statuses.map((status, at) => {
      const [lineage, index] =
        status >= FIRST_NOT_DATA && solved?.[at] >= 0 ? [baseline, solved[at]] : [vintage, own[at]];
      if (!status || index < 0) return null;
      return { ...lineage.step(index), key: `${lineage === baseline} ${index}`, origin: lineage.origin(name, at) };
    });
  };
  return { making, readers: (name) => lineages.flatMap((lineage) => lineage.readers(name)) };
}

async function lineageSections(name) {
  const { making, readers } = await loadLineages();
  const made = making(name);
  const positions = range(0, made.length).filter((at) => made[at]);
  const stretches = [...Map.groupBy(positions, (at) => made[at].key).values()];
  const links = (title, names, kind) => {
    const others = [...new Set(names.map((other) => bank.info(other)?.name ?? other))].filter((one) => one !== name);
    return el("div", { class: kind }, section(title, others.length ? seriesChips(others) : aside("No other series.")));
  };
  const inputs = stretches.flatMap(([at]) => made[at].inputs.map(([input]) => input));
  return [
    positions.length > 0 && [
      section(
        "How it is made",
        folded(stretches, 8, (some) => some.map((own) => stepBlock(name, made[own.at(-1)], own))),
      ),
      section("Where a figure comes from", lineageTree(name, positions, making)),
    ],
    el("div", { class: "columns" }, links("It reads", inputs, "up"), links("It is read by", readers(name), "down")),
  ];
}

/** A step's text, in which the series that it reads are links. */
function linkedText(text, names) {
  const read = new Set(names.map((name) => name.toLowerCase()));
  return text.split(/([A-Za-z_]\w*)/).map((word) => (read.has(word.toLowerCase()) ? seriesLink(word) : word));
}

function stepBlock(name, { method, text, place, inputs, origin }, positions) {
  const { statuses } = bank.path(name);
  const found = [...new Set(positions.map((at) => statuses[at]))];
  const names = inputs.map(([input]) => input);
  return el(
    "div",
    { class: "step" },
    el("b", {}, stretchesText(positions)),
    ` ${method} `,
    found.map((status) => badge(kindOf(status), STATUSES[status])),
    place && el("span", { class: "aside" }, " ", place),
    el("pre", {}, linkedText(text, names)),
    origin && aside(`In ${contents.periods[positions.at(-1)]}: ${origin}`),
  );
}

/** "1975–1979, 1981" */
function stretchesText(positions) {
  const starts = positions.filter((at, index) => positions[index - 1] !== at - 1);
  const ends = positions.filter((at, index) => positions[index + 1] !== at + 1);
  return starts.map((start, index) => spanText(start, ends[index])).join(", ");
}
