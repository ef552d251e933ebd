// The buttons that make, copy, rename and delete files, and those that make a PDF.

import { dialog, field, input, select, tell, warning } from "./dialog.js";
import { addressOf, capital, make, pause } from "./dom.js";
import * as editing from "./editing.js";
import { effectWords } from "./page.js";
import { ask, inTurn } from "./server.js";

const SETTINGS = { _defaults: "Defaults for a folder", _project: "Project file" };
const NAME = "Name, after any folder";
const folderOf = (id = "") => id.slice(0, id.lastIndexOf("/") + 1);
const job = () => inTurn(() => ask("job"));

function show(id) {
  history.pushState(null, "", addressOf(id));
  return editing.open(id);
}

// Puts the cursor on the name, with the folder left as it is.
function naming(form) {
  const name = form.elements.name;
  name.setSelectionRange(folderOf(name.value).length, name.value.length);
  name.focus();
}

const create = async (question) => {
  const { id } = await inTurn(() => ask("new", question));
  return () => show(id);
};

export async function newFile(firstKind) {
  const { kinds, files } = await job();
  const settings = Object.entries(SETTINGS).filter(([kind]) => kind !== "_project" || !files.some(({ id }) => id === kind));
  const [kind, name] = [select("kind", [...Object.keys(kinds).map((kind) => [kind, capital(kind)]), ...settings]), input("name")];
  kind.value = firstKind ?? kind.value;
  name.value = firstKind ? "" : folderOf(editing.file?.id);
  kind.onchange = () => (name.value = (kind.value === "_project" ? "" : folderOf(name.value)) + (kinds[kind.value] ?? kind.value));
  kind.onchange();
  dialog("New file", [field("Kind", kind), field(NAME, name)], { Create: create });
}

export async function addUnder(kind, support) {
  const { id, member: under } = editing.file;
  const name = input("name", folderOf(id) + (await job()).kinds[kind]);
  naming(dialog(`A ${kind} under support ${support} of ${under}`, field(NAME, name), { Create: ({ name }) => create({ kind, name, under, support }) }));
}

export async function duplicate() {
  const [{ id: name }, { files }] = [editing.file, await job()];
  const taken = new Set(files.map(({ id }) => id.slice(folderOf(id).length).toLowerCase()));
  const stem = name.slice(folderOf(name).length).replace(/\d+$/, "");
  let number = 2;
  while (taken.has(`${stem}${number}`.toLowerCase())) number++;
  const copy = async ({ name: to }) => {
    const { id } = await inTurn(() => ask("duplicate", { name, to }));
    return () => show(id);
  };
  naming(dialog(`Duplicate ${name}`, field(NAME, input("name", `${folderOf(name)}${stem}${number}`)), { Duplicate: copy }));
}

export function rename() {
  const name = editing.file.id;
  const work = async ({ name: to }) => {
    const { id, relinked, effects } = await inTurn(() => ask("rename", { name, to }).then((done) => (editing.close(), done)));
    const results = effects.length > 0 && [" Its new folder has other defaults, so these changed:", make("ul", {}, effects.map(effectWords))];
    tell([`Renamed to ${id}.`, relinked.length > 0 && ` The links in ${relinked.join(", ")} follow it.`, results], Boolean(results));
    return () => show(id);
  };
  naming(dialog(`Rename ${name}`, [field(NAME, input("name", name)), make("p", {}, "Links to it are changed to match.")], { Rename: work }));
}

export async function restore(key) {
  const { id } = await inTurn(() => ask("restore", { key }));
  tell(`${id} is back.`);
  await show(id);
}

export async function remove() {
  const { id: name, version: base } = editing.file;
  const { resting, beneath } = await inTurn(() => ask("neighbors", { name }));
  const content = [
    resting.length > 0 && warning(`These rest on it, and will lose that support: ${resting.join("; ")}.`),
    beneath.length > 0 && warning(`These carry it, and will have no verdict until their links are changed: ${beneath.join("; ")}.`),
    make("p", {}, "You can restore it from the end of the list of files."),
  ];
  const work = async () => {
    const { key } = await inTurn(() => ask("delete", { name, base }).then((done) => (editing.close(`${name} was deleted.`), done)));
    const undo = make("button", { onclick: () => restore(key).catch(editing.hooks.failed) }, "Undo the delete");
    tell([`Deleted ${name}. `, undo], true);
    return () => (undo.focus(), editing.refresh());
  };
  dialog(`Delete ${name}?`, content, { Delete: work });
}

// PDFs

async function printed(action, question, bar) {
  await inTurn(() => ask(action, question));
  bar.hidden = false;
  try {
    let state;
    while (!(state = await ask("progress")).isDone) {
      if (state.done) Object.assign(bar, { max: state.count + 1, value: state.done });
      await pause(200);
    }
    const href = URL.createObjectURL(await ask("download"));
    const link = make("a", { href, download: state.name }, state.name);
    link.click();
    tell(["Downloaded ", link, ". ", state.told.join(" ")], true);
  } finally {
    bar.hidden = true;
    bar.removeAttribute("value");
  }
}

function printDialog(title, button, { shortfalls }, fields, run) {
  const bar = make("progress", { hidden: true, ariaLabel: "Sheets made" });
  const sheets = select("sheets", [["full", "Full, with all the working"], ["brief", "Brief, one sheet for each member"]]);
  const work = async (values) => void (await printed(...run({ ...values, brief: values.sheets === "brief" }), bar));
  dialog(title, [fields, field("Sheets", sheets), shortfalls.map(warning), bar], { [button]: work });
}

export async function pdf() {
  const state = await job();
  const since = select("since", [["", "The whole job"], ...state.issued.map((name) => [name, `What changed since revision ${name}`])]);
  printDialog("PDF", "Download", state, field("Members", since), ({ brief, since }) => ["pdf", { brief, since }]);
}

// The revision that the title block names, if it has not been issued, and otherwise the next letter or number.
function nextRevision({ revision, issued }) {
  if (!issued.includes(revision)) return revision || "A";
  if (/^[A-Y]$/i.test(revision)) return String.fromCharCode(revision.charCodeAt(0) + 1);
  return /\d$/.test(revision) ? revision.replace(/\d+$/, (number) => Number(number) + 1) : "";
}

export async function issue() {
  const state = await job();
  const fields = [
    make("p", {}, "This adds the revision to the project's table, and keeps its inputs, results and PDF for good."),
    field("Revision", input("revision", nextRevision(state))),
    field("Description", input("description", "", false)),
  ];
  printDialog("Issue a revision", "Issue", state, fields, ({ revision, description, brief }) => ["issue", { revision, description, brief }]);
}
