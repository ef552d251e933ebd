// Dialogs, and the line that tells what was done.

import { byId, make, quoting } from "./dom.js";

export const field = (label, control) => make("label", { className: "wb-field" }, label, control);
export const input = (name, value = "", required = true) => make("input", { name, value, required, autocomplete: "off", spellcheck: false });
export const select = (name, options) => make("select", { name }, options.map(([value, words]) => make("option", { value }, words)));
export const warning = (words) => make("p", { className: "wb-alert" }, words);

// `choices` has the work of each button, by its words. It takes the form's values. If it fails, the dialog says why and stays.
export function dialog(title, content, choices, className = "") {
  const refusal = make("p", { className: "wb-alert", role: "alert", hidden: true });
  const cancel = make("button", { type: "button", onclick: () => box.close() }, "Cancel");
  const buttons = Object.keys(choices).map((words, i) => make("button", { value: words, className: i ? "" : "wb-main" }, words));
  const fields = make("fieldset", {}, content, refusal, make("div", { className: "wb-bar" }, buttons, cancel));
  const form = make("form", {}, make("h2", {}, title), fields);
  const box = make("dialog", { className, ariaLabel: title, onclose: () => box.remove() }, form);
  form.onsubmit = async (event) => {
    event.preventDefault();
    const [values, focused] = [Object.fromEntries(new FormData(form)), document.activeElement];
    fields.disabled = refusal.hidden = true;
    try {
      const next = await choices[event.submitter.value](values);
      box.close();
      await next?.();
    } catch (error) {
      if (!box.open) return tell(error.message, true);
      refusal.replaceChildren(...quoting(error.message));
      fields.disabled = refusal.hidden = false;
      focused.focus();
    }
  };
  document.body.append(box);
  box.showModal();
  return form;
}

// What is `important` stays until it is closed.
let timer;
export function tell(content, isImportant = false) {
  const close = () => byId("told").replaceChildren();
  const words = make("div", {}, typeof content === "string" ? quoting(content) : content);
  byId("told").replaceChildren(words, make("button", { onclick: close, ariaLabel: "Close" }, "×"));
  clearTimeout(timer);
  if (!isImportant) timer = setTimeout(close, 6000);
}
