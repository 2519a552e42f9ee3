import { enhance } from "./dom.js";
import { stepper } from "./stepper.js";
import { linkSource } from "./syntax.js";
import { searchTree } from "./tree.js";
import { lightVariables } from "./variables.js";

/** Sets up every trace table, search tree and typed expression. */
export function enhanceTraces() {
  enhance("[data-stepper]", HTMLElement, stepper);
  enhance("[data-search]", HTMLElement, searchTree);
  enhance("[data-syntax]", HTMLElement, linkSource);
  lightVariables();
}
