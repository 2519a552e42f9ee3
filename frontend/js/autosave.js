const PAUSE_MS = 600;
const RETRY_MS = 3000;
/** A browser sends a request of at most 64 KB after its page has closed. */
const LONGEST_FAREWELL = 60_000;

/**
 * Sends what is typed in a form to the server whenever the typing pauses, so that it is there if the time runs out.
 * @param {HTMLElement} status says whether the text has arrived
 */
export function autosave(status) {
  const form = status.closest("form");
  if (!form) return;
  let timer = 0;
  let unsent = false;
  let sending = false;

  /** @param {number} delay */
  const sendIn = (delay) => {
    clearTimeout(timer);
    timer = setTimeout(send, delay);
  };
  // One request at a time, so that an older text never arrives after a newer one.
  const send = async () => {
    if (!unsent || sending) return;
    unsent = false;
    sending = true;
    const reply = await post(form).catch(() => null);
    sending = false;
    const passing = !reply || reply.status === 429 || reply.status >= 500;
    status.classList.toggle("failed", !reply?.ok);
    if (passing) {
      unsent = true;
      status.textContent = status.dataset.failed ?? "";
    } else if (!reply.ok) {
      status.textContent = (await reply.json().catch(() => null))?.detail ?? status.dataset.failed;
    } else if (!unsent) {
      status.textContent = status.dataset.saved ?? "";
    }
    if (unsent) sendIn(passing ? RETRY_MS : 0);
  };

  let since = 0;
  form.addEventListener("input", () => {
    if (!unsent) since = Date.now();
    unsent = true;
    if (!status.classList.contains("failed")) status.textContent = "";
    // Someone who never pauses is still saved every few seconds.
    sendIn(Math.min(PAUSE_MS, since + RETRY_MS - Date.now()));
  });
  form.addEventListener("submit", () => {
    unsent = false;
    status.textContent = "";
  });
  form.addEventListener("htmx:sendError", () => {
    unsent = true;
    sendIn(RETRY_MS);
  });
  document.addEventListener("visibilitychange", send);
  addEventListener("pagehide", send);
}

/** @param {HTMLFormElement} form */
function post(form) {
  const body = new URLSearchParams({ autosave: "true" });
  for (const [name, value] of new FormData(form)) body.append(name, String(value));
  const headers = { Accept: "application/problem+json" };
  return fetch(form.action, { method: "POST", body, headers, keepalive: `${body}`.length < LONGEST_FAREWELL });
}
