import { all } from "./dom.js";
import { load, save } from "./storage.js";

/**
 * Keeps what is filled in, so that a reload or a closed tab loses nothing. A draft is a list of name and value pairs.
 * @param {HTMLFormElement} form
 */
export function keepDraft(form) {
  const key = `draft:${form.dataset.draft}`;
  const stored = load(key);
  const draft = Array.isArray(stored) ? stored.filter(Array.isArray) : [];
  for (const field of all(form, "textarea", HTMLTextAreaElement)) {
    field.value ||= draft.find(([name]) => name === field.name)?.[1] ?? "";
  }
  if (!form.querySelector("input:checked")) {
    for (const box of all(form, "input[type=radio], input[type=checkbox]", HTMLInputElement)) {
      box.checked = draft.some(([name, value]) => name === box.name && value === box.value);
    }
  }
  form.addEventListener("input", () => save(key, [...new FormData(form)]));
}
