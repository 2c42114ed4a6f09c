// The form for fill-in-the-blank questions. Each run of underscores in the sentence has a row, which follows it through edits.
import { $, $$ } from "../site.js";
import { button, el, marksOf, numberBox, textBox, typeInto } from "./fields.js";
import { start, suggestMarks } from "./shell.js";

const sentence = $("#text"), list = $("#blanks");
const blanksIn = (text) => [...text.matchAll(/_{3,}/g)].map((found) => ({ start: found.index, end: found.index + found[0].length }));
const blank = (word = "") => ({ words: [word], marks: "", match_case: false });
// The sentence before the latest edit; the row that each of its signs belongs to, if any; the word that is being made a
// blank; and rows whose blanks were cut or deleted.
let earlier = "", owners = [], taken = null, dropped = [];

function blankRow({ words: [first, ...others], marks, match_case }) {
  const word = textBox(first, "Answer"), worth = numberBox(marks, "Marks", "equal");
  const more = textBox(others.join("\n"), "Also accepted", "Also accepted, one to a line");
  const capitals = el("input", { type: "checkbox", checked: match_case });
  const row = el("div", { className: "item" },
    el("div", { className: "line" }, el("b"), word, more),
    el("p", { className: "row shares" }, el("label", { className: "inline" }, "Marks", worth),
      el("label", { className: "check" }, capitals, "Capitals count, as in mA and MA"),
      button("Put the word back", () => putBack(row, word.value), { className: "link" })));
  return Object.assign(row, {
    read: () => ({ words: [word.value, ...more.value.split("\n").filter((text) => text.trim())], marks: worth.value, match_case: capitals.checked }),
    name(number) {
      $("b", row).textContent = `Blank ${number}`;
      [word.ariaLabel, more.ariaLabel, worth.ariaLabel] = ["answer", "also accepted", "marks"].map((label) => `Blank ${number}: ${label}`);
      row.dataset.at = `blanks/${number - 1}`;
    },
  });
}

function putBack(row, word) {
  const place = blanksIn(sentence.value)[[...list.children].indexOf(row)];
  if (!place) return;
  sentence.setSelectionRange(place.start, place.end);
  typeInto(sentence, word);
}

// A row stays with the underscores that it was made for. A blank with none of those is new, or comes back by Undo or Paste.
function follow(event) {
  const text = sentence.value, blanks = blanksIn(text);
  let tail = 0, head = 0;
  const shorter = Math.min(text.length, earlier.length), afterCaret = text.length - sentence.selectionEnd;
  while (tail < Math.min(shorter, afterCaret) && text.at(-1 - tail) === earlier.at(-1 - tail)) tail++;
  while (head < shorter - tail && text[head] === earlier[head]) head++;
  owners = [...owners.slice(0, head), ...Array(text.length - head - tail), ...owners.slice(earlier.length - tail)];
  const kept = [];
  for (const { start, end } of blanks) kept.push(owners.slice(start, end).find((row) => row && !kept.includes(row)));
  const lost = [...list.children].filter((row) => !kept.includes(row)), count = kept.filter((row) => !row).length;
  const returning = /history|Paste|Drop/.test(event.inputType) && !lost.length ? dropped.filter((row) => !kept.includes(row)) : [];
  const spare = [...[lost, returning].find((rows) => rows.length === count) ?? []];
  if (lost.length && lost.length !== count) dropped = lost;
  list.replaceChildren(...kept.map((row, index) => row ?? own(spare.shift() ?? blankRow(blank(taken ?? "")), blanks[index])));
  earlier = text;
}

function own(row, { start, end }) {
  owners = owners.map((owner) => (owner === row ? undefined : owner)).fill(row, start, end);
  return row;
}

// Makes a blank of the selection, or of the word that the caret is in.
function makeBlank() {
  const text = sentence.value;
  let [from, to] = [sentence.selectionStart, sentence.selectionEnd];
  if (from === to) {
    from -= text.slice(0, from).match(/[\p{L}\p{M}\p{N}]*$/u)[0].length;
    to += text.slice(to).match(/^[\p{L}\p{M}\p{N}]*/u)[0].length;
  }
  const chosen = text.slice(from, to);
  if (/_{3}/.test(chosen)) return sentence.focus();
  from += chosen.length - chosen.trimStart().length;
  sentence.setSelectionRange(from, from + chosen.trim().length);
  taken = chosen.trim();
  typeInto(sentence, "____");
  taken = null;
}

sentence.addEventListener("input", follow);
sentence.addEventListener("keydown", (event) => {
  if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "b") { event.preventDefault(); makeBlank(); }
});
$("#make-blank").addEventListener("click", makeBlank);

start({
  show({ text, blanks }) {
    sentence.value = earlier = text;
    list.append(...blanks.map(blankRow), ...blanksIn(text).slice(blanks.length).map(() => blankRow(blank())));
    owners = Array(text.length).fill();
    blanksIn(text).forEach((place, index) => own(list.children[index], place));
  },
  read() {
    const blanks = $$("#blanks > .item").map((row, index) => { row.name(index + 1); return row.read(); });
    suggestMarks(blanks.reduce((sum, { marks }) => sum + (marksOf(marks) || 1), 0));
    return { text: sentence.value, blanks };
  },
});
