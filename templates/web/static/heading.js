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

async function upload(file) {
  if (!file || !fits(file)) return;
  const body = new FormData();
  body.append("file", file);
  const reply = await send(chooser.dataset.upload, body);
  chooser.value = "";
  if (reply?.logo) useLogo(reply.logo);
  else if (reply) showFaults(reply.faults);
}

// Choosing a file changes nothing on the paper until it is uploaded.
chooser.addEventListener("input", (event) => event.stopPropagation());
chooser.addEventListener("change", () => upload(chooser.files[0]));
document.addEventListener("paste", ({ clipboardData }) => {
  // Word puts a picture of any copied text on the clipboard too.
  if (!clipboardData.getData("text/plain")) upload(clipboardData.files[0]);
});
$("#logo-remove").addEventListener("click", () => { useLogo(""); chooser.focus(); });

start();
showLogo();
