// The form for a pattern: each section shows its marks, and the instruction that is printed if none is typed.
import { $, $$ } from "./site.js";
import { box, form, rows, start } from "./settings.js";

function showUsual() {
  for (const row of rows()) {
    const offered = Number(box(row, "offered").value), attempt = Number(box(row, "attempt").value) || offered;
    box(row, "instruction").placeholder = `Attempt ${attempt < offered ? `any ${attempt} of ` : offered === 1 ? "" : "all of "}the following`;
  }
}

start(() => {
  for (const [index, total] of $$("[data-section-total]").entries()) $("output", rows()[index]).value = total.textContent;
});
form.addEventListener("input", showUsual);
showUsual();
