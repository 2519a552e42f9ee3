import { all, fill } from "./dom.js";
import { bringIntoView } from "./scrolling.js";

/** @type {Record<string, string | undefined>} */
const KEYS = { ArrowLeft: "back", ArrowRight: "forward", Escape: "all" };

/**
 * Lets the reader go through a trace row by row. Row 0 stands for all rows at once.
 * The solver's own trace keeps its row in the address, and takes keys from anywhere on the page.
 * It reports each move in a `row` event, whose detail is the id of the row, or 0.
 * @param {HTMLElement} trace
 */
export function stepper(trace) {
  const onShow = () => all(trace, "tr[data-row]:not([hidden])", HTMLTableRowElement);
  let rows = onShow();
  const buttons = all(trace, "[data-go]", HTMLButtonElement);
  const [controls] = all(trace, ".stepper", HTMLElement);
  const [status] = all(trace, "[role=status]", HTMLElement);
  const solver = trace.closest("#result");

  let current = 0;

  /** @param {string | undefined} move */
  const target = (move) => {
    if (move === "back") return Math.max(1, current === 0 ? rows.length : current - 1);
    if (move === "forward") return Math.min(rows.length, current + 1);
    return move === "first" ? 1 : 0;
  };

  /** @param {number} row */
  const show = (row) => {
    rows[current - 1]?.removeAttribute("aria-current");
    current = row;
    rows[row - 1]?.setAttribute("aria-current", "step");
    illustrate(trace, row, rows[row - 1]);
    const position = fill(status.dataset.position, row, rows.length);
    status.textContent = row === 0 ? (status.dataset.idle ?? "") : `${position}. ${rows[row - 1].dataset.reason}`;
    status.tabIndex = status.scrollHeight > status.clientHeight ? 0 : -1;
    trace.dispatchEvent(new CustomEvent("row", { detail: Number(rows[row - 1]?.dataset.row ?? 0) }));
    for (const button of buttons) {
      button.setAttribute("aria-disabled", `${target(button.dataset.go) === row}`);
    }
  };

  /** @param {string | undefined} move */
  const go = (move) => {
    show(target(move));
    if (current > 0) trace.querySelector("[data-figures]:not([hidden])")?.scrollIntoView({ block: "nearest" });
    rows[current - 1]?.scrollIntoView({ block: "nearest" });
    const address = solver?.getAttribute("data-address");
    if (address) history.replaceState(null, "", current === 0 ? address : `${address}&step=${current}`);
  };

  for (const button of buttons) {
    button.addEventListener("click", () => go(button.dataset.go));
  }
  (solver ? document : trace).addEventListener("keydown", (event) => {
    if (!(event instanceof KeyboardEvent) || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const typing = event.target instanceof Element && event.target.closest("textarea, input, select, .picture-frame");
    if (KEYS[event.key] && !typing) {
      event.preventDefault();
      go(KEYS[event.key]);
    }
  });

  trace.addEventListener("branch", () => {
    show(0);
    rows = onShow();
  });

  const shared = solver ? Number.parseInt(new URLSearchParams(location.search).get("step") ?? "", 10) : 0;
  controls.hidden = false;
  show(shared > 0 ? Math.min(shared, rows.length) : 0);
}

/**
 * Shows a row's pictures, and marks its line of the pseudo-code.
 * @param {HTMLElement} trace
 * @param {number} number
 * @param {HTMLTableRowElement | undefined} row
 */
function illustrate(trace, number, row) {
  for (const figures of all(trace, "[data-figures]", HTMLElement)) {
    figures.hidden = figures.dataset.figures !== `${number}`;
  }
  for (const frame of all(trace, "[data-figures]:not([hidden]) .picture-frame", HTMLElement)) {
    const marked = frame.querySelector(".node.fault") ?? frame.querySelector(".node.chosen, .node.changed");
    if (marked) bringIntoView(frame, marked.getBoundingClientRect());
  }
  const running = Number(row?.querySelector(".line")?.textContent);
  all(trace, ".code li", HTMLElement).forEach((line, index) => {
    line.ariaCurrent = index + 1 === running ? "step" : null;
  });
}
