import { load, save } from "./storage.js";

/**
 * Keeps a pasted working for its problem, and brings it back into an empty box. Ctrl+Enter checks it.
 * @param {HTMLTextAreaElement} field
 */
export function keepWorking(field) {
  const key = `working:${field.dataset.kept}`;
  const stored = load(key);
  // Once a working has been checked, its address keeps it.
  if (field.value !== "" && field.defaultValue === stored) save(key, "");
  if (field.value === "" && typeof stored === "string") field.value = stored;
  field.addEventListener("input", () => save(key, field.value));
  field.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey))
      field.form?.requestSubmit(field.form.querySelector("button.primary"));
  });
}
