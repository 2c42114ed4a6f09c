// The form for a multiple-choice question.
import { $ } from "../site.js";
import { el, hasText, padded, rows, setTrails, textBox } from "./fields.js";
import { picture } from "./picture.js";
import { start, suggestMarks } from "./shell.js";

const option = (text = "") => ({ text, right: false });
const keepOrder = $("#keep-order input"), noAnswer = $("#no-answer input");
let options, sketch;

function optionRow({ text, right }) {
  const tick = el("input", { type: "checkbox", checked: right, "aria-label": "Option # is right" }), box = textBox(text, "Option #");
  return Object.assign(el("div", { className: "line lettered" }, tick, box), { read: () => ({ text: box.value, right: tick.checked }) });
}

start({
  show(values) {
    $("#text").value = values.text;
    $("#explanation").value = values.explanation;
    [keepOrder.checked, noAnswer.checked] = [values.keep_order, values.no_answer];
    const shown = values.options.length ? values.options : padded([], 4, () => option());
    options = rows(shown, { noun: "option", make: optionRow, fromCells: (cells) => option(cells.join(" ")), most: 8 });
    sketch = picture(values.picture, "Picture in the explanation");
    sketch.dataset.at = "answer/0/figure";
    $("#options").append(options);
    $("#explained").append(sketch);
    if (!values.text) suggestMarks(1);
  },
  read() {
    const right = options.all().filter((row) => row.read().right);
    setTrails(options.all(), right.length ? "options/wrong" : "options/listed", (row) => hasText(row) && !right.includes(row));
    if (right.length === 1) right[0].dataset.at = "options/right";
    [$("#several").hidden, $("#keep-order").hidden, $("#no-answer").hidden] = [right.length < 2, right.length > 1, right.length > 0];
    return {
      text: $("#text").value, options: options.read(), keep_order: keepOrder.checked, no_answer: noAnswer.checked,
      explanation: $("#explanation").value, picture: sketch.value, illustrated: Boolean($("[data-at=figure]").value),
    };
  },
});
