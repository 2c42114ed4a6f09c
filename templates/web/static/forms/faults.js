// Puts each fault under the field that writes its place in the file, and lists them all above the preview.
import { $, $$ } from "../site.js";
import { button, el } from "./fields.js";

// The element with the longest `data-at` that starts the trail.
function fieldOf(trail) {
  let best = null, longest = 0;
  for (const field of $$("#fields [data-at]")) {
    for (const at of field.dataset.at.split(" ")) {
      const fits = at.length > longest && `${trail}/`.startsWith(`${at}/`);
      if (fits && !field.closest("[hidden]")) [best, longest] = [field, at.length];
    }
  }
  return best;
}

const controlOf = (field) => {
  const controls = $$("textarea, input:not([type=file]), select, button", field).filter((control) => !control.closest("[hidden]"));
  return controls.find((control) => control.matches("textarea") && !control.value) ?? controls[0];
};

function goTo(field) {
  field.closest("details")?.setAttribute("open", "");
  controlOf(field)?.focus({ preventScroll: true });
  field.scrollIntoView({ block: "center" });
}

function mark(field, fault, id) {
  const message = el("p", { id, className: `field-fault ${fault.state}`, innerHTML: fault.html });
  const shared = $(`[data-faults-of~="${CSS.escape(field.dataset.at)}"]`);
  if (shared) shared.append(message);
  else field.append(message);
  field.closest("details")?.setAttribute("open", "");
  const boxes = $$("textarea, input:not([type=checkbox], [type=file]), select", field);
  if (boxes.length !== 1) return;
  boxes[0].setAttribute("aria-describedby", id);
  boxes[0].ariaInvalid = fault.state === "warning" ? null : "true";
}

// What is only missing is not marked as a mistake until the lecturer has tried to save.
export function showFaults(faults, { insist }) {
  for (const old of $$(".field-fault")) old.remove();
  for (const box of $$("#fields [aria-describedby^=fault-]")) for (const name of ["aria-invalid", "aria-describedby"]) box.removeAttribute(name);
  const toDo = [], toMend = [];
  faults.forEach((fault, index) => {
    const field = fieldOf(fault.at), waiting = fault.state === "missing" && !insist;
    if (field && !waiting) mark(field, fault, `fault-${index}`);
    const item = el("li", { className: fault.state, innerHTML: `${fault.html} ` });
    if (field) item.append(button("Go there", () => goTo(field), { className: "link" }));
    (waiting ? toDo : toMend).push(item);
  });
  $("#summary").replaceChildren(el("div", {},
    toMend.length > 0 && el("ul", { className: "faults" }, ...toMend),
    toDo.length > 0 && el("div", { className: "to-do" }, el("h2", { className: "caption" }, "Still to do"), el("ul", {}, ...toDo))));
}

export function goToFirst(faults) {
  const field = faults.filter((fault) => fault.state !== "warning").map((fault) => fieldOf(fault.at)).find(Boolean);
  if (field) goTo(field);
}
