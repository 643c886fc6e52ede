// The page's building blocks. Text only ever enters as a text node, so users' text stays text.

function fill(node, attributes, children) {
  for (const [key, value] of Object.entries(attributes)) {
    if (key.startsWith("on")) node.addEventListener(key.slice(2), value);
    else if (key === "style") Object.assign(node.style, value);
    else if (present(value)) node.setAttribute(key, value);
  }
  for (const child of children.flat(Infinity)) if (present(child)) node.append(child);
  return node;
}

const present = (value) => value !== null && value !== undefined && value !== false;
const el = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
const refill = (node, ...children) => (node.replaceChildren(), fill(node, {}, children));

const address = (...parts) => "#" + parts.map(encodeURIComponent).join("/");
const aside = (...text) => el("p", { class: "aside" }, text);
const section = (title, ...children) => el("section", {}, el("h2", {}, title), children);
const badge = (kind, text = kind) => el("span", { class: `badge ${kind}` }, text);
const figure = (text, kind = "") => el("td", { class: `figure ${kind}` }, text);
const figureHead = (text, kind = "") => el("th", { class: `figure ${kind}`, scope: "col" }, text);
const periodHead = (at) => figureHead(contents.periods[at], eraOf(at));
const fault = (...text) => el("p", { class: "fault" }, text);
const notice = (...text) => el("p", { class: "notice" }, text);
const rowHead = (text) => el("th", { scope: "row" }, text);
const controls = (...children) => el("div", { class: "controls" }, children);
const groupRow = (title, width) => el("tr", { class: "group" }, el("th", { colspan: width }, el("span", {}, title)));

/** A list to choose from. `options` are pairs of a value and its text. */
const menu = (label, options, chosen, choose) =>
  el(
    "select",
    { "aria-label": label, onchange: (event) => choose(event.target.value) },
    options.map(([value, text]) => el("option", { value, selected: value === chosen }, text)),
  );

/** A box in which to name a series. It suggests those that fit what has been typed. */
function seriesPicker(label, choose) {
  const suggestions = el("datalist", { id: "suggestions" });
  const suggest = ({ target }) =>
    refill(
      suggestions,
      findSeries(target.value)
        .slice(0, 20)
        .map(({ name, description }) => el("option", { value: name }, description)),
    );
  const pick = ({ target }) => {
    const [first] = target.value.trim() ? findSeries(target.value) : [];
    target.setCustomValidity(first || !target.value.trim() ? "" : "No series fits this.");
    if (target.reportValidity() && first) choose(first.name);
  };
  const attributes = { type: "text", list: "suggestions", placeholder: label, "aria-label": label };
  return [el("input", { ...attributes, oninput: suggest, onchange: pick }), suggestions];
}

function seriesLink(name, text = name) {
  const info = bank.info(name);
  return info ? el("a", { href: address("series", info.name), title: info.description }, text) : text;
}

/** A series as the head of a row: its description, then its name. */
function seriesHead(name) {
  const description = bank.info(name)?.description;
  const parts = description ? [description, " ", el("code", {}, name)] : [el("code", {}, name)];
  return el("th", { scope: "row" }, bank.has(name) ? el("a", { href: address("series", name) }, parts) : parts);
}

/** A row is a `tr` or a list of cells; a cell is a `td`, a `th` or what goes inside one. */
function table(header, rows, kind = "") {
  const cell = (tag) => (content) => (content instanceof HTMLTableCellElement ? content : el(tag, {}, content));
  const row = (cells) => (Array.isArray(cells) ? el("tr", {}, cells.map(cell("td"))) : cells);
  const head = el("thead", {}, el("tr", {}, header.map(cell("th"))));
  const box = el("div", { class: "scroll" }, el("table", { class: kind }, head, el("tbody", {}, rows.map(row))));
  if (kind.includes("periods")) new ResizeObserver(() => revealForecast(box)).observe(box, { box: "border-box" });
  return box;
}

/** A long table of figures, in two halves side by side if it `isNarrow`. `header` makes a header for each. */
function halvedTable(header, rows, isNarrow) {
  const middle = Math.ceil(rows.length / 2);
  const halves = rows.length > 12 && isNarrow ? [rows.slice(0, middle), rows.slice(middle)] : [rows];
  const kind = halves.length > 1 ? "figures" : "figures narrow";
  return el(
    "div",
    { class: "columns" },
    halves.map((half) => table(header(), half, kind)),
  );
}

/** A table that is too wide, as on a phone, starts scrolled to its first three forecast periods, or to its last. */
function revealForecast(box) {
  const edges = (cell) => cell.getBoundingClientRect();
  const [labels, ...heads] = box.querySelectorAll("thead th");
  const ahead = heads.filter((head) => head.matches(".projected")).slice(0, 3);
  const last = ahead.at(-1) ?? heads.findLast((head) => head.matches(".final, .preliminary"));
  box.style.paddingRight = box.scrollLeft = 0;
  if (!last || edges(last).right <= edges(box).right + 1) return;
  // A column that the labels cut in two would show wrong figures, so the first one in sight is whole.
  const room = edges(box).right - edges(labels).right;
  const first = heads.find((head) => head === ahead[0] || edges(last).right - edges(head).left <= room) ?? last;
  const distance = edges(first).left - edges(labels).right;
  box.style.paddingRight = `${Math.max(0, distance - (box.scrollWidth - box.clientWidth))}px`;
  box.scrollLeft = distance;
}

/** Shows the first `most` items, and a button for more. */
function folded(items, most, draw) {
  const box = el("div");
  const show = (count) => {
    const more = el(
      "button",
      { class: "more", onclick: () => show(count * 4) },
      `Show more (${whole(items.length)} in all)`,
    );
    refill(box, draw(items.slice(0, count)), items.length > count && more);
  };
  show(most);
  return box;
}

const seriesChips = (names) =>
  folded(names, 40, (some) =>
    el(
      "p",
      { class: "chips" },
      some.map((name) => seriesLink(name)),
    ),
  );

/** Buttons of which one is pressed. `choose` is called with the first label at once. */
function switcher(labels, choose) {
  const press = (chosen) => {
    buttons.forEach((button, index) => button.setAttribute("aria-pressed", labels[index] === chosen));
    choose(chosen);
  };
  const buttons = labels.map((label) => el("button", { onclick: () => press(label) }, label));
  press(labels[0]);
  return el("span", { class: "switcher" }, buttons);
}

/** A box that is filled when its data have loaded, so that the rest of the view need not wait. */
function later(promise) {
  const box = el("div", { "aria-busy": "true" });
  promise.catch((error) => fault(error.message)).then((content) => refill(box, content).removeAttribute("aria-busy"));
  return box;
}
