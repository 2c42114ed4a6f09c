// Edits on their way to the server, in order. Each waits in the browser's store until it is on the disk, so a closed
// tab loses none, and has a token, so the server makes it once however often it is sent.
import { $, ask, kept, parsed, trouble } from "./site.js";

const waiting = new Map(kept.keys("mark:").sort().map((key) => [key, kept.get(key)]));
const leftOver = new Set(waiting.keys());
const RETRY = 2000;
let sending = null, count = 0, troubled = false;
// Says "answer" with the `edits`, each one's `results`, and the `students` as they now are.
export const news = new EventTarget();
export const idle = () => !waiting.size;
export const shown = (mark) => (mark === "" || isNaN(mark) ? mark.replace("-", "–") : mark % 1 ? `${Math.floor(mark) || ""}½` : `${Number(mark)}`);

function answerOf(entry, reply) {
  const form = new URLSearchParams(entry.body);
  // An earlier Stepmark may have left a form of one mark.
  const edits = form.has("edits") ? JSON.parse(form.get("edits")) : [Object.fromEntries(form)];
  if (reply.ok) return { edits, results: [], students: [], ...JSON.parse(reply.text) };
  const refusal = parsed(reply.text).body.textContent.trim() || "Stepmark refused it.";
  return { edits, results: edits.map(() => ({ refusal })), students: [] };
}

function tellOfRefusals({ edits, results }) {
  results.forEach(({ refusal }, index) => {
    if (!refusal) return;
    const { student, question, mark } = edits[index];
    const textContent = `${mark ? `The mark ${mark}` : "A change"} for ${student}${question ? `, Q. ${question},` : ""} was not saved. ${refusal}`;
    if (!troubled) trouble(" ");
    $("#trouble").append(Object.assign(document.createElement("p"), { className: "unsaved", textContent }));
    troubled = true;
  });
}

async function sendAll() {
  for (const [key, entry] of waiting) {
    const reply = await ask(entry.address, new URLSearchParams(entry.body), { keepalive: entry.body.length < 30000 });
    if (!reply) return void setTimeout(flush, RETRY);
    waiting.delete(key);
    kept.drop(key);
    const detail = answerOf(entry, reply);
    if (leftOver.has(key)) tellOfRefusals(detail);
    else news.dispatchEvent(new CustomEvent("answer", { detail }));
  }
}

// Settles when everything has been sent, or the server cannot be reached.
export function flush() {
  return (sending ??= sendAll().finally(() => { sending = null; }));
}

export function post(address, edits) {
  const token = crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
  const key = `mark:${Date.now()}-${`${count++}`.padStart(6, "0")}-${token}`;
  waiting.set(key, { address, body: new URLSearchParams({ token, edits: JSON.stringify(edits) }).toString() });
  kept.set(key, waiting.get(key));
  flush().then(() => waiting.has(key) && !$("#trouble").dataset.lost && flush());
}

// Takes back the latest change, of one student if they are named. Gives `undone` or `refusal`, in words.
export async function undo(address, student = "") {
  await flush();
  const reply = idle() && (await ask(address, new URLSearchParams({ student })));
  return reply?.ok ? JSON.parse(reply.text) : { refusal: "Nothing was undone." };
}

addEventListener("beforeunload", (event) => waiting.size && $("#trouble").dataset.lost && event.preventDefault());
addEventListener("pagehide", () => {
  for (const { address, body } of waiting.values()) navigator.sendBeacon(address, new URLSearchParams(body));
});
// This page was made before the marks of an earlier visit arrived.
if (waiting.size) flush().then(() => idle() && $("#trouble").hidden && !count && location.reload());
