// The fields that every question has: its course and unit, level, marks, and the rarer ones under them.
import { $, $$, ask } from "../site.js";
import { changed, el, marksOf, marksText } from "./fields.js";

const PLAIN = ["bloom", "marks", "co", "subject", "also_for", "family", "keep_apart", "note"];
const field = (name) => $(`#tag-${name}`);
const spoken = (topic) => topic.replaceAll("-", " ").replace(/^./, (first) => first.toUpperCase());
const folded = (text) => text.trim().toLowerCase();
let opened, course = null, suggested = "";

// The listed course that the text names: as the list has it, by its code, or by a title that only it has.
function listed(text) {
  const options = $$("#courses option"), wanted = folded(text);
  const titled = options.filter((option) => folded(option.dataset.title) === wanted);
  const named = options.find((option) => [option.value, option.dataset.id, option.dataset.code].map(folded).includes(wanted));
  return wanted ? named ?? (titled.length === 1 ? titled[0] : undefined) : undefined;
}

const courseText = (name) => listed(name)?.value ?? name;

function showUnits(unit) {
  const units = (course?.units ?? []).map(({ title }, index) => el("option", { value: index + 1 }, `${index + 1}. ${title}`));
  if (unit && !units.some((option) => option.value === unit)) units.push(el("option", { value: unit }, `Unit ${unit}`));
  const byTopic = opened.topic && !opened.unit;
  field("unit").replaceChildren(el("option", { value: "" }, byTopic ? "By its topic" : course ? "Choose one" : "Choose a course first"), ...units);
  field("unit").value = unit;
  showOutcomes();
}

function showOutcomes() {
  const own = course?.units[field("unit").value - 1]?.outcomes ?? [];
  const all = new Set([...own, ...(course?.units ?? []).flatMap((unit) => unit.outcomes)]);
  $("#outcomes").replaceChildren(...[...all].map((value) => el("option", { value })));
  field("co").placeholder = own.length ? `${own.join(", ")}, as its unit` : "Such as CO2";
}

async function loadCourse() {
  const id = listed(field("course").value)?.dataset.id;
  const reply = id && await ask(`/write/course?${new URLSearchParams({ id })}`);
  if (id !== listed(field("course").value)?.dataset.id) return;
  course = reply?.ok ? JSON.parse(reply.text) : null;
  showUnits(field("unit").value);
}

export function showTags(tags) {
  opened = tags;
  for (const name of PLAIN) field(name).value = tags[name];
  if (field("bloom").value !== tags.bloom) field("bloom").append(el("option", { value: tags.bloom, selected: true }, tags.bloom));
  field("topic").value = spoken(tags.topic);
  field("course").value = courseText(tags.course);
  showUnits(tags.unit);
  loadCourse();
  let current = listed(tags.course);
  field("course").addEventListener("input", () => {
    const chosen = listed(field("course").value);
    if (!chosen || chosen === current) return;
    // The unit of one course means nothing in another.
    if (current) showUnits("");
    if ([current?.dataset.title, ""].includes(field("subject").value)) field("subject").value = chosen.dataset.title;
    current = chosen;
    loadCourse();
  });
  field("course").addEventListener("change", () => { field("course").value = courseText(field("course").value); });
  field("marks").addEventListener("input", holdMarks);
  $("#take-total").addEventListener("click", () => {
    field("marks").value = answerTotal();
    holdMarks();
    field("marks").focus();
    changed();
  });
  field("unit").addEventListener("input", showOutcomes);
  $("#more").open = Boolean(tags.note);
}

// A new question for a course is of that course's subject.
export function fillSubject() {
  field("subject").value ||= listed(field("course").value)?.dataset.title ?? "";
}

export function readTags() {
  const [named, topic] = [field("course").value, field("topic").value];
  return {
    ...Object.fromEntries(PLAIN.map((name) => [name, field(name).value])),
    course: named === courseText(opened.course) ? opened.course : listed(named)?.dataset.id ?? named,
    unit: field("unit").value,
    topic: topic === spoken(opened.topic) ? opened.topic : folded(topic).replace(/\s+/g, "-"),
  };
}

// Keeps the Marks box at the answer's total, unless it has been given marks of its own.
export function suggestMarks(total) {
  const box = field("marks"), text = total > 0 ? String(total) : "";
  box.dataset.total = text;
  Object.assign($("#take-total"), { hidden: !text || !box.dataset.held || marksOf(box.value) === total, textContent: `Make it a question of ${marksText(total)}` });
  if (box.dataset.held) return;
  if (box.value === suggested && box !== document.activeElement) box.value = text;
  if (box.value === text) suggested = text;
}

export const askedMarks = () => field("marks").dataset.held ?? "";
export const answerTotal = () => field("marks").dataset.total ?? "";

// Marks that were asked for stay, whatever the answer comes to.
export function holdMarks() {
  field("marks").dataset.held = field("marks").value.trim();
}
