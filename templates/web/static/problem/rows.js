// The problem as the lecturer has typed it, and lists of rows that show it. workspace/problem/fields.py has its shape.
import { $, $$ } from "../site.js";
import { el } from "../forms/fields.js";

export const root = $("#problem");
export const problem = {};
// What the server last made of each row, by its key.
export const understood = { rows: {} };

export const edited = () => root.dispatchEvent(new Event("edited"));
export const copyOf = (id) => $(id).content.firstElementChild.cloneNode(true);
export const nextKey = () => 1 + Math.max(0, ...["givens", "steps", "conditions", "slips"].flatMap((list) => problem[list].map((row) => row.key)));

export const button = (text, act, value = "") => el("button", { type: "button", value, "data-act": act }, text);

// Builds an element's children afresh only when what they show has changed, so that the focus stays among them.
export function redraw(element, shown, children) {
  if (element.dataset.shown === (element.dataset.shown = JSON.stringify(shown ?? null))) return;
  element.replaceChildren(...children());
}

// Markup from the server, which is already escaped.
export const markup = (html) => el("span", { innerHTML: html });

function show(input, value) {
  if (input.type === "checkbox") input.checked = Boolean(value);
  else if (input.value !== (value ?? "")) input.value = value ?? "";
}

// One list of the problem. `typed` hears of a field before it changes, `paint` finishes a row, and `acts` has its buttons.
export class Rows {
  constructor(name, template, { noun, blank, typed = () => {}, paint = () => {}, restored = () => {}, acts = {} }) {
    Object.assign(this, { name, template, noun, blank, restored, finish: paint, list: $(`#${name}`), items: new Map() });
    const all = { more: this.unfold, remove: this.remove, up: (row) => this.move(row, -1), down: (row) => this.move(row, 1), ...acts };
    this.list.addEventListener("input", ({ target }) => {
      const row = this.rowOf(target), { field, more } = target.dataset, ticked = target.type === "checkbox";
      if (field) {
        typed(row, field, target.value);
        row[field] = ticked ? target.checked : target.value;
      } else if (more) row.more[more] = ticked ? (target.checked ? "true" : "") : target.value;
      if (field || more) edited();
    });
    this.list.addEventListener("keydown", (event) => {
      if (!event.altKey || !/^Arrow(Up|Down)$/.test(event.key) || event.target.matches("select")) return;
      event.preventDefault();
      this.move(this.rowOf(event.target), event.key === "ArrowUp" ? -1 : 1);
      edited();
    });
    this.list.addEventListener("click", ({ target }) => {
      const control = target.closest("[data-act]");
      if (!control) return;
      all[control.dataset.act].call(this, this.rowOf(control), control);
      edited();
    });
  }

  get rows() { return problem[this.name]; }
  rowOf(element) { return this.rows.find((row) => this.items.get(row.key)?.contains(element)); }

  focus(row, field) {
    this.paint();
    const input = $(field ? `[data-field=${field}]` : "[data-field]", this.items.get(row.key));
    input.focus();
    return input;
  }

  add(fields = {}, place = this.rows.length) {
    const row = { ...structuredClone(this.blank), ...fields, key: nextKey() };
    this.rows.splice(place, 0, row);
    return row;
  }

  remove(row) {
    const place = this.rows.indexOf(row);
    this.rows.splice(place, 1);
    $(".undo", root)?.remove();
    const undo = el("button", { type: "button", className: "link undo" }, `Bring back the removed ${this.noun}`);
    undo.addEventListener("click", () => {
      row.key = nextKey();
      this.rows.splice(place, 0, row);
      this.restored(row);
      this.focus(row);
      undo.remove();
      edited();
    });
    if (row.typed || row.amount || row.name) this.list.after(undo);
    const neighbour = this.rows[place] ?? this.rows[place - 1];
    if (neighbour) this.focus(neighbour);
    else $(".adding button", this.list.closest("section")).focus();
  }

  move(row, by) {
    const place = this.rows.indexOf(row), focused = document.activeElement;
    if (!this.rows[place + by]) return;
    this.rows.splice(place + by, 0, ...this.rows.splice(place, 1));
    this.paint();
    focused.focus();
  }

  unfold(row) {
    const more = $(".more", this.items.get(row.key));
    more.hidden = !more.hidden;
  }

  paint() {
    for (const [key, item] of this.items) {
      if (this.rows.some((row) => row.key === key)) continue;
      this.items.delete(key);
      item.remove();
    }
    for (const [place, row] of this.rows.entries()) {
      if (!this.items.has(row.key)) this.items.set(row.key, copyOf(this.template));
      const item = this.items.get(row.key), read = understood.rows[row.key] ?? {};
      if (this.list.children[place] !== item) this.list.insertBefore(item, this.list.children[place] ?? null);
      item.dataset.at = `row/${row.key} ${read.at ?? ""}`.trim();
      for (const input of $$("[data-field]", item)) show(input, row[input.dataset.field] ?? read[input.dataset.field]);
      for (const input of $$("[data-more]", item)) show(input, row.more[input.dataset.more]);
      const more = $("[data-act=more]", item);
      if (more) {
        more.ariaExpanded = !$(".more", item).hidden;
        more.classList.toggle("filled", $$(".more :is([data-field], [data-more])", item).some((input) => (input.type === "checkbox" ? input.checked : input.value)));
      }
      this.finish(item, row, read, place);
    }
  }
}
