// The rows of the solution: each formula with its reading, unit, marks and the book's answer.
import { $ } from "../site.js";
import { el, marksOf } from "../forms/fields.js";
import { picture } from "../forms/picture.js";
import { givenFor, givens } from "./givens.js";
import { Rows, button, edited, markup, problem, redraw, understood } from "./rows.js";

const isFilled = (step) => Boolean(step.typed.trim());
const worth = (step) => marksOf(step.marks.replace(",", ".")) || 0;
const inWords = (marks) => String(marks).replace(/^0(?=\.5)/, "").replace(".5", "½");

const notes = new Map();
const plain = (words) => words.replaceAll("`", "");

function typed(step, field, value) {
  if (field === "typed") Object.assign(step, { filed: null, chosen: "", filed_book: "" });
  if (field === "typed") notes.delete(step.key);
  if (field === "unit") Object.assign(step, { filed_unit: null, filed_book: "" });
  if (field === "book") step.filed_book = "";
  if (field === "marks") step.own_marks = true;
}

const givenAt = (key) => problem.givens.find((given) => given.key === Number(key));
const inLetters = ({ names }) => Object.entries(names).map(([key, name]) => `${name} is ${givenAt(key)?.amount}`).join(", ");

function rename(step, lettering) {
  for (const [key, name] of Object.entries(lettering.names)) Object.assign(givenAt(key) ?? {}, { name, filed_name: "", fresh: false });
  notes.set(step.key, `Named as this step has ${Object.keys(lettering.names)[1] ? "them" : "it"}: ${inLetters(lettering)}.`);
  understood.rows[step.key].letterings = understood.rows[step.key].strangers = [];
}

// Gives the numbers the letters that a finished formula has for them, where there is no doubt.
export function takeSureLetters() {
  for (const step of problem.steps) {
    const [first] = understood.rows[step.key]?.letterings ?? [];
    if (first?.sure && document.activeElement !== $(".formula", steps.items.get(step.key))) rename(step, first);
  }
}

// The numbers that a letter could be: each as its text, the act that takes it, and its given's key or its place in the wording.
const candidates = (unused = []) => [
  ...unused.map(givenAt).filter((given) => given?.amount).map((given) => [given.amount, "name", given.key]),
  ...[...problem.wording.entries()].filter(([, piece]) => piece.offer).map(([place, piece]) => [piece.text, "take", place]),
];

function strangerAsked(name, unused) {
  const choices = candidates(unused).map((candidate) => button(...candidate));
  const group = el("div", { className: "row", role: "group", ariaLabel: `${name} is` }, el("span", {}, el("b", {}, name), " is"), ...choices, button("a number to add", "name"));
  group.dataset.name = name;
  return group;
}

function paint(item, step, read, place) {
  const part = (name) => $(`[data-show=${name}]`, item), { rivals = [], strangers = [], letterings = [], units = [], verdict } = isFilled(step) ? read : {};
  item.ariaLabel = `Step ${place + 1}`;
  item.classList.toggle("joined", Boolean(read.joined));
  part("joined").hidden = !place;
  $(".read", item).hidden = !(isFilled(step) && read.maths);
  $(".outcome", item).hidden = !read.unknown && step.unit === null;
  $(".details", item).hidden = !isFilled(step);
  redraw(part("maths"), read.maths, () => [markup(read.maths ?? "")]);
  redraw(part("unknown"), read.unknown, () => [markup(read.unknown ?? "")]);
  part("result").textContent = read.result ? ` = ${read.result}` : " in";

  const others = units.filter((unit) => unit !== (step.unit ?? read.unit)).slice(0, 3);
  redraw($(".units", item), others, () => others.map((unit) => Object.assign(button(unit, "unit", unit), { tabIndex: -1, title: `Give it in ${unit}` })));

  $(".rivals", item).hidden = !rivals.length;
  $(".rivals legend", item).textContent = read.question ?? "";
  redraw($(".rivals .row", item), rivals, () => rivals.map((rival) => {
    const choice = Object.assign(button("", "choose", rival.choice), { ariaLabel: `${rival.plain} ${rival.note}`.trim() });
    choice.append(markup(rival.maths), el("small", {}, plain(rival.note)));
    return choice;
  }));
  for (const choice of $(".rivals .row", item).children) choice.ariaPressed = choice.value === step.chosen;
  $(".rivals", item).classList.toggle("settled", rivals.some((rival) => rival.choice === step.chosen));

  $(".letters", item).hidden = !strangers.length;
  $(".letters summary", item).hidden = !letterings.length;
  redraw($(".letterings", item), [letterings, strangers], () => {
    $(".letters details", item).open = !letterings.length;
    return letterings.map((lettering, place) => button(inLetters(lettering), "letter", place));
  });
  redraw($(".strangers", item), [strangers, candidates(read.unused)], () => strangers.map((name) => strangerAsked(name, read.unused)));

  // A difference from the book is a fault, and is put here with the others.
  redraw($(".verdict", item), verdict, () => (verdict?.agrees ? [plain(verdict.message)] : []));
  part("note").textContent = plain(read.note || (notes.get(step.key) ?? ""));
  $("[data-field=book]", item).ariaInvalid = verdict?.agrees === false || null;

  if (part("picture").children.length) return;
  const control = picture(step.picture, "Picture in the key");
  part("picture").append(control);
  // A picture that is pasted into the row should be seen to arrive.
  item.addEventListener("input", () => { if (control.value && !step.picture) $(".more", item).hidden = false; }, true);
}

export const steps = new Rows("steps", "#step-row", {
  noun: "step",
  blank: { typed: "", chosen: "", unit: null, title: null, marks: "", answer: null, book: null, accept: "", picture: null, more: {} },
  typed,
  paint,
  acts: {
    choose(step, { value }) { step.chosen = value; },
    unit(step, { value }) { Object.assign(step, { unit: value, filed_unit: null, filed_book: "" }); },
    letter(step, { value }) {
      rename(step, understood.rows[step.key].letterings[value]);
      this.focus(step);
    },
    take(step, { value, parentNode: { dataset: { name } } }) {
      rename(step, { names: { [givenFor(problem.wording[value]).key]: name } });
      this.focus(step);
    },
    name(step, { value, parentNode: { dataset: { name } } }) {
      if (!value) return givens.focus(givens.add({ name }), "amount");
      rename(step, { names: { [value]: name } });
      this.focus(step);
    },
  },
});

export function readPictures() {
  for (const step of problem.steps) {
    const control = steps.items.has(step.key) && $("[data-show=picture]", steps.items.get(step.key)).firstElementChild;
    if (control) step.picture = control.value;
  }
}

// Shares a total in whole marks if it can, and else in halves. Later steps take what is over.
function shares(total, count) {
  const size = Number.isInteger(total) && total >= count ? 1 : 0.5, parts = Math.max(0, Math.floor(total / size));
  return Array.from({ length: count }, (_, place) => size * (Math.floor(parts / count) + Number(place >= count - (parts % count))));
}

// Gives marks to the steps that have none of the lecturer's, out of `asked` if the question has a total. Returns the sum.
export function shareMarks(asked) {
  const marked = problem.steps.filter((step) => isFilled(step) && !(understood.rows[step.key]?.joined && step.joined));
  const free = marked.filter((step) => !step.own_marks), sum = (rows) => rows.reduce((total, step) => total + worth(step), 0);
  const usual = marked.length < 2 ? 2 : Math.max(4, 2 * Math.ceil(marked.length / 2)), target = asked || Number(problem.marks);
  const sharing = target ? free : marked, given = shares(target ? target - sum(marked.filter((step) => step.own_marks)) : usual, sharing.length);
  for (const step of problem.steps) if (!step.own_marks) step.marks = sharing.includes(step) ? inWords(given[sharing.indexOf(step)]) : "";
  const total = sum(marked), short = Boolean(asked) && total !== asked;
  $("#total").textContent = !marked.length ? "" : short ? `${inWords(total)} of its ${inWords(asked)} marks` : `${inWords(total)} mark${total > 1 ? "s" : ""} in all`;
  $("#total").classList.toggle("differs", short);
  return marked.length ? total : target;
}

// Enter in a formula goes on to the next. In an empty last one it ends the solution, and goes to the book's answer.
steps.list.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.isComposing || event.ctrlKey || !event.target.matches(".formula")) return;
  const step = steps.rowOf(event.target), place = problem.steps.indexOf(step), next = problem.steps[place + 1];
  if (next || isFilled(step)) steps.focus(next ?? steps.add());
  else if (place) {
    problem.steps.pop();
    steps.focus(problem.steps.at(-1), isFilled(problem.steps.at(-1)) ? "book" : "typed");
  }
  edited();
});

steps.list.addEventListener("focusout", ({ target }) => {
  if (target.matches(".formula") && understood.rows[steps.rowOf(target)?.key]?.letterings?.[0]?.sure) setTimeout(edited);
});
