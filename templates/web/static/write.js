// The editor: a plain text box over a mirror that numbers, colours and flags its lines.
import { $, Draft, ask, fields, kept, paced } from "./site.js";

const form = $("#editor"), { text: box, file, version } = form.elements;
const opened = new URLSearchParams(location.search), firstLine = Number(opened.get("line"));
const draftKey = (query) => `write:${new URLSearchParams([...query].filter(([name]) => /^(file|kind|id|draft)$/.test(name)))}`;
const draft = new Draft(form, draftKey(opened));
let seed = "1", flagged = [], saving = false, leaving = false, checked = null;

const PIECES = /(?<comment>(?<=^|\s)#.*)|(?<given>\{\{.*?\}\})|(?<key>(?<=^[\s-]*|[{,] *)[\w']+(?=:(?: |$)))/g;

function coloured(line) {
  const row = document.createElement("div");
  let at = 0;
  for (const found of line.length < 2000 ? line.matchAll(PIECES) : []) {
    const className = Object.keys(found.groups).find((name) => found.groups[name]);
    row.append(line.slice(at, found.index), Object.assign(document.createElement("span"), { className, textContent: found[0] }));
    at = found.index + found[0].length;
  }
  row.append(line.slice(at));
  return row;
}

function mirror() {
  const rows = box.value.split("\n").map(coloured), all = new DocumentFragment();
  for (const { line, warning } of flagged) rows[Math.min(line, rows.length) - 1].classList.add(warning ? "warning" : "error");
  for (const row of rows) all.append(row);
  $("#mirror").replaceChildren(all);
  $("#state").textContent = saving ? "Saving…" : draft.changed || !version.value ? "Not saved yet" : "Saved";
}

function showFaults({ faults, lines = [] }) {
  $("#faults").innerHTML = faults.trim();
  flagged = lines;
  mirror();
}

function goToLine(line) {
  const before = box.value.split("\n").slice(0, line), end = before.join("\n").length;
  box.focus({ preventScroll: true });
  box.setSelectionRange(end, end);
  $("#mirror").children[before.length - 1].scrollIntoView({ block: "center" });
}

const preview = paced(async () => {
  const body = fields(form), pane = $("#preview");
  body.set("seed", seed);
  pane.classList.add("working");
  const reply = await ask(form.dataset.preview, body);
  pane.classList.remove("working");
  if (!reply) return;
  const shown = reply.ok ? JSON.parse(reply.text) : { faults: reply.text };
  // The last good preview stays, dimmed, while a line is half typed.
  if (shown.preview) pane.innerHTML = shown.preview;
  else if (!$("h2", pane)) $("p", pane).textContent = "The question will show here once its mistakes are mended.";
  pane.classList.toggle("stale", !shown.preview);
  if (body.get("text") === box.value && box.value !== checked) showFaults(shown);
}, 150);

async function save(replace = "") {
  if (saving) return;
  const body = fields(form);
  saving = true;
  mirror();
  const reply = await ask(form.dataset.save, new URLSearchParams([...body, ["replace", replace]]));
  const saved = reply?.ok && JSON.parse(reply.text);
  saving = false;
  if (reply) $("#note").innerHTML = saved ? saved.note : reply.text;
  if (!saved) return mirror();
  kept.drop(draft.key);
  history.replaceState(null, "", saved.address);
  for (const input of [file, version]) body.set(input.name, (input.value = saved[input.name]));
  Object.assign(draft, { key: draftKey(new URLSearchParams(location.search)), clean: body.toString() }).keep();
  $("#name").textContent = saved.file;
  $("[data-draft-note]").hidden = true;
  mirror();
  const check = await ask(form.dataset.check, new URLSearchParams({ file: saved.file }));
  if (!check || body.get("text") !== box.value) return;
  checked = box.value;
  showFaults(check.ok ? JSON.parse(check.text) : { faults: check.text });
}

// The form takes over what is not saved, as a draft of its own.
async function editInForm() {
  const reply = await ask("/write/form/from-text", fields(form));
  if (!reply?.ok) return void (reply && ($("#note").innerHTML = reply.text));
  const back = opened.has("back") && { back: opened.get("back") };
  const asOpened = version.value ? { file: file.value } : opened.has("id") && { id: opened.get("id") };
  if (asOpened && !draft.changed) return location.assign(`/write/open?${new URLSearchParams({ ...asOpened, ...back })}`);
  const filled = JSON.parse(reply.text), key = `form:${filled.kind}:${Math.random().toString(36).slice(2, 10)}`;
  if (!kept.set(key, { ...filled, file: file.value, version: version.value, title: filled.own.text?.slice(0, 60), handedOver: true, ...back })) {
    return void ($("#note").textContent = "This browser cannot carry unsaved work to another page. Save the question first.");
  }
  kept.drop(draft.key);
  location.assign(`/write/new?${new URLSearchParams({ kind: filled.kind, draft: key, ...back })}`);
}

// Unlike setting the value, this leaves Ctrl+Z working.
const insert = (text) => document.execCommand(text ? "insertText" : "delete", false, text);

function indent(outwards) {
  const { value, selectionStart: start, selectionEnd: end } = box;
  if (start === end && !outwards) return insert("  ");
  const from = value.slice(0, start).lastIndexOf("\n") + 1, to = (value + "\n").indexOf("\n", Math.max(start, end - 1));
  const old = value.slice(from, to), lines = outwards ? old.replace(/^ {1,2}/gm, "") : old.replace(/^/gm, "  ");
  if (lines === old) return;
  box.setSelectionRange(from, to);
  insert(lines);
  if (start !== end) box.setSelectionRange(from, from + lines.length);
}

box.addEventListener("keydown", (event) => {
  if (event.isComposing || event.key === "Shift") return;
  const line = box.value.slice(0, box.selectionStart).split("\n").pop(), tabbing = event.key === "Tab" && !leaving;
  leaving = event.key === "Escape";
  if (tabbing) indent(event.shiftKey);
  else if (event.key === "Enter") insert("\n" + " ".repeat(line.match(/^ *(- +(?=\w+:))?/)[0].length + 2 * /:( [|>])? *$/.test(line)));
  else return;
  event.preventDefault();
});
box.addEventListener("input", () => { checked = null; mirror(); preview(); });
form.addEventListener("submit", (event) => { event.preventDefault(); save(); });
form.addEventListener("click", ({ target }) => {
  if (target.dataset.line) goToLine(Number(target.dataset.line));
  if (target.dataset.replaceVersion) save(target.dataset.replaceVersion);
  if (target.id === "as-form") editInForm();
  if (target.id === "redraw") { seed = String(Math.random()); preview(); }
  if (target.id === "help-button") {
    target.ariaExpanded = !($("#help").hidden = !$("#help").hidden);
    $(".result").scrollTop = 0;
  }
});
addEventListener("keydown", (event) => {
  if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "s") { event.preventDefault(); save(); }
});

mirror();
box.setSelectionRange(0, 0);
if (firstLine > 0) goToLine(firstLine);
preview();
