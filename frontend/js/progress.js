import { pickTopic, standing } from "./coach.js";
import { all, enhance, fill } from "./dom.js";
import { entries, forget, note } from "./record.js";

/** Keeps the record of grades, and shows it wherever a page has a place for it. */
export function trackProgress() {
  enhance("[data-question] [data-grade]", HTMLElement, (feedback) => {
    const path = feedback.closest("[data-question]")?.getAttribute("data-question");
    const { grade, mistake } = feedback.dataset;
    if (path && grade && grade !== "open") note(path, grade, mistake);
    show();
  });
  enhance("[data-forget]", HTMLButtonElement, (button) => {
    button.addEventListener("click", () => {
      if (confirm(button.dataset.confirm)) forget();
      show();
    });
  });
  addEventListener("pageshow", show);
  show();
}

function show() {
  const record = entries();
  const solved = new Set(record.filter((entry) => entry.solved).map((entry) => entry.path));
  /** @param {string} topics */
  const standingsIn = (topics) =>
    new Map(
      all(document, topics, HTMLDataElement).map((topic) => [
        topic.value,
        standing(record, topic.value, topic.dataset.cures?.split(" ") ?? []),
      ]),
    );
  const standings = standingsIn("data.topic");
  for (const tick of all(document, ".tick", HTMLElement)) {
    tick.hidden = !solved.has(tick.closest("[data-question]")?.getAttribute("data-question") ?? "");
  }
  for (const tally of all(document, "[data-tally]", HTMLElement)) {
    const paths = tally.dataset.tally?.split(" ") ?? [];
    const done = paths.filter((path) => solved.has(path)).length;
    tally.textContent = done > 0 ? fill(tally.dataset.text, done, paths.length) : "";
    tally.classList.toggle("finished", done === paths.length);
  }
  for (const line of all(document, "[data-standing]", HTMLElement)) {
    const { tried = 0, right = 0, level = 1, owed = 0 } = standings.get(line.dataset.standing ?? "") ?? {};
    const parts = [tried > 0 && fill(line.dataset.text, level, right, tried), owed > 0 && line.dataset.weak];
    line.textContent = parts.filter(Boolean).join(" · ");
    line.classList.toggle("weak", owed > 0);
  }
  for (const link of all(document, "a.next", HTMLAnchorElement)) {
    const topic = link.dataset.topic ?? pickTopic(standingsIn("data.topic[data-basic]"));
    link.search = `topic=${topic}&difficulty=${standings.get(topic)?.level ?? 1}`;
  }
  for (const button of all(document, "[data-forget]", HTMLElement)) {
    button.hidden = record.length === 0;
  }
}
