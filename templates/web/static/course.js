// A course's page: it follows the chosen pattern and units, and sets the unit or level of several questions at once.
import { $, $$, Draft, ask, fields, kept, paced, parsed, trouble } from "./site.js";

const choice = $("#choice");
// A refused paper shows this page under the address that refused it.
history.replaceState(null, "", choice.dataset.here + location.hash);

let patternChanged = false;
const follow = paced(async () => {
  const query = fields(choice), chosen = query.toString();
  // Another pattern starts from the units that are usual for it.
  if (patternChanged) for (const name of ["units", "unit-count"]) query.delete(name);
  const reply = await ask(`/course?${query}`);
  if (reply && !reply.ok) trouble(reply.text);
  if (!reply?.ok || chosen !== fields(choice).toString()) return;
  const page = parsed(reply.text);
  for (const part of $$(patternChanged ? "#gaps, #shape, #units" : "#gaps, #shape")) part.replaceWith(page.getElementById(part.id));
  patternChanged = false;
  history.replaceState(null, "", $("#choice", page).dataset.here);
  startFiling();
}, 150);

choice.addEventListener("input", ({ target }) => {
  patternChanged = target.name === "pattern";
  $("#gaps").classList.add("stale");
  $("#gaps").inert = true;
  follow();
});

function startFiling() {
  const form = $("#filing");
  if (!form) return;
  const draft = new Draft(form, form.dataset.draft), ticks = $$("[data-tick]", form);
  let last;
  form.addEventListener("submit", () => kept.drop(draft.key));
  form.addEventListener("click", ({ target, shiftKey }) => {
    if (target.matches("[data-tick-all]")) for (const tick of ticks) tick.checked = target.checked;
    if (!ticks.includes(target)) return;
    const ends = [ticks.indexOf(target), ticks.indexOf(shiftKey && last ? last : target)];
    for (const tick of ticks.slice(Math.min(...ends), Math.max(...ends) + 1)) tick.checked = target.checked;
    last = target;
  });
  form.addEventListener("change", ({ target }) => {
    if (!target.dataset.forTicked || !target.value) return;
    for (const tick of ticks.filter((tick) => tick.checked)) {
      const select = $(`[name^="${target.dataset.forTicked}."]`, tick.closest("tr"));
      if (select) select.value = target.value;
    }
    draft.keep();
  });
  // The ticks stay while arrow keys pass through the choices, and go when the choice is made.
  form.addEventListener("focusout", ({ target }) => {
    if (!target.dataset.forTicked || !target.value) return;
    target.value = "";
    for (const tick of $$("[data-tick], [data-tick-all]", form)) tick.checked = false;
  });
}

startFiling();
