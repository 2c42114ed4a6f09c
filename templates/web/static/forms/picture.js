// A question's or an answer's picture: chosen, dropped or pasted, with its caption and size.
import { $, $$, ask, fits } from "../site.js";
import { button, changed, el, textBox } from "./fields.js";

const WIDEST = 135;
// The file of the question that is open, beside which its pictures are kept.
export const owner = { file: "" };

// An element whose `value` is {file, caption, width}, or null while there is no picture.
export function picture(value, label = "Picture") {
  let file = value?.file, width = value?.width ?? "";
  const chooser = el("input", { type: "file", accept: "image/*,.svg", hidden: true });
  const image = el("img", { alt: "" }), caption = textBox(value?.caption, `${label}: caption`, "Caption, if you want one");
  const size = el("input", { type: "range", min: 10, max: WIDEST, "aria-label": `${label}: printed width` }), sizeText = el("output");
  const said = el("div", { className: "said", role: "status" });
  const add = button(`+ ${label}`, () => chooser.click(), { className: "link" });
  const empty = el("p", { className: "quiet" }, add, el("span", {}, "Choose a file, drop one here, or paste it with Ctrl+V."));
  const tool = (text, work, title = "") => button(text, work, { className: "link", title, "aria-label": `${label}: ${text.toLowerCase()}` });
  const retouch = (how) => () => send(`/write/picture/${how}`, new URLSearchParams({ file: owner.file, name: file }), how);
  const ofPixels = [tool("Turn", retouch("turn"), "Turn it to the right"), tool("Whiten", retouch("whiten"), "For a photo of a page: black lines on white")];
  const full = el("div", { className: "chosen" }, image, el("div", {}, caption, el("p", { className: "row quiet" }, "Width", size, sizeText,
    ...ofPixels, tool("Replace", () => chooser.click()), tool("Remove", () => { change(null, width, "The picture was removed."); add.focus(); }))));
  const control = el("div", { className: "picture" }, chooser, empty, full, said);

  function showSize() {
    sizeText.value = width || "as it is";
    size.value = parseFloat(width) * (/cm/.test(width) ? 10 : 1) || 80;
  }

  function show(name) {
    file = name;
    said.replaceChildren();
    [empty.hidden, full.hidden] = [Boolean(file), !file];
    if (file) image.src = `/write/picture?${new URLSearchParams({ file: owner.file, name })}`;
    else image.removeAttribute("src");
    for (const option of ofPixels) option.hidden = /\.svg$/i.test(file);
    showSize();
  }

  // Shows another picture, or none, and offers the one before it back.
  function change(name, itsWidth, remark) {
    const before = [file, width, ""];
    width = itsWidth;
    show(name);
    said.append(remark, " ", before[0] ? button("Undo", () => { change(...before); caption.focus(); }, { className: "link" }) : "");
    changed();
  }

  async function send(address, body, retouching) {
    said.textContent = "Working on the picture…";
    control.scrollIntoView({ block: "nearest" });
    control.busy = ask(address, body).then((reply) => {
      if (!reply?.ok) return void (said.innerHTML = reply?.text ?? "");
      const stored = JSON.parse(reply.text);
      change(stored.file, retouching === "whiten" ? width : stored.width, stored.remark);
      return true;
    });
    return control.busy;
  }

  control.take = async (...files) => {
    if (!files[0] || !fits(files[0])) return;
    const body = new FormData(), hadFocus = control.contains(document.activeElement);
    body.set("file", owner.file);
    body.set("picture", files[0], files[0].name || "picture");
    if (!await send("/write/picture", body)) return;
    if (files[1]) said.prepend("Only one picture goes here, so the first was taken. ");
    if (hadFocus) caption.focus();
  };
  chooser.addEventListener("change", () => control.take(...chooser.files).then(() => { chooser.value = ""; }));
  size.addEventListener("input", () => { width = `${size.value} mm`; showSize(); });
  show(file);
  return Object.defineProperty(control, "value", { get: () => (file ? { file, caption: caption.value, width } : null) });
}

export const picturesTaken = () => Promise.all($$(".picture").map((control) => control.busy));

// Sends a picture that is pasted or dropped to the part of the answer that it fell on, or else to the question.
export function takePictures(ofQuestion) {
  const nearest = (target) => {
    const part = target.closest?.(".picture, [data-takes-picture]");
    return part?.matches(".picture") ? part : (part && $(".picture", part)) ?? ofQuestion;
  };
  const unmark = () => $(".picture.aimed")?.classList.remove("aimed");
  document.addEventListener("paste", (event) => {
    const { files } = event.clipboardData;
    // Word and Excel offer a picture of any text that is copied. In a box, the text is what was meant.
    const meantText = event.clipboardData.getData("text/plain").trim() && event.target.matches?.("textarea, input") &&
      !/^(https?|file):\S+$|\.(png|jpe?g|gif|bmp|webp|svg|tiff?)$/i.test(event.clipboardData.getData("text/plain").trim());
    if (!files.length || meantText) return;
    event.preventDefault();
    nearest(event.target).take(...files);
  });
  document.addEventListener("dragover", (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    unmark();
    nearest(event.target).classList.add("aimed");
  });
  document.addEventListener("dragleave", unmark);
  document.addEventListener("drop", (event) => {
    unmark();
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    nearest(event.target).take(...event.dataTransfer.files);
  });
}
