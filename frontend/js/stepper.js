import { all, fill } from "./dom.js";

/** @type {Record<string, string | undefined>} */
const KEYS = { ArrowLeft: "back", ArrowRight: "forward", Escape: "all" };

/**
 * Lets the reader go through a trace row by row. Row 0 stands for all rows at once.
 * The solver's own trace keeps its row in the address, and takes keys from anywhere on the page.
 * @param {HTMLElement} trace
 */
export function stepper(trace) {
  const rows = all(trace, "tbody tr", HTMLTableRowElement);
  const buttons = all(trace, "[data-go]", HTMLButtonElement);
  const [controls] = all(trace, ".stepper", HTMLElement);
  const [status] = all(trace, "[role=status]", HTMLElement);
  const solver = trace.closest("#result");
  const address = solver?.getAttribute("data-address");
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
    const position = fill(status.dataset.position, row, rows.length);
    status.textContent = row === 0 ? (status.dataset.idle ?? "") : `${position}. ${rows[row - 1].dataset.reason}`;
    for (const button of buttons) {
      button.setAttribute("aria-disabled", `${target(button.dataset.go) === row}`);
    }
  };

  /** @param {string | undefined} move */
  const go = (move) => {
    show(target(move));
    rows[current - 1]?.scrollIntoView({ block: "nearest" });
    if (address) history.replaceState(null, "", current === 0 ? address : `${address}&step=${current}`);
  };

  for (const button of buttons) {
    button.addEventListener("click", () => go(button.dataset.go));
  }
  (solver ? document : trace).addEventListener("keydown", (event) => {
    if (!(event instanceof KeyboardEvent) || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const typing = event.target instanceof Element && event.target.closest("textarea, input, select");
    if (KEYS[event.key] && !typing) {
      event.preventDefault();
      go(KEYS[event.key]);
    }
  });

  const shared = solver ? Number.parseInt(new URLSearchParams(location.search).get("step") ?? "", 10) : 0;
  controls.hidden = false;
  show(shared > 0 ? Math.min(shared, rows.length) : 0);
}
