import { all } from "./dom.js";

/**
 * Each button of the row puts its sign at the caret of the row's field.
 * @param {HTMLElement} row
 */
export function offerSigns(row) {
  row.hidden = false;
  // The field keeps the focus, so a phone's keyboard stays open.
  row.addEventListener("mousedown", (event) => event.preventDefault());
  for (const button of all(row, "button", HTMLButtonElement)) {
    button.addEventListener("click", () => {
      const field = document.getElementById(row.dataset.signsFor ?? "");
      if (field instanceof HTMLTextAreaElement || field instanceof HTMLInputElement) insert(field, button.value);
    });
  }
}

/**
 * @param {HTMLTextAreaElement | HTMLInputElement} field
 * @param {string} sign
 */
function insert(field, sign) {
  const end = field.value.length;
  field.setRangeText(sign, field.selectionStart ?? end, field.selectionEnd ?? end, "end");
  field.focus();
  field.dispatchEvent(new Event("input", { bubbles: true }));
}
