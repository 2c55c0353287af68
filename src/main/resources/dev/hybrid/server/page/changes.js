// What differs between two plans, in words.

import { $, all, count, make } from './dom.js';
import { state, watch } from './state.js';

// For each stop: its vehicle, which is empty if it is left out, and its time.
function visits(view) {
  const stops = all('[data-stop]:not([data-reload])', new DOMParser().parseFromString(view, 'text/html'));
  return new Map(stops.map((stop) => {
    const { vehicle, name } = stop.closest('[data-vehicle]').dataset;
    return [stop.dataset.stop, { vehicle, name, time: stop.dataset.time }];
  }));
}

function difference(before, after) {
  const place = after?.vehicle ? `${after.name} at ${after.time}` : 'left out';
  if (!before) return `new, ${place}`;
  if (!after) return 'cancelled';
  if (before.vehicle === after.vehicle) return '';
  return `${before.vehicle ? `was with ${before.name}` : 'was left out'}, now ${place}`;
}

export function changesBetween(earlierView, laterView) {
  const [earlier, later] = [visits(earlierView), visits(laterView)];
  const ids = [...new Set([...later.keys(), ...earlier.keys()])];
  const pairs = ids.map((id) => [id, earlier.get(id), later.get(id)]);
  return {
    moved: pairs.filter(([, before, after]) => difference(before, after))
      .map(([id, before, after]) => `${id}: ${difference(before, after)}`),
    retimed: pairs.filter(([, before, after]) => !difference(before, after) && before.time !== after.time)
      .map(([id, before, after]) => `${id}: ${after.name} at ${after.time}, was ${before.time}`),
  };
}

function draw() {
  const changes = !state.live && state.plan?.changes;
  const list = (lines) => make('ul', {}, ...lines.map((line) => make('li', {}, line)));
  $('changes').replaceChildren(...(changes ? [
    make('h2', {}, 'What changed'),
    changes.moved.length ? list(changes.moved) : make('p', {}, 'Every stop stays with its vehicle.'),
    changes.retimed.length
      ? make('details', {}, make('summary', {}, `${count(changes.retimed.length, 'stop')} at another time`), list(changes.retimed))
      : '',
  ] : []));
}

export function startChanges() {
  watch(['plan', 'live'], draw);
}
