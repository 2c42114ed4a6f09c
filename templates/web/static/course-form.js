// The form for a course: its table adds up as it is typed.
import { $, $$ } from "./site.js";
import { box, form, rows, start } from "./settings.js";

const LEVELS = ["R", "U", "A"];
const marks = (input) => Number(input.value.trim().replace(/ *½/, ".5")) || 0;
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

function addUp() {
  const table = rows().map((row) => LEVELS.map((level) => marks(box(row, level))));
  for (const [index, row] of rows().entries()) $("output", row).value = sum(table[index]) || "";
  const totals = LEVELS.map((_, column) => sum(table.map((row) => row[column])));
  for (const [index, output] of $$(".sums output").entries()) output.value = (totals[index] ?? sum(totals)) || "";
}

start();
form.addEventListener("input", addUp);
addUp();
