const SOON_MS = 5 * 60_000;

/**
 * Counts down the time that the server said was left, so a wrong clock on the student's computer does not matter.
 * The server enforces the limit. Nothing here takes the page, or what is typed on it, away.
 * @param {HTMLElement} timer
 */
export function countDown(timer) {
  const clock = timer.querySelector("[data-clock]");
  const warning = timer.querySelector("[data-warning]");
  if (!clock || !warning) return;
  const end = Date.now() + Number(timer.dataset.millisLeft);
  const tick = () => {
    const left = Math.max(0, end - Date.now());
    clock.textContent = `${digits(left)} ${timer.dataset.running}`;
    timer.classList.toggle("soon", left < SOON_MS);
    const said = (left === 0 ? timer.dataset.over : left < SOON_MS ? timer.dataset.soon : "") ?? "";
    if (warning.textContent !== said) warning.textContent = said;
    if (left > 0 && timer.isConnected) setTimeout(tick, (left % 1000) + 1);
  };
  tick();
}

/**
 * The time as 1:05:09, or as 5:09 in the last hour.
 * @param {number} millis
 */
function digits(millis) {
  const seconds = Math.floor(millis / 1000);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts
    .slice(parts[0] === 0 ? 1 : 0)
    .map((part, place) => String(part).padStart(place === 0 ? 1 : 2, "0"))
    .join(":");
}
