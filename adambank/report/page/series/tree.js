// The lineage of one figure as a tree, whose branches open down to the cells of the source files.

/** `making` is that of `loadLineages`. `positions` are the periods in which the series has a lineage. */
function lineageTree(name, positions, making) {
  const known = new Map();
  const stepAt = ({ name, at }) => {
    if (!known.has(name)) known.set(name, making(name));
    return known.get(name)[at];
  };
  const box = el("div", { class: "tree" });
  let root;
  const draw = (at, opened) => {
    root = { name, at };
    refill(box, treeBranch(root, stepAt, opened ?? [keyOf(root)]));
  };
  const toSource = () => {
    const way = wayToSource(root, stepAt);
    draw(root.at, way);
    if (!way) box.append(aside("No figure from a source file lies below this one."));
  };
  draw(positions.findLast((at) => at <= contents.lastData) ?? positions[0]);
  const periods = positions.map((at) => [at, contents.periods[at]]);
  return [
    controls(
      menu("Period of the figure", periods, root.at, (at) => draw(Number(at))),
      el("button", { class: "more", onclick: toSource }, "Open down to the nearest source"),
    ),
    box,
  ];
}

const keyOf = ({ name, at }) => `${name} ${at}`;

/** What a step read to make the figure in the period `at`, each once. */
function inputsOf(step, at) {
  const inputs = (step?.inputs ?? []).map(([name, shift]) => ({ name: bank.info(name)?.name ?? name, at: at + shift }));
  return [...new Map(inputs.map((input) => [keyOf(input), input])).values()];
}

/** The keys of the figures on the shortest way down to a cell of a source file, or null if there is none. */
function wayToSource(root, stepAt) {
  const ways = new Map([[keyOf(root), { ...root, way: [keyOf(root)] }]]);
  for (const found of ways.values()) {
    const step = stepAt(found);
    if (step?.origin) return found.way;
    for (const input of inputsOf(step, found.at)) {
      if (!ways.has(keyOf(input))) ways.set(keyOf(input), { ...input, way: [...found.way, keyOf(input)] });
    }
  }
  return null;
}

/** A branch is filled when it is opened, since a tree may have millions of figures. `opened` is a way down. */
function treeBranch(found, stepAt, opened) {
  const { name, at } = found;
  const { values, statuses } = bank.path(name);
  const step = stepAt(found);
  const head = [
    el("code", {}, seriesLink(name)),
    ` ${contents.periods[at] ?? "outside the bank"} `,
    el("b", {}, plain(values[at], 6)),
    " ",
    badge(kindOf(statuses[at] ?? 0), STATUSES[statuses[at] ?? 0]),
    el("span", { class: "aside" }, " ", bank.info(name)?.description),
    step?.origin && el("span", { class: "origin" }, step.origin),
  ];
  if (!step) return el("div", { class: "leaf" }, head);
  const isOpened = opened[0] === keyOf(found);
  const branch = el("details", { open: isOpened }, el("summary", {}, head));
  const fillIn = () => {
    if (!branch.open || branch.children.length > 1) return;
    const below = isOpened ? opened.slice(1) : [];
    const inputs = inputsOf(step, at);
    const most = Math.max(12, 1 + inputs.findIndex((input) => keyOf(input) === below[0]));
    fill(branch, {}, [
      aside(`${step.method}${step.place && `, ${step.place}`}: `, el("code", {}, step.text)),
      folded(inputs, most, (some) => some.map((input) => treeBranch(input, stepAt, below))),
    ]);
  };
  fillIn();
  return fill(branch, { ontoggle: fillIn }, []);
}
