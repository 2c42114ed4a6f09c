// The form for a numerical problem. Each change is painted at once, and then read by the server, which offers the rest.
import { $, ask, paced } from "../site.js";
import { givenActs, paintGivens } from "../problem/givens.js";
import { Rows, edited, problem, root, understood } from "../problem/rows.js";
import { readPictures, shareMarks, steps, takeSureLetters } from "../problem/steps.js";
import { findNumbers, paintWording } from "../problem/wording.js";
import { changed, marksOf, typeInto } from "./fields.js";
import { start, suggestMarks } from "./shell.js";
import { askedMarks } from "./tags.js";

const conditions = new Rows("conditions", "#condition-row", { noun: "condition", blank: { typed: "" }, typed: (row) => { row.filed = ""; } });
const slips = new Rows("slips", "#slip-row", { noun: "slip", blank: { name: "", eq: "" } });
const numbers = $("#numbers");
let readAs = "", triedAs = "";

function paint() {
  if (!problem.steps.length) steps.add();
  suggestMarks(shareMarks(marksOf(askedMarks()) || 0));
  paintWording();
  paintGivens();
  for (const list of [steps, conditions, slips]) list.paint();
  $("#system").value = problem.system ?? understood.system ?? "SI";
  $("#unplaced").hidden = !understood.unplaced?.length;
  $("#unplaced b").textContent = understood.unplaced?.join(" and ");
  $("#held").hidden = !understood.held;
  $("#held b").textContent = understood.held;
  numbers.hidden = problem.givens.every((given) => given.mode === "fixed");
}

const tryNumbers = paced(async () => {
  const { trial: text, book } = understood, asked = JSON.stringify([text, book]);
  if (asked === triedAs) return $("#trials").classList.remove("stale");
  const reply = text ? await ask(root.dataset.try, new URLSearchParams({ text, book: JSON.stringify(book) })) : { text: "" };
  if (!reply || asked !== JSON.stringify([understood.trial, understood.book])) return;
  $("#trials").innerHTML = reply.text.trim();
  $("#trials").classList.remove("stale");
  triedAs = asked;
}, 600);

async function read() {
  const sent = JSON.stringify(problem);
  const reply = sent !== readAs && await ask(root.dataset.read, new URLSearchParams({ values: sent }));
  // What is wrong when the server refuses is said by the preview.
  if (reply?.ok && sent !== JSON.stringify(problem)) return readSoon();
  if (!reply?.ok && sent !== readAs) return;
  if (reply) Object.assign(understood, JSON.parse(reply.text));
  readAs = sent;
  root.classList.remove("rereading");
  takeSureLetters();
  paint();
  if (sent !== JSON.stringify(problem)) edited();
  tryNumbers();
}

const readSoon = paced(read, 100);

root.addEventListener("edited", () => {
  root.classList.add("rereading");
  $("#trials").classList.add("stale");
  paint();
  readSoon();
  changed();
});

const acts = {
  ...givenActs,
  "add-step": () => steps.focus(steps.add()),
  "add-condition": () => conditions.focus(conditions.add()),
  "add-slip": () => slips.focus(slips.add()),
  "take-condition": ({ value }) => conditions.focus(problem.conditions.find((row) => row.typed === value) ?? conditions.add({ typed: value, filed: value })),
};

root.addEventListener("click", ({ target }) => {
  if (!acts[target.dataset.act]) return;
  acts[target.dataset.act](target);
  edited();
});
$("#system").addEventListener("input", ({ target }) => { problem.system = target.value; edited(); });

const shell = start({
  show(values) {
    Object.assign(problem, values);
    paint();
    readSoon();
  },
  read() {
    readPictures();
    return problem;
  },
  async settled() {
    await findNumbers();
    await read();
  },
});

// While a formula has the focus, its signs take the place of those for wording. A click on the bar leaves the focus there.
$("#signs").append($("#formula-signs"));
$("#formula-signs").addEventListener("click", ({ target }) => target.matches("button") && typeInto(document.activeElement, target.textContent));
$("#tag-marks").addEventListener("input", edited);
$("#preview").before(numbers);
numbers.addEventListener("click", ({ target }) => {
  if (!target.matches("button")) return;
  for (const choice of numbers.children) choice.ariaPressed = choice === target;
  shell.showVariant(target.value === "other");
});
