// The file that is open: keeping its text in step with the server, and its page in step with its text.
//
// The server keeps unsaved text, so it outlasts a reload and a restart. Until the server has it, the browser's storage does.

import { dialog, tell } from "./dialog.js";
import { addressOf, byId, make } from "./dom.js";
import * as page from "./page.js";
import { Offline, ask, inTurn, session } from "./server.js";
import { editor, newSession, replaceText, showProblems } from "./text.js";

const TYPING_HAS_STOPPED = 350; // milliseconds

// Of each file: its `saved` text and `version`, the version that its text started from (`base`), and the text last `sent`.
const opened = new Map();
export let file = null;
export const hooks = { filesChanged() {}, addUnder() {}, failed() {} };

let [changes, isQueued, isReplacing, restTimer] = [0, false, false, 0];
const textOf = (some) => some.session.getValue();
const storageKey = (id) => `beambook unsent ${session.job} ${id}`;

export const addressInBook = () => session.addresses[file?.member] ?? session.addresses._project ?? session.top;

function showState() {
  const isUnsaved = textOf(file) !== file.saved;
  byId("name").textContent = file.id;
  byId("name").classList.toggle("wb-edited", isUnsaved);
  byId("save").disabled = byId("discard").disabled = !isUnsaved;
  byId("conflict").hidden = !isUnsaved || file.base === file.version;
  document.title = `${isUnsaved ? "• " : ""}${file.id} · Beambook`;
}

function onEdit() {
  localStorage.setItem(storageKey(file.id), JSON.stringify({ text: textOf(file), base: file.base }));
  checkSoon();
}

function checkSoon() {
  changes++;
  page.markPending();
  clearTimeout(restTimer);
  if (isQueued) return;
  isQueued = true;
  inTurn(() => ((isQueued = false), check())).catch(hooks.failed);
}

// A result for a text that another program has just saved is not shown until the editor has that text too.
function isOutdated({ version }) {
  if (version === file.version) return false;
  changes++;
  refresh().catch(hooks.failed);
  return true;
}

async function check() {
  if (!file) return;
  const [checked, text, began] = [file, textOf(file), changes];
  showState();
  const answer = await ask("check", { name: checked.member, alone: true, ...(text !== checked.sent && { text, base: checked.base }) }).catch((error) => {
    page.withdrawVerdict("There is no verdict, since the text could not be checked.");
    throw error;
  });
  checked.sent = text;
  if (text === textOf(checked)) localStorage.removeItem(storageKey(checked.id));
  if (isOutdated(answer)) return;
  if (answer.members.length) checked.members = answer.members;
  checked.member = answer.member ?? checked.id;
  showProblems(checked.id, answer.problems);
  const apply = (changed) => textOf(file) === text && (replaceText(checked.session, changed), editor.focus());
  if (answer.page) page.showResult(answer, apply);
  else page.withdrawVerdict("There is no verdict until the error is fixed.");
  showState();
  if (began !== changes) return page.markPending();
  restTimer = setTimeout(() => finishPage(began, answer.page && apply).catch(hooks.failed), checked.isFresh ? 0 : TYPING_HAS_STOPPED);
  checked.isFresh = false;
}

// Each step is dropped if typing has gone on meanwhile.
async function finishPage(began, apply) {
  const step = (action, show) =>
    inTurn(async () => {
      const answer = began === changes && (await ask(action, { name: file.member }));
      if (began === changes) show(answer);
    });
  if (apply) await step("check", (answer) => !isOutdated(answer) && answer.page && page.showResult(answer, apply));
  await hooks.filesChanged();
  if (!apply) return;
  await step("offers", (offers) => page.showOffers(offers, apply, hooks.addUnder));
  await step("page", ({ html }) => page.showRest(html));
}

// Takes the server's text, unless it has yet to hear of some typing here.
function adopt(some, { saved, version, draft }) {
  if (textOf(some) === some.sent) {
    const { text, base } = draft ?? { text: saved, base: version };
    isReplacing = true;
    replaceText(some.session, text);
    isReplacing = false;
    Object.assign(some, { base, sent: text });
  }
  Object.assign(some, { saved, version });
}

function firstOpened(state) {
  const { text, base } = state.draft ?? { text: state.saved, base: state.version };
  const unsent = JSON.parse(localStorage.getItem(storageKey(state.id)));
  const some = { id: state.id, session: newSession(unsent?.text ?? text), base: unsent?.base ?? base, sent: text, members: [] };
  some.session.on("change", () => isReplacing || queueMicrotask(onEdit));
  some.session.selection.on("changeCursor", followCursor);
  return opened.set(state.id, some).get(state.id);
}

// In a file of several members, the page is that of the one with the cursor.
function followCursor() {
  const line = editor.getCursorPosition().row + 1;
  const here = file.members.findLast((member) => member.line <= line);
  if (here && here.id !== file.member) {
    file.member = here.id;
    checkSoon();
  }
}

// The text takes the focus unless that has been moved meanwhile, so that keys meant for elsewhere never land in a file.
export const open = (name, focused = document.activeElement) =>
  inTurn(async () => {
    const state = await ask("open", { name });
    if (file && textOf(file) !== file.sent) await check().catch(() => {});
    changes++;
    clearTimeout(restTimer);
    file = Object.assign(opened.get(state.id) ?? firstOpened(state), { member: name, isFresh: true });
    adopt(file, state);
    editor.setSession(file.session);
    editor.setReadOnly(false);
    document.body.classList.remove("wb-empty");
    if ([focused, document.body].includes(document.activeElement)) editor.focus();
    history.replaceState(null, "", addressOf(name));
    page.clearPage();
    await check();
    const member = file.members.find(({ id }) => id === name);
    if (member) editor.gotoLine(member.line);
  });

export function close(reason = "") {
  if (file) {
    opened.delete(file.id);
    localStorage.removeItem(storageKey(file.id));
  }
  changes++;
  clearTimeout(restTimer);
  file = null;
  editor.setSession(newSession(""));
  editor.setReadOnly(true);
  showProblems("", []);
  page.clearPage();
  page.withdrawVerdict(reason);
  byId("name").textContent = "";
  document.body.classList.add("wb-empty");
}

// After a change on disk, in another tab or to the server.
export const refresh = (isSure = true) =>
  inTurn(async () => {
    if (!file) return hooks.filesChanged();
    const before = JSON.stringify([textOf(file), file.version]);
    try {
      adopt(file, await ask("open", { name: file.id }));
    } catch (error) {
      if (error instanceof Offline || textOf(file) !== file.sent) throw error;
      close(error.message);
      return hooks.filesChanged();
    }
    if (!isSure && before === JSON.stringify([textOf(file), file.version])) return;
    changes++;
    page.markPending();
    await check();
  });

// Saving

export const save = (base) =>
  inTurn(async () => {
    if (!file) return;
    const text = textOf(file);
    const { version, conflict } = await ask("save", { name: file.id, text, base: base ?? file.base });
    if (conflict) return compare(conflict, version);
    Object.assign(file, { saved: text, sent: text, base: version, version });
    checkSoon();
  });

export async function discard() {
  await inTurn(async () => {
    await ask("discard", { name: file.id });
    localStorage.removeItem(storageKey(file.id));
    file.sent = textOf(file);
  });
  await refresh();
  if (file) tell("The saved text is back. Undo takes this back too.");
}

function compare(texts, version) {
  const lines = (some) => make("pre", { tabIndex: 0 }, some.map(({ text, differs }) => make(differs ? "mark" : "span", {}, `${text}\n`)));
  const titles = ["Your unsaved text", version ? "The file as it is now" : "The file has been removed"];
  const content = [
    make("p", {}, "Another program changed this file while you were editing it. Nothing has been overwritten."),
    make("div", { className: "wb-both" }, texts.map((some, i) => make("div", {}, make("b", {}, titles[i]), lines(some)))),
  ];
  const choices = { "Take the file's text": () => discard, "Replace it with mine": () => () => save(version) };
  dialog(`${file.id} has changed`, content, choices, "wb-wide").querySelector("[type=button]").focus();
}

addEventListener("beforeunload", (event) => file && !byId("offline").hidden && textOf(file) !== file.sent && event.preventDefault());
