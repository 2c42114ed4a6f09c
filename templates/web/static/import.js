// The Import pages. Each correction is sent at once, so that a reload or a restart loses none.
import { $, $$, ask, fits, parsed, trouble } from "./site.js";

$("#upload")?.addEventListener("submit", (event) => {
  const files = $$("[type=file]", event.target).flatMap((input) => [...input.files]);
  if (fits({ size: files.reduce((size, file) => size + file.size, 0) })) return;
  event.preventDefault();
  event.stopPropagation();
});

let sending = Promise.resolve(), waiting = 0;

function show(page) {
  for (const part of $$("[data-part]")) {
    const fresh = page.getElementById(part.id);
    if (fresh && !part.contains(document.activeElement) && !fresh.isEqualNode(part)) part.replaceWith(fresh);
  }
  // The button itself stays, since it may be under a click that has begun.
  const save = page.getElementById("save");
  if (save) Object.assign($("#save"), { textContent: save.textContent, disabled: save.disabled });
}

async function send(control) {
  const holder = control.closest("[data-change]"), { key, group, change } = holder.dataset;
  const value = control.type === "checkbox" ? (control.checked ? "no" : "yes") : control.value;
  const body = new URLSearchParams({ ...(key ? { key } : { group }), [control.dataset.name]: value });
  const reply = await ask(change, body, { keepalive: true });
  control.setAttribute("aria-invalid", !reply?.ok);
  if (reply) trouble(reply.ok ? "" : reply.text);
  // The message stands at the foot of the window, and must not cover its field.
  if (reply && !reply.ok) control.scrollIntoView({ block: "center" });
  if (--waiting === 0 && reply?.ok) show(parsed(reply.text));
}

function countTicks(target) {
  const every = $("[name=every][type=checkbox]"), boxes = $$("[name=key]");
  if (target === every) for (const box of boxes) box.checked = every.checked;
  else every.checked = false;
  const count = boxes.filter((box) => box.checked).length;
  $("#ticked").textContent = every.checked ? `${$("#ticked").dataset.all} ticked` : count ? `${count} ticked` : "Tick all";
  for (const button of $$("#several button")) button.disabled = !count;
}

document.addEventListener("change", ({ target }) => {
  if (target.form?.id === "several" && target.type === "checkbox") countTicks(target);
  if (!target.dataset.name) return;
  waiting++;
  sending = sending.then(() => send(target));
});

// With Shift, a click ticks all the questions since the last one that was clicked.
let lastTicked;
document.addEventListener("click", ({ target, shiftKey }) => {
  if (target.name !== "key") return;
  const boxes = $$("[name=key]"), ends = [boxes.indexOf(lastTicked), boxes.indexOf(target)].sort((a, b) => a - b);
  if (shiftKey && lastTicked) for (const box of boxes.slice(ends[0], ends[1] + 1)) box.checked = target.checked;
  lastTicked = target;
});

// A form waits for the corrections that are still on their way, and is not sent while one of them is refused.
document.addEventListener("submit", (event) => {
  const form = event.target, refused = $("[aria-invalid=true]");
  if (!form.matches("[data-waits]") || !(waiting || refused)) return;
  event.preventDefault();
  event.stopPropagation();
  if (waiting) sending.then(() => form.requestSubmit(event.submitter));
  else refused.focus();
}, true);

$("[href='#columns']")?.addEventListener("click", () => { $("#columns").open = true; });
if ($("#several")) countTicks(null);
