
// Keeps the page in step with its address. Every choice goes into the address, and the server makes the screen for it.
const byId = id => document.getElementById(id);
const isNarrow = matchMedia("(max-width: 860px)");
let loading = null;
let drawnWidth = 0;

/** That of the main part once the choices stand beside it; see explore.css. */
function mainWidth() {
  const page = byId("screen").clientWidth;
  return isNarrow.matches ? page - 16 : page - 330;
}

/** The query with some keys set anew. An empty list is written as one empty value, and null leaves its key out. */
function changed(values) {
  const query = new URLSearchParams(location.search);
  for (const [key, value] of Object.entries(values)) {
    query.delete(key);
    const all = value === null ? [] : [value].flat();
    for (const item of value?.length === 0 ? [""] : all) query.append(key, item);
  }
  return `?${query}`;
}

function go(query, { isNewPage = false } = {}) {
  history.pushState(null, "", query);
  return load({ isNewPage });
}

async function load({ isNewPage = false } = {}) {
  loading?.abort();
  const request = new AbortController();
  loading = request;
  drawnWidth = mainWidth();
  setBusy("Working…");
  try {
    const response = await answerTo(`screen${changed({ width: `${drawnWidth}` })}`, request.signal);
    show(await response.text(), isNewPage);
  } catch (error) {
    if (request.signal.aborted) return;
    fail(error);
  }
  setBusy("");
}

async function answerTo(address, signal) {
  const response = await fetch(address, { signal });
  if (!response.ok) throw new Error(await response.text());
  return response;
}

function setBusy(text) {
  document.body.setAttribute("aria-busy", text !== "");
  byId("status").textContent = text;
}

function fail(error) {
  // Only a request that got no answer at all fails with a TypeError.
  byId("reason").textContent = error instanceof TypeError
    ? "Workbench does not answer, so what you see may be out of date. If it was ended, start 'workbench explore' again and open its new address."
    : error.message;
  byId("failure").hidden = false;
  byId("failure").scrollIntoView({ block: "nearest" });
}

/** Replaces the screen, and keeps the focus, the open menus and the scrolled lists as the user had them. */
function show(html, isNewPage) {
  const old = byId("screen");
  const focus = placeOf(document.activeElement);
  const opened = new Map([...old.querySelectorAll("details[id]")].map(details => [details.id, details.open]));
  const lists = "aside, .checks";
  const scrolled = [...old.querySelectorAll(lists)].map(list => list.scrollTop);
  showHint(null);
  old.outerHTML = html;

  const { experiment = "Workbench", title } = byId("screen").dataset;
  document.title = title ? `${title} · ${experiment}` : experiment;
  byId("experiment").textContent = experiment;
  byId("failure").hidden = true;
  byId("newer").hidden = true;
  for (const details of document.querySelectorAll("details[id]"))
    details.open = details.id === "choices" ? !isNarrow.matches || opened.get("choices") === true : opened.get(details.id) ?? false;
  markGroups();
  markHiddenSeries();
  if (isNewPage) {
    byId("main").focus({ preventScroll: true });
    scrollTo(0, 0);
  } else {
    document.querySelectorAll(lists).forEach((list, k) => list.scrollTo(0, scrolled[k] ?? 0));
    focus()?.focus({ preventScroll: true });
  }
}

/** Gives a function that finds the same control in the next screen. */
function placeOf(control) {
  const keys = () => [...document.querySelectorAll("[data-key]")];
  const place = keys().indexOf(control);
  return () => (place < 0 ? byId(control.id) : keys()[place]);
}

const boxesIn = part => [...part.querySelectorAll("input[name]")];

function markGroups() {
  for (const whole of document.querySelectorAll("[data-group]")) {
    const boxes = boxesIn(whole.closest(".group"));
    whole.checked = boxes.every(box => box.checked);
    whole.indeterminate = !whole.checked && boxes.some(box => box.checked);
  }
}

function chooseFrom(list) {
  markGroups();
  const key = list.dataset.list;
  const groupOf = box => box.closest(".group")?.querySelector("[data-group]:checked")?.dataset.group;
  const ticked = boxesIn(list).filter(box => box.checked);
  const values = [...new Set(ticked.map(box => groupOf(box) ?? box.value))];
  const isUsual = ticked.length === boxesIn(list).length && key !== "curves";
  const candidate = new URLSearchParams(location.search).get("candidate");
  const losesCandidate = key === "algorithms" && !values.includes(candidate);
  go(changed({ [key]: isUsual ? null : values, ...(losesCandidate && { candidate: null }) }));
}

function tickAll(part, isTicked) {
  for (const box of boxesIn(part)) box.checked = isTicked;
  chooseFrom(part.closest("fieldset"));
}

function toggleSeries(name) {
  const hidden = hiddenSeries();
  const next = hidden.includes(name) ? hidden.filter(other => other !== name) : [...hidden, name];
  history.replaceState(null, "", changed({ hide: next.length > 0 ? next : null }));
  markHiddenSeries();
  load();
}

/** Through the page, so that a long wait and a failure are both shown. */
async function download(address) {
  setBusy("Preparing the download…");
  try {
    const response = await answerTo(address);
    const name = decodeURIComponent(response.headers.get("Content-Disposition").split("''").at(-1));
    const href = URL.createObjectURL(await response.blob());
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  } catch (error) {
    fail(error);
  }
  setBusy("");
}

async function copyLines(button) {
  const lines = button.previousElementSibling;
  getSelection().selectAllChildren(lines);
  button.textContent = await navigator.clipboard.writeText(lines.textContent).then(() => "Copied", () => "Press Ctrl+C to copy");
}

function closeMenus(except) {
  for (const menu of document.querySelectorAll(".menu[open]")) menu.open = menu === except;
}

/** A run in the same folder is noticed, but the results change under the reader's eyes only if there were none. */
async function watchStore() {
  const { stamp, waits } = byId("screen").dataset;
  if (stamp === undefined || document.hidden || document.body.getAttribute("aria-busy") === "true" || !byId("failure").hidden) return;
  try {
    const isNewer = (await (await answerTo("stamp")).text()) !== stamp && stamp === byId("screen").dataset.stamp;
    if (isNewer && waits !== undefined) load();
    else if (isNewer) byId("newer").hidden = false;
  } catch (error) {
    fail(error);
  }
}

document.addEventListener("change", ({ target }) => {
  if (target.matches("[data-group]")) tickAll(target.closest(".group"), target.checked);
  else if (target.matches("input")) chooseFrom(target.closest("fieldset"));
  else if (target.name === "problem" && !byId("dimension")) go(changed({ problem: target.value, dimension: null }));
  else go(changed({ [target.name]: target.value || null }));
});

document.addEventListener("click", event => {
  const { target } = event;
  const link = target.closest("a");
  const address = link?.getAttribute("href");
  closeMenus(target.closest(".menu"));
  if (target.matches("[data-key]")) toggleSeries(target.dataset.key);
  else if (target.matches("[data-check]")) tickAll(target.closest("fieldset"), target.dataset.check === "all");
  else if (target.matches(".copy")) copyLines(target);
  else if (target.matches("#newer, #again")) load();
  else if (link && !event.ctrlKey && !event.metaKey && !event.shiftKey) {
    event.preventDefault();
    if (link.hasAttribute("download")) download(address);
    else if (address === "#main") byId("main").focus();
    else go(address, { isNewPage: true });
  }
});

document.addEventListener("keydown", event => {
  if (event.key !== "Escape") return;
  event.target.closest(".menu")?.querySelector("summary").focus();
  closeMenus(null);
});
addEventListener("popstate", () => load());
addEventListener("resize", () => setTimeout(() => Math.abs(mainWidth() - drawnWidth) > 2 && load(), 200));
setInterval(watchStore, 2000);
load();
