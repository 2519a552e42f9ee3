import { all } from "./dom.js";

/**
 * Shows the path to whichever leaf is picked, in the tree or in the list of unifiers. The page has every row already.
 * @param {HTMLElement} result
 */
export function searchTree(result) {
  const [trace] = all(result, "[data-stepper]", HTMLElement);
  const [heading] = all(result, "[data-ending]", HTMLElement);
  const rows = all(result, "tr[data-row]", HTMLTableRowElement);
  const links = all(result, "a[data-leaf]", HTMLAnchorElement);

  /** @param {HTMLAnchorElement} picked */
  const show = (picked) => {
    const leaf = picked.dataset.leaf;
    for (const row of rows) row.hidden = true;
    for (let row = rows[Number(leaf) - 1]; row; row = rows[Number(row.dataset.parent) - 1]) row.hidden = false;
    for (const link of links) link.ariaCurrent = link.dataset.leaf === leaf ? "true" : null;
    const inTree = links.find((link) => link.dataset.leaf === leaf && link.closest(".tree"));
    for (let fold = inTree?.closest("details"); fold; fold = fold.parentElement?.closest("details")) fold.open = true;
    heading.textContent = inTree?.querySelector(".ending")?.textContent ?? picked.title;
    const solver = result.closest("[data-address]");
    if (solver && picked.getAttribute("href") !== "#") {
      solver.setAttribute("data-address", picked.search);
      history.replaceState(null, "", picked.search);
    }
    trace.dispatchEvent(new Event("branch"));
    if (picked !== inTree) inTree?.scrollIntoView({ block: "nearest" });
    heading.scrollIntoView({ block: "nearest" });
  };

  for (const link of links) {
    link.addEventListener("click", (event) => {
      event.preventDefault();
      show(link);
    });
  }
}
