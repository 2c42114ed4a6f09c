// The bar of signs and maths. It types into the box for wording that last had the focus.
import { $, $$ } from "../site.js";
import { button, el, typeInto } from "./fields.js";

const SIGNS = {
  "α β": ["Greek letters", "αβγδεζηθκλμνξπρστφχψωΓΔΘΛΠΣΦΨΩ"],
  "° ±": ["Signs", "°±×÷·−≤≥≠≈∝∞√∫∂∠⊥∥→⇌∴∈∪∩′″½¼¾₹"],
};
// What each button writes. The selection, or the first stand-in, goes in the place of @.
const MATHS = [
  ["x²", "Superscript", "^{@}", "2"],
  ["x₁", "Subscript", "_{@}", "1"],
  ["a/b", "Fraction", "\\frac{@}{b}", "a"],
  ["√x", "Square root", "\\sqrt{@}", "x"],
  ["Formula", "Set as maths, such as P = T\\omega", "@", "y = x^2"],
  ["H₂O", "Chemical formula or reaction", "\\ce{@}", "H2O"],
];
const STYLES = [["B", "Bold", "**"], ["I", "Italic", "*"]];
let box;

const target = () => (box?.isConnected ? box : $("[data-wording]:not(#tag-note)"));
const inMaths = (before) => (before.match(/(?<!\\)\$(?!\d+(?:[.,]\d+)*(?:\s+[a-z]{2}|[.,;]?$))/g)?.length ?? 0) % 2 === 1;

// Puts the selection between two texts, and leaves it selected, so that typing replaces a stand-in.
function wrap(opening, closing, standIn) {
  const into = target(), chosen = into.value.slice(into.selectionStart, into.selectionEnd);
  const start = into.selectionStart + chosen.length - chosen.trimStart().length, inner = chosen.trim() || standIn;
  into.setSelectionRange(start, start + chosen.trim().length);
  typeInto(into, opening + inner + closing);
  into.setSelectionRange(start + opening.length, start + opening.length + inner.length);
}

function maths(pattern, standIn) {
  const into = target(), before = into.value.slice(0, into.selectionStart);
  let [opening, closing] = pattern.split("@");
  if (inMaths(before)) return opening && wrap(opening, closing, standIn);
  // A raised or lowered part belongs to the letter or number before it, or to the maths that has just ended.
  const base = /^[_^]/.test(pattern) ? before.match(/(?:(?<![\p{L}\d\\])[A-Za-zα-ωΑ-Ω]|\d+(?:\.\d+)?|\$)$/u)?.[0] ?? "" : "";
  const chosen = into.value.slice(into.selectionStart, into.selectionEnd);
  into.setSelectionRange(before.length - base.length, into.selectionEnd);
  if (base) typeInto(into, chosen);
  into.setSelectionRange(before.length - base.length, before.length - base.length + chosen.length);
  opening = base === "$" ? opening : `$${base || (/^[_^]/.test(pattern) ? "{}" : "")}${opening}`;
  wrap(opening, `${closing}$`, standIn);
}

export function startSigns(bar) {
  const palette = el("div", { className: "palette", hidden: true });
  const tool = (text, title, work) => button(text, work, { title, "aria-label": title, tabIndex: -1 });
  const openers = Object.entries(SIGNS).map(([text, [title, signs]]) => tool(text, title, ({ target: opener }) => {
    palette.hidden = opener.ariaExpanded === "true";
    for (const other of openers) other.ariaExpanded = other === opener && !palette.hidden;
    palette.replaceChildren(...[...signs].map((sign) => button(sign, () => typeInto(target(), sign), { tabIndex: -1 })));
  }));
  bar.append(
    ...STYLES.map(([text, title, stars]) => tool(el(text.toLowerCase(), {}, text), title, () => wrap(stars, stars, title.toLowerCase()))),
    ...MATHS.map(([text, title, pattern, standIn]) => tool(text, title, () => maths(pattern, standIn))),
    ...openers, el("span", { className: "quiet" }, el("kbd", {}, "F2"), " from a box"), palette);
  $("button", bar).tabIndex = 0;
  // A click must leave the selection where it is.
  bar.addEventListener("mousedown", (event) => event.preventDefault());
  bar.addEventListener("keydown", (event) => {
    const buttons = $$("button", bar).filter((inner) => inner.offsetParent), step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (step) buttons.at((buttons.indexOf(event.target) + step) % buttons.length).focus();
    if (event.key === "Escape") target().focus();
  });
  document.addEventListener("focusin", (event) => { if (event.target.matches("[data-wording]")) box = event.target; });
  document.addEventListener("keydown", (event) => { if (event.key === "F2") $("button", bar).focus(); });
}
