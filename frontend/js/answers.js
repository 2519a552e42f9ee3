import { enhance } from "./dom.js";
import { keepDraft } from "./drafts.js";

/** Sets up every form in which a student writes an answer. */
export function enhanceAnswers() {
  enhance("form[data-draft]", HTMLFormElement, keepDraft);
}
