/**
 * The elements of a type that match a selector.
 * @template {Element} T
 * @param {ParentNode} root
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T[]}
 */
export function all(root, selector, type) {
  return [...root.querySelectorAll(selector)].flatMap((element) => (element instanceof type ? [element] : []));
}

/**
 * Sets up each matching element once, whether it came with the page or was swapped in later.
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {(element: T) => void} setUp
 */
export function enhance(selector, type, setUp) {
  /** @type {WeakSet<Element>} */
  const done = new WeakSet();
  const run = () => {
    for (const element of all(document, selector, type)) {
      if (!done.has(element)) {
        done.add(element);
        setUp(element);
      }
    }
  };
  document.addEventListener("htmx:afterSwap", run);
  run();
}

/**
 * A sentence from the message files, with its places {0}, {1} and so on filled.
 * @param {string | undefined} sentence
 * @param {number[]} values
 */
export function fill(sentence, ...values) {
  return (sentence ?? "").replace(/\{(\d)\}/g, (_, place) => `${values[place]}`);
}
