import { all } from "./dom.js";

/**
 * Sends the form of a derivation in the background, so that the page stays where it is from row to row.
 * What the student does while a row is on its way waits here, and is then done on the new row.
 */

/** @type {(() => void)[]} */
let waiting = [];
let busy = false;

const STATE = "body:not([data-framed]) .desk:not(.at-typed) .state";
const CONTROLS = "#desk :is(button:not([type=button]), [type=radio])";
const REFUSED = "#latest :is(.wrong, .unreadable), .notice.refused";

export function desk() {
  const form = document.getElementById("desk");
  return form instanceof HTMLFormElement ? form : undefined;
}

export function isBusy() {
  return busy;
}

/**
 * Does something now, or else as soon as the rows before it have arrived.
 * @param {() => void} action
 */
export function inTurn(action) {
  waiting.push(action);
  carryOn();
}

function carryOn() {
  while (!busy && waiting.length > 0) waiting.shift()?.();
}

export function keepDeskInPlace() {
  let address = here();
  let restore = () => {};

  onRequest("beforeRequest", () => {
    busy = true;
  });
  onRequest("beforeSwap", (detail) => {
    const reply = new DOMParser().parseFromString(detail.xhr.responseText, "text/html");
    const url = detail.xhr.responseURL;
    const redirected = url !== desk()?.action;
    detail.shouldSwap = reply.querySelector("#content #derive") !== null;
    if (!detail.shouldSwap) {
      // A student who has been signed out is sent to another page.
      if (redirected && !detail.isError) location.assign(url);
      return;
    }
    detail.isError = false;
    for (const start of all(reply, "[data-start]", HTMLElement)) {
      start.removeAttribute("autofocus");
      start.removeAttribute("data-latest");
    }
    // htmx would copy the height of a field that was dragged larger, and the page's policy refuses that.
    for (const sized of all(document, "#desk [style]", HTMLElement)) sized.removeAttribute("style");
    detail.serverResponse = reply.getElementById("content")?.innerHTML;
    const next = redirected || !desk()?.dataset.derivation ? url : withoutMoves();
    if (next !== location.href) history.pushState(null, "", next);
    address = here();
    restore = rememberPlace();
  });
  document.addEventListener("htmx:afterSettle", () => {
    restore();
    restore = () => {};
  });
  onRequest("afterRequest", (detail) => {
    // What was pressed after a refused move was meant for a row that has not come.
    if (!detail.successful || document.querySelector(REFUSED)) waiting = [];
    queueMicrotask(() => {
      busy = false;
      carryOn();
    });
  });
  addEventListener("popstate", () => here() !== address && location.reload());
  document.addEventListener("click", holdClick, true);
  showDesk();
}

/** Where the heading leaves too little space for the equations, the desk goes to the top of the screen. */
function showDesk() {
  const state = document.querySelector(STATE);
  const margin = state ? Number.parseFloat(getComputedStyle(state).scrollMarginBottom) : 0;
  if (state && state.getBoundingClientRect().bottom + margin > innerHeight) desk()?.scrollIntoView();
}

/**
 * On a phone the rules and the verdict lie over the foot of the screen. What has the focus must stay above them.
 * @param {HTMLFormElement} form
 */
export function keepClearOfDock(form) {
  const measure = () => {
    const height = form.querySelector(".dock")?.clientHeight ?? 0;
    document.documentElement.style.setProperty("--dock", `${height + 12}px`);
  };
  measure();
  form.addEventListener("focusin", ({ target }) => {
    measure();
    if (target instanceof HTMLInputElement && target.matches(":focus-visible")) {
      target.scrollIntoView({ block: "nearest" });
    }
  });
}

/** Rows that have outgrown the address are kept by the browser. After a reload, the first row offers to continue them. */
function withoutMoves() {
  const url = new URL(location.href);
  for (const name of ["move", "pending", "place", "do", "rest"]) url.searchParams.delete(name);
  return url.href;
}

function here() {
  return location.pathname + location.search;
}

/**
 * @param {string} name of an htmx event
 * @param {(detail: any) => void} listener for those of the desk's requests
 */
function onRequest(name, listener) {
  document.addEventListener(`htmx:${name}`, (event) => {
    if (event instanceof CustomEvent && event.detail.requestConfig?.elt.id === "desk") listener(event.detail);
  });
}

/**
 * A double click applies a rule once. A click on a row that is being replaced is made again on the new row.
 * @param {MouseEvent} event
 */
function holdClick(event) {
  const control = event.target instanceof Element ? event.target.closest(CONTROLS) : null;
  if (!control) return;
  const [name, value] = [control.getAttribute("name"), control.getAttribute("value")];
  const doubled = event.detail > 1 && control.localName === "button" && value !== "undo";
  if (control.localName === "button" && (doubled || busy)) event.preventDefault();
  if (!busy || doubled || control.matches(".primary")) return;
  inTurn(() =>
    all(document, CONTROLS, HTMLElement)
      .find((other) => other.getAttribute("name") === name && other.getAttribute("value") === value)
      ?.click(),
  );
}

/** Gives what puts the scroll position, the focus and the open pseudo-code back after a swap. */
function rememberPlace() {
  const top = scrollY;
  const focused = document.activeElement;
  const listing = document.querySelector("#listing[open]") !== null;
  return () => {
    const form = desk();
    if (!form) return;
    form.querySelector("#listing")?.toggleAttribute("open", listing);
    scrollTo({ top });
    const refused = document.querySelector(REFUSED) !== null;
    const stays = !form.querySelector(".ended") && (focused?.localName !== "textarea" || refused);
    const same = stays && focused?.id !== "desk" && focused?.id ? document.getElementById(focused.id) : null;
    const [start = form] = all(form, "[data-start]", HTMLElement);
    const target = same && !same.matches(":disabled") ? same : start;
    target.setAttribute("aria-describedby", "latest");
    target.focus({ preventScroll: true });
    // Nothing moves unless the new row would be out of sight.
    for (const needed of [form.querySelector(STATE), form.querySelector("#latest"), start]) {
      needed?.scrollIntoView({ block: "nearest" });
    }
  };
}
