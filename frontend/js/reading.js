import { all } from "./dom.js";

const PAUSE_MS = 250;

/**
 * Shows how the text of an answer box is read, whenever the typing pauses. The text is not sent as an answer, so it is
 * neither marked nor stored.
 * @param {HTMLElement} line
 */
export function showReading(line) {
  const field = document.getElementById(line.dataset.readingOf ?? "");
  if (!(field instanceof HTMLTextAreaElement)) return;
  let timer = 0;
  let request = new AbortController();
  const update = async () => {
    const { signal } = request;
    // A reading that does not arrive is not missed: the reply to the answer shows it too.
    const reading = field.value.trim() ? await read(field, signal).catch(() => null) : null;
    if (signal.aborted) return;
    // A screen reader announces every replacement, even by the same words.
    if (!reading?.isEqualNode(line.firstChild)) line.replaceChildren(reading ?? "");
  };
  field.addEventListener("input", () => {
    clearTimeout(timer);
    request.abort();
    request = new AbortController();
    timer = setTimeout(update, PAUSE_MS);
  });
  line.hidden = false;
  update();
}

/**
 * @param {HTMLTextAreaElement} field
 * @param {AbortSignal} signal
 */
async function read(field, signal) {
  if (!field.form) return null;
  const body = new URLSearchParams({ reading: field.name, draft: field.value });
  for (const { name, value } of all(field.form, "input[type=hidden]", HTMLInputElement)) body.append(name, value);
  const reply = await fetch(field.form.action, { method: "POST", body, signal });
  return new DOMParser().parseFromString(await reply.text(), "text/html").querySelector("[data-read]");
}
