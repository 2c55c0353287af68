// Shows what the server has drawn: a search so far, else the plan, else the stops alone.

import { $, all } from './dom.js';
import { RouteMap } from './map.js';
import { plain } from './messages.js';
import { currentOrder, isSameOrder } from './order.js';
import { state, watch } from './state.js';

const map = new RouteMap();
let shown = {};

// The server has escaped every name in the view.
function fill(view, stopsAlone) {
  const parts = new DOMParser().parseFromString(view, 'text/html');
  const part = (name) => parts.querySelector(`[data-part=${name}]`);
  for (const slot of all('[data-slot]')) {
    slot.replaceChildren(...(stopsAlone ? [] : part(slot.dataset.slot)?.childNodes ?? []));
  }
  for (const line of all('.verdict .warning, .verdict .reason, [data-slot=omissions] td + td')) {
    line.textContent = plain(line.textContent);
  }
  for (const table of all('.scroll')) table.tabIndex = 0;
  map.show(part('map'));
  if (stopsAlone) $('map-caption').textContent = 'The square is the depot. Tap a stop for its name.';
  $('experts').hidden = stopsAlone;
  $('empty').hidden = !stopsAlone || !$('map-figure').hidden;
}

function draw() {
  const { live, job, plan, seen, files, status } = state;
  const planned = live?.view ?? plan?.view;
  const stops = ((live?.view ? job?.order : plan?.order)?.files ?? files).stops?.lastModified;
  const view = planned ?? seen.view ?? '';
  $('stale').hidden = Boolean(live?.view) || !plan || isSameOrder(plan.order, currentOrder());
  if (view === shown.view && status === shown.status) return;
  if (!planned || stops !== shown.stops) map.forget();
  shown = { view, stops, status };
  fill(view, !planned);
  if (!live) $('announcement').textContent = document.querySelector('.verdict strong')?.textContent ?? '';
}

export function startView() {
  watch(['live', 'plan', 'seen', 'files', 'flags', 'columns', 'status'], draw);
}
