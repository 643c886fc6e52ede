// The arithmetic of a forecast's revision: two baselines side by side, and the parts of their difference.

const CAUSES = {
  data: "New and revised data",
  assumptions: "Exogenous assumptions",
  judgement: "Judgement",
  model: "Model changes",
  remainder: "Remainder",
};

/** `of(name)` gives one series' revision. A part that could not be solved is NaN, and falls in the remainder. */
async function loadRevision(comparison) {
  const { figures } = contents.earlier.find(({ name }) => name === comparison.vintage) ?? contents.vintage;
  const [split, before] = await Promise.all([load(comparison.split), loadBank(figures, comparison.baseline)]);
  if (split.fault) throw new Error(split.fault);
  const effects = Object.entries(split.parts).map(([cause, part]) => [cause, part?.names ? new Figures(part) : part]);
  const { lastData, periods, perYear } = contents;
  const first = Math.max(0, Math.min(split.lastData, lastData));

  function of(name) {
    const [old, now] = [before.path(name), bank.path(name)];
    const change = now.values.map((value, at) => (same(value, old.values[at]) ? 0 * value : value - old.values[at]));
    const parts = Object.fromEntries(Object.keys(CAUSES).map((cause) => [cause, change.map(() => NaN)]));
    for (const [cause, effect] of effects) {
      const own = effect === "whole" ? change : effect?.has(name) ? effect.values(name) : change.map(() => 0);
      parts[cause] = own.map((value, at) => value + 0 * change[at]);
    }
    parts.remainder = change.map((value, at) =>
      effects.reduce((rest, [cause]) => rest - (parts[cause][at] || 0), value),
    );
    return { old, now, oldGrowth: before.growthPath(name), newGrowth: bank.growthPath(name), change, parts };
  }

  const upTo = (years) =>
    range(first, Math.min(periods.length, Math.max(split.lastData, lastData) + years * perYear + 1));
  const outcomes = range(Math.max(split.lastData + 1, 0), lastData + 1);
  return {
    ...split,
    label: comparison.label,
    of,
    before,
    outcomes,
    near: upTo(perYear > 1 ? 2 : 5),
    all: upTo(Infinity),
  };
}
