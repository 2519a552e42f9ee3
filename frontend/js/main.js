import { rememberDerivation } from "./derivation.js";
import { enhance } from "./dom.js";
import { keepDraft } from "./drafts.js";
import { confirmFirst, copyLink, offerZones, reportFailedRequests, submitOnEnter } from "./forms.js";
import { trackProgress } from "./progress.js";
import { stepper } from "./stepper.js";
import { lightVariables } from "./variables.js";

enhance("[data-stepper]", HTMLElement, stepper);
enhance("form[data-draft]", HTMLFormElement, keepDraft);
enhance("[data-enter-submits]", HTMLTextAreaElement, submitOnEnter);
enhance("[data-copy-link]", HTMLButtonElement, copyLink);
enhance("[data-derivation]", HTMLFormElement, rememberDerivation);
enhance("form [data-confirm]", HTMLButtonElement, confirmFirst);
enhance("[data-zones]", HTMLInputElement, offerZones);
trackProgress();
lightVariables();
reportFailedRequests();
