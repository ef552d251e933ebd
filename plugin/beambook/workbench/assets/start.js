// The page that offers the recent jobs and the templates.

import { byId, capital, followTheme, make, pause, quoting } from "./dom.js";
import { ask, connect, fetchSession, session } from "./server.js";

const say = (words) => Object.assign(byId("state"), { hidden: false }).replaceChildren(...quoting(words));

// The job's own server takes this address once its first build is done.
async function open(action, question) {
  try {
    await ask(action, question);
  } catch (error) {
    return say(error.message);
  }
  document.querySelectorAll("button").forEach((button) => (button.disabled = true));
  say("Opening the job. If this takes more than a minute, see Beambook's own window.");
  while (!(await fetchSession().catch(() => null))?.job) await pause(300);
  location.reload();
}

await connect();
followTheme(session);

const recent = ({ key, name, folder }) =>
  make("button", { className: "wb-card", onclick: () => open("reopen", { key }) }, make("b", {}, name), make("span", { className: "bb-muted" }, folder));
byId("recent").append(...session.recent.map(recent));
byId("recent").hidden = !session.recent.length;

const template = ([value, words], index) =>
  make(
    "label",
    { className: "wb-card" },
    make("b", {}, make("input", { type: "radio", name: "template", value, checked: !index }), capital(value || "plain beams")),
    make("span", { className: "bb-muted" }, words),
  );
byId("templates").append(...[...Object.entries(session.templates), ["", "A joist and a girder, and no more"]].map(template));
byId("parent").textContent = `Its folder will be made in ${session.parent}.`;
document.forms[0].onsubmit = (event) => {
  event.preventDefault();
  open("start", Object.fromEntries(new FormData(event.target)));
};
