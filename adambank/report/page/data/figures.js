// The report's data. They come in script files, because a page that is opened from disk may not fetch.

const CONTENTS_FILE = document.currentScript.dataset.contents;
const STATUSES = ["missing", "final", "derived", "preliminary", "balanced", "assumed", "projected", "simulated"];
const FIRST_NOT_DATA = STATUSES.indexOf("assumed");
const loading = new Map();
let contents, bank, terms;

window.receive = (data) => (document.currentScript.received = data);

function load(file, unpack = (data) => data) {
  if (!loading.has(file)) {
    const arrival = new Promise((resolve, reject) => {
      const gone = () => reject(new Error("A file of the report is gone. Reload the page, or run `adambank report`."));
      const script = el("script", { src: `data/${file}`, onerror: gone });
      script.addEventListener("load", () => (script.received ? resolve(script.received) : gone(), script.remove()));
      document.head.append(script);
    });
    loading.set(file, arrival.then(unpack));
  }
  return loading.get(file);
}

/** One row of an array of which each row is a text in base 64. */
function decode(text, Type) {
  return new Type(Uint8Array.from(atob(text), (character) => character.charCodeAt(0)).buffer);
}

/** A vintage's or a run's figures, laid out over the periods of the current vintage. */
class Figures {
  constructor(data) {
    this.data = data;
    this.names = data.names;
    this.rows = new Map(data.names.map((name, row) => [name.toLowerCase(), row]));
    this.offset = data.first - contents.first;
  }

  has(name) {
    return this.rows.has(name.toLowerCase());
  }

  spread(rows, name, Type, blank) {
    const result = new Array(contents.periods.length).fill(blank);
    if (!this.has(name) || this.data.perYear !== contents.perYear) return result;
    decode(rows[this.rows.get(name.toLowerCase())], Type).forEach((value, at) => {
      if (at + this.offset in result) result[at + this.offset] = value;
    });
    return result;
  }

  values(name) {
    return this.spread(this.data.values, name, Float64Array, NaN);
  }

  statuses(name) {
    return this.spread(this.data.status, name, Uint8Array, 0);
  }
}

const loadFigures = (file) => load(file, (data) => new Figures(data));

/** A series at the previous year's prices often has the description of its twin at current prices. */
const labelOf = (name, text) =>
  text && /_pyp$/i.test(name) && !/previous/i.test(text) ? `${text}, at the previous year's prices` : text;

/** A vintage, continued by its baseline where it has no data. An old forecast in the vintage is not shown. */
class Bank {
  constructor(vintage, baseline, series, models) {
    Object.assign(this, { vintage, baseline, models });
    this.series = series.map(([name, text, unit, source]) => ({
      name,
      description: labelOf(name, text),
      unit,
      source,
    }));
    this.byName = new Map(this.series.map((info) => [info.name.toLowerCase(), info]));
  }

  has(name) {
    return this.byName.has(name.toLowerCase());
  }

  info(name) {
    return this.byName.get(name.toLowerCase());
  }

  /** The named model whose baseline has a series that neither the vintage nor the main model has. */
  modelOf(name) {
    const isOwn = this.vintage.has(name) || this.baseline?.has(name);
    return isOwn ? undefined : this.models.find(({ figures }) => figures.has(name));
  }

  path(name) {
    const named = this.modelOf(name)?.figures;
    if (named) return { values: named.values(name), statuses: named.statuses(name) };
    const values = this.vintage.values(name);
    const statuses = this.vintage.statuses(name);
    if (this.baseline) {
      const simulated = this.baseline.statuses(name);
      const end = simulated.lastIndexOf(STATUSES.indexOf("simulated"));
      this.baseline.values(name).forEach((value, at) => {
        const isData = statuses[at] > 0 && statuses[at] < FIRST_NOT_DATA;
        const isOldForecast = end >= 0 && at > Math.max(end, contents.lastData);
        if (!isData && (isOldForecast || !Number.isNaN(value))) [values[at], statuses[at]] = [value, simulated[at]];
      });
    }
    return { values, statuses };
  }

  /** A growth rate is no firmer than either of its two figures. */
  growthPath(name) {
    const { values, statuses } = this.path(name);
    return {
      values: growth(values),
      statuses: statuses.map((own, at) => Math.max(own, statuses[at - contents.perYear] ?? 0)),
    };
  }
}

async function loadBank(vintage, baseline, series, models = []) {
  const withFigures = async (model) => ({ ...model, figures: await loadFigures(model.baseline) });
  const named = Promise.all(models.filter((model) => model.baseline).map(withFigures));
  const own = [loadFigures(vintage), baseline && loadFigures(baseline), series ? load(series) : []];
  return new Bank(...(await Promise.all([...own, named])));
}

/** The four kinds of figure that charts and tables tell apart. */
const kindOf = (status) =>
  ["", "final", "final", "preliminary", "preliminary", "assumed", "projected", "projected"][status];
const eraOf = (at) => (at <= contents.lastFinal ? "final" : at <= contents.lastData ? "preliminary" : "projected");

/** The model's J, D and Z terms are no results, so they stay out of the lists of what has moved. */
const isTerm = (name) => terms.has(name.toLowerCase());
