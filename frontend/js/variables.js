import { all } from "./dom.js";

/** Pointing at a variable lights all its occurrences in the same problem. */
export function lightVariables() {
  document.addEventListener("pointerover", ({ target }) => {
    for (const lit of all(document, "var.lit", HTMLElement)) {
      lit.classList.remove("lit");
    }
    if (!(target instanceof HTMLElement) || target.localName !== "var") return;
    for (const variable of all(target.closest(".question, .example") ?? document, "var", HTMLElement)) {
      if (variable.textContent === target.textContent) variable.classList.add("lit");
    }
  });
}
