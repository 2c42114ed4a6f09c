// What every question form shares: its preview, its draft, saving, and the way to the file's text.
import { $, ask, kept, paced } from "../site.js";
import { goToFirst, showFaults } from "./faults.js";
import { owner, picture, picturesTaken, takePictures } from "./picture.js";
import { startSigns } from "./signs.js";
import { answerTotal, askedMarks, fillSubject, holdMarks, readTags, showTags, suggestMarks } from "./tags.js";

export { suggestMarks };

const form = $("#editor"), opened = JSON.parse($("#opened").textContent), { kind } = opened;
const address = new URLSearchParams(location.search), back = $("#back")?.getAttribute("href");
const withBack = (link) => (back ? `${link}&${new URLSearchParams({ back })}` : link);
const token = () => Math.random().toString(36).slice(2, 10);
const keyOf = (query) => `form:${kind}:${new URLSearchParams([...query].filter(([name]) => !/^(kind|back|line|token)$/.test(name)))}`;

// The file that the form stands for: its name, the version that was opened, and the text that changes are made to.
let file, version, source;
// `clean` is the form as it was opened or last saved; null if it came from a draft.
let part, figure, clean, draftKey = address.get("draft") ?? keyOf(address);
let seed = "1", warnings = [], saving = false, insist = false, safe = true, checked = null, pending = null;

const values = () => {
  const own = part.read();
  return { own, tags: { ...readTags(), picture: figure.value } };
};
const snapshot = () => JSON.stringify(values());

function request(more = {}) {
  const { tags, own } = values();
  return new URLSearchParams({ kind, file, version, source, tags: JSON.stringify(tags), own: JSON.stringify(own), ...more });
}

function showState() {
  const dirty = snapshot() !== clean;
  $("#state").textContent = saving ? "Saving…" : !version ? "Not saved yet" : dirty ? `${file}: not saved yet` : `Saved as ${file}`;
  $("#shipped").hidden = Boolean(file) || !address.has("id");
}

function keepDraft() {
  const title = $("[data-wording]:not(#tag-note)", form)?.value.trim().slice(0, 60);
  if (snapshot() !== clean) safe = kept.set(draftKey, { kind, file, version, source, title, back, held: askedMarks(), ...values() });
  else { kept.drop(draftKey); safe = true; }
}

// Previews the form as it stands. Gives its faults, or null if the server did not answer.
async function refresh() {
  const pane = $("#preview"), sent = snapshot();
  pane.classList.add("working");
  const reply = await ask("/write/form/preview", request({ seed, total: answerTotal() }));
  if (sent === snapshot()) pane.classList.remove("working");
  if (!reply) pane.classList.toggle("stale", Boolean($("h2", pane)));
  if (!reply) return null;
  const shown = reply.ok ? JSON.parse(reply.text) : { faults: [{ at: "", state: "error", html: reply.text }] };
  // The last good preview stays, dimmed, while something is half typed.
  if (shown.preview) pane.innerHTML = shown.preview;
  if (shown.preview) $("#redraw").hidden = !shown.varies;
  pane.classList.toggle("stale", !shown.preview && Boolean($("h2", pane)));
  if (sent === snapshot() && sent !== checked) showFaults(shown.faults, { insist });
  if (!hasMistakes(shown.faults)) $("#unfinished").hidden = true;
  warnings = shown.faults.filter((fault) => fault.state === "warning");
  return shown.faults;
}

const preview = paced(refresh, 200);
const hasMistakes = (faults) => faults.some((fault) => fault.state !== "warning");

// A file with mistakes stops every paper, so it is saved only when that is asked for.
async function isReady() {
  [insist, checked] = [true, null];
  const faults = await refresh();
  if (!faults || !hasMistakes(faults)) return Boolean(faults);
  $("#unfinished").hidden = false;
  goToFirst(faults);
  return false;
}

async function write(replace) {
  const sent = snapshot(), apart = !file && $("#apart").checked ? "yes" : "";
  const reply = await ask("/write/form/save", request({ replace, apart }));
  const saved = reply?.ok && JSON.parse(reply.text);
  if (reply) $("#note").innerHTML = saved ? saved.note : reply.text;
  if (!saved) return null;
  ({ file, version, source } = saved);
  owner.file = file;
  kept.drop(draftKey);
  [clean, draftKey] = [sent, keyOf(new URLSearchParams({ file }))];
  history.replaceState(null, "", withBack(saved.address));
  keepDraft();
  $("[data-draft-note]").hidden = $("#unfinished").hidden = true;
  return sent;
}

// The whole check of the saved file. Says whether it found nothing to remark on.
async function check(sent) {
  $("#verdict").textContent = "Checking…";
  const reply = await ask("/write/form/check", new URLSearchParams({ file }));
  $("#verdict").textContent = "";
  if (!reply || sent !== snapshot()) return false;
  const found = reply.ok ? JSON.parse(reply.text) : { verdict: reply.text, faults: [] };
  $("#verdict").innerHTML = found.verdict;
  $(".result").scrollTop = 0;
  if (!reply.ok || !$("#verdict .sound") && $("#summary .missing")) return false;
  checked = sent;
  // A form may warn of what the check cannot know, and words the rest better.
  const isNew = (fault) => fault.state !== "warning" || !warnings.some((own) => own.at === fault.at);
  found.faults = [...warnings, ...found.faults.filter(isNew)];
  showFaults(found.faults, { insist });
  $("#back")?.classList.toggle("primary", !hasMistakes(found.faults));
  return found.faults.length === 0;
}

async function save({ anyway = false, replace = "", another = false } = {}) {
  if (saving) return;
  saving = true;
  showState();
  await Promise.all([picturesTaken(), part.settled?.()]);
  // A second click on a question that was saved with a warning goes on.
  const warned = another && checked === snapshot() && !$("#summary .error");
  pending = { anyway, another };
  const sent = warned ? checked : (anyway || await isReady()) && await write(replace);
  saving = false;
  showState();
  if (sent && (warned || await check(sent)) && another) writeAnother();
}

function writeAnother() {
  const { course, unit, bloom: level, co, topic, subject } = readTags();
  const next = { kind, course, unit, level, co, topic, subject, marks: askedMarks(), back, saved: file };
  location.assign(`/write/new?${new URLSearchParams(Object.entries(next).filter(([, value]) => value))}`);
}

// The text editor takes over what is not saved, as a draft of its own.
async function editAsText() {
  if (snapshot() === clean && source) return location.assign(withBack(`/write/edit?${new URLSearchParams(file ? { file } : { id: address.get("id") })}`));
  const reply = await ask("/write/form/as-text", request({ apart: !file && $("#apart").checked ? "yes" : "" }));
  if (!reply?.ok) return void (reply && ($("#note").innerHTML = reply.text));
  const query = new URLSearchParams({ ...(file ? { file } : { kind }), draft: token() });
  if (!kept.set(`write:${query}`, String(new URLSearchParams({ file, version, text: JSON.parse(reply.text).text })))) {
    return void ($("#note").textContent = "This browser cannot carry unsaved work to another page. Save the question first.");
  }
  kept.drop(draftKey);
  location.assign(withBack(`/write/edit?${query}`));
}

function discard() {
  kept.drop(draftKey);
  safe = true;
  if (address.has("draft") && file) location.replace(`/write/open?${new URLSearchParams({ file })}`);
  else location.reload();
}

// `kindPart` has show(values) and read(). It may have settled() to await before a save.
export function start(kindPart) {
  const draft = kept.get(draftKey), state = draft?.kind === kind ? draft : opened;
  ({ file, version, source } = state);
  [part, owner.file] = [kindPart, file];
  showTags(state.tags);
  if (!source) fillSubject();
  if (state.held ?? (source || address.get("marks"))) holdMarks();
  figure = picture(state.tags.picture, "Picture in the question");
  figure.dataset.at = "figure";
  const slot = $("[data-question-picture]");
  if (slot) slot.replaceWith(figure);
  else $("#more").before(figure);
  part.show(state.own);
  clean = state === opened ? snapshot() : null;
  insist = Boolean(version);
  $("[data-draft-note]").hidden = state === opened || Boolean(state.handedOver);
  takePictures(figure);
  startSigns($("#signs"));

  form.addEventListener("input", () => {
    if (checked !== snapshot()) $("#verdict").textContent = "";
    $("#preview").classList.add("working");
    keepDraft();
    showState();
    preview();
  });
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("click", ({ target }) => {
    if (target.id === "save") save();
    if (target.id === "another") save({ another: true });
    if (target.id === "save-anyway") save({ anyway: true });
    if (target.dataset.replaceVersion) save({ ...pending, replace: target.dataset.replaceVersion });
    if (target.id === "as-text") editAsText();
    if (target.matches("[data-discard]")) discard();
    if (target.id === "redraw") { seed = token(); preview(); }
  });
  addEventListener("keydown", (event) => {
    if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "s") { event.preventDefault(); save(); }
  });
  addEventListener("beforeunload", (event) => safe || event.preventDefault());
  showState();
  preview();
  return { showVariant(another) { seed = another ? token() : "1"; preview(); } };
}
