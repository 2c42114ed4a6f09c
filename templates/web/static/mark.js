// Marking from the keyboard. Keys that are pressed while the next script loads are kept for it.
import { $, $$, ask, fields, paced, parsed, trouble } from "./site.js";
import { flush, idle, news, post } from "./outbox.js";

let page, steps, at, state, confirmed, earlier, lastKey, loading = false;
const early = [];

const shown = (mark) => (mark === null || mark === "" ? "" : isNaN(mark) ? mark : mark % 1 ? `${Math.floor(mark) || ""}½` : `${Number(mark)}`);
const most = (index) => Number(steps[index].dataset.most);
const keyOf = ({ save, student, question }) => `mark:${JSON.stringify([save, student, question])}`;

function start() {
  page = $("#script");
  steps = $$(".step", page);
  const ticks = steps.map((step) => step.dataset.tick);
  confirmed = state = { ticks, mark: ticks.some(Boolean) ? "" : page.dataset.mark };
  [at, earlier, lastKey] = [0, [], ""];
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

function change(next, remember = true) {
  if (remember) earlier.push([state, at]);
  state = next;
  const { save, student, question, paper } = page.dataset;
  const body = new URLSearchParams({ student, question, paper, mark: state.mark });
  for (const tick of state.ticks) body.append("tick", tick);
  $("#saving").textContent = "Saving…";
  post(keyOf(page.dataset), save, body);
  draw();
}

news.addEventListener("answer", ({ detail: { key, saved } }) => {
  if (key !== keyOf(page.dataset)) return;
  $("#saving").textContent = saved ? "Saved" : "Not saved";
  if (!saved) { state = confirmed; return draw(); }
  confirmed = state;
  $("#mark").textContent = $(".chips [aria-current] b").textContent = shown(saved.mark);
  $("#total").textContent = shown(saved.total);
});

function refuse(words) {
  $("#saving").textContent = words;
  $(".score").animate({ translate: ["-5px", "5px", "0"] }, 180);
}

function tick(index, mark, remember = true) {
  if (index >= steps.length) return refuse("No more steps");
  if (mark > most(index)) return refuse(`This step has ${shown(most(index))}`);
  change({ ticks: state.ticks.map((old, place) => (place === index ? `${mark}` : old)), mark: "" }, remember);
  moveTo(index + (mark !== ""));
  return true;
}

function whole(mark, each = () => "") {
  change({ ticks: steps.map(each), mark });
  at = state.ticks.some(Boolean) ? steps.length : 0;
  draw();
}

// After a move that did not happen, the next keys would be meant for another answer.
function halt(words) {
  early.length = 0;
  $("#halted").hidden = false;
  scrollTo(0, 0);
  refuse(words);
}

async function go(address) {
  if (!address) return halt("That was the last one");
  loading = true;
  await flush();
  const reply = idle() && (await ask(address));
  if (reply?.ok) {
    const next = parsed(reply.text);
    for (const { id } of $$("details[id][open]")) next.getElementById(id)?.setAttribute("open", "");
    $("main").replaceWith($("main", next));
    document.title = next.title;
    history.replaceState(null, "", address);
    scrollTo(0, 0);
    start();
    if (!$("#trouble .unsaved")) trouble("");
  } else {
    halt("");
    if (reply) trouble(reply.text);
  }
  loading = false;
  while (early.length && !loading) replay(early.shift());
}

// An earlier key may have opened a box, and what followed it was then no mark.
function replay(key) {
  const box = document.activeElement;
  if (!box.matches("input")) return known(folded(key)) && press(folded(key));
  if (key === "Enter") box.form.requestSubmit();
  else if (key === "Escape") box.blur();
  else if (key.length === 1 || key === "Backspace") document.execCommand(key.length === 1 ? "insertText" : "delete", false, key);
}

const follow = (...links) => go(links.map((link) => $(link)?.href).find(Boolean));
const focus = (input) => { input?.closest("details")?.setAttribute("open", ""); input?.select(); };
const onwards = () => ($("[data-by=script]") ? follow("#next-question", "#next-script") : follow("#next-student"));
const MOVES = {
  Enter: onwards,
  ArrowRight: () => follow("#next-student"),
  ArrowLeft: () => follow("#previous-student"),
  "]": () => follow("#next-question"),
  "[": () => follow("#previous-question"),
  ArrowDown: () => moveTo(Math.min(at + 1, steps.length - 1)),
  ArrowUp: () => moveTo(at - 1),
  Escape: () => { $("#halted").hidden = true; },
  "/": () => focus($("#find")),
  w: () => focus($("#wrote input:not([type=hidden])")),
  m: () => focus($("#whole input")),
};
const MARKS = {
  " ": () => tick(at, steps[at] && most(at)),
  "+": () => MARKS[" "](),
  h: () => tick(at, 0.5),
  f: () => steps.length && whole("", (step, index) => ("alternative" in step.dataset ? "" : `${most(index)}`)),
  "*": () => MARKS.f(),
  z: () => whole("0"),
  n: () => whole(""),
  a: () => whole("AB"),
  Delete: () => tick(at, ""),
  Backspace: () => tick(state.ticks[at] || !at ? at : at - 1, ""),
  u: () => {
    if (!earlier.length) return refuse("Nothing to undo");
    const [before, place] = earlier.pop();
    change(before, false);
    moveTo(place);
  },
};

const folded = (key) => (key.length === 1 ? key.toLowerCase() : key);
const known = (key) => MOVES[key] || MARKS[key] || /^[\d.]$/.test(key);

// 1.5 and .5 are each one mark for one step, typed as they are written.
function press(key) {
  const before = lastKey;
  lastKey = "";
  if (MOVES[key]) return MOVES[key]();
  if ("unclaimed" in page.dataset || !$("#halted").hidden || (key === "5" && before === ".")) return;
  if (MARKS[key]) return MARKS[key]();
  if (key !== ".") return (lastKey = tick(at, Number(key)) ? "digit" : "refused");
  const more = Number(state.ticks[at - 1]) + 0.5;
  if (before === "digit" && more <= most(at - 1)) tick(at - 1, more, false);
  else if (before !== "refused") tick(at, 0.5);
  lastKey = ".";
}

addEventListener("keydown", (event) => {
  const { target, ctrlKey, metaKey, altKey } = event;
  if (target.matches("input, select")) return event.key === "Escape" && target.blur();
  const key = ctrlKey || metaKey || altKey ? (event.key === "z" && !altKey ? "u" : "") : event.key;
  // Someone who tabbed to a link or button means to press it.
  if (/^(Enter| )$/.test(key) && target.matches("a, button, summary")) return;
  if (known(folded(key))) event.preventDefault();
  if (event.repeat && !/^Arrow(Up|Down)/.test(key)) return;
  if (loading) early.push(key);
  else replay(key);
});

document.addEventListener("click", (event) => {
  const target = event.target.closest("a[data-go], [data-key], .ticks button, summary");
  if (!target || event.ctrlKey || event.metaKey) return;
  if (event.detail) target.blur();
  if (target.matches("summary")) return;
  event.preventDefault();
  if (loading) return;
  $("#halted").hidden = true;
  if (target.href) go(target.href);
  else if (target.dataset.key) press(target.dataset.key);
  else tick(steps.indexOf(target.closest(".step")), target.ariaPressed === "true" ? "" : Number(target.value));
});

const advise = paced(async () => {
  const form = $("#wrote"), reply = form && (await ask(form.action, fields(form)));
  if (!reply || !form.isConnected) return;
  for (const old of $$(".step .carried")) old.remove();
  $("#advice").innerHTML = reply.text;
  for (const carried of $$("#advice .carried")) steps[carried.dataset.step]?.append(carried);
  $("#advice").scrollIntoView({ block: "nearest" });
}, 300);

document.addEventListener("input", ({ target }) => {
  target.setCustomValidity("");
  if (target.form?.id === "wrote") advise();
});

document.addEventListener("submit", (event) => {
  const form = event.target, input = $("input:not([type=hidden])", form);
  if (!form.matches("#wrote, #whole, .finder")) return;
  event.preventDefault();
  if (form.id === "wrote") advise();
  else if (form.id !== "whole") go(`${form.action}?${fields(form)}${$("[data-by=script]") ? "&by=script" : ""}`);
  else {
    const mark = Number(input.value.replace("½", ".5").replace(",", "."));
    if (!input.value.trim() || !(mark >= 0 && mark <= input.dataset.most && mark * 2 % 1 === 0)) {
      input.setCustomValidity(`Type a mark from 0 to ${input.dataset.most}, in halves.`);
      return input.reportValidity();
    }
    whole(`${mark}`);
    input.value = "";
  }
  document.activeElement.blur();
});

start();
