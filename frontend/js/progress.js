import { MIX, section, standing, standingInMix } from "./coach.js";
import { all, enhance, fill } from "./dom.js";
import { leadFocus } from "./focus.js";
import { entries, forget, nameTopic, note } from "./record.js";

/** The first three questions of a rehearsal are a level easier than the rehearsal itself. */
const EASIEST_REHEARSAL = 2;

/** Keeps the record of grades, and shows it wherever a page has a place for it. */
export function trackProgress() {
  nameTopicOnShow();
  enhance("[data-question] [data-grade]", HTMLElement, (feedback) => {
    nameTopicOnShow();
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
  leadFocus();
}

function pathOnShow() {
  return document.querySelector("[data-question]")?.getAttribute("data-question") ?? "";
}

function nameTopicOnShow() {
  const topic = document.querySelector("[data-counts-for]")?.getAttribute("data-counts-for");
  if (topic) nameTopic(pathOnShow(), topic);
}

function show() {
  const record = entries();
  const solved = new Set(record.filter((entry) => entry.solved).map((entry) => entry.path));
  const topics = all(document, "data.topic", HTMLDataElement);
  /** @param {string} topic */
  const standingIn = (topic) =>
    topic === MIX
      ? standingInMix(record)
      : standing(record, topic, topics.find((data) => data.value === topic)?.dataset.cures?.split(" ") ?? []);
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
    const { tried, right, level, owed } = standingIn(line.dataset.standing ?? "");
    const parts = [tried > 0 && fill(line.dataset.text, level, right, tried), owed > 0 && line.dataset.weak];
    line.textContent = parts.filter(Boolean).join(" · ");
    line.classList.toggle("weak", owed > 0);
  }
  const weak = topics
    .filter((data) => data.dataset.basic)
    .flatMap(({ value }) => Array(standingIn(value).owed).fill(`&weak=${value}`));
  for (const link of all(document, "a.next", HTMLAnchorElement)) {
    // A link that names no topic stays with that of the question on show, as at the end of a derivation.
    const topic = link.dataset.topic ?? ("mix" in link.dataset ? MIX : (section(pathOnShow()) ?? MIX));
    const difficulty = `difficulty=${standingIn(topic).level}`;
    link.search = topic === MIX ? difficulty + weak.join("") : `topic=${topic}&${difficulty}`;
  }
  for (const link of all(document, "a[data-rehearse]", HTMLAnchorElement)) {
    link.search = `difficulty=${Math.max(EASIEST_REHEARSAL, standingIn(MIX).level)}`;
  }
  for (const button of all(document, "[data-forget]", HTMLElement)) {
    button.hidden = record.length === 0;
  }
}
