/**
 * Enter sends the form, and Shift+Enter starts a new line.
 * @param {HTMLTextAreaElement} field
 */
export function submitOnEnter(field) {
  field.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !event.shiftKey && !event.isComposing) {
      event.preventDefault();
      field.form?.requestSubmit(field.form.querySelector("button.primary"));
    }
  });
}

/**
 * Copies the address of the problem and row on show.
 * @param {HTMLButtonElement} button
 */
export function copyLink(button) {
  const label = button.textContent;
  button.hidden = false;
  button.addEventListener("click", async () => {
    const address = location.search ? "" : (button.closest("[data-address]")?.getAttribute("data-address") ?? "");
    try {
      await navigator.clipboard.writeText(new URL(address, location.href).href);
      button.textContent = button.dataset.done ?? label;
    } catch {
      button.textContent = button.dataset.failed ?? label;
    }
  });
  button.addEventListener("blur", () => {
    button.textContent = label;
  });
}

/** A request that fails in the background leaves the page as it is, so the reader has to be told. */
export function reportFailedRequests() {
  const notice = document.getElementById("offline");
  if (!notice) return;
  const unanswered = notice.textContent;
  document.addEventListener("htmx:beforeRequest", () => {
    notice.hidden = true;
  });
  for (const failure of ["htmx:sendError", "htmx:timeout", "htmx:responseError"]) {
    document.addEventListener(failure, (event) => {
      /** @type {XMLHttpRequest | undefined} */
      const request = event instanceof CustomEvent ? event.detail.xhr : undefined;
      const explained = request?.getResponseHeader("Content-Type")?.includes("problem+json");
      notice.textContent = request && explained ? JSON.parse(request.responseText).detail : unanswered;
      notice.hidden = false;
    });
  }
}

/** @param {HTMLButtonElement} button */
export function confirmFirst(button) {
  button.addEventListener("click", (event) => {
    if (!confirm(button.dataset.confirm)) event.preventDefault();
  });
}

/**
 * Asks before a link or a closed tab would drop what has been typed into the form and not saved.
 * @param {HTMLFormElement} form
 */
export function guardUnsaved(form) {
  let sending = false;
  form.addEventListener("submit", () => {
    sending = true;
  });
  form.addEventListener("input", () => {
    sending = false;
  });
  addEventListener("beforeunload", (event) => {
    const fields = new Map(new FormData(form));
    const changed = [...fields].some(([name, was]) => name.startsWith("was-") && fields.get(name.slice(4)) !== was);
    if (changed && !sending) event.preventDefault();
  });
}

/**
 * Lists the time zones, and starts with the browser's own.
 * @param {HTMLInputElement} field
 */
export function offerZones(field) {
  const list = Object.assign(document.createElement("datalist"), { id: "zones" });
  list.append(...Intl.supportedValuesOf("timeZone").map((zone) => new Option("", zone)));
  field.form?.append(list);
  field.value ||= Intl.DateTimeFormat().resolvedOptions().timeZone;
}

/** @param {HTMLButtonElement} button */
export function offerPrint(button) {
  button.hidden = false;
  button.addEventListener("click", () => print());
}
