/** @import { Entry } from "./record.js" */

const RECENT = 15;
const HARDEST = 5;
/** A recent miss makes its topic this many times likelier than one without. */
const WEIGHT_OF_A_MISS = 6;

/**
 * How a student stands in one topic. Two right first tries raise the level, and a miss lowers it.
 * `owed` counts the recent misses, in this topic or with a mistake that it cures, not yet made up for by a right first try.
 * @param {Entry[]} record
 * @param {string} topic
 * @param {string[]} cures
 */
export function standing(record, topic, cures) {
  const result = { tried: 0, right: 0, level: 1, owed: 0 };
  record.forEach((entry, index) => {
    const own = entry.path.startsWith(`/practice/${topic}/`);
    if (own) {
      result.tried += 1;
      result.right += entry.missed ? 0 : 1;
      result.level = Math.min(HARDEST, Math.max(1, result.level + (entry.missed ? -1 : 0.5)));
    }
    if (index < record.length - RECENT) return;
    if ((own && entry.missed) || entry.mistakes.some((mistake) => cures.includes(mistake))) result.owed += 1;
    else if (own) result.owed = Math.max(0, result.owed - 1);
  });
  return { ...result, level: Math.floor(result.level) };
}

/**
 * Picks a topic by chance, favouring those that are owed.
 * @param {Map<string, {owed: number}>} standings
 */
export function pickTopic(standings) {
  const lots = [...standings].flatMap(([topic, { owed }]) => Array(1 + WEIGHT_OF_A_MISS * owed).fill(topic));
  return String(lots[Math.floor(Math.random() * lots.length)]);
}
