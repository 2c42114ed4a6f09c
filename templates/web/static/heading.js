// The form for a paper's heading: its logo is uploaded at once, and used when the form is saved.
import { $, fits } from "./site.js";
import { changed, form, send, showFaults, start } from "./settings.js";

const logo = form.elements.logo, chooser = $("#logo-file");

function showLogo() {
  $("#logo-remove").hidden = !logo.value;
  $("#logo-verb").textContent = logo.value ? "Choose another logo" : "Choose a logo";
}

function useLogo(name) {
  logo.value = name;
  showLogo();
  changed();
}

// Choosing a file changes nothing on the paper until it is uploaded.
chooser.addEventListener("input", (event) => event.stopPropagation());
chooser.addEventListener("change", async () => {
  const [file] = chooser.files, body = new FormData();
  if (!file || !fits(file)) return;
  body.append("file", file);
  const reply = await send(chooser.dataset.upload, body);
  chooser.value = "";
  if (reply?.logo) useLogo(reply.logo);
  else if (reply) showFaults(reply.faults);
});
$("#logo-remove").addEventListener("click", () => { useLogo(""); chooser.focus(); });

start();
showLogo();
