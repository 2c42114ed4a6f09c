// Lists the questions that were typed, as text or in a form, and not saved.
import { $, kept } from "./site.js";

function offer(title, href) {
  $("#drafts ul").appendChild(document.createElement("li")).append(Object.assign(document.createElement("a"), { href, textContent: title }));
  $("#drafts").hidden = false;
}

for (const key of kept.keys("write:")) {
  const text = new URLSearchParams(kept.get(key)).get("text") ?? "";
  offer(text.match(/^id: *([^\s#]+)/m)?.[1] ?? "A question", `/write/edit?${key.slice("write:".length)}`);
}
for (const key of kept.keys("form:")) {
  const { kind, title, file, back } = kept.get(key);
  offer(title || file || "A question with no wording yet", `/write/new?${new URLSearchParams({ kind, draft: key, ...(back && { back }) })}`);
}
