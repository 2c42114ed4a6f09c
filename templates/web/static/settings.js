// The forms for a course, a pattern and a heading: rows that come and go, a draft, and faults at their boxes.
import { $, $$, Draft, ask, fields, kept, paced, trouble } from "./site.js";

export const form = $("#settings");
const list = $("[data-rows]", form);
export const rows = () => $$("[data-row]", form);
export const box = (row, name) => $(`[data-box="${name}"]`, row);
export const changed = () => form.dispatchEvent(new Event("input"));

function renumber() {
  for (const [index, row] of rows().entries()) {
    $("[data-number]", row).textContent = index + 1;
    for (const input of $$("[data-box]", row)) input.name = `${list.dataset.rows}.${index}.${input.dataset.box}`;
    for (const part of $$("[data-label]", row)) part.ariaLabel = `${part.dataset.label} ${index + 1}`;
  }
}

const newRow = () => $("[data-new-row]").content.firstElementChild.cloneNode(true);

// Gives the form the rows that its draft had, so that the draft can fill them.
function restoreRows(draft) {
  const saved = rows(), origins = [...new URLSearchParams(draft)].filter(([name]) => name.endsWith(".was"));
  list.replaceChildren(...origins.map(([, was]) => saved[parseInt(was)] ?? newRow()));
  renumber();
}

function changeRows({ target }) {
  const row = target.closest("[data-row]"), all = rows();
  if (target.matches("[data-add]")) $("input:not([type=hidden])", list.appendChild(newRow())).focus();
  else if (target.matches("[data-remove], [data-remove-last]") && all.length > 1) {
    (row ?? all.at(-1)).remove();
    if (row) $("[data-add]").focus();
  } else if (target.matches("[data-move]")) {
    // The neighbour moves, so that the button keeps the focus.
    const neighbour = all[all.indexOf(row) + Number(target.dataset.move)];
    if (neighbour) row[target.dataset.move > 0 ? "before" : "after"](neighbour);
  } else return;
  renumber();
  changed();
}

export function showFaults(faults, { reveal = false } = {}) {
  for (const old of $$(".at-box", form)) old.remove();
  for (const input of $$("[aria-invalid]", form)) input.removeAttribute("aria-invalid");
  for (const fault of faults) {
    const input = form.elements[fault.box], note = Object.assign(document.createElement("div"), { className: "at-box", innerHTML: fault.html });
    (input?.closest("[data-faults]") ?? $("#form-faults")).append(note);
    if (!input || $(".warning", note)) continue;
    input.ariaInvalid = "true";
    const folded = input.closest("details");
    if (folded) folded.open = true;
  }
  if (!reveal) return;
  $("[aria-invalid]", form)?.focus();
  $(".at-box:has(.error)", form)?.scrollIntoView({ block: "center" });
}

// The server's reply to a form, or null if there was none that a form can use.
export async function send(address, body) {
  const reply = await ask(address, body);
  if (!reply) return null;
  const usable = reply.text.startsWith("{");
  trouble(usable ? "" : reply.text);
  return usable ? JSON.parse(reply.text) : null;
}

async function save(event, draft) {
  event.preventDefault();
  if (document.body.classList.contains("busy")) return;
  document.body.classList.add("busy");
  const reply = await send(location.href, new URLSearchParams(new FormData(form, event.submitter)));
  if (reply?.next) {
    kept.drop(draft.key);
    draft.safe = true;
    return location.assign(reply.next);
  }
  document.body.classList.remove("busy");
  if (!reply) return;
  form.elements.replace.value = reply.replace ?? "";
  showFaults(reply.faults, { reveal: true });
}

// `shown` is called once the server's view of what is typed is on the page.
export function start(shown = () => {}) {
  if (list) renumber();
  const clean = fields(form).toString(), earlier = kept.get(form.dataset.draft);
  if (list && earlier) restoreRows(earlier);
  const draft = Object.assign(new Draft(form, form.dataset.draft), { clean });
  $("[data-draft-note]").hidden = !draft.changed;
  if (list) form.addEventListener("click", changeRows);
  form.addEventListener("submit", (event) => save(event, draft));
  if (!form.dataset.check) return;
  const check = paced(async () => {
    const typed = fields(form), reply = await send(form.dataset.check, typed);
    if (!reply || typed.toString() !== fields(form).toString()) return;
    // A box that has not been filled yet is no mistake until the form is saved.
    showFaults(reply.faults.filter((fault) => !fault.box.includes(".") || form.elements[fault.box]?.value));
    if (reply.shown) $("#shown").innerHTML = reply.shown;
    $("#shown").classList.toggle("stale", !reply.shown);
    shown();
  }, 350);
  form.addEventListener("input", () => { $("#shown").classList.add("stale"); check(); });
  check();
}
