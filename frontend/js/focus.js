import { enhance } from "./dom.js";

/** Lets a student practise without the mouse: type an answer, press Enter to check it, and press Enter to go on. */
export function leadFocus() {
  enhance("[data-asking] .question", HTMLElement, (question) => {
    if (document.querySelector("[data-go-on]")) return;
    focusFirstField(question);
  });
  // A link such as /activity#q-3b leads to one question of many.
  addEventListener("load", () => {
    const linked = document.querySelector(".question:target");
    if (linked) focusFirstField(linked);
  });
  enhance("[data-go-on]", HTMLElement, (link) => {
    link.focus({ preventScroll: true });
    document.querySelector(".reply")?.scrollIntoView({ block: "nearest" });
  });
  document.addEventListener("keydown", (event) => {
    const link = document.querySelector("[data-go-on]");
    if (event.key !== "Enter" || !(link instanceof HTMLElement)) return;
    // An Enter that is still held down from the answer would skip the feedback.
    if (event.repeat) event.preventDefault();
    else if (event.target === document.body) link.click();
  });
}

/** @param {Element} question */
function focusFirstField(question) {
  const first = question.querySelector("form textarea, form .picks input") ?? question.querySelector("form .primary");
  if (first instanceof HTMLElement) first.focus({ preventScroll: true });
}
