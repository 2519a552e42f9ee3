/** @import { Entry } from "./record.js" */

export const MIX = "mix";
const RECENT = 15;
const HARDEST = 5;
/** How many right first tries raise the level. A miss takes two of them back. */
const TRIES_IN_A_TOPIC = 2;
const TRIES_IN_THE_MIX = 3;
const COST_OF_A_MISS = 2;

/**
 * How a student stands in one topic.
 * `owed` counts the recent misses, in this topic or with a mistake that it cures, not yet made up for by a right first try.
 * @param {Entry[]} record
 * @param {string} topic
 * @param {string[]} cures
 */
export function standing(record, topic, cures) {
  /** @param {Entry} entry */
  const own = (entry) => (entry.topic ?? section(entry.path)) === topic;
  let owed = 0;
  for (const entry of record.slice(-RECENT)) {
    if ((own(entry) && entry.missed) || entry.mistakes.some((mistake) => cures.includes(mistake))) owed += 1;
    else if (own(entry)) owed = Math.max(0, owed - 1);
  }
  return { ...climb(record.filter(own), TRIES_IN_A_TOPIC), owed };
}

/**
 * How a student stands in the mix, which has one level for all its topics. Rehearsals count towards it.
 * @param {Entry[]} record
 */
export function standingInMix(record) {
  const mixed = record.filter((entry) => [MIX, "rehearsal"].includes(section(entry.path) ?? ""));
  return { ...climb(mixed, TRIES_IN_THE_MIX), owed: 0 };
}

/**
 * What follows /practice/ in a question's path: a topic, "mix" or "rehearsal".
 * @param {string} path
 */
export function section(path) {
  return path.match(/^\/practice\/([\w-]+)\//)?.[1];
}

/**
 * The level that these answers lead to. A student who picks another level by hand goes on from that level.
 * @param {Entry[]} answers
 * @param {number} triesForALevel
 */
function climb(answers, triesForALevel) {
  let points = 0;
  for (const { path, missed } of answers) {
    const asked = path.match(/^\/practice\/[\w-]+\/(\d)\/\d+$/)?.[1];
    const least = asked ? (Number(asked) - 1) * triesForALevel : 0;
    const most = Number(asked ?? HARDEST) * triesForALevel - 1;
    points = missed
      ? Math.max(0, Math.min(points, most) - COST_OF_A_MISS)
      : Math.min(HARDEST * triesForALevel - 1, Math.max(points, least) + 1);
  }
  return {
    tried: answers.length,
    right: answers.filter((entry) => !entry.missed).length,
    level: 1 + Math.floor(points / triesForALevel),
  };
}
