// Starts the editor's page, and ties its buttons and keys to their work.

import * as commands from "./commands.js";
import { tell } from "./dialog.js";
import { byId, followTheme, pause } from "./dom.js";
import * as editing from "./editing.js";
import { showFiles } from "./list.js";
import { withdrawVerdict } from "./page.js";
import { Offline, Refused, ask, connect, session } from "./server.js";
import { completeWith, editor } from "./text.js";

const BETWEEN_LOOKS = 1000; // milliseconds
let reads = null;

function failed(error) {
  if (error instanceof Offline) {
    Object.assign(byId("offline"), { textContent: error.message, hidden: false });
    withdrawVerdict("There is no verdict until the server answers.");
  } else {
    tell(error.message, true);
    if (!(error instanceof Refused)) throw error;
  }
}

const guarded = (work) => async (...given) => {
  try {
    await work(...given);
  } catch (error) {
    failed(error);
  }
};

async function listFiles() {
  const job = await ask("job");
  const isSettings = job.files.find(({ id }) => id === editing.file?.id)?.isSettings;
  byId("job").textContent = job.name || "Beambook";
  byId("duplicate").disabled = byId("rename").disabled = isSettings;
  showFiles(job, editing.file?.id, guarded(commands.restore));
  return job.files;
}

async function openFromAddress() {
  const files = await listFiles();
  const name = decodeURIComponent(location.hash.slice(1)) || (files.find((file) => !file.isSettings) ?? files[0])?.id;
  if (!name) return editing.close("The job has no files yet. Choose New.");
  if (["_project", "_defaults"].includes(name) && !files.some(({ id }) => id.toLowerCase() === name)) return commands.newFile(name);
  await editing.open(name);
}

// Sees a save by another program, and the server's return.
async function look() {
  const wasOffline = !byId("offline").hidden;
  if (wasOffline) await connect();
  const now = (await ask("watch")).reads;
  byId("offline").hidden = true;
  const hasChanged = reads !== null && now !== reads;
  reads = now;
  if (wasOffline || hasChanged) await editing.refresh();
}

const buttons = {
  new: () => commands.newFile(),
  save: () => editing.save(),
  compare: () => editing.save(),
  discard: editing.discard,
  undo: () => editor.undo(),
  duplicate: commands.duplicate,
  rename: commands.rename,
  delete: commands.remove,
  pdf: commands.pdf,
  issue: commands.issue,
  "in-book": async () => (await connect(), location.assign(editing.addressInBook())),
};

function onKey(event) {
  const work = (event.ctrlKey || event.metaKey) && !event.altKey && { s: buttons.save, p: () => byId("filter").select() }[event.key.toLowerCase()];
  if (!work) return;
  event.preventDefault();
  event.stopPropagation();
  if (!document.querySelector("dialog")) guarded(work)();
}

Object.assign(editing.hooks, { filesChanged: listFiles, addUnder: guarded(commands.addUnder), failed });
for (const [id, work] of Object.entries(buttons)) byId(id).onclick = guarded(work);
addEventListener("keydown", onKey, true);
completeWith(() => editing.file.id);
editing.close();

await connect();
followTheme(session);
addEventListener("hashchange", guarded(openFromAddress));
addEventListener("focus", guarded(() => editing.refresh(false)));
await guarded(look)();
await guarded(openFromAddress)();
for (;;) {
  await pause(BETWEEN_LOOKS);
  if (!document.hidden) await guarded(look)();
}
