// The wording: a plain text box, under a copy of its text in which each number is marked and can be clicked.
import { $, ask, paced, trouble } from "../site.js";
import { el } from "../forms/fields.js";
import { edited, problem, root } from "./rows.js";

export const box = $("#wording");
const textOf = (pieces) => pieces.map((piece) => piece.text).join("");
const PART_OF_A_NUMBER = /^[\p{L}\p{N}°%]+$/u;
let pasted = false, unmarked = false;

export const givenOf = (piece) => problem.givens.find((given) => given.key === piece.given);
export const piecesOf = (given) => problem.wording.filter((piece) => piece.given === given.key);

export function paintWording() {
  const text = textOf(problem.wording);
  if (box.value !== text) {
    const { selectionStart, selectionEnd } = box;
    box.value = text;
    box.setSelectionRange(selectionStart, selectionEnd);
  }
  $("#marks").replaceChildren(...problem.wording.map((piece, place) => {
    const given = givenOf(piece);
    if (!given && !piece.offer) return piece.text;
    const mark = el("mark", {}, piece.text);
    mark.className = !given ? "offered" : given.mode === "fixed" ? "fixed" : "varies";
    Object.assign(mark.dataset, { place, name: given?.name ?? "" });
    return mark;
  }), "\n");
  $("#wording-hint").hidden = !$("#marks mark");
  $("#removed").hidden = !problem.removed.length;
  $("#removed span").textContent = problem.removed.join(" · ");
  $("#old-answer").hidden = !problem.old_answer;
  $("#old-answer p").textContent = problem.old_answer;
}

// The book's value of a given has been typed again, in its row or in the wording.
export function retyped(given, amount) {
  Object.assign(given, { amount, filed: null, doubt: "", others: [] });
  if (!given.own_range) given.low = given.high = given.step = null;
  for (const piece of piecesOf(given)) piece.text = amount || `‹${given.name}›`;
}

// Carries an edit of the text box over to the pieces. One inside a given's number changes that number.
function follow(text) {
  const old = textOf(problem.wording), shorter = Math.min(old.length, text.length);
  let kept = 0, start = 0;
  // The caret stands after what was typed, which tells where the edit was when the letters beside it are the same.
  while (kept < Math.min(shorter, text.length - box.selectionEnd) && old.at(-1 - kept) === text.at(-1 - kept)) kept++;
  while (start < shorter - kept && old[start] === text[start]) start++;
  const end = old.length - kept, typed = text.slice(start, text.length - kept), spans = [];
  for (const piece of problem.wording) spans.push({ piece, from: spans.at(-1)?.to ?? 0, to: (spans.at(-1)?.to ?? 0) + piece.text.length });
  const inside = spans.find(({ piece, from, to }) => {
    if (!piece.given || start < from || end > to || piece.text !== givenOf(piece)?.amount) return false;
    if (end > start) return end - start < to - from || /^[-−.\d]/.test(typed);
    return start === from ? /^\d+$/.test(typed) : start < to || PART_OF_A_NUMBER.test(typed);
  });
  if (inside) return retyped(givenOf(inside.piece), text.slice(inside.from, inside.to + text.length - old.length));
  const before = spans.filter(({ to }) => to <= start), after = spans.slice(before.length).filter(({ from }) => from >= end);
  const between = text.slice(before.at(-1)?.to ?? 0, text.length - (old.length - (after[0]?.from ?? old.length)));
  problem.wording = [...before.map(({ piece }) => piece), { text: between }, ...after.map(({ piece }) => piece)].filter((piece) => piece.text);
}

// Marks the numbers of wording that has changed.
export async function findNumbers() {
  const sent = JSON.stringify(problem), body = new URLSearchParams({ values: sent });
  if (!unmarked) return;
  if (pasted) body.set("pasted", box.value.trim());
  const reply = await ask(root.dataset.numbers, body);
  if (reply && !reply.ok) trouble(reply.text);
  if (!reply?.ok) return;
  if (sent !== JSON.stringify(problem)) return findSoon();
  const { wording, givens, marks, removed, book_answers } = JSON.parse(reply.text);
  Object.assign(problem, { wording, givens, marks, removed, book_answers });
  pasted = unmarked = false;
  edited();
}

const findSoon = paced(findNumbers, 120);

// Text that arrives whole is tidied. Text that is being typed is never moved under the caret.
box.addEventListener("beforeinput", ({ inputType, data }) => {
  const rest = box.value.slice(0, box.selectionStart) + box.value.slice(box.selectionEnd);
  pasted = !rest.trim() && (/^insertFrom(Paste|Drop)/.test(inputType) || data?.length > 20);
});

box.addEventListener("input", () => {
  if (pasted) problem.wording = [{ text: box.value }];
  else follow(box.value);
  unmarked = true;
  edited();
  findSoon();
});
