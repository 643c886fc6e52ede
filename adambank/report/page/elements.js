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
  return el("div", { class: "scroll" }, el("table", { class: kind }, head, el("tbody", {}, rows.map(row))));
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
  promise
    .catch((error) => el("p", { class: "fault" }, error.message))
    .then((content) => refill(box, content).removeAttribute("aria-busy"));
  return box;
}
