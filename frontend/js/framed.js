import { enhance } from "./dom.js";

/**
 * Tells the page round this frame how tall it is, and when its exercise is solved. Nothing in that is private.
 * @param {HTMLElement} body
 */
export function reportToHost(body) {
  if (parent === window) return;
  const measure = () => {
    const height = Math.ceil(body.getBoundingClientRect().height);
    // Canvas allows no script in its pages, and resizes a frame itself when it hears of this subject.
    parent.postMessage({ type: "unification-tutor:height", subject: "lti.frameResize", height }, "*");
  };
  new ResizeObserver(measure).observe(body);
  addEventListener("message", ({ data }) => data?.type === "unification-tutor:measure" && measure());

  // Browsers ignore autofocus in another site's frame.
  enhance("[data-latest]", HTMLElement, (row) => row.focus());

  if (body.dataset.framed !== "embed") return;
  enhance("[data-grade=right]", HTMLElement, () => parent.postMessage({ type: "unification-tutor:solved" }, "*"));
  // All other pages refuse to be framed.
  enhance("a[href]", HTMLAnchorElement, (link) => {
    if (!link.pathname.includes("/embed/")) link.target = "_blank";
  });
}
