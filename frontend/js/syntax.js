import { all } from "./dom.js";

/**
 * Pointing at a part's equations, or moving the focus to them, marks the part in the source.
 * @param {HTMLElement} syntax
 */
export function linkSource(syntax) {
  const pieces = all(syntax, "[data-at]", HTMLElement);

  /** @param {HTMLElement | undefined} row */
  const light = (row) => {
    for (const piece of pieces) {
      const at = Number(piece.dataset.at);
      piece.classList.toggle("lit", at >= Number(row?.dataset.from) && at < Number(row?.dataset.to));
    }
  };

  for (const row of all(syntax, "tr[data-from]", HTMLElement)) {
    row.tabIndex = 0;
    row.addEventListener("pointerenter", () => light(row));
    row.addEventListener("focus", () => light(row));
    row.addEventListener("pointerleave", () => light(row === document.activeElement ? row : undefined));
    row.addEventListener("blur", () => light(undefined));
  }
  for (const help of all(syntax, "[data-help]", HTMLElement)) help.hidden = false;
}
