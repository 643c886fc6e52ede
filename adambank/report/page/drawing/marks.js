// The shapes that a chart draws for its figures: lines, bars and fans.

function strokes(line, positions, x, y) {
  const paths = new Map();
  const dots = [];
  const drawn = (at) => at >= positions[0] && at <= positions.at(-1) && Number.isFinite(line.values[at]);
  const point = (at) => `${x(at).toFixed(1)} ${y(line.values[at]).toFixed(1)}`;
  const kindAt = (at) => line.kind ?? kindOf(line.statuses[at]);
  let pen = null;
  for (const at of positions.filter(drawn)) {
    const alone = !drawn(at - 1) && !drawn(at + 1);
    if (
      alone ||
      (line.statuses && at <= contents.lastData && kindAt(at) !== kindAt(at + 1) && kindAt(at) !== kindAt(at - 1))
    ) {
      const look = `dot ${kindAt(at)} ${line.colour ?? ""}`;
      dots.push(svg("circle", { class: look, cx: x(at), cy: y(line.values[at]), r: 3 }));
    }
    // A stretch has the look of its less firm end.
    const kind = drawn(at - 1) ? (line.kind ?? kindOf(Math.max(line.statuses[at - 1], line.statuses[at]))) : null;
    if (kind) paths.set(kind, `${paths.get(kind) ?? ""}${pen === kind ? "" : "M" + point(at - 1)}L${point(at)}`);
    pen = kind;
  }
  const own = line.colour ? ` ${line.colour}` : "";
  return [[...paths].map(([kind, d]) => svg("path", { class: `line ${kind}${own}`, d })), dots];
}

/** Each row's bars as {low, high}. Stacked ones go up from zero for positive figures, and down for negative ones. */
function barExtents(bars, stacked) {
  const [above, below] = [[], []];
  return bars.map(({ values }) => {
    const low = values.map((value, at) => (stacked ? ((value < 0 ? below : above)[at] ?? 0) : 0) + 0 * value);
    const high = values.map((value, at) => low[at] + value);
    high.forEach((end, at) => Number.isFinite(end) && ((values[at] < 0 ? below : above)[at] = end));
    return { low, high };
  });
}

function barShapes(bars, extents, stacked, positions, x, y) {
  const room = Math.min(0.75 * (x(1) - x(0)), 70);
  const width = stacked ? room : room / bars.length;
  return extents.map(({ low, high }, index) =>
    positions
      .filter((at) => Number.isFinite(high[at]))
      .map((at) =>
        svg("rect", {
          class: `column ${bars[index].colour} ${bars[index].statuses?.[at] >= FIRST_NOT_DATA ? "pale" : ""}`,
          x: x(at) - room / 2 + (stacked ? 0 : index * width),
          y: Math.min(y(low[at]), y(high[at])),
          width,
          height: Math.abs(y(low[at]) - y(high[at])),
        }),
      ),
  );
}

function fanShape({ low, high }, positions, x, y) {
  const known = positions.filter((at) => Number.isFinite(low[at] + high[at]));
  const edge = (values) => known.map((at) => `${x(at)},${y(values[at])}`);
  return svg("polygon", { class: "fan", points: [...edge(high), ...edge(low).reverse()].join(" ") });
}
