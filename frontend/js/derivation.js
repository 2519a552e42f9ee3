import { desk, keepClearOfDock, keepDeskInPlace } from "./desk.js";
import { goOnWithEnter, takeKeys } from "./desk-keys.js";
import { all, enhance } from "./dom.js";
import { load, save } from "./storage.js";

export function enhanceDerivations() {
  enhance("[data-derivation]", HTMLFormElement, rememberDerivation);
  enhance("#desk", HTMLFormElement, takeKeys);
  enhance("#desk", HTMLFormElement, keepClearOfDock);
  if (!desk()) return;
  keepDeskInPlace();
  goOnWithEnter();
}

/**
 * A derivation lives in its address. This also keeps its moves, for a student who comes back by the question's link.
 * @param {HTMLFormElement} form
 */
function rememberDerivation(form) {
  const key = `derivation:${form.dataset.derivation}`;
  const moves = all(form, "input[name=move]", HTMLInputElement).map((input) => input.value);
  const [resume] = all(form, "[data-resume]", HTMLButtonElement);
  const stored = load(key);
  if (moves.length > 0) save(key, moves);
  if (!resume || !Array.isArray(stored) || stored.length === 0) return;
  resume.hidden = false;
  resume.addEventListener("click", () => {
    for (const value of stored) {
      form.append(Object.assign(document.createElement("input"), { type: "hidden", name: "move", value }));
    }
  });
}
