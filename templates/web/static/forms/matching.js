// The form for matching pairs.
import { $ } from "../site.js";
import { el, hasText, padded, rows, setTrails, textBox } from "./fields.js";
import { start, suggestMarks } from "./shell.js";

const line = (className, boxes) => Object.assign(el("div", { className }, ...boxes), { read: () => boxes.map((box) => box.value) });
let heads, pairs, extra;

start({
  show(values) {
    $("#text").value = values.text;
    heads = ["A", "B"].map((column, index) => textBox(values.head[index], `Heading of column ${column}`, `Column ${column}`));
    pairs = rows(values.pairs.length ? values.pairs : padded([], 4, () => ["", ""]), {
      noun: "pair",
      fromCells: ([left = "", ...right]) => [left, right.join(" ")],
      make: ([left, right]) => line("line numbered", [textBox(left, "Pair #, left"), textBox(right, "Pair #, right")]),
    });
    extra = rows(values.extra, {
      noun: "extra option",
      fromCells: (cells) => cells.join(" "),
      make: (text) => line("line", [textBox(text, "Extra option #")]),
    });
    $("#heads").append(...heads);
    $("#pairs").append(pairs);
    $("#extra").append(extra);
  },
  read() {
    setTrails(pairs.all(), "match/pairs", hasText);
    setTrails(extra.all(), "match/extra", hasText);
    suggestMarks(pairs.all().filter(hasText).length);
    return { text: $("#text").value, head: heads.map((box) => box.value), pairs: pairs.read(), extra: extra.read().flat() };
  },
});
