import { all } from "./dom.js";
import { bringIntoView } from "./scrolling.js";

/**
 * Marks a path in a drawn search tree, and scrolls the drawing so that the node of the current row is in view.
 * @param {HTMLElement} frame
 * @param {number[]} path the ids of its rows
 * @param {number} row
 */
export function markPath(frame, path, row) {
  const steps = all(frame, ".step", SVGGElement);
  /** @type {(step: SVGGElement, id: number) => boolean} */
  const holds = (step, id) => Number(step.dataset.from) <= id && id <= Number(step.dataset.to);
  const [root] = steps;
  const current = steps.find((step) => holds(step, row)) ?? root;
  for (const step of steps) {
    step.classList.toggle("on-path", step === root || path.some((id) => holds(step, id)));
    step.classList.toggle("current", step === current);
  }
  const [body] = all(current, ".body", Element);
  bringIntoView(frame, body.getBoundingClientRect());
}

/**
 * Offers to shrink a drawing that is wider than its frame, for a look at the shape of the whole tree.
 * @param {HTMLElement} frame
 * @param {HTMLButtonElement} button
 * @param {() => void} resized is called whenever the drawing or its frame changes size, as when a fold around them opens
 */
export function offerOverview(frame, button, resized) {
  button.addEventListener("click", () => {
    button.ariaPressed = `${frame.classList.toggle("overview")}`;
    resized();
  });
  new ResizeObserver(() => {
    button.hidden = frame.scrollWidth <= frame.clientWidth && button.ariaPressed !== "true";
    resized();
  }).observe(frame);
}
