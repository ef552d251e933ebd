// The list of the job's files.

import { addressOf, byId, make, verdict } from "./dom.js";

const [list, filter] = ["files", "filter"].map(byId);
let drawn = "";

export function showFiles({ files, deleted }, current, restore) {
  const state = JSON.stringify([files, deleted, current]);
  if (state === drawn) return;
  drawn = state;
  const link = ({ id, name, verdict: word, isUnsaved }) =>
    make(
      "a",
      { href: addressOf(id), title: `${id}: ${name}`, ariaCurrent: id === current ? "page" : null },
      isUnsaved && make("i", { className: "wb-unsaved", role: "img", ariaLabel: "Unsaved" }),
      make("span", {}, name),
      word !== "OK" && verdict(word),
    );
  const group = (heading, items) => make("section", {}, heading && make("h2", {}, heading), items);
  const folders = [...Map.groupBy(files, (file) => file.folder)].map(([folder, inside]) => group(folder, inside.map(link)));
  const gone = deleted.map(([key, id]) => make("button", { className: "wb-link", onclick: () => restore(key) }, `Restore ${id}`));
  const focused = list.contains(document.activeElement) && document.activeElement.hash;
  list.replaceChildren(...folders, gone.length ? make("details", {}, make("summary", {}, "Deleted"), gone) : "");
  applyFilter();
  shown().find((other) => other.hash === focused)?.focus();
}

const shown = () => [...list.querySelectorAll("a:not([hidden])")];

function applyFilter() {
  const words = filter.value.toLowerCase().split(/\s+/);
  for (const link of list.querySelectorAll("a")) {
    link.hidden = !words.every((word) => `${link.title} ${link.textContent}`.toLowerCase().includes(word));
  }
  // Tab stops once in the list, and the arrows move within it.
  const stop = shown().find((link) => link.ariaCurrent) ?? shown()[0];
  shown().forEach((link) => (link.tabIndex = link === stop ? 0 : -1));
}

filter.oninput = applyFilter;
list.parentElement.onkeydown = (event) => {
  const [links, step] = [shown(), { ArrowDown: 1, ArrowUp: -1 }[event.key]];
  if (step) (links[links.indexOf(event.target) + step] ?? filter).focus();
  else if (event.key === "Enter" && event.target === filter) {
    const typed = addressOf(filter.value.trim()).slice(1).toLowerCase();
    (links.find((link) => link.hash.toLowerCase().split(/[#/]/).at(-1) === typed) ?? links[0])?.click();
    filter.value = "";
    applyFilter();
  } else return;
  event.preventDefault();
};
