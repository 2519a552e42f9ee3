import { desk, inTurn, isBusy } from "./desk.js";
import { all } from "./dom.js";

/** @type {Record<string, number | undefined>} */
const ARROWS = { ArrowLeft: -1, ArrowRight: 1 };

/**
 * The keys of a derivation. They work only while the focus is in its form, and never in a text field.
 * @param {HTMLFormElement} form
 */
export function takeKeys(form) {
  form.toggleAttribute("data-keyed", true);
  let checking = false;
  form.addEventListener("submit", ({ submitter }) => {
    checking = !submitter?.matches(".rule-button");
  });
  form.addEventListener("keydown", (event) => {
    const { key, target } = event;
    if (!(target instanceof HTMLElement) || event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.repeat && key === "Enter" && !event.shiftKey) event.preventDefault();
    if (target.matches("textarea")) return;
    // Enter and Space keep their usual effect, except that Space waits for a row that is on its way.
    const pressing = key === "Enter" || key === " ";
    if (pressing && (target.matches("button, a, summary") || (key === " " && !isBusy()))) return;
    if (!pressing && !ARROWS[key] && !/^[a-z1-9]$/i.test(key)) return;
    event.preventDefault();
    // A second Enter must not skip the verdict that the first has asked for.
    if ((event.repeat && !ARROWS[key]) || (key === "Enter" && isBusy() && checking)) return;
    const letter = event.shiftKey ? key.toUpperCase() : key.toLowerCase();
    inTurn(() => press(key.length === 1 ? letter : key));
  });
}

/** The link to the next question has the focus when a derivation ends. Enter still follows it after a click on the page. */
export function goOnWithEnter() {
  document.addEventListener("keydown", ({ key, target, repeat }) => {
    if (key === "Enter" && !repeat && target === document.body)
      all(document, "#onward.primary", HTMLElement)[0]?.click();
  });
}

/** @param {string} key */
function press(key) {
  const form = desk();
  if (!form) return;
  const step = ARROWS[key];
  if (step) move(form, step);
  else if (key === "h") revealHint(form);
  else if (key === "t") turn(form);
  else if (key === " ") activate(all(form, ".place :focus", HTMLElement)[0]);
  else if (key === "Enter") all(form, ".primary", HTMLElement)[0]?.click();
  else activate(all(form, "[data-key]", HTMLElement).find((control) => control.dataset.key === key));
}

/** @param {HTMLElement | undefined} control */
function activate(control) {
  if (control instanceof HTMLInputElement) control.focus();
  control?.click();
}

/**
 * Goes to the next or the previous place, or else equation.
 * @param {HTMLFormElement} form
 * @param {number} step
 */
function move(form, step) {
  const places = all(form, ".place input", HTMLInputElement);
  const row = places.length > 0 ? places : all(form, ".card-line input", HTMLInputElement);
  const now = row.findIndex((input) =>
    places.length > 0 ? input.matches(":focus") : input.closest(".equation-card")?.querySelector(":checked"),
  );
  const next = row.at(now < 0 ? 0 : (now + step) % row.length);
  if (places.length > 0) next?.focus();
  else activate(next);
}

/** @param {HTMLFormElement} form */
function turn(form) {
  activate(all(form, ".equation-card:has(:checked) input:not(:checked)", HTMLInputElement)[0]);
}

/** @param {HTMLFormElement} form */
function revealHint(form) {
  const [summary] = all(form, "details.hint:not([open]) > summary, .hint details:not([open]) > summary", HTMLElement);
  summary?.click();
  summary?.parentElement?.scrollIntoView({ block: "nearest" });
  // A screen reader reads the new stage out with the summary that has the focus.
  const stage = summary?.nextElementSibling;
  if (!stage) return;
  stage.id = `hint-${form.querySelectorAll(".hint[open], .hint [open]").length}`;
  summary.setAttribute("aria-describedby", stage.id);
  summary.focus({ preventScroll: true });
}
