// The page beside the text, and the strips under it.

import { addressOf, byId, make, verdict } from "./dom.js";

const [preview, first, rest] = ["preview", "first", "rest"].map(byId);
let shown = ""; // the HTML of the first screen

// A result that is slow to come dims the old one, after a delay that the styles set.
export function markPending() {
  preview.classList.add("wb-pending");
  rest.classList.add("wb-old");
  byId("offers").inert = byId("effects").inert = true;
  first.querySelectorAll("[data-fix]").forEach((button) => (button.disabled = true)); // each is for the text that was checked
  // The book's script stops setting equations once they leave the page, and so leaves time for the keystrokes.
  rest.querySelectorAll(".bb-math:not(.bb-set)").forEach((equation) => equation.replaceWith(equation.cloneNode(true)));
}

export function clearPage() {
  [first, rest, byId("offers"), byId("effects")].forEach((part) => part.replaceChildren());
  byId("page").scrollTop = 0;
  shown = "";
}

// The last good page stays as a guide, with nothing on it that could be taken for a result.
export function withdrawVerdict(reason) {
  preview.className = "wb-stale";
  preview.querySelectorAll(".bb-banner, .bb-verdict, .bb-bar, .bb-panel:has(button), .wb-why").forEach((part) => part.remove());
  ["offers", "effects"].forEach((id) => byId(id).replaceChildren());
  first.prepend(make("p", { className: "wb-why" }, reason));
}

export function showResult({ page: { html, fixes }, effects }, apply) {
  if (preview.className || html !== shown) first.innerHTML = shown = html;
  preview.className = "";
  first.querySelectorAll("[data-fix]").forEach((button) => (button.onclick = () => apply(fixes[button.dataset.fix])));
  if (effects) showEffects(effects);
}

// An equation that has not changed is not set again.
export function showRest(html) {
  const set = Map.groupBy(rest.querySelectorAll(".bb-set"), (equation) => equation.dataset.tex);
  rest.innerHTML = html;
  for (const equation of rest.querySelectorAll(".bb-math")) equation.replaceWith(set.get(equation.dataset.tex)?.pop() ?? equation);
  rest.classList.remove("wb-old");
  dispatchEvent(new Event("beambook:page"));
}

export function effectWords({ id, name, before, after }) {
  const sizes = before?.size && after.size && before.size !== after.size && ` ${before.size} → ${after.size} `;
  const verdicts = before && before.verdict !== after.verdict && [verdict(before.verdict), " → "];
  return make("li", {}, make("a", { href: addressOf(id) }, name), " ", sizes, verdicts, verdict(after.verdict));
}

function showEffects(effects) {
  const parts = [make("b", {}, "Saving would change"), make("ul", {}, effects.map(effectWords))];
  byId("effects").replaceChildren(...(effects.length ? parts : []));
  byId("effects").inert = false;
}

export function showOffers({ sizes, reactions }, apply, addUnder) {
  const size = ({ size, ratio, governs, text }) =>
    make("button", { onclick: () => apply(text), title: `${governs} governs` }, size, " ", make("span", { className: "bb-muted" }, `(${ratio})`));
  const reaction = ({ support, force, kinds }) =>
    make("p", {}, make("b", {}, `Support ${support} is open, ${force}`), kinds.map((kind) => make("button", { onclick: () => addUnder(kind, support) }, `Add a ${kind}`)));
  const passing = sizes.length ? [make("p", {}, make("b", {}, "Sizes that pass"), sizes.map(size))] : [];
  byId("offers").replaceChildren(...passing, ...reactions.map(reaction));
  byId("offers").inert = false;
}
