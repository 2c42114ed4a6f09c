// The Class page. Lists that are pasted or chosen are read by the server; the table is sent back as the field `text`.
import { ClassTable, numberKey } from "./class-table.js";
import { $, $$, Draft, ask, fits, kept } from "./site.js";

const form = $("#class"), box = form.elements.text, understood = $("#understood");
// A form that came back with a mistake holds what was typed, which is still unsaved.
const refused = form.dataset.state === "refused", savedText = box.value;
const draft = new Draft(form, form.dataset.draft, { restore: !refused });
if (refused) {
  draft.clean = "";
  draft.keep();
}

// The list that was last read: its `field` and `value` for the server, the `choices` made, and the `html` that came back.
// A row that came from it has its place there, `at`.
let source = null, heading = "Seat No";
// The table's text while it is as it was saved, and the reading that is under way.
let untouched = refused || draft.changed ? null : "", pending = null;
const earlier = [], tableKey = `${draft.key}:table`;

const snapshot = () => ({ rows: table.students.map((row) => ({ ...row })), source, heading });
const remember = () => { if (earlier.push(snapshot()) > 50) earlier.shift(); };
const table = new ClassTable($("#students"), $("#student"), { before: remember, after: changed });
const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

// The column Keep tells the server that every row is a student.
function tableText() {
  const quoted = (text) => `"${text.trim().replaceAll('"', '""')}"`;
  const lines = table.students.map((row) => `${quoted(row.id)},${quoted(row.name)},yes\n`);
  return lines.length ? `${quoted(heading)},Name,Keep\n${lines.join("")}` : "";
}

function changed() {
  const text = tableText();
  box.value = text === untouched ? savedText : text;
  draft.keep();
  // A file is too large to keep, and is not needed to show what was made of it.
  const keepable = source?.field === "file" ? { ...source, value: null } : source;
  if (text === untouched) kept.drop(tableKey);
  else kept.set(tableKey, { ...snapshot(), source: keepable, text });
  showCounts();
}

function showCounts() {
  const { students, mistakes } = table, taken = new Set(students.map((row) => row.at));
  $("#count").textContent = students.length ? `${counted(students.length, "student")} found` : "No students yet";
  $("#count").classList.toggle("good", students.length > 0 && !mistakes.length);
  $("#to-mend").textContent = `${counted(mistakes.length, "cell")} to mend`;
  $("#to-mend").hidden = !mistakes.length;
  $("#undo").hidden = !earlier.length;
  $("#clear").hidden = !students.length;
  $("#invitation").hidden = students.length > 0;
  $("#number-them").hidden = students.length < 2 || students.some((row) => row.id.trim());
  for (const item of $$("#passed li")) {
    const button = $("button", item);
    button.disabled = taken.has(Number(item.dataset.at));
    button.textContent = button.disabled ? "Taken back" : "Take back";
  }
}

function show(state) {
  const open = $$("details[open]", understood).map((part) => part.id), same = state.source?.value === source?.value;
  ({ source, heading } = state);
  understood.innerHTML = source?.html ?? "";
  for (const part of $$("details", understood)) part.open ||= same && open.includes(part.id);
  if (source && !source.value && source.html) {
    $(".choices", understood).hidden = true;
    $("[data-file-gone]", understood).hidden = false;
  }
  $("#added").hidden = true;
  $("#unread").replaceChildren();
  table.students = state.rows;
}

async function fetchList({ field, value, choices }) {
  const body = new FormData();
  body.set(field, value);
  body.set("table", "1");
  for (const [option, values] of Object.entries(choices)) for (const chosen of values) body.append(option, chosen);
  $("#read").ariaBusy = "true";
  const reply = await ask(form.dataset.read, body);
  $("#read").ariaBusy = "false";
  if (!reply?.ok) {
    $("#unread").innerHTML = reply?.text ?? "";
    return null;
  }
  const panel = document.createElement("div");
  panel.innerHTML = JSON.parse(reply.text).html;
  const list = $("[data-students]", panel);
  list?.remove();
  const rows = list && $$("tbody tr", list).map(({ dataset, cells }) => (
    { id: cells[0].textContent, name: cells[1].textContent, at: Number(dataset.at), note: dataset.note }));
  return { html: panel.innerHTML, rows, heading: list?.dataset.heading, remarkable: Boolean($("#passed, .notice", panel)) };
}

// Reads a list into the table. With `adds` it goes in at that place; otherwise it replaces the class.
// `again` is for the same list with other choices, which replaces only the rows that came from it.
async function read(list, { again = false } = {}) {
  const found = await fetchList(list);
  if (!found) return;
  if (!$("[data-question]")) remember();
  const rows = table.students.map((row) => (again ? row : { ...row, at: undefined }));
  if (!found.rows) {
    show({ rows, heading, source: { ...list, html: found.html } });
    return $("[data-question]").focus();
  }
  const own = list.adds !== undefined || (again && source.taken) ? rows.filter((row) => !row.at) : [];
  const person = (row) => `${numberKey(row.id)} ${row.name.trim()}`, present = new Set(own.map(person));
  const fresh = found.rows.filter((row) => !present.has(person(row)));
  show({
    rows: own.toSpliced(list.adds ?? 0, 0, ...fresh),
    heading: list.adds === undefined ? found.heading : heading,
    source: { ...list, html: found.html, taken: true },
  });
  if (list.adds === undefined) return;
  const there = found.rows.length - fresh.length;
  $("#added span").textContent = `Added ${counted(fresh.length, "student")}${there ? `; ${there} of those pasted were here already` : ""}.`;
  $("#added").hidden = false;
}

// One reading at a time, and the form is not sent in the middle of one.
function inTurn(work) {
  const turn = Promise.resolve(pending).then(work).finally(() => { if (pending === turn) pending = null; });
  return (pending = turn);
}
const readNew = (field, value, adds) => inTurn(() => read({ field, value, adds, choices: {} }));
const choose = (option, values) => inTurn(() => read({ ...source, choices: { ...source.choices, [option]: values } }, { again: true }));

// True if the text is a list, and not something for the one cell.
function paste(text, target) {
  const lines = text.replace(/[\r\n]+$/, "").split(/\r\n?|\n/), inCell = target.matches("#students input");
  if (!text.trim() || (inCell && lines.length === 1 && !text.trim().includes("\t"))) return false;
  const row = inCell && table.rowOf(target), students = table.students;
  const isNames = !/[\t\d]/.test(text), isNumbers = lines.every((line) => !/[\s,;]/.test(line.trim()));
  if (inCell && (isNames || (isNumbers && row.name))) table.fillDown(row, isNames ? "name" : "id", lines.map((line) => line.trim()));
  else readNew("text", text, students.length ? students.indexOf(row) + 1 || students.length : undefined);
  return true;
}

function undo() {
  show(earlier.pop() ?? { rows: table.students, source: null, heading });
  if ($("#undo").hidden) table.focus(table.students[0]);
}

function takeBack({ dataset }) {
  remember();
  const row = { id: dataset.id, name: dataset.name, at: Number(dataset.at) }, rows = table.students;
  const before = rows.findLastIndex((other) => other.at < row.at);
  table.students = rows.toSpliced(before < 0 ? Math.max(rows.findIndex((other) => other.at), 0) : before + 1, 0, row);
  table.focus(row);
}

document.addEventListener("paste", (event) => {
  const elsewhere = event.target.matches("input:not([data-key], [type=radio], [type=checkbox], [type=file])");
  if (!elsewhere && form.elements.who.value !== "sets" && paste(event.clipboardData.getData("text"), event.target)) event.preventDefault();
});
// Text also comes from a drag, or from the clipboard of a phone's keyboard.
$("#students").addEventListener("beforeinput", (event) => event.data && paste(event.data, event.target) && event.preventDefault());

understood.addEventListener("click", ({ target }) => {
  if (target.matches("[data-answer]")) choose(target.dataset.answer, [target.value]).then(() => ($("[data-question]") ?? $("#columns summary")).focus());
  else if (target.matches("[data-cancel]")) undo();
  else if (target.matches("#passed button")) takeBack(target.closest("li"));
});
understood.addEventListener("change", async ({ target }) => {
  const { option } = target.dataset, controls = () => $$(`[data-option=${option}]`), place = controls().indexOf(target);
  const values = controls().filter((control) => control.checked ?? true).map((control) => control.value);
  if (option === "sheet" && !values.length) return void (target.checked = true);
  await choose(option, option === "name-column" && !values.length ? ["none"] : values);
  controls()[place]?.focus();
});
$("#file").addEventListener("change", async ({ target }) => {
  const [file] = target.files;
  if (file && fits(file)) await readNew("file", file);
  target.value = "";
});
$("#other")?.addEventListener("change", ({ target }) => target.value && readNew("other", target.value));
$("#undo").addEventListener("click", undo);
$("#to-mend").addEventListener("click", () => table.mistakes[0].focus());
$("#replace").addEventListener("click", () => readNew(source.field, source.value));
$("#number-them").addEventListener("click", () => table.fillDown(table.students[0], "id", table.students.map((_, index) => String(index + 1))));
$("#clear").addEventListener("click", () => {
  remember();
  show({ rows: [], source: null, heading });
  table.focus();
});

form.addEventListener("submit", (event) => {
  const obstacle = form.elements.who.value !== "sets" && ($("[data-question]") ?? table.mistakes[0]);
  if (pending || obstacle) {
    event.preventDefault();
    event.stopPropagation();
    if (pending) pending.then(() => form.requestSubmit(event.submitter));
    else obstacle.focus();
    return;
  }
  kept.set("sent", draft.key);
  draft.safe = true;
});
// Enter in a heading's box should not start the printing.
form.addEventListener("keydown", (event) => event.key === "Enter" && event.target.matches("input:not([type=file])") && event.preventDefault());

// Start from the draft's table, or else from the saved file or the form's text.
async function start() {
  const last = kept.get(tableKey), { own } = $("#read").dataset, isSaved = !refused && box.value === savedText;
  untouched = isSaved ? "" : null;
  if (!isSaved && last?.text === box.value) return show(last);
  const list = { ...(isSaved && own ? { field: "other", value: own } : { field: "text", value: box.value }), choices: {} };
  const found = list.value && await fetchList(list);
  if (!found) return;
  const typed = table.students;
  // Its rows are the class itself, so the reading is shown only if something was left out or is unsettled.
  const shown = found.remarkable ? { ...list, html: found.html, taken: true } : null;
  show({ rows: [...found.rows ?? [], ...typed], heading: found.heading ?? heading, source: shown });
  if (isSaved && savedText && !typed.length) untouched = tableText();
  changed();
}
showCounts();
table.focus();
inTurn(start);
