// The class table, typed into like a spreadsheet. One box moves from cell to cell, since a class may have thousands.
import { $, $$, ask, kept } from "./site.js";
import { idle, news, post, shown, undo } from "./outbox.js";

const table = $("#marks"), box = $("#cell"), heads = $$("thead [data-number]", table), rows = [...table.tBodies[0].rows];
const rowOf = new Map(rows.map((row) => [row.dataset.student, row]));
const cellAt = (down, across) => (across >= 0 && across < heads.length ? rows[down]?.cells[across + 1] : undefined);
const placeOf = (cell) => [cell.parentElement.sectionRowIndex, cell.cellIndex - 1];
const headOf = (cell) => heads[cell.cellIndex - 1].dataset;
const cellOf = (student, number) => rowOf.get(student)?.cells[heads.findIndex((head) => head.dataset.number === number) + 1 || NaN];
const nameOf = (cell) => `${cell.parentElement.dataset.student}, Q. ${headOf(cell).number}`;
const isNumber = (mark) => mark !== "" && !isNaN(mark);

// What was typed into each refused cell, and why it was refused. It outlives the tab.
const REFUSED = `refused:${table.dataset.folder}`;
const refused = new Map((kept.get(REFUSED) ?? []).map(([student, number, ...rest]) => [cellOf(student, number), rest]).filter(([cell]) => cell));
// `edited` says that the box has been typed in. Enter goes back to `firstColumn` after a run of Tabs.
let current = null, edited = false, inText = false, firstColumn = null;
const unsaved = new Map();

// A typed mark in its plain form, or the `refusal`.
function read(text, cell) {
  const typed = text.trim().replace(/\s*(½|(?<!\d)1\/2)$/, ".5").replace(",", "."), { most } = headOf(cell);
  if (/^(a|ab|abs|absent)$/i.test(typed)) return { mark: "AB" };
  if (/^([-–—]+|n\.?\/?a\.?)$/i.test(typed)) return { mark: "-" };
  if (!typed) return { mark: "" };
  if (!/^(\d+\.?\d*|\.\d+)$/.test(typed)) return { refusal: "Type a number, AB for absent, or - for not attempted." };
  if (Number(typed) > most) return { refusal: `This question is out of ${shown(most)}.` };
  return (typed * 2) % 1 ? { refusal: "Marks go in halves." } : { mark: `${Number(typed)}` };
}

function paint(cell) {
  const [text, why] = refused.get(cell) ?? [], label = text ?? shown(cell.dataset.mark);
  if (cell.firstChild?.nodeType === Node.TEXT_NODE) cell.firstChild.data = label;
  else cell.prepend(label);
  cell.classList.toggle("refused", Boolean(why));
  cell.title = why ?? "";
  if (cell === current && !edited) {
    box.value = text ?? cell.dataset.mark;
    if (document.activeElement === box) box.select();
  }
}

function listRefused() {
  kept.set(REFUSED, [...refused].map(([cell, rest]) => [cell.parentElement.dataset.student, headOf(cell).number, ...rest]));
  $("#refused").hidden = !refused.size;
  $("#refused b").textContent = `${refused.size === 1 ? "1 cell is" : `${refused.size} cells are`} not saved.`;
  $("#refused ul").replaceChildren(...[...refused].slice(0, 3).map(([cell, [text, why]]) => {
    const item = document.createElement("li"), link = Object.assign(document.createElement("button"), { className: "link", textContent: nameOf(cell) });
    link.addEventListener("click", () => enter(cell));
    item.append(link, ` has “${text.slice(0, 20)}”. ${why} `);
    if (read(text, cell).mark === "AB") {
      const absent = Object.assign(document.createElement("button"), { className: "link", textContent: "Absent: take the marks away" });
      absent.addEventListener("click", () => { drop(cell); send([scriptEdit(cell.parentElement, { absent: true })]); });
      item.append(absent);
    }
    return item;
  }));
}

function drop(...cells) {
  for (const cell of cells) {
    refused.delete(cell);
    if (cell === current) edited = false;
    paint(cell);
  }
  listRefused();
}

const say = (words) => { $("#saving").textContent = words; };
const scriptEdit = ({ dataset: { student, code, name, total } }, edit) => ({ student, ...edit, shown: { paper: code, name, total } });

function send(edits) {
  for (const { student } of edits) unsaved.set(student, (unsaved.get(student) ?? 0) + 1);
  say("Saving…");
  post(table.dataset.save, edits);
}

// Put text into cells, as one change. Returns whether all were taken.
function put(typed) {
  const edits = [];
  let all = true;
  // AB comes last, since the same paste may clear the student's other marks.
  const readings = typed.map(([cell, text]) => ({ cell, text, ...read(text, cell) }));
  for (let { cell, text, mark, refusal } of readings.sort((a, b) => (a.mark === "AB") - (b.mark === "AB"))) {
    const row = cell.parentElement, { student, code, name } = row.dataset, others = [...row.cells].filter((other) => other !== cell && "mark" in other.dataset);
    if (mark === "AB" && [cell, ...others].some((other) => isNumber(other.dataset.mark))) refusal = "Absence is of the whole script, and this one has marks.";
    if (refusal) {
      refused.set(cell, [text, refusal]);
      all = false;
    } else {
      refused.delete(cell);
      if (mark !== cell.dataset.mark || (mark && cell.matches(".older, .partial"))) {
        const absent = [cell, ...others].some((other) => other.dataset.mark === "AB") && ![cell, ...others].some((other) => isNumber(other.dataset.mark));
        const seen = { paper: `${code} ${cell.dataset.id}`, name, answer_key: cell.dataset.key, mark: cell.dataset.mark, absent };
        edits.push({ student, question: headOf(cell).number, mark, shown: seen });
        if (absent && (isNumber(mark) || (cell.dataset.mark === "AB" && mark !== "AB"))) {
          for (const other of others.filter((other) => other.dataset.mark === "AB")) { other.dataset.mark = ""; paint(other); }
          $("#told").textContent = `${student} is no longer down as absent.`;
        }
        cell.dataset.mark = mark;
      }
    }
    paint(cell);
  }
  listRefused();
  if (edits.length) send(edits);
  return all;
}

function commit() {
  if (!edited) return true;
  const taken = put([[current, box.value]]);
  // What is typed next is added to a refused mark, so that it cannot pass for this student's.
  if (taken) edited = false;
  else box.animate({ translate: ["-4px", "4px", "0"] }, 180);
  return taken;
}

function enter(cell) {
  if (cell === current) return box.focus();
  if (current) commit();
  const before = current;
  [current, edited, inText] = [null, false, false];
  if (before) paint(before);
  cell.append(box);
  current = cell;
  box.hidden = false;
  box.ariaLabel = `Mark of ${nameOf(cell)}`;
  box.focus({ preventScroll: true });
  paint(cell);
  cell.scrollIntoView({ block: "nearest", inline: "nearest" });
  const link = new URL($("th a", cell.parentElement).href);
  link.searchParams.delete("by");
  link.searchParams.set("question", headOf(cell).number);
  Object.assign($("#open"), { href: link, textContent: `Open ${nameOf(cell)}`, hidden: false });
}

function show(student) {
  const row = rowOf.get(student.id);
  // A row that is now another student's keeps what it showed, and its edits are refused.
  if (!row || unsaved.get(student.id) || row.dataset.name !== student.name) return;
  heads.forEach((head, across) => {
    const cell = row.cells[across + 1], answer = student.answers[head.dataset.number];
    if (!answer) return;
    cell.classList.toggle("older", answer.older);
    cell.classList.toggle("partial", answer.partial);
    // A cell that is being typed in was seen with its earlier mark.
    if (cell.dataset.mark === answer.mark || (cell === current && edited && !refused.has(cell))) return;
    cell.dataset.mark = answer.mark;
    paint(cell);
  });
  Object.assign(row.dataset, { total: student.total, state: student.state });
  $(".total", row).textContent = shown(`${student.total}`);
  $(".state button", row).textContent = student.state;
  $(".state button", row).disabled = !student.state.endsWith("finished");
}

function count() {
  for (const figure of $$("[data-count]")) figure.textContent = rows.filter((row) => row.dataset.state === figure.dataset.count).length;
  $("#finish").hidden = !rows.some((row) => row.dataset.state === "unfinished");
}

async function refresh() {
  const reply = await ask(table.dataset.students);
  if (!reply?.ok || !idle()) return;
  JSON.parse(reply.text).students.forEach(show);
  count();
}

news.addEventListener("answer", ({ detail: { edits, results, students } }) => {
  edits.forEach((edit, index) => {
    unsaved.set(edit.student, unsaved.get(edit.student) - 1);
    const cell = cellOf(edit.student, edit.question), why = results[index].refusal;
    if (why && !cell) $("#told").textContent = `Not saved. ${why}`;
    if (!why || !cell) return;
    refused.set(cell, [edit.mark, why]);
    if (cell.dataset.mark === edit.mark) cell.dataset.mark = edit.shown.mark;
    paint(cell);
  });
  students.forEach(show);
  listRefused();
  count();
  if (idle()) say(refused.size ? "The rest is saved" : "Saved");
});

function move(key, back) {
  const [down, across] = placeOf(current), step = back ? -1 : 1, start = firstColumn ?? across;
  firstColumn = key === "Tab" ? start : null;
  if (key === "Tab") return cellAt(down, across + step) ?? ((firstColumn = null), cellAt(down + step, back ? heads.length - 1 : 0));
  if (key === "Enter") return cellAt(down + step, start) ?? cellAt(back ? rows.length - 1 : 0, across + step);
  const [rise, run] = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] }[key];
  return cellAt(down + rise, across + run) ?? current;
}

box.addEventListener("input", () => { edited = true; });
box.addEventListener("blur", () => current && document.hasFocus() && commit());
box.addEventListener("keydown", async (event) => {
  const { key, shiftKey, ctrlKey, metaKey } = event;
  if (key === "F2") {
    inText = true;
    box.setSelectionRange(box.value.length, box.value.length);
  } else if (key === "Escape") {
    drop(current);
  } else if (key === "Delete" && !edited && !inText) {
    event.preventDefault();
    put([[current, ""]]);
  } else if (key === "z" && (ctrlKey || metaKey) && !edited) {
    event.preventDefault();
    const { undone, refusal } = await undo(table.dataset.undo);
    $("#told").textContent = undone ?? refusal;
    refresh();
  } else if (/^(Enter|Tab|Arrow(Up|Down))$/.test(key) || (/^Arrow/.test(key) && !inText)) {
    if (!commit()) return event.preventDefault();
    const next = move(key, shiftKey);
    // Past the last cell Tab leaves the table, and Enter stops, so that one mark too many replaces nothing.
    if (next || key !== "Tab") event.preventDefault();
    if (next) enter(next);
    else if (key === "Enter") { box.blur(); $("#told").textContent = "That was the last cell."; }
  }
});

box.addEventListener("paste", (event) => {
  event.preventDefault();
  const lines = event.clipboardData.getData("text").replace(/\r?\n$/, "").split(/\r\n|\r|\n/).map((line) => line.split("\t"));
  const [down, across] = placeOf(current), widest = Math.max(...lines.map((line) => line.length));
  const numbered = widest > 1 && lines.every(([first]) => rowOf.has(first.trim())) && lines.some(([first]) => read(first, current).refusal);
  if (numbered) {
    $("#told").textContent = "Nothing was pasted: it starts with seat numbers. Copy the marks alone, or take in the whole workbook.";
  } else if (!cellAt(down + lines.length - 1, across + widest - 1)) {
    $("#told").textContent = `Nothing was pasted: ${lines.length} rows by ${widest} columns do not fit from this cell.`;
  } else {
    edited = false;
    put(lines.flatMap((line, row) => line.map((text, column) => [cellAt(down + row, across + column), text])));
    const last = rows[down + lines.length - 1].dataset.student;
    $("#told").textContent = `Pasted into ${lines.length === 1 ? `the row of ${last}` : `the rows from ${rows[down].dataset.student} to ${last}`}.`;
  }
});

table.addEventListener("mousedown", (event) => {
  const cell = event.target.closest("td[data-mark]");
  if (!cell) return;
  event.preventDefault();
  firstColumn = null;
  enter(cell);
});
table.addEventListener("dblclick", ({ target }) => target.closest("td[data-mark]") && $("#open").click());
table.addEventListener("click", ({ target }) => {
  const row = target.matches(".state button") && target.closest("tr");
  if (row) send([scriptEdit(row, { finished: row.dataset.state === "finished" ? "no" : "yes" })]);
});
$("#finish").addEventListener("click", () => {
  const unfinished = rows.filter((row) => row.dataset.state === "unfinished");
  send(unfinished.map((row) => scriptEdit(row, { finished: "yes" })));
});
$("#forget").addEventListener("click", () => drop(...refused.keys()));
$("#type").addEventListener("click", () => enter(current ?? cellAt(0, 0)));
addEventListener("beforeunload", () => current && commit());
document.addEventListener("visibilitychange", () => (document.hidden ? current && commit() : refresh()));

for (const cell of refused.keys()) paint(cell);
listRefused();
count();
