// The controls that the question forms are built from.
import { $, $$ } from "../site.js";

// An element. A property whose name has a hyphen is set as an attribute.
export function el(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes("-")) element.setAttribute(name, value);
    else element[name] = value;
  }
  element.append(...children.filter((child) => child || child === 0));
  return element;
}

// Tells the shell of a change that was not typed.
export const changed = () => $("#editor").dispatchEvent(new Event("input", { bubbles: true }));

export const button = (text, onclick, properties = {}) => el("button", { type: "button", onclick, ...properties }, text);

// A box for wording, which grows with its text.
export const textBox = (value, label, placeholder = "") =>
  el("textarea", { value: value ?? "", rows: 1, placeholder, "aria-label": label, "data-wording": "" });

export const numberBox = (value, label, placeholder = "") =>
  el("input", { value: value ?? "", inputMode: "decimal", className: "amount", placeholder, "aria-label": label });

// Typed marks as a number: 1.5, 1½, 1/2. NaN if they are none.
export function marksOf(text) {
  const half = text.trim().match(/^(\d*?) *(½|(?<!\d)1\/2)$/);
  return half ? Number(half[1]) + 0.5 : Number(text);
}

export const marksText = (marks) => `${marks % 1 === 0.5 ? `${Math.floor(marks) || ""}½` : marks} mark${marks > 1 || !marks ? "s" : ""}`;

// Types text into a box in the place of its selection, so that Ctrl+Z still works.
export function typeInto(box, text) {
  box.focus();
  document.execCommand(text ? "insertText" : "delete", false, text);
}

const LIST_MARK = /^\s*(?:\(?(?:\d{1,2}|[a-h]|[ivx]{1,4})[.)]\s+|[-•*·▪]\s+(?=\D)|[•\uf0b7\uf0a7]\s*)/i;
const firstBox = (row) => $("textarea", row) ?? $("input", row);

// A list whose rows can be added, moved and removed. `make(value)` gives a row, which has `read()` and a `.line` for its
// buttons, or is one. With `fromCells`, Enter goes on to the next row, and several pasted lines make a row each.
export function rows(values, { make, noun, fromCells, most = Infinity, adder = true }) {
  const body = el("div", { className: "rows" });
  const add = button(`+ Add ${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun}`, () => list.add(fromCells([])), { className: "link add" });
  const list = el("div", {}, body, adder && add);
  const all = () => [...body.children];

  function renumber() {
    all().forEach((row, index) => {
      for (const control of $$("[data-label]", row).filter((inner) => inner.closest(".rows") === body)) {
        control.ariaLabel = control.dataset.label.replace("#", index + 1);
        if (control.matches("button")) control.title = control.ariaLabel;
      }
    });
    add.hidden = body.children.length >= most;
  }

  function edited(focus) {
    renumber();
    focus?.focus();
    changed();
  }

  function move(row, up, focus) {
    if (up) row.previousElementSibling?.before(row);
    else row.nextElementSibling?.after(row);
    edited(focus);
  }

  function remove(row) {
    const next = row.nextElementSibling, above = row.previousElementSibling;
    const worthKeeping = $$("textarea", row).some((box) => box.value.trim()) || $("img", row);
    row.remove();
    $(":scope > .undo", list)?.remove();
    const undo = button(`Bring back the removed ${noun}`, () => {
      body.insertBefore(row, next?.parentNode === body ? next : null);
      undo.remove();
      edited(firstBox(row));
    }, { className: "link undo" });
    if (worthKeeping) list.append(undo);
    edited(next || above ? firstBox(next ?? above) : $("button", list) ?? $("button", list.parentNode));
  }

  function rowOf(value) {
    const row = make(value);
    const tool = (sign, label, work, tabIndex) => button(sign, ({ target }) => work(target), { "data-label": label, tabIndex });
    for (const box of $$("[aria-label*='#']", row)) box.dataset.label = box.ariaLabel;
    (row.matches(".line") ? row : $(".line", row)).append(el("span", { className: "tools" },
      tool("↑", `Move ${noun} # up (Alt+↑)`, (target) => move(row, true, target), -1),
      tool("↓", `Move ${noun} # down (Alt+↓)`, (target) => move(row, false, target), -1),
      tool("×", `Remove ${noun} #`, () => remove(row), 0)));
    row.addEventListener("keydown", (event) => {
      if (event.altKey && /^Arrow(Up|Down)$/.test(event.key)) move(row, event.key === "ArrowUp", event.target);
      else if (fromCells && event.key === "Enter" && !event.shiftKey && !event.isComposing && event.target.matches("textarea")) onward(row, event.target);
      else return;
      event.preventDefault();
      event.stopPropagation();
    });
    if (fromCells) row.addEventListener("paste", (event) => pasteLines(row, event));
    return row;
  }

  function onward(row, box) {
    const boxes = $$("textarea", row), next = boxes[boxes.indexOf(box) + 1] ?? (row.nextElementSibling && firstBox(row.nextElementSibling));
    if (next) next.focus();
    else if (body.children.length < most && boxes.some(({ value }) => value.trim())) list.add(fromCells([]));
  }

  const isEmpty = (row) => row && $$("textarea", row).every((box) => !box.value.trim());

  function pasteLines(row, event) {
    const lines = event.clipboardData.getData("text/plain").split(/\r?\n/).filter((line) => line.trim());
    if (!isEmpty(row) || !(lines.length > 1 || ($$("textarea", row)[1] && /\t/.test(lines[0] ?? "")))) return;
    event.preventDefault();
    event.stopPropagation();
    const marked = lines.every((line) => LIST_MARK.test(line));
    const made = lines.map((line) => rowOf(fromCells((marked ? line.replace(LIST_MARK, "") : line).split("\t"))));
    for (let spare = lines.length - 1; spare && isEmpty(row.nextElementSibling); spare--) row.nextElementSibling.remove();
    row.replaceWith(...made);
    edited(firstBox(made.at(-1)));
  }

  body.append(...values.map(rowOf));
  renumber();
  return Object.assign(list, {
    all,
    read: () => all().map((row) => row.read()),
    add(value) {
      const row = body.appendChild(rowOf(value));
      edited(firstBox(row));
      return row;
    },
  });
}

// Enter in a heading goes on to the next box, as it does in a list.
document.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
  if (!event.target.matches(".heads > textarea, .item > .line > textarea:first-of-type")) return;
  const boxes = $$("#fields textarea").filter((box) => box.offsetParent);
  boxes[boxes.indexOf(event.target) + 1]?.focus();
  event.preventDefault();
});

// Gives each element the trail that it writes. A file has nothing for an empty one, so that is not counted.
export function setTrails(elements, above, isWritten) {
  let index = 0;
  for (const element of elements) element.dataset.at = isWritten(element) ? `${above}/${index++}` : "";
}

export const hasText = (element) => $$("textarea", element).some((box) => box.value.trim());
export const padded = (values, least, make) => [...values, ...Array.from({ length: least - values.length }, make)];
