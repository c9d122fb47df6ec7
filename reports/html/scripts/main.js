// The address after # holds the view and its filters.

const SOURCES = new Map([
  ["details", detailSource],
  ["findings", findingSource],
]);
const explorers = new Map();
const views = [...document.querySelectorAll(".view")];
let report;

function route() {
  const [name, query] = location.hash.slice(1).split(/\?(.*)/s);
  const view = views.find((section) => section.id === name) ?? views[0];
  for (const section of views) section.hidden = section !== view;
  for (const link of document.querySelectorAll("nav a")) link.ariaCurrent = link.hash === `#${view.id}` ? "page" : null;
  document.querySelector("main").dataset.view = view.id;
  const state = Object.fromEntries(new URLSearchParams(query));
  if (report && SOURCES.has(view.id)) {
    const explorer = remembered(explorers, view.id, () => new Explorer(view, SOURCES.get(view.id)()));
    // A tab by itself brings the list back as it was left.
    explorer.change(
      query === undefined
        ? {}
        : { ...Object.fromEntries(Object.keys(explorer.state).map((key) => [key, ""])), ...state },
    );
    explorer.scroller.focus({ preventScroll: true });
    return;
  }
  view.focus({ preventScroll: true });
  document.querySelector(".sought")?.classList.remove("sought");
  const sought = document.getElementById(state.to ?? "");
  sought?.classList.add("sought");
  sought?.scrollIntoView();
}

addEventListener("hashchange", route);
addEventListener("keydown", (event) => {
  const explorer = explorers.get(document.querySelector("main").dataset.view);
  if (!explorer || event.ctrlKey || event.metaKey) return;
  const searching = event.target === explorer.controls.q;
  const next =
    event.key === "/" && !searching
      ? explorer.controls.q
      : searching && ["ArrowDown", "Enter"].includes(event.key) && explorer.scroller;
  if (!next) return;
  event.preventDefault();
  next.focus();
});

route();
try {
  report = await loadReport();
} catch (error) {
  for (const id of SOURCES.keys())
    refill(
      document.getElementById(id),
      el("p.empty", `The lists cannot be shown: the file is damaged, or the browser is too old. (${error})`),
    );
}
route();
document.body.dataset.ready = Boolean(report);
