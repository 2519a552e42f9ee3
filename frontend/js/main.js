import { hideStaleResult } from "./answered.js";
import { enhanceAnswers } from "./answers.js";
import { autosave } from "./autosave.js";
import { countDown } from "./countdown.js";
import { enhanceDerivations } from "./derivation.js";
import { enhance } from "./dom.js";
import {
  confirmFirst,
  copyLink,
  guardUnsaved,
  offerPrint,
  offerZones,
  reportFailedRequests,
  submitOnEnter,
} from "./forms.js";
import { reportToHost } from "./framed.js";
import { logIn, prove } from "./launch.js";
import { trackProgress } from "./progress.js";
import { enhanceTraces } from "./traces.js";
import { showWaiting } from "./waiting.js";
import { keepWorking } from "./working.js";

enhanceTraces();
enhanceAnswers();
enhanceDerivations();
enhance("[data-autosave]", HTMLElement, autosave);
enhance("[data-millis-left]", HTMLElement, countDown);
enhance("[data-kept]", HTMLTextAreaElement, keepWorking);
enhance("[data-answered]", HTMLFormElement, hideStaleResult);
enhance("[data-enter-submits]", HTMLTextAreaElement, submitOnEnter);
enhance("[data-copy-link]", HTMLButtonElement, copyLink);
enhance("form [data-confirm]", HTMLButtonElement, confirmFirst);
enhance("[data-unsaved]", HTMLFormElement, guardUnsaved);
enhance("[data-zones]", HTMLInputElement, offerZones);
enhance("[data-print]", HTMLButtonElement, offerPrint);
enhance("[data-login]", HTMLAnchorElement, logIn);
enhance("[data-prove]", HTMLFormElement, prove);
enhance("[data-send-at-once]", HTMLFormElement, (form) => form.submit());
enhance("[data-framed]", HTMLElement, reportToHost);
trackProgress();
reportFailedRequests();
showWaiting();
