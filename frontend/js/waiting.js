/** Most replies come sooner than this, and need no notice. */
const PATIENCE_MS = 400;

/** A search may take some seconds, so the page says that it is under way. */
export function showWaiting() {
  const notice = document.getElementById("waiting");
  if (!notice) return;
  let timer = 0;
  const stop = () => {
    clearTimeout(timer);
    notice.hidden = true;
  };
  const start = () => {
    stop();
    timer = setTimeout(() => {
      notice.hidden = false;
    }, PATIENCE_MS);
  };
  document.addEventListener("submit", (event) => {
    const download = event.submitter?.getAttribute("name") === "format";
    if (!event.defaultPrevented && !download) start();
  });
  document.addEventListener("click", (event) => {
    const here = !(event.ctrlKey || event.metaKey || event.shiftKey);
    if (here && event.target instanceof Element && event.target.closest(".examples a")) start();
  });
  document.addEventListener("htmx:beforeRequest", start);
  document.addEventListener("htmx:afterRequest", stop);
  addEventListener("pageshow", stop);
}
