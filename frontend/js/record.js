import { load, save } from "./storage.js";

/**
 * What this browser remembers about one question.
 * @typedef {object} Entry
 * @property {string} path
 * @property {boolean} missed it was answered wrongly, or its answer was shown, before it was solved
 * @property {boolean} solved
 * @property {string[]} mistakes
 * @property {string} [topic] for a question whose path does not name its topic
 */

const KEY = "record";
const LAST_TOPIC = "last-topic";
const MOST_DRILLS = 2000;

/** @returns {Entry[]} the oldest first */
export function entries() {
  const stored = load(KEY);
  return Array.isArray(stored)
    ? stored.filter((entry) => typeof entry?.path === "string" && Array.isArray(entry.mistakes))
    : [];
}

/**
 * Notes a grade. Noting it again changes nothing, so a reload does not count twice.
 * @param {string} path
 * @param {string} grade right, wrong or shown
 * @param {string | undefined} mistake
 */
export function note(path, grade, mistake) {
  const record = entries();
  const entry = record.find((old) => old.path === path) ?? { path, missed: false, solved: false, mistakes: [] };
  if (entry.solved) return;
  const before = JSON.stringify(entry);
  entry.solved = grade === "right";
  entry.missed ||= grade !== "right";
  if (mistake && !entry.mistakes.includes(mistake)) entry.mistakes.push(mistake);
  if (JSON.stringify(entry) === before) return;
  const last = load(LAST_TOPIC);
  if (Array.isArray(last) && last[0] === path) entry.topic = last[1];
  const others = record.filter((old) => old !== entry);
  const oldest = new Set(others.filter((old) => old.path.startsWith("/practice/")).slice(0, -MOST_DRILLS));
  save(KEY, [...others.filter((old) => !oldest.has(old)), entry]);
}

/**
 * Names the topic of the question on show, for a grade that is noted here or on the question's derivation page.
 * @param {string} path
 * @param {string} topic
 */
export function nameTopic(path, topic) {
  save(LAST_TOPIC, [path, topic]);
}

export function forget() {
  save(KEY, []);
}
