import { enhance } from "./dom.js";
import { keepDraft } from "./drafts.js";
import { showReading } from "./reading.js";
import { offerSigns } from "./signs.js";

/** Sets up every form in which a student writes an answer. */
export function enhanceAnswers() {
  enhance("form[data-draft]", HTMLFormElement, keepDraft);
  enhance(".question > form", HTMLFormElement, (form) => {
    form.addEventListener("input", () =>
      form.toggleAttribute("data-edited", !form.nextElementSibling?.querySelector("[data-grade=shown]")),
    );
    form.addEventListener("htmx:afterRequest", () => form.removeAttribute("data-edited"));
  });
  enhance("[data-reading-of]", HTMLElement, showReading);
  enhance("[data-signs-for]", HTMLElement, offerSigns);
  enhance("[data-asks-reason]", HTMLElement, (request) => {
    const reasons = request.closest(".question")?.querySelector("select[name=reason]");
    if (reasons instanceof HTMLElement) reasons.focus();
  });
}
