/** How many pixels to leave between the current node and the edge of its frame. */
const MARGIN = 12;

/**
 * Scrolls the frame but not the page, and only if the node is not wholly in view.
 * @param {HTMLElement} frame
 * @param {DOMRect} node
 */
export function bringIntoView(frame, node) {
  const view = frame.getBoundingClientRect();
  if (node.left < view.left || node.right > view.left + frame.clientWidth) {
    frame.scrollLeft += node.left + node.width / 2 - view.left - frame.clientWidth / 2;
  }
  // The node goes to the bottom of the frame, so that the path above it shows.
  const below = node.bottom + MARGIN - view.top - frame.clientHeight;
  if (below > 0 || node.top < view.top) frame.scrollTop += below;
}
