// The rows of numbers: naming each, and saying how it varies.
import { $, $$ } from "../site.js";
import { Rows, button, copyOf, edited, problem, redraw, understood } from "./rows.js";
import { givenOf, piecesOf, retyped } from "./wording.js";

const RANGE = ["low", "high", "step"];
const canVary = (given) => given.likely && given.mode === "fixed";

// A short list to start from: the book's value between the ends of the range that was offered.
function someValues(given) {
  const read = understood.rows[given.key] ?? {};
  return [...new Set([given.low ?? read.low, given.filed?.value ?? read.value, given.high ?? read.high].filter(Boolean))].join(", ");
}

function typed(given, field, value) {
  given.fresh = false;
  if (field === "name") given.filed_name = "";
  if (field === "formula") given.filed_formula = "";
  if (field === "amount") retyped(given, value);
  if (field === "mode") given.likely = false;
  if (field === "mode" && value === "list") given.choices ||= someValues(given);
  if (!RANGE.includes(field)) return;
  for (const end of RANGE) given[end] ??= understood.rows[given.key]?.[end] ?? "";
  given.own_range = true;
}

function paint(item, given, read) {
  item.ariaLabel = given.name ? `Number ${given.name}` : "New number";
  item.classList.toggle("varies", given.mode !== "fixed");
  item.classList.toggle("held", Boolean(read.held));
  $(".anyway", item).hidden = !read.doubted;
  for (const part of $$("[data-mode]", item)) part.hidden = part.dataset.mode !== given.mode;
  $("[data-show=label]", item).textContent = given.label;
  $("[data-field=name]", item).title = given.label;
  $("[data-show=rise]", item).hidden = !read.temperature;
  $(".unstated", item).hidden = piecesOf(given).length > 0 || Boolean(given.more.hidden) || !read.at;
  const doubt = $("[data-show=doubt]", item);
  doubt.hidden = !given.doubt;
  redraw(doubt, [given.doubt, given.others], () => [
    given.doubt, ...given.others.map((other, place) => button(`It is ${other.shown}`, "other", place)), button("It is right as it is", "other"),
  ]);
}

export const givens = new Rows("givens", "#given-row", {
  noun: "number",
  blank: { name: "", label: "", amount: "", mode: "fixed", low: null, high: null, step: null, choices: "", formula: "", more: { implied: "true" }, others: [] },
  typed,
  paint,
  restored(given) {
    for (const piece of problem.wording.filter(({ offer }) => offer === given)) Object.assign(piece, { given: given.key, offer: null, refused: false });
  },
  acts: {
    remove(given) {
      for (const piece of piecesOf(given)) Object.assign(piece, { given: 0, offer: given, refused: true });
      this.remove(given);
    },
    state(given) {
      problem.wording.push({ text: `${problem.wording.length ? " " : ""}Take ${given.name} = ` }, { text: given.amount, given: given.key }, { text: "." });
      given.more.implied = "";
      this.focus(given, "mode");
    },
    other(given, { value }) {
      const other = given.others[value];
      if (other) retyped(given, other.shown);
      Object.assign(given, { doubt: "", others: [], fresh: false, filed: other ?? given.filed });
      this.focus(given, "mode");
    },
  },
});

// Makes a given of a number in the wording, if it is not one yet.
export function givenFor(piece) {
  if (givenOf(piece)) return givenOf(piece);
  const taken = problem.givens.some((given) => given.name === piece.offer.name);
  const given = givens.add({ ...piece.offer, ...(taken && { name: "", filed_name: "" }), fresh: false });
  Object.assign(piece, { given: given.key, offer: null, refused: false });
  return given;
}

function vary(piece) {
  const given = givenFor(piece);
  if (given.mode === "fixed") Object.assign(given, { mode: "range", fresh: false });
  givens.focus(given, "name").select();
  edited();
}

export function paintGivens() {
  givens.paint();
  const likely = problem.givens.filter(canVary).length, all = $("[data-act=vary-all]");
  all.hidden = !likely;
  all.textContent = likely === 1 ? `Vary ${problem.givens.find(canVary).name}` : likely === 2 ? "Vary both" : `Vary all ${likely}`;
  const constants = understood.constants ?? [];
  $("#given-heads").hidden = !problem.givens.length && !constants.length;
  redraw($("#constants"), constants, () => constants.map((constant, place) => {
    const item = copyOf("#constant-row");
    [item.children[0].textContent, item.children[1].textContent, $(".usual span", item).textContent] = [constant.name, constant.amount, constant.label];
    $("button", item).value = place;
    return item;
  }));
  const offers = [...problem.wording.entries()].filter(([, piece]) => piece.offer).map(([place, piece]) => [piece.text, place]);
  $("#offers").hidden = !offers.length;
  redraw($("#offers"), offers, () => ["Also in the wording:", ...offers.map(([text, place]) => button(text, "take-offer", place))]);
}

export const givenActs = {
  "add-given": () => givens.focus(givens.add()),
  "take-offer": ({ value }) => givens.focus(givenFor(problem.wording[value]), "name").select(),
  "adopt": ({ value }) => givens.focus(givens.add(understood.constants.splice(value, 1)[0]), "amount").select(),
  "vary-all"() {
    for (const given of problem.givens.filter(canVary)) Object.assign(given, { mode: "range", fresh: false });
    $("#steps .formula")?.focus();
  },
};

$("#marks").addEventListener("click", ({ target }) => target.dataset.place && vary(problem.wording[target.dataset.place]));

// A number that the wording states twice is one given, once both have its letter.
givens.list.addEventListener("change", ({ target }) => {
  const given = target.dataset.field === "name" && givens.rowOf(target), bare = (text) => text.normalize("NFKC").replace(/[\s_]/g, "");
  const twin = given && problem.givens.find((other) => other !== given && bare(other.name) === bare(given.name) && bare(other.amount) === bare(given.amount));
  if (!twin) return;
  for (const piece of piecesOf(given)) piece.given = twin.key;
  problem.givens.splice(problem.givens.indexOf(given), 1);
  setTimeout(() => { givens.focus(twin, "mode"); edited(); });
});
