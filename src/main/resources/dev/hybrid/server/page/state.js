// The page's one state. Modules change it through update, and draw it from watch. Its values are replaced, never altered.

import { load, save } from './storage.js';

// What a reload keeps.
export const EMPTY_DAY = {
  // By their part of the form: stops, fleet, matrix and distances.
  files: {},
  // As typed. Only what the user has set is sent, since a flag overrides the file.
  flags: {},
  // For the stops and for the fleet: the heading of each field that was corrected, empty if no column holds it.
  columns: { stops: {}, fleet: {} },
  // The vehicle of each pinned stop.
  pins: [],
  budget: '10',
  isExample: false,
  // The search that was begun and has not been seen to end.
  job: null,
  // The plan in view, with the order that it was made from.
  plan: null,
};

export const state = {
  ...EMPTY_DAY,
  // The server's limits, and how it understands the order.
  status: null,
  seen: {},
  // While a search is followed: its drawing so far, and when it began.
  live: null,
  // The plans and pins that Undo goes back to.
  history: [],
  // What the page did with the earlier rules when a file came.
  notice: '',
  // Why the server cannot be used, and why it asks for its token.
  trouble: '',
  gate: null,
  unsaved: false,
};

const watchers = [];

// Calls back now, and whenever one of these keys changes.
export function watch(keys, draw) {
  watchers.push({ keys, draw });
  draw();
}

export function update(changes) {
  const changed = Object.keys(changes).filter((key) => state[key] !== changes[key]);
  Object.assign(state, changes);
  if (changed.some((key) => key in EMPTY_DAY)) {
    save(Object.fromEntries(Object.keys(EMPTY_DAY).map((key) => [key, state[key]])))
      .then(() => update({ unsaved: false }), () => update({ unsaved: true }));
  }
  for (const { keys, draw } of watchers) if (keys.some((key) => changed.includes(key))) draw();
}

export async function restore() {
  Object.assign(state, await load().catch(() => ({ unsaved: true })));
}

export function without(object, ...keys) {
  return Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key)));
}
