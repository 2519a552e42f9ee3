import { all } from "./dom.js";
import { load, save } from "./storage.js";

/**
 * Keeps what is filled in, so that a reload or a closed tab loses nothing. A draft is a list of name and value pairs.
 * @param {HTMLFormElement} form
 */
export function keepDraft(form) {
  const key = `draft:${form.dataset.draft}`;
  const texts = all(form, "textarea", HTMLTextAreaElement);
  const boxes = all(form, "input[type=radio], input[type=checkbox]", HTMLInputElement);
  const stored = load(key);
  if (Array.isArray(stored)) {
    const draft = stored.filter(Array.isArray);
    for (const field of texts) {
      field.value = draft.find(([name]) => name === field.name)?.[1] ?? field.value;
    }
    for (const box of boxes) {
      box.checked = draft.some(([name, value]) => name === box.name && value === box.value);
    }
  }
  form.addEventListener("input", () => {
    const filled = [...texts, ...boxes.filter((box) => box.checked)];
    save(
      key,
      filled.map(({ name, value }) => [name, value]),
    );
  });
}
