// Files to save from the page. A page on disk may not link to a download, so each is made in memory.

const FORMAT_NAMES = { xlsx: "Excel", html: "HTML", tex: "LaTeX", svg: "SVG", png: "PNG" };
const DRAWN_STYLES = ["fill", "stroke", "stroke-width", "stroke-dasharray", "stroke-linecap", "opacity", "font-size"];

/** `stored` has files in base 64, by format. `drawing` gives an SVG element, if there is one to save. */
function downloads(name, stored, drawing) {
  const makers = Object.fromEntries(
    Object.entries(stored).map(([form, text]) => [form, () => decode(text, Uint8Array)]),
  );
  if (drawing) Object.assign(makers, { svg: () => svgText(drawing()), png: () => pngOf(drawing()) });
  const save = async (form) => {
    const href = URL.createObjectURL(new Blob([await makers[form]()]));
    el("a", { href, download: `${name}.${form}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  };
  const button = (form) => el("button", { class: "more", onclick: () => save(form) }, FORMAT_NAMES[form]);
  return controls(el("span", { class: "aside" }, "Download"), Object.keys(makers).map(button));
}

const svgText = (picture) => new XMLSerializer().serializeToString(picture);

async function pngOf(picture) {
  const image = el("img", { src: `data:image/svg+xml,${encodeURIComponent(svgText(picture))}` });
  await image.decode();
  const canvas = new OffscreenCanvas(2 * image.width, 2 * image.height);
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}

/** A copy of a drawing on the page that needs no style sheet. */
function withOwnStyles(node) {
  const copy = node.cloneNode(true);
  const copies = copy.querySelectorAll("*");
  node.querySelectorAll("*").forEach((part, index) => {
    const style = getComputedStyle(part);
    for (const key of DRAWN_STYLES) copies[index].setAttribute(key, style.getPropertyValue(key));
  });
  return copy;
}

/** The page's `figures` one below the other, with their captions and legends, between a title and the notes. */
function standalonePicture(title, figures, notes) {
  const [margin, parts] = [16, []];
  const { width, height } = figures[0].querySelector(".chart svg")?.viewBox.baseVal ?? { width: 560, height: 0 };
  let y = 0;
  const write = (text, size, x = 0, weight = "normal") => {
    const room = Math.floor((width - x) / (0.56 * size));
    for (const line of text.match(new RegExp(`\\S.{0,${room}}(?=\\s|$)|\\S+`, "g")) ?? []) {
      y += 1.5 * size;
      parts.push(svg("text", { x, y, "font-size": size, "font-weight": weight }, line));
    }
  };
  write(title, 17, 0, "bold");
  for (const own of figures) {
    write(own.querySelector("figcaption").textContent, 13);
    const drawing = own.querySelector(".chart svg");
    if (drawing) parts.push(fill(withOwnStyles(drawing), { y: y + 6, width, height }, []));
    y += height + 6;
    for (const key of own.querySelectorAll(".legend span")) {
      parts.push(fill(withOwnStyles(key.firstChild), { y: y + 10, width: 26, height: 8 }, []));
      write(key.textContent, 12, 32);
    }
    y += 8;
  }
  for (const note of notes) write(note, 11);
  const size = { width: width + 2 * margin, height: y + 2 * margin };
  return svg(
    "svg",
    { ...size, "font-family": "Helvetica, Arial, sans-serif" },
    svg("rect", { ...size, fill: "white" }),
    svg("g", { transform: `translate(${margin} ${margin / 2})` }, parts),
  );
}
