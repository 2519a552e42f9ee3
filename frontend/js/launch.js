/** The steps of an LTI launch that a frame without cookies must take in the browser. */

/**
 * Runs something on the frame's own storage, which a browser may forbid.
 * @param {(storage: Storage) => string | null | void} use
 */
function stored(use) {
  try {
    return use(sessionStorage) ?? "";
  } catch {
    return "";
  }
}

/**
 * Keeps the browser's secret for this login, and goes on to the platform.
 * @param {HTMLAnchorElement} link
 */
export function logIn(link) {
  stored((storage) => storage.setItem(`lti:${link.dataset.state}`, link.dataset.secret ?? ""));
  location.replace(link.href);
}

/**
 * Sends the launch again with that secret, if this browser has it.
 * @param {HTMLFormElement} form
 */
export function prove(form) {
  const secret = form.elements.namedItem("secret");
  if (!(secret instanceof HTMLInputElement)) return;
  secret.value = stored((storage) => storage.getItem(`lti:${new FormData(form).get("state")}`));
  if (secret.value) {
    form.hidden = true;
    form.submit();
  }
}
