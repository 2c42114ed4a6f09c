// Marking a script from the keyboard. Keys that are pressed while the next script loads are kept for it.
import { $, $$, ask, fields, paced, parsed, trouble } from "./site.js";
import { flush, idle, news, post, shown, undo } from "./outbox.js";

// `state` is the answer as this page shows it. `typed` is the number typed since it opened, or null once any other
// marking key is pressed; `untyped` is the state before it, and `asWhole` says that it was too large for a step.
// `refused` is why the last key did nothing, and `stumbled` says that some key did nothing.
let page, steps, at, student, state, typed, untyped, asWhole, hadTicks, refused, stumbled, lastKey, loading = false;
// How the answer before was marked, and which of this student's answers have been shown.
let habit = "", visited = new Set();
const early = [];

const most = (index) => Number(steps[index].dataset.most);
const noTicks = () => steps.map(() => "");
const isMark = (text) => /^(\d+\.?|\d*\.[05])$/.test(text) && Number(text) <= page.dataset.most;
const isHalted = () => !$("#halted").hidden;

function start() {
  page = $("#script");
  steps = $$(".step", page);
  if (student?.id !== page.dataset.student) visited = new Set();
  visited.add(page.dataset.question);
  [at, typed, asWhole, refused, stumbled, lastKey] = [0, "", false, "", false, ""];
  adopt(JSON.parse(page.dataset.marks), steps.map((step) => step.dataset.tick));
  hadTicks = state.ticks.slice(1).some(Boolean);
}

// Show the student as the server has them.
function adopt(saved, ticks = saved.answers[page.dataset.question].ticks) {
  const answer = saved.answers[page.dataset.question];
  if (ticks.length !== steps.length || (answer.older && !steps.some((step) => step.dataset.tick))) ticks = noTicks();
  student = saved;
  state = { ticks, mark: ticks.some(Boolean) ? "" : answer.mark, absent: saved.state === "absent" };
  $("#mark").textContent = shown(state.absent ? "AB" : answer.mark);
  $("#total").textContent = shown(`${saved.total}`);
  $("#older").hidden = !answer.older;
  for (const chip of $$(".chips a")) {
    const other = saved.answers[chip.dataset.number];
    $("b", chip).textContent = shown(other.mark);
    chip.classList.toggle("older", other.older);
    chip.classList.toggle("owed", saved.owed.includes(chip.dataset.number));
  }
  $("#state").textContent = $("#state").dataset.state = saved.state;
  for (const label of $$("[data-when]")) label.hidden = !label.dataset.when.includes(`|${saved.state}|`);
  draw();
}

function draw() {
  steps.forEach((step, index) => {
    step.classList.toggle("current", index === at);
    for (const button of $$(".ticks button", step)) button.ariaPressed = button.value === state.ticks[index];
  });
}

function moveTo(index) {
  at = Math.max(0, Math.min(index, steps.length));
  draw();
  steps[at]?.scrollIntoView({ block: "nearest" });
}

function say(words, bad = false) {
  $("#saving").textContent = words;
  $("#saving").classList.toggle("bad", bad);
}

function tell(words) {
  $("#told").textContent = words;
  $("#told").hidden = !words;
}

// Each edit says what the page showed, so that the server can tell if another tab has changed that.
function send(edit, seen = {}, question = page.dataset.question) {
  const { save, paper, name, key } = page.dataset;
  const whose = question ? { paper, name, answer_key: key } : { paper: paper.split(" ")[0], name };
  say("Saving…");
  post(save, [{ student: student.id, question, ...edit, shown: { ...whose, ...seen } }]);
}

function change(ticks, mark = "") {
  const edit = ticks.some(Boolean) || !(mark || !state.ticks.some(Boolean)) ? { ticks } : { mark };
  send(edit, state);
  if (state.absent && (edit.ticks || !isNaN(mark || NaN))) {
    tell(`${student.id} was down as absent, and now has a mark.`);
    state.absent = false;
  }
  [state, refused] = [{ ...state, ticks, mark }, ""];
  draw();
}

news.addEventListener("answer", ({ detail: { edits: [edit], results: [result], students: [saved] } }) => {
  const here = saved?.id === student.id && page.dataset.question in saved.answers;
  if (result.merged) tell("Another tab had marked this answer too. Its steps and yours are both kept.");
  if (result.refusal) halt(`Not saved${edit.mark ? `: ${edit.mark}` : ""}. ${result.refusal}`);
  if (!idle()) return;
  if (here) adopt(saved);
  if (isHalted() || refused) say(refused || "Not saved", true);
  else say("Saved");
});

function refuse(words) {
  [refused, stumbled] = [words, true];
  say(words, true);
  $(".score").animate({ translate: ["-5px", "5px", "0"] }, 180);
}

// The next keys may be meant for another answer, so none counts until the examiner has seen this.
function halt(words, choices = {}) {
  early.length = 0;
  $("#halted b").textContent = words;
  $("#choices").replaceChildren(...Object.entries(choices).map(([key, [textContent, act]]) => {
    const button = Object.assign(document.createElement("button"), { type: "button", textContent: `${textContent} `, value: key });
    button.append(Object.assign(document.createElement("kbd"), { textContent: key.toUpperCase() }));
    button.addEventListener("click", () => { resume(); act(); });
    return button;
  }));
  $("#halted").hidden = false;
  scrollTo(0, 0);
}

function resume() {
  if (isHalted() || refused) {
    say("");
    [typed, asWhole, at] = state.ticks.some(Boolean) ? [null, false, at] : ["", false, 0];
  }
  [refused, stumbled, $("#halted").hidden] = ["", false, true];
}

function tick(index, mark) {
  if (index >= steps.length) return refuse("No more steps");
  if (mark > most(index)) return refuse(`This step has ${shown(`${most(index)}`)}`);
  change(state.ticks.map((old, place) => (place === index ? `${mark}` : old)));
  moveTo(index + (mark !== ""));
  return true;
}

function whole(mark, ticks = noTicks()) {
  change(ticks, mark);
  moveTo(ticks.some(Boolean) ? steps.length : 0);
}

// A digit marks the next step. If all that was typed cannot be steps, but can be the whole mark, it is that.
function digit(key, before) {
  if (typed === "") untyped = state;
  const number = typed === null ? "" : typed + key, stepDone = state.ticks[at - 1];
  const half = !asWhole && key === "." && before === "digit" && Number(stepDone) + 0.5 <= most(at - 1);
  const fits = half || (at < steps.length && (key === "." ? 0.5 : Number(key)) <= most(at));
  if (!asWhole && before === ".") {
    if (key !== "5") return refuse("Marks go in halves");
  } else if (!asWhole && fits) {
    if (half) tick(at - 1, Number(stepDone) + 0.5);
    else tick(at, key === "." ? 0.5 : Number(key));
  } else if (isMark(number) || (number === "." && isMark(".5"))) {
    asWhole = true;
    if (number !== ".") whole(`${Number(number)}`);
  } else if (typed === "" || asWhole) {
    // Its first digits were saved as a mark, which was never meant.
    if (asWhole) change(untyped.ticks, untyped.mark);
    [typed, asWhole] = ["", false];
    return refuse(Number(number) <= page.dataset.most ? "Marks go in halves" : `This answer has ${shown(page.dataset.most)}`);
  } else {
    return refuse(at < steps.length ? `This step has ${shown(`${most(at)}`)}` : "No more steps");
  }
  [typed, lastKey] = [typed === null ? null : number, key === "." ? "." : before === "." ? "" : "digit"];
}

const isPartial = () => state.ticks.some(Boolean) && steps.some((step, index) => !state.ticks[index] && !("alternative" in step.dataset));

// One number alone is the whole mark. Where it may as well be steps, and the two differ, the examiner is asked.
function settle(then) {
  const sum = state.ticks.reduce((total, mark) => total + Number(mark), 0);
  const alone = typed && !asWhole && steps.length > 1 && isMark(typed) && !/^0\d/.test(typed), number = `${Number(typed)}`;
  const takeWhole = () => { whole(number); habit = "whole"; then(); };
  const takeSteps = () => { habit = "steps"; if (isPartial()) send({ looked_at: true }); then(); };
  if (alone && Number(typed) === sum && !hadTicks) return isPartial() ? takeWhole() : then();
  if (alone && Number(typed) !== sum) {
    if (habit === "whole") return takeWhole();
    if (habit !== "steps" || !hadTicks) {
      const choices = { m: [`${shown(number)} for the whole answer`, takeWhole], s: [`By step, ${shown(`${sum}`)} in all`, takeSteps] };
      return halt(`Is ${typed} the whole mark?`, choices);
    }
  }
  if (asWhole) habit = "whole";
  else if (typed !== "" && state.ticks.some(Boolean)) return takeSteps();
  then();
}

async function load(address, before = async () => true) {
  loading = true;
  saveRemarks();
  await flush();
  const reply = idle() && !isHalted() && (await before()) && (await ask(address));
  if (reply?.ok) {
    const next = parsed(reply.text), told = $("#told").textContent;
    for (const { id } of $$("details[id][open]")) next.getElementById(id)?.setAttribute("open", "");
    const from = `${student.id}, Q. ${page.dataset.question}`;
    saveRemarks();
    $("main").replaceWith($("main", next));
    document.title = next.title;
    history.replaceState(null, "", address);
    scrollTo(0, 0);
    start();
    if (told.startsWith("Undone") && address === undoneAt) tell(told);
    else if (/^Another tab|down as absent/.test(told) && !told.startsWith("At ")) tell(`At ${from}: ${told}`);
    if (!$("#trouble .unsaved")) trouble("");
  } else if (!isHalted() && !refused) {
    halt(reply ? "That could not be opened." : "Stepmark is not answering.");
    if (reply) trouble(reply.text);
  }
  [loading, undoneAt] = [false, ""];
  while (early.length && !loading) replay(early.shift());
}

// Leave this answer, unless the last key was refused.
function go(address, leaving = () => {}) {
  if (refused || (stumbled && isPartial())) return halt(`${refused || "A key was refused"}, so that key gave no mark.`);
  settle(() => {
    leaving();
    if (address) return load(address);
    halt("That was the last one.");
  });
}

let undoneAt = "";
function takeBack() {
  resume();
  undoneAt = location.href;
  load(location.href, async () => {
    const { undone, refusal } = await undo(page.dataset.undo, student.id);
    if (undone) tell(undone);
    else { refuse("Nothing undone"); tell(refusal); }
    return undone;
  });
}

function absence() {
  const set = (absent) => {
    send({ absent }, idle() ? { total: `${student.total}` } : {}, null);
    state = { ticks: noTicks(), mark: absent && page.dataset.question === $(".chips a").dataset.number ? "AB" : "", absent };
    moveTo(0);
  };
  const others = Object.entries(student.answers).filter(([number, { mark }]) => number !== page.dataset.question && mark && !isNaN(mark));
  const count = others.length + Number(state.ticks.some(Boolean) || !isNaN(state.mark || NaN));
  if (state.absent || !count) return set(!state.absent);
  const words = `Absence is of the whole script, and ${student.id} has ${count === 1 ? "a marked answer" : `${count} marked answers`}.`;
  halt(words, { y: ["Absent: take the marks away", () => set(true)], n: ["Only this was not attempted", () => whole("-")] });
}

function saveRemarks() {
  for (const box of $$("textarea[data-remark]")) {
    const kind = box.dataset.remark;
    if (box.value === (box.dataset.sent ?? box.defaultValue)) continue;
    send({ remark: box.value }, { remark: box.dataset.sent ?? box.defaultValue }, kind === "answer" ? page.dataset.question : null);
    box.dataset.sent = box.value;
  }
}

// An earlier key may have opened a box, and what followed it was then no mark.
function replay(key) {
  const box = document.activeElement;
  if (!box.matches("input, textarea")) return press(key.length === 1 ? key.toLowerCase().replace(",", ".") : key);
  if (key === "Enter" && box.form) box.form.requestSubmit();
  else if (key === "Escape" || key === "Enter") box.blur();
  else if (key.length === 1 || key === "Backspace") document.execCommand(key.length === 1 ? "insertText" : "delete", false, key);
}

const linkOf = (...links) => links.map((link) => $(link)?.href).find(Boolean);
const focus = (input) => { input?.closest("details")?.setAttribute("open", ""); input?.select(); };
const write = (box) => { box?.focus(); box?.setSelectionRange(box.value.length, box.value.length); };

function onwards() {
  if (!$("[data-by=script]")) return go(linkOf("#next-student"));
  // To go through a whole script to its end is to finish it.
  const finishes = !$("#next-question") && visited.size === $$(".chips a").length && student.state !== "finished";
  const hasMarks = () => !isNaN(`${student.total}` || NaN) || state.ticks.some(Boolean) || !isNaN(state.mark || NaN);
  go(linkOf("#next-question", "#next-script"), () => finishes && hasMarks() && send({ finished: "yes" }, {}, null));
}

const MOVES = {
  Enter: onwards,
  ArrowRight: () => go(linkOf("#next-student")),
  ArrowLeft: () => go(linkOf("#previous-student")),
  "]": () => go(linkOf("#next-question")),
  "[": () => go(linkOf("#previous-question")),
  "/": () => focus($("#find")),
  w: () => focus($("#wrote input:not([type=hidden])")),
  m: () => focus($("#whole input")),
  r: () => write($("[data-remark=answer]")),
};
const MARKS = {
  ArrowDown: () => moveTo(Math.min(at + 1, steps.length - 1)),
  ArrowUp: () => moveTo(at - 1),
  " ": () => tick(at, steps[at] && most(at)),
  "+": () => MARKS[" "](),
  h: () => tick(at, 0.5),
  f: () => (steps.length ? whole("", steps.map((step, index) => ("alternative" in step.dataset ? "" : `${most(index)}`))) : whole(page.dataset.most)),
  "*": () => MARKS.f(),
  z: () => whole("0"),
  n: () => whole("-"),
  "-": () => MARKS.n(),
  a: absence,
  d: () => {
    if (/not started|absent/.test(student.state) && idle()) return refuse("No marks yet");
    send({ finished: student.state === "finished" && idle() ? "no" : "yes" }, {}, null);
  },
  k: () => {
    if ($("#older").hidden) return refuse("Nothing to keep");
    send({ looked_at: true });
    if ($("#next-flagged")) load($("#next-flagged").href);
  },
  Delete: () => (state.mark ? whole("") : tick(at, "")),
  Backspace: () => (state.mark ? whole("") : tick(state.ticks[at] || !at ? at : at - 1, "")),
  u: takeBack,
};

function press(key) {
  const before = lastKey;
  lastKey = "";
  if (key === "Escape" || (key === "Backspace" && (isHalted() || refused))) return resume();
  if (isHalted()) {
    if ($(`#choices [value="${CSS.escape(key)}"]`)) return $(`#choices [value="${CSS.escape(key)}"]`).click();
    if (!/^(Arrow(Left|Right)|[[\]/u])$/.test(key)) return void $("#halted").animate({ translate: ["-5px", "5px", "0"] }, 180);
    resume();
  }
  if (MOVES[key]) return MOVES[key]();
  if ("unclaimed" in page.dataset || (key === "b" && before === "a")) return;
  if (/^[\d.]$/.test(key)) return digit(key, before);
  if (!MARKS[key]) return key.length === 1 && refuse(`“${key}” is no mark`);
  MARKS[key]();
  // Once it is empty again, a number can be its whole mark.
  [typed, asWhole, lastKey] = [!at && !state.ticks.some(Boolean) ? "" : null, false, key];
}

addEventListener("keydown", (event) => {
  const { target, ctrlKey, metaKey, altKey } = event;
  if (target.matches("textarea") && event.key === "Enter" && !event.shiftKey) {
    event.preventDefault();
    return target.blur();
  }
  if (target.matches("input, select, textarea")) return event.key === "Escape" && target.blur();
  const key = ctrlKey || metaKey || altKey ? (event.key === "z" && !altKey ? "u" : "") : event.key;
  // Someone who tabbed to a link or button means to press it.
  if (/^(Enter| )$/.test(key) && target.matches("a, button, summary")) return;
  if (!(key.length === 1 || MOVES[key] || MARKS[key] || key === "Escape")) return;
  event.preventDefault();
  if (event.repeat && !/^Arrow(Up|Down)/.test(key)) return;
  if (loading) early.push(key);
  else replay(key);
});

document.addEventListener("click", (event) => {
  const target = event.target.closest("a[data-go], [data-press], .ticks button, summary");
  if (!target || event.ctrlKey || event.metaKey) return;
  if (event.detail) target.blur();
  if (target.matches("summary")) return;
  event.preventDefault();
  if (loading) return;
  if (isHalted() || target.dataset.press !== "Enter") resume();
  if (target.href) go(target.href);
  else if (target.dataset.press) press(target.dataset.press);
  else {
    typed = null;
    tick(steps.indexOf(target.closest(".step")), target.ariaPressed === "true" ? "" : Number(target.value));
  }
});

const advise = paced(async () => {
  const form = $("#wrote"), reply = form && (await ask(form.action, fields(form)));
  if (!reply || !form.isConnected) return;
  for (const old of $$(".step .carried")) old.remove();
  $("#advice").innerHTML = reply.text;
  for (const carried of $$("#advice .carried")) steps[carried.dataset.step]?.append(carried);
  $("#advice").scrollIntoView({ block: "nearest" });
}, 300);
const saveRemarksSoon = paced(saveRemarks, 2000);

document.addEventListener("input", ({ target }) => {
  target.setCustomValidity("");
  if (target.form?.id === "wrote") advise();
  if (target.dataset.remark) saveRemarksSoon();
});
document.addEventListener("focusout", ({ target }) => target.dataset.remark && target.isConnected && saveRemarks());
addEventListener("beforeunload", saveRemarks);

document.addEventListener("submit", (event) => {
  const form = event.target, input = $("input:not([type=hidden])", form);
  if (!form.matches("#wrote, #whole, .finder")) return;
  event.preventDefault();
  if (form.id === "wrote") advise();
  else if (form.id !== "whole") go(`${form.action}?${fields(form)}${$("[data-by=script]") ? "&by=script" : ""}`);
  else {
    const mark = input.value.trim().replace("½", ".5").replace(",", ".");
    if (!isMark(mark)) {
      input.setCustomValidity(`Type a mark from 0 to ${page.dataset.most}, in halves.`);
      return input.reportValidity();
    }
    resume();
    whole(`${Number(mark)}`);
    [input.value, typed] = ["", ""];
  }
  document.activeElement.blur();
});

start();
