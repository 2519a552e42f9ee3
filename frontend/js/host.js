/**
 * For a page that embeds the tutor. It fits each frame to its content, and fires the event "unification-tutor:solved" on a
 * frame whose exercise is solved. It is a classic script, so that any site can load it, and as often as it likes.
 */
(() => {
  const script = document.currentScript;
  if (!(script instanceof HTMLScriptElement)) return;
  const { origin } = new URL(script.src);
  const loaded = Symbol.for(`unification-tutor ${origin}`);
  if (loaded in window) return;
  Object.defineProperty(window, loaded, { value: true });

  const frames = () => [...document.querySelectorAll("iframe")].filter((frame) => frame.src.startsWith(`${origin}/`));
  addEventListener("message", (event) => {
    const frame = frames().find((each) => each.contentWindow === event.source);
    if (!frame || event.origin !== origin) return;
    if (event.data?.type === "unification-tutor:height") {
      frame.style.boxSizing = "content-box";
      frame.style.height = `${Number(event.data.height)}px`;
    } else if (event.data?.type === "unification-tutor:solved") {
      frame.dispatchEvent(new Event(event.data.type, { bubbles: true }));
    }
  });
  // A frame may have spoken before this script ran.
  for (const frame of frames()) frame.contentWindow?.postMessage({ type: "unification-tutor:measure" }, "*");
})();
