// The queue by keyboard. An action applies to the selected items or, with none selected, to the current one.

const items = [...document.querySelectorAll(".item")];
const form = document.getElementById("answer");
const buttons = [...(form?.querySelectorAll("button") ?? [])];
const viewer = document.querySelector(".viewer iframe");
const box = (item) => item.querySelector("input");
const membersOf = (group) => [...group.querySelectorAll(".item")];
let current, intended, shownDocument;

function targets() {
  const selected = items.filter((item) => box(item)?.checked);
  return selected.length ? selected : [current];
}

function refresh() {
  if (!form) return;
  const chosen = targets();
  for (const button of buttons)
    button.hidden = !chosen.every((item) => item.dataset.actions.split(" ").includes(button.value));
  for (const group of document.querySelectorAll(".group"))
    group.querySelector(".all").checked = membersOf(group).every((item) => box(item).checked);
  document.getElementById("selected").textContent = box(chosen[0]).checked ? `${chosen.length} selected` : "the marked item";
  if (intended?.hidden) intend(undefined);
}

function intend(button) {
  intended = button;
  for (const other of buttons) other.classList.toggle("intended", other === button);
  document.getElementById("intent").textContent = button ? `Reason to ${button.value}, then Enter` : "Reason";
}

function showDocument(link) {
  const address = link?.href ?? "about:blank";
  if (address === shownDocument) return;
  shownDocument = address;
  // A new frame, since a viewer does not follow a change of page alone.
  const frame = viewer.cloneNode();
  frame.src = address;
  frame.hidden = !link;
  document.querySelector(".viewer iframe").replaceWith(frame);
  document.getElementById("no-document").textContent = link ? "" : "No document is attached to this item.";
}

function moveTo(item, scrolls = true) {
  current?.classList.remove("current");
  current = item ?? current;
  current.classList.add("current");
  current.focus({ preventScroll: true });
  if (scrolls) current.scrollIntoView({ block: "nearest" });
  // Other kinds of file are downloads, which wait until they are asked for.
  const link = current.querySelector(".document");
  showDocument(/\.(pdf|png|jpe?g)$/i.test(link?.pathname) ? link : null);
  if (link && shownDocument !== link.href) document.getElementById("no-document").textContent = "Press d to download the document.";
  refresh();
}

function select(chosen, checked = !chosen.every((item) => box(item).checked)) {
  for (const item of chosen) box(item).checked = checked;
  refresh();
}

const step = (by) => moveTo(items[items.indexOf(current) + by]);
const KEYS = {
  j: () => step(1),
  k: () => step(-1),
  x: () => form && select([current]),
  g: () => form && select(membersOf(current.parentElement)),
  d: () => current.querySelector(".document") && open(current.querySelector(".document").href),
  f: () => current.querySelector(".finding")?.click(),
};

function onKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
  if (event.target.matches("textarea, select, input:not([type=checkbox])")) {
    if (event.target.form !== form) return;
    if (event.key === "Escape") {
      intend(undefined);
      current.focus();
    } else if (event.key === "Enter" && !event.shiftKey) {
      event.preventDefault();
      if (intended) form.requestSubmit(intended);
    }
    return;
  }
  const button = buttons.find((button) => button.dataset.key === event.key);
  if (!button && !Object.hasOwn(KEYS, event.key)) return;
  event.preventDefault();
  if (!button) return KEYS[event.key]();
  intend(button.hidden ? undefined : button);
  // The reason that is typed next must not be taken for further keys.
  if (button.hidden) document.getElementById("intent").textContent = `You cannot ${button.value} this. Choose below.`;
  form.elements.reason.focus();
}

if (items.length) {
  addEventListener("keydown", onKey);
  for (const item of items) item.addEventListener("click", () => moveTo(item, false));
  for (const all of document.querySelectorAll(".all"))
    all.addEventListener("change", () => select(membersOf(all.closest(".group")), all.checked));
  form?.addEventListener("submit", () => {
    const chosen = targets();
    select(chosen, true);
    sessionStorage.setItem(location.pathname, items.indexOf(chosen[0]));
  });
  const place = Math.min(Number(sessionStorage.getItem(location.pathname)), items.length - 1);
  moveTo(items[place], !document.querySelector("[role=alert]"));
}
