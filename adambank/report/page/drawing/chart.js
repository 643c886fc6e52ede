// Charts over the bank's periods, in plain SVG.
//
// A line is {label, values, statuses} and takes its look from each figure's status, or {label, values, kind}.
// Where a chart has several series, each has a `colour`, and only its dashes tell the status.
// Bars are given as lines are. A fan is {label, low, high}.

const colourOf = (index) => `coloured colour-${index % 8}`;

function niceTicks(low, high, count) {
  if (high - low <= 1e-10 * Math.max(Math.abs(low), Math.abs(high))) {
    const margin = Math.abs(high) / 10 || 1;
    [low, high] = [low - margin, high + margin];
  }
  const rough = (high - low) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= rough * 0.999);
  const ticks = range(Math.floor(low / step + 1e-9), Math.ceil(high / step - 1e-9) + 1).map((index) => index * step);
  const decimals = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
  const text = (tick) => (decimals > 7 || step > 1e11 ? (tick ? tick.toPrecision(3) : "0") : fixed(tick, decimals));
  return ticks.map((value) => ({ value, text: text(value) }));
}

function periodTicks(first, last, count) {
  const { perYear } = contents;
  const steps = [1, ...[1, 2, 5, 10, 20, 50, 100, 500].map((years) => years * perYear)];
  const step = steps.find((periods) => (last - first) / periods <= count);
  return range(first, last + 1)
    .filter((at) => (contents.first + at) % step === 0)
    .map((at) => ({ at, text: step < perYear ? contents.periods[at] : contents.periods[at].slice(0, 4) }));
}

function eraBands(first, last, x, box, labelled) {
  const eras = [
    ["preliminary", "preliminary", contents.lastFinal, contents.lastData],
    ["projected", "after the data", contents.lastData, last],
  ];
  return eras.map(([era, label, from, to]) => {
    const [left, right] = [x(Math.max(from, first)), x(Math.min(to, last))];
    if (right <= left) return null;
    const band = svg("rect", {
      class: `era ${era}`,
      x: left,
      width: right - left,
      y: box.top,
      height: box.bottom - box.top,
    });
    return [band, labelled && right - left > 85 && svg("text", { x: left + 6, y: box.top + 14 }, label)];
  });
}

/** Follows the pointer, and writes the figures of the nearest period under the chart. */
function readout(picture, { lines, fans }, positions, x, box, width) {
  const rule = svg("line", { class: "rule", y1: box.top, y2: box.bottom, visibility: "hidden" });
  const text = el("div", { class: "readout" });
  const format = formatFor(
    lines.flatMap((line) => positions.map((at) => line.values[at])),
    4,
  );
  const describe = (line, at) => [
    line.label,
    format(line.values[at]),
    line.statuses && `(${STATUSES[line.statuses[at]]})`,
  ];
  picture.append(rule);
  picture.addEventListener("pointermove", (event) => {
    const frame = picture.getBoundingClientRect();
    const pointer = ((event.clientX - frame.left) * width) / frame.width;
    const at = positions.reduce((best, next) =>
      Math.abs(x(next) - pointer) < Math.abs(x(best) - pointer) ? next : best,
    );
    fill(rule, { x1: x(at), x2: x(at), visibility: "visible" }, []);
    const parts = [
      ...lines
        .filter((line) => Number.isFinite(line.values[at]))
        .map((line) => describe(line, at).filter(Boolean).join(" ")),
      ...fans
        .slice(0, 1)
        .filter((fan) => Number.isFinite(fan.low[at]))
        .map((fan) => `${format(fan.low[at])} to ${format(fan.high[at])}`),
    ];
    refill(text, el("b", {}, contents.periods[at]), "  ", parts.join("  \u00b7  "));
  });
  picture.addEventListener("pointerleave", () => (rule.setAttribute("visibility", "hidden"), refill(text)));
  return text;
}

function chart({
  title,
  lines,
  bars = [],
  stacked = false,
  fans = [],
  from = 0,
  to = contents.periods.length - 1,
  zero = false,
  eras = true,
  size = "small",
}) {
  const extents = barExtents(bars, stacked);
  const rows = [...lines.map((line) => line.values), ...[...fans, ...extents].flatMap(({ low, high }) => [low, high])];
  const known = range(Math.max(from, 0), to + 1).filter((at) => rows.some((row) => Number.isFinite(row[at])));
  if (!known.length) return aside("No figures.");
  const [first, last] = [known[0], known.at(-1)];
  const positions = range(first, last + 1);
  const page = document.querySelector("main").clientWidth;
  const [width, height] = { small: [270, 160], medium: [Math.min(page, 560), 250], large: [page, 340] }[size];
  const large = size !== "small";
  const figures = finite(rows.flatMap((row) => row.slice(first, last + 1))).concat(zero ? [0] : []);
  const ticks = niceTicks(Math.min(...figures), Math.max(...figures), large ? 6 : 4);
  const [low, high] = [ticks[0].value, ticks.at(-1).value];
  const box = {
    left: 10 + 6.5 * Math.max(...ticks.map((tick) => tick.text.length)),
    right: width - 16,
    top: 8,
    bottom: height - 22,
  };
  const edge = bars.length || last === first ? 0.5 : 0; // periods of room at each end
  const x = (at) => box.left + ((box.right - box.left) * (at - first + edge)) / (last - first + 2 * edge);
  const y = (value) => box.bottom - ((box.bottom - box.top) * (value - low)) / (high - low);
  const picture = svg(
    "svg",
    { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": title },
    eras && eraBands(first, last, x, box, large),
    ticks.map(({ value, text }) => [
      svg("line", { class: value === 0 ? "axis" : "grid", x1: box.left, x2: box.right, y1: y(value), y2: y(value) }),
      svg("text", { x: box.left - 6, y: y(value) + 4, "text-anchor": "end" }, text),
    ]),
    periodTicks(first, last, width / 60).map(({ at, text }) =>
      svg("text", { x: x(at), y: height - 5, "text-anchor": "middle" }, text),
    ),
    fans.map((fan) => fanShape(fan, positions, x, y)),
    barShapes(bars, extents, stacked, positions, x, y),
    lines.map((line) => strokes(line, positions, x, y)).reverse(),
  );
  const read = readout(picture, { lines: [...bars, ...lines], fans }, positions, x, box, width);
  return el("div", { class: `chart ${size}` }, picture, read);
}
