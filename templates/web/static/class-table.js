// The class as a table to type in. Its last row is always empty, and typing there adds a student.
import { $, $$ } from "./site.js";

const LONGEST = { id: 40, name: 120 };
const isBlank = (row) => !row.id.trim() && !row.name.trim();
// Marathi digits count as the same number.
export const numberKey = (id) => id.trim().toLowerCase().replace(/[०-९]/g, (digit) => digit.charCodeAt(0) - 0x966);

function mistake(row, key) {
  const text = row[key].trim();
  if (text.length > LONGEST[key]) return `At most ${LONGEST[key]} characters`;
  if (/^#(REF!|N\/A|NAME\?|VALUE!|DIV\/0!|NUM!|NULL!)$/.test(text)) return "Excel has lost this. Type it again";
  if (key === "name") return /^[?\s]{3,}$/.test(text) ? "Saved as question marks. Choose the Excel file instead" : "";
  if (/^([-–—_.?* ]*|n\.?\/?a\.?|nil|tb[ad])$/i.test(text)) return "Needs a number";
  if (/^\d([.,]\d+)?E\+\d+$/i.test(text)) return "Excel has shortened it. Type it in full";
  return /^(\d{4}-\d\d-\d\d 00:00:00|\d\d?-[A-Z][a-z]{2})$/.test(text) ? "Excel has made it a date. Type it again" : "";
}

// A row is {id, name}, and may have a `note` to show until it is edited.
// `before` is called ahead of each change that Undo can take back, and `after` follows every change.
export class ClassTable {
  #rows = [];
  #lines = new Map();
  #current = null;
  #edited = null;

  constructor(table, template, { before, after }) {
    Object.assign(this, { body: table.tBodies[0], template, before, after });
    this.body.addEventListener("input", ({ target }) => {
      const row = this.rowOf(target);
      if (target !== this.#edited) this.before();
      this.#edited = target;
      Object.assign(row, { [target.dataset.key]: target.value, note: "" });
      this.#changed();
    });
    this.body.addEventListener("keydown", (event) => this.#onKey(event));
    this.body.addEventListener("click", ({ target }) => target.matches("button") && this.#remove(this.rowOf(target), "id"));
    this.body.addEventListener("focusin", ({ target }) => this.#makeCurrent(target.closest("tr")));
    this.#draw();
  }

  get students() { return this.#rows.filter((row) => !isBlank(row)); }
  set students(rows) {
    this.#rows = rows;
    this.#edited = null;
    this.#changed();
  }

  get mistakes() { return $$("[aria-invalid=true]", this.body); }

  rowOf(element) { return this.#rows[element.closest("tr").sectionRowIndex]; }

  focus(row = this.#rows.at(-1), key = "id") {
    const input = $(`[data-key=${key}]`, this.#lines.get(row));
    input.focus();
    input.select();
  }

  // As in a spreadsheet, a pasted column runs down from the cell.
  fillDown(row, key, values) {
    this.before();
    const start = this.#rows.indexOf(row);
    values.forEach((value, offset) => { (this.#rows[start + offset] ??= { id: "", name: "" })[key] = value; });
    this.#changed();
  }

  #changed() {
    this.#draw();
    this.after();
  }

  #onKey(event) {
    const { key, target, altKey, ctrlKey, metaKey, shiftKey } = event;
    if (!target.matches("input") || event.isComposing) return;
    const row = this.rowOf(target), at = this.#rows.indexOf(row), column = target.dataset.key;
    const step = { ArrowUp: -1, ArrowDown: 1, PageUp: -10, PageDown: 10 }[key];
    const near = (step) => this.#rows[Math.max(0, Math.min(at + step, this.#rows.length - 1))];
    if (key === "Enter" && (ctrlKey || metaKey)) {
      this.#rows.splice(shiftKey ? at : at + 1, 0, { id: "", name: "" });
      this.#changed();
      this.focus(near(shiftKey ? 0 : 1));
    } else if (key === "Enter" && column === "id" && row.id && !row.name && at === this.#rows.length - 2 && this.#hasNames) {
      this.focus(row, "name");
    } else if (key === "Enter") {
      const next = near(shiftKey ? -1 : 1);
      this.focus(next, isBlank(next) ? "id" : column);
    } else if (altKey && (key === "Delete" || key === "Backspace")) {
      this.#remove(row, column);
    } else if (step && altKey) {
      if (isBlank(row)) return event.preventDefault();
      this.#rows.splice(at, 1);
      this.#rows.splice(Math.max(0, Math.min(at + step, this.#rows.length - 1)), 0, row);
      this.#changed();
      this.focus(row, column);
    } else if (step) {
      this.focus(near(step), column);
    } else if (ctrlKey && (key === "Home" || key === "End")) {
      this.focus(this.#rows.at(key === "Home" ? 0 : -1), column);
    } else return;
    event.preventDefault();
  }

  get #hasNames() { return this.#rows.length < 3 || this.#rows.some((row) => row.name); }

  #remove(row, column) {
    const at = this.#rows.indexOf(row);
    if (!isBlank(row)) this.before();
    this.#rows.splice(at, 1);
    this.#changed();
    this.focus(this.#rows[at], column);
  }

  // Tab stops in one row only, so that it leaves a long table at once.
  #makeCurrent(line) {
    for (const [each, index] of [[this.#current, -1], [line, 0]]) {
      for (const control of each ? $$("input, button", each) : []) control.tabIndex = index;
    }
    this.#current = line;
  }

  // Only what differs is written, which keeps the focus and keeps a long class quick.
  #draw() {
    const rows = this.#rows;
    if (!rows.length || !isBlank(rows.at(-1))) rows.push({ id: "", name: "" });
    const present = new Set(rows), places = new Map(), hasNames = rows.some((row) => row.name.trim());
    for (const [row, line] of this.#lines) {
      if (present.has(row)) continue;
      line.remove();
      this.#lines.delete(row);
    }
    rows.forEach((row, index) => {
      const key = numberKey(row.id);
      if (!places.has(key)) places.set(key, []);
      places.get(key).push(index + 1);
    });
    let next = this.body.firstElementChild;
    rows.forEach((row, index) => {
      if (!this.#lines.has(row)) this.#lines.set(row, this.template.content.firstElementChild.cloneNode(true));
      const line = this.#lines.get(row);
      if (line === next) next = next.nextElementSibling;
      else this.body.insertBefore(line, next);
      const twin = places.get(numberKey(row.id)).find((place) => place !== index + 1);
      const faults = isBlank(row) ? {} : { id: mistake(row, "id") || (twin ? `Also in row ${twin}` : ""), name: mistake(row, "name") };
      const note = row.note || (hasNames && row.id.trim() && !row.name.trim() && index < rows.length - 2 ? "No name" : "");
      this.#drawRow(line, row, index === rows.length - 1 ? "new row" : `row ${index + 1}`, faults, note);
    });
    if (!this.#current?.isConnected) this.#makeCurrent(this.body.firstElementChild);
  }

  #drawRow(line, row, place, faults, note) {
    const shown = JSON.stringify([row.id, row.name, place, faults, note]);
    if (line.shown === shown) return;
    line.shown = shown;
    for (const [key, label] of [["id", "Number"], ["name", "Name"]]) {
      const input = $(`[data-key=${key}]`, line), remark = faults[key] || (key === "name" ? note : "");
      if (input.value !== row[key]) input.value = row[key];
      input.placeholder = place === "new row" ? label : "";
      input.ariaLabel = `${label}, ${place}`;
      input.ariaInvalid = String(Boolean(faults[key]));
      input.ariaDescription = remark;
      input.parentElement.className = faults[key] ? "bad" : remark ? "caution" : "";
      if (input.nextElementSibling.textContent !== remark) input.nextElementSibling.textContent = remark;
    }
    $("button", line).ariaLabel = `Remove ${place}`;
  }
}
