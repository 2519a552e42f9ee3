import { all } from "./dom.js";
import { markPath, offerOverview } from "./tree-drawing.js";

/**
 * Shows the path to whichever leaf is picked: in the drawing, in the list that folds, or in the list of unifiers.
 * The page has every row already.
 * @param {HTMLElement} result
 */
export function searchTree(result) {
  const [trace] = all(result, "[data-stepper]", HTMLElement);
  const [heading] = all(result, "[data-ending]", HTMLElement);
  const [frame] = all(result, ".search-frame", HTMLElement);
  const [overview] = all(result, "[data-overview]", HTMLButtonElement);
  const [list] = all(result, ".tree > ul", HTMLElement);
  const rows = all(result, "tr[data-row]", HTMLTableRowElement);
  const links = all(result, "a[data-leaf]", Element);

  /** @param {number} row the row that the reader has stepped to, or 0 */
  const mark = (row) => {
    const path = rows.filter((each) => !each.hidden).map((each) => Number(each.dataset.row));
    markPath(frame, path, row || (path.at(-1) ?? 0));
  };

  /** @param {Element} picked */
  const show = (picked) => {
    const leaf = picked.getAttribute("data-leaf");
    for (const row of rows) row.hidden = true;
    for (let row = rows[Number(leaf) - 1]; row; row = rows[Number(row.dataset.parent) - 1]) row.hidden = false;
    for (const link of links) link.ariaCurrent = link.getAttribute("data-leaf") === leaf ? "true" : null;
    const listed = listItem(list, leaf);
    heading.textContent = ending(picked, listed) || (heading.dataset.deeper ?? "");
    keepAddress(picked);
    trace.dispatchEvent(new Event("branch"));
    if (listed && picked !== listed) reveal(list, listed);
    const folded = picked.closest(".is-folded");
    (folded ? list : heading).scrollIntoView({ block: "nearest" });
  };

  for (const link of links) {
    // A folded node is drawn in full by the page at its address.
    if (link.closest(".is-folded") && link.getAttribute("href") !== "#") continue;
    link.addEventListener("click", (event) => {
      event.preventDefault();
      show(link);
    });
  }
  trace.addEventListener("row", (event) => mark(event instanceof CustomEvent ? event.detail : 0));
  offerOverview(frame, overview, () => mark(Number(trace.querySelector("tr[aria-current]")?.getAttribute("data-row"))));
}

/**
 * The line of the list that ends in this row.
 * @param {HTMLElement} list
 * @param {string | null} row
 */
function listItem(list, row) {
  return list.querySelector(`[data-leaf="${row}"], [data-fork="${row}"]`);
}

/**
 * What the picked branch ends in. The list does not reach the deepest leaves, which then say it themselves.
 * @param {Element} picked
 * @param {Element | null} listed
 */
function ending(picked, listed) {
  const drawn = picked.closest(".is-folded") ? null : picked.querySelector(".node-label text");
  return (listed?.querySelector(".ending") ?? drawn)?.textContent ?? picked.getAttribute("title");
}

/**
 * Unfolds the list down to an item, and scrolls the list but not the page.
 * @param {HTMLElement} list
 * @param {Element} item
 */
function reveal(list, item) {
  for (let fold = item.closest(".tree details"); fold; fold = fold.parentElement?.closest(".tree details") ?? null) {
    fold.setAttribute("open", "");
  }
  list.scrollTop += item.getBoundingClientRect().top - list.getBoundingClientRect().top - list.clientHeight / 2;
}

/**
 * The solver keeps the picked leaf in its address.
 * @param {Element} picked
 */
function keepAddress(picked) {
  const solver = picked.closest("[data-address]");
  const href = picked.getAttribute("href") ?? "#";
  if (solver && href !== "#") {
    const { search } = new URL(href, location.href);
    solver.setAttribute("data-address", search);
    history.replaceState(null, "", search);
  }
}
