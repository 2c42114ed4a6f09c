// The form for a theory question. Its answer is a list of items, and a part holds a list of its own.
import { $, $$ } from "../site.js";
import { button, changed, el, hasText, marksOf, marksText, numberBox, padded, rows, setTrails, textBox } from "./fields.js";
import { picture } from "./picture.js";
import { start, suggestMarks } from "./shell.js";

const EMPTY = { say: "", passage: null, points: null, table: null, picture: null, any: "", each: "", marks: "", note: "" };
const point = (text = "") => ({ text, marks: "" });
const NEW = {
  Points: () => ({ ...EMPTY, points: padded([], 3, () => point()), each: "1" }),
  Passage: () => ({ ...EMPTY, passage: "" }),
  Comparison: () => ({ ...EMPTY, table: padded([], 4, () => ["", "", ""]), each: "1" }),
  Sketch: () => EMPTY,
  Part: () => ({ part: "", marks: "", items: [NEW.Passage()] }),
};
const HEADINGS = ["Point of difference", "The first thing", "The second thing"];
const labelled = (...parts) => el("label", { className: "inline" }, ...parts);
const isWritten = (item) => item.isWritten();

function pointList(points) {
  return rows(points, {
    noun: "point",
    fromCells: (cells) => point(cells.join(" ")),
    make({ text, marks }) {
      const box = textBox(text, "Point #"), own = numberBox(marks, "Marks for point #", "marks");
      own.classList.add("own-marks");
      const read = () => ({ text: box.value, marks: own.closest(".unequal") ? own.value : "" });
      return Object.assign(el("div", { className: "line numbered" }, box, own), { read });
    },
  });
}

// A comparison: its headings, and a row for each point. Its columns change by making it afresh.
function comparison(cells) {
  const holder = el("div", { className: "comparison" });
  const line = (texts, label, className) => {
    const boxes = texts.map((text, column) => textBox(text, `${label}, column ${column + 1}`, /heads/.test(className) ? HEADINGS[column] ?? "Heading" : ""));
    return Object.assign(el("div", { className }, ...boxes), { read: () => boxes.map((box) => box.value) });
  };
  function show([head, ...body]) {
    const heads = line(head, "Heading", "line heads");
    const fromCells = (texts) => padded([...texts.slice(0, head.length - 1), texts.slice(head.length - 1).join(" ")], head.length, () => "");
    const list = rows(body, { noun: "row", fromCells, make: (texts) => line(texts, "Row #", "line numbered") });
    const reshape = (change) => () => { show(holder.read().map(change)); $$(".heads textarea", holder).at(-1).focus(); changed(); };
    const lastIsEmpty = () => holder.read().slice(1).every((texts) => !texts.at(-1).trim());
    const narrow = reshape((texts) => texts.slice(0, -1));
    list.append(button("+ Add a column", reshape((texts) => [...texts, ""]), { className: "link add" }));
    if (head.length > 2) {
      const remove = () => (lastIsEmpty() || confirm("Remove the last column, with what is typed in it?")) && narrow();
      list.append(button("Remove the last column", remove, { className: "link add" }));
    }
    Object.assign(holder, { list, read: () => [heads.read(), ...list.read()] }).replaceChildren(heads, list);
  }
  show(cells);
  return holder;
}

function leaf(value) {
  const name = value.points ? "Points" : value.table ? "Comparison" : value.passage !== null ? "Passage" : "Sketch";
  const say = textBox(value.say, `${name}: heading`, "Heading, if you want one");
  const note = textBox(value.note, `${name}: note to the examiner`, "Note to the examiner");
  const passage = value.passage !== null && textBox(value.passage, "Passage", "The answer, as a student should write it");
  const points = value.points && pointList(value.points), table = value.table && comparison(value.table);
  const list = points || table, unit = points ? "point" : "row";
  const each = numberBox(value.each, `Marks for each ${unit}`), any = numberBox(value.any, `How many ${unit}s are needed`, "all");
  const marks = numberBox(value.marks, `${name}: marks`), sketch = picture(value.picture, name === "Sketch" ? "Sketch" : "Picture");
  const unequal = el("input", { type: "checkbox", checked: Boolean(value.points?.some((inner) => inner.marks)) });
  const equalShares = el("span", { className: "row" }, labelled(`Marks for each ${unit}`, each), labelled("Needed: any", any));
  const inAll = labelled("Marks", marks);
  const addNote = button("+ Note to the examiner", () => { addNote.hidden = true; note.hidden = false; note.focus(); }, { className: "link add" });
  [note.hidden, addNote.hidden, inAll.hidden] = [!value.note, Boolean(value.note), Boolean(list && value.each && !value.marks) || unequal.checked];
  const item = el("div", { className: `item ${name.toLowerCase()}`, "data-takes-picture": "" },
    el("div", { className: "line" }, el("b", {}, name), say, inAll), passage, list,
    list && el("p", { className: "row shares" }, equalShares, points && el("label", { className: "check" }, unequal, "Points earn different marks")),
    el("div", { className: "extras" }, sketch, addNote), note);

  function showShares() {
    item.classList.toggle("unequal", unequal.checked);
    equalShares.hidden = unequal.checked;
  }
  unequal.addEventListener("input", () => {
    for (const own of $$(".own-marks", item)) own.value ||= each.value;
    each.value ||= "1";
    showShares();
  });
  showShares();
  const lines = () => (points || table?.list)?.all() ?? [];
  return Object.assign(item, {
    isWritten: () => hasText(item) || Boolean(sketch.value),
    read: () => ({
      say: say.value, note: note.value, passage: passage ? passage.value : null, points: points?.read() ?? null, table: table?.read() ?? null,
      picture: sketch.value, ...(unequal.checked ? { any: "", each: "", marks: "" } : { any: any.value, each: each.value, marks: marks.value }),
    }),
    total() {
      const written = lines().filter(hasText);
      if (unequal.checked) return written.reduce((sum, line) => sum + marksOf(line.read().marks), 0);
      return list && each.value.trim() ? marksOf(each.value) * (Number(any.value) || written.length) : marksOf(marks.value);
    },
    setTrails(at) {
      sketch.dataset.at = `${at}/figure`;
      equalShares.dataset.at = `${at}/each ${at}/any`;
      setTrails(lines(), `${at}/${points ? "points" : "compare/rows"}`, hasText);
    },
  });
}

function part(value) {
  const heading = textBox(value.part, "Part: heading", "Its heading, such as Sliding pair");
  const marks = numberBox(value.marks, "Part: marks"), inside = itemList(value.items, ["Points", "Passage", "Comparison", "Sketch"]);
  const item = el("div", { className: "item part" },
    el("div", { className: "line" }, el("b", {}, "Part"), heading, value.marks && labelled("Marks", marks)), inside);
  return Object.assign(item, {
    isWritten: () => Boolean(heading.value.trim()) || inside.list.all().some(isWritten),
    read: () => ({ part: heading.value, marks: marks.value, items: inside.list.read() }),
    total: inside.total,
    setTrails: (at) => inside.setTrails(`${at}/steps`),
  });
}

function itemList(items, kinds) {
  const list = rows(items, { noun: "item", adder: false, make: (value) => ("part" in value ? part(value) : leaf(value)) });
  function add(kind) {
    // An answer that starts in another way has no use for the empty item that the form opens with.
    const [only, second] = list.all();
    if (only && !second && !only.isWritten() && !only.chosen) only.remove();
    const item = Object.assign(list.add(NEW[kind]()), { chosen: true });
    (kind === "Sketch" ? $(".picture button", item) : $$("textarea", item)[kind === "Part" ? 0 : 1]).focus();
  }
  const adders = el("p", { className: "row adders" }, el("span", { className: "quiet" }, "Add"),
    ...kinds.map((kind) => button(kind, () => add(kind), { "aria-label": `Add: ${kind.toLowerCase()}` })));
  return Object.assign(el("div", {}, list, adders), {
    list,
    total: () => list.all().filter(isWritten).reduce((sum, item) => sum + item.total(), 0),
    setTrails(at) {
      setTrails(list.all(), at, isWritten);
      for (const item of list.all()) item.setTrails(item.dataset.at || "none");
    },
  });
}

const noAnswer = $("#no-answer input");
let answer;

start({
  show({ text, items, no_answer }) {
    $("#text").value = text;
    noAnswer.checked = no_answer;
    answer = itemList(items.length ? items : [NEW.Points()], Object.keys(NEW));
    $("#items").append(answer);
  },
  read() {
    const total = answer.total(), written = answer.list.all().some(isWritten);
    answer.setTrails("answer");
    suggestMarks(total);
    $("#total").textContent = total > 0 ? `It comes to ${marksText(total)}` : "";
    $("#no-answer").hidden = written;
    return { text: $("#text").value, items: answer.list.read(), no_answer: noAnswer.checked };
  },
});
