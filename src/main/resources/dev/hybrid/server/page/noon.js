// Plans the rest of the day from a time on, without some vehicles.

import { $, all, make } from './dom.js';
import { planFile } from './downloads.js';
import { solve } from './job.js';
import { clearErrors, showError } from './messages.js';
import { state, watch } from './state.js';

const HINT = 'Give the time as the timetables have it, such as 12:30.';

async function replan() {
  clearErrors();
  const time = $('now').value.trim();
  if (!/^(\d{1,2}:[0-5]\d|\d+(\.\d+)?)$/.test(time)) {
    showError({ field: 'now', message: HINT });
    $('now').focus();
    return;
  }
  const gone = all('#without :checked').map((box) => box.value);
  try {
    const start = new File([await planFile('json')], 'plan.json');
    const keys = [['now', time], ...gone.map((vehicle) => ['without', vehicle])];
    await solve({ keys, parts: { start }, compared: true, now: { time, gone } });
  } catch ({ message, isTold }) {
    showError({ field: 'now', message, isTold });
  }
}

function draw() {
  const { view = '', now } = state.plan ?? {};
  const vehicles = all('[data-vehicle]:not([data-vehicle=""])', new DOMParser().parseFromString(view, 'text/html'));
  $('without').replaceChildren(...vehicles.map(({ dataset: { vehicle, name } }) => (
    make('label', {}, make('input', { type: 'checkbox', value: vehicle, checked: Boolean(now?.gone.includes(vehicle)) }), ` ${name}`))));
  if (now) $('now').value = now.time;
  $('noon').querySelector('details').open ||= Boolean(now);
}

export function startNoon() {
  $('noon').addEventListener('submit', (event) => {
    event.preventDefault();
    replan();
  });
  let drawn;
  watch(['plan', 'live'], () => {
    if (drawn !== state.plan?.view) draw();
    drawn = state.plan?.view;
    $('noon').hidden = !state.plan?.isFound || Boolean(state.live);
  });
}
