// Small helpers for the page. Words are always set as text, never as HTML.

export const byId = (id) => document.getElementById(id);
export const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
export const capital = (words) => words.charAt(0).toUpperCase() + words.slice(1);
export const addressOf = (id) => `#${encodeURIComponent(id).replaceAll("%2F", "/")}`;

export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.flat(Infinity).filter(Boolean));
  return element;
}

export const verdict = (word) => word && make("b", { className: `bb-verdict ${word === "OK" ? "bb-ok" : "bb-ng"}` }, word);

// A message quotes a key or a line of a file between backticks.
export const quoting = (message) => message.split("`").map((part, i) => (i % 2 ? make("code", {}, part) : part));

// Takes the book's colors, and the light or dark scheme that was chosen there, or else the system's.
export function followTheme({ top = "/", color = "blue-grey" }) {
  const dark = matchMedia("(prefers-color-scheme: dark)");
  const follow = () => {
    const chosen = JSON.parse(localStorage.getItem(`${top}.__palette`))?.color;
    document.body.dataset.mdColorScheme = chosen?.scheme ?? (dark.matches ? "slate" : "default");
    document.body.dataset.mdColorPrimary = chosen?.primary ?? color;
  };
  dark.addEventListener("change", follow);
  addEventListener("storage", follow);
  follow();
}
