// The text editor, which is Ace: its keys, its completions and its marks.

import { addressOf, byId, make, quoting } from "./dom.js";
import { ask } from "./server.js";

const { Range } = ace.require("ace/range");
const { Autocomplete } = ace.require("ace/autocomplete");

export const editor = ace.edit("editor", {
  fontSize: 13,
  showPrintMargin: false,
  showFoldWidgets: false,
  highlightGutterLine: false,
  enableBasicAutocompletion: true,
});
editor.renderer.setScrollMargin(6, 6);
editor.textInput.getElement().ariaLabel = "The file's text. Press Escape to leave it.";
editor.commands.removeCommand("showSettingsMenu");
editor.commands.removeCommand("openCommandPallete");
editor.commands.addCommand({ name: "leave", bindKey: "Escape", readOnly: true, exec: () => byId("page").focus() });

export function newSession(text) {
  const session = ace.createEditSession(text);
  session.setOptions({ useWorker: false, tabSize: 2, useSoftTabs: true, wrap: true, newLineMode: "unix" });
  session.setMode("ace/mode/yaml");
  return session;
}

// Changes only the part that differs, as one step that Undo takes back.
export function replaceText(session, text) {
  const old = session.getValue();
  if (old === text) return;
  const most = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head] === text[head]) head++;
  while (tail < most - head && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  const [from, to] = [head, old.length - tail].map((index) => session.doc.indexToPosition(index));
  session.markUndoGroup();
  session.replace(Range.fromPoints(from, to), text.slice(head, text.length - tail));
  session.markUndoGroup();
}

// Completion

export function completeWith(nameOfFile) {
  const completer = {
    identifierRegexps: [/[\w./#-]/],
    async getCompletions(_, session, position, __, callback) {
      const [text, at] = [session.getValue(), session.doc.positionToIndex(position)];
      const question = { name: nameOfFile(), before: text.slice(0, at), after: text.slice(at) };
      const { offers } = await ask("complete", question).catch(() => ({ offers: [] }));
      const listed = offers.map(({ text, help, replaces }, index) => ({
        caption: text.replace(/: $/, ""),
        value: text,
        docText: help.replaceAll("`", ""),
        score: -index,
        from: position.column - replaces,
        completer,
      }));
      callback(null, listed);
    },
    insertMatch(_, { value, from }) {
      const { row, column } = editor.getCursorPosition();
      editor.selection.setRange(new Range(row, from, row, column));
      editor.insert(value);
      if (value.endsWith(": ")) setTimeout(suggest);
    },
  };
  editor.completers = [completer];
  editor.commands.on("afterExec", ({ command, args }) => {
    if (command.name === "insertstring" && /^[a-z]$/i.test(args) && !editor.completer?.activated) suggest();
  });
}

// Nothing is selected until an arrow is pressed, so Enter never changes what was typed. Tab takes the first.
const popup = Autocomplete.for(editor);
const suggest = () => Object.assign(popup, { autoInsert: false, autoSelect: false }).showPopup(editor);
popup.keyboardHandler.removeCommand("Tab");
popup.keyboardHandler.bindKey("Tab", () => popup.insertMatch(popup.popup?.getData(Math.max(popup.popup.getRow(), 0))));

// Problems

export function showProblems(id, problems) {
  const { session } = editor;
  const own = problems.filter((problem) => problem.id === id);
  session.marks?.forEach((mark) => session.removeMarker(mark));
  session.marks = own.map(({ line, type }) => session.addMarker(new Range(line - 1, 0, line - 1, Infinity), `wb-${type}`, "fullLine"));
  session.setAnnotations(own.map(({ line, text, type }) => ({ row: line - 1, text: text.replaceAll("`", ""), type })));
  const place = (problem) =>
    problem.id === id
      ? make("button", { className: "wb-link", onclick: () => (editor.gotoLine(problem.line), editor.focus()) }, `Line ${problem.line}`)
      : make("a", { href: addressOf(problem.id) }, `${problem.id}, line ${problem.line}`);
  const item = (problem) => make("li", { className: problem.type === "error" ? "bb-ng" : "bb-warn" }, place(problem), " ", quoting(problem.text));
  byId("problems").replaceChildren(...problems.map(item));
}
