// What every page shares. Markup comes from the server, already escaped; text made here goes in as text.
export const $ = (selector, root = document) => root.querySelector(selector);
export const $$ = (selector, root = document) => [...root.querySelectorAll(selector)];

export function trouble(html) {
  $("#trouble").innerHTML = html;
  $("#trouble").hidden = !html;
}

// Null if the server cannot be reached, which is then said at the top of the page.
export async function ask(address, body, options = {}) {
  const method = body ? "POST" : "GET";
  const reply = await fetch(address, { method, body, headers: { "X-Fragment": "1" }, ...options })
    .then(async (reply) => ({ ok: reply.ok, status: reply.status, text: await reply.text() }))
    .catch(() => null);
  const banner = $("#trouble");
  if (!reply || reply.status === 403) {
    trouble($(reply ? "#locked" : "#unreachable").innerHTML);
    banner.dataset.lost = "yes";
    return null;
  }
  if (banner.dataset.lost) trouble("");
  delete banner.dataset.lost;
  return reply;
}

export const fields = (form) => new URLSearchParams(new FormData(form));
export const parsed = (html) => new DOMParser().parseFromString(html, "text/html");

// Runs `work` after a pause in typing, never twice at once, and again if more was typed meanwhile.
export function paced(work, pause) {
  let timer, busy, again;
  async function run() {
    if ((again = busy)) return;
    busy = true;
    try { await work(); } finally { busy = false; }
    if (again) run();
  }
  return () => { clearTimeout(timer); timer = setTimeout(run, pause); };
}

export function fits(file) {
  const fitting = file.size <= document.body.dataset.uploadLimit;
  trouble(fitting ? "" : $("#too-large").innerHTML);
  return fitting;
}

// The browser's own store, by working folder. It may be full or turned off.
const prefix = `stepmark:${document.body.dataset.folder}:`;
const tried = (work, otherwise) => { try { return work(); } catch { return otherwise; } };
export const kept = {
  get: (key) => tried(() => JSON.parse(localStorage.getItem(prefix + key)), null),
  set: (key, value) => tried(() => !localStorage.setItem(prefix + key, JSON.stringify(value)), false),
  drop: (key) => tried(() => localStorage.removeItem(prefix + key)),
  keys: (start) => tried(() => Object.keys(localStorage), []).filter((key) => key.startsWith(prefix + start)).map((key) => key.slice(prefix.length)),
};

// What is typed into a form outlives its tab. The version that it started from is kept with it.
export class Draft {
  constructor(form, key, { restore = true } = {}) {
    Object.assign(this, { form, key, clean: fields(form).toString(), safe: true });
    const earlier = restore && kept.get(key);
    if (earlier) {
      const values = new URLSearchParams(earlier);
      for (const input of $$("[name]:not(button)", form)) {
        if (/radio|checkbox/.test(input.type)) input.checked = values.getAll(input.name).includes(input.value);
        else if (values.has(input.name)) input.value = values.get(input.name);
      }
      $("[data-draft-note]").hidden = !this.changed;
    }
    form.addEventListener("input", () => this.keep());
    form.addEventListener("click", ({ target }) => {
      if (!target.matches("[data-discard]")) return;
      kept.drop(this.key);
      this.safe = true;
      location.replace(location.pathname + location.search);
    });
    addEventListener("beforeunload", (event) => this.safe || event.preventDefault());
  }

  get changed() { return fields(this.form).toString() !== this.clean; }

  keep() {
    if (this.changed) this.safe = kept.set(this.key, fields(this.form).toString());
    else { kept.drop(this.key); this.safe = true; }
  }
}

const address = new URL(location);
if (address.searchParams.has("token")) {
  address.searchParams.delete("token");
  history.replaceState(null, "", address);
}

// A form's draft goes only when the page that follows shows that the server took it.
if ($("[data-job], [data-accepted], [data-state=saved]") && kept.get("sent")) kept.drop(kept.get("sent"));
kept.drop("sent");

document.addEventListener("click", (event) => {
  const link = event.target.closest("a[data-back], a[data-replace]");
  if (!link || event.ctrlKey || event.metaKey) return;
  if ("replace" in link.dataset) location.replace(link.href);
  else if (history.length > 1 && document.referrer) history.back();
  else return;
  event.preventDefault();
});

// A second click while the first is being answered would do the work twice.
document.addEventListener("submit", (event) => {
  if (!event.target.matches("[data-busy]")) return;
  if (document.body.classList.contains("busy")) event.preventDefault();
  document.body.classList.add("busy");
});
addEventListener("pageshow", () => document.body.classList.remove("busy"));

document.addEventListener("change", async ({ target }) => {
  if (target.matches("[data-submit]") && target.files[0] && fits(target.files[0])) target.form.submit();
  if (!target.form?.matches("[data-at-once]")) return;
  const reply = await ask(target.form.action, fields(target.form), { keepalive: true });
  if (!reply?.ok) target.checked = !target.checked;
  if (reply) trouble(reply.ok ? "" : reply.text);
  if (reply?.ok && "reload" in target.form.dataset) location.reload();
});

for (const form of $$("form[data-live]")) {
  form.addEventListener("input", paced(async () => {
    const query = `?${new URLSearchParams([...fields(form)].filter(([, value]) => value))}`;
    const reply = await ask(query);
    if (!reply?.ok) return;
    const page = parsed(reply.text);
    for (const part of $$(form.dataset.live)) {
      if (part !== document.activeElement) part.replaceWith(page.getElementById(part.id));
    }
    history.replaceState(null, "", query);
  }, 120));
}

for (const part of $$("[data-load]")) ask(part.dataset.load).then((reply) => { part.innerHTML = reply?.text ?? ""; });

for (const job of $$("[data-job]")) {
  (async function watch() {
    const reply = await ask(job.dataset.job);
    const state = reply?.ok && JSON.parse(reply.text);
    if (reply && (!state || state.finished)) return location.replace(location.href);
    if (state?.total) Object.assign($("progress", job), { max: state.total, value: state.done });
    if (state) {
      const step = state.done === state.total ? "Putting it together…" : `${state.done} of ${state.total} done`;
      $("[role=status]", job).textContent = !state.started ? "Waiting for other work to end…" : state.total ? step : "Getting ready…";
    }
    setTimeout(watch, 250);
  })();
}
