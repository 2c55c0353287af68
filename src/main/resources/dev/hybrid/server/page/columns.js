// What each column of the stops and of the fleet was taken for, and the user's corrections.

import { $, make } from './dom.js';
import { state, update, watch } from './state.js';

const FIELDS = {
  stops: {
    id: 'Name', lat: 'Latitude', lon: 'Longitude', position: 'Both coordinates', x: 'x', y: 'y',
    open: 'Earliest time', close: 'Latest time', window: 'Time window', service: 'Time at the stop', demand: 'Load',
    weight: 'Urgency', prize: 'Value', required: 'Must be served', skills: 'Skills needed',
    latePrice: 'Price of lateness', penalty: 'Price if left out',
    demand2: 'Second load', demand3: 'Third load', pickup: 'Load to collect', pickup2: 'Second load to collect',
    pickup3: 'Third load to collect', release: 'Goods ready at depot', vehicles: 'Only these vehicles',
    type: 'Pickup or delivery', order: 'Order of a shipment',
    pickupLat: 'Pickup: latitude', pickupLon: 'Pickup: longitude', pickupPosition: 'Pickup: both coordinates',
    pickupX: 'Pickup: x', pickupY: 'Pickup: y', pickupOpen: 'Pickup: earliest time', pickupClose: 'Pickup: latest time',
    pickupWindow: 'Pickup: time window', pickupService: 'Pickup: time at the stop',
  },
  fleet: {
    id: 'Name', count: 'How many', available: 'Available', start: 'Starts at', end: 'Ends at', returns: 'Returns',
    startLat: 'Start: latitude', startLon: 'Start: longitude', endLat: 'End: latitude', endLon: 'End: longitude',
    startX: 'Start: x', startY: 'Start: y', endX: 'End: x', endY: 'End: y',
    open: 'Shift begins', close: 'Shift ends', shift: 'Whole shift', maxDuration: 'Longest day',
    break: 'Whole break', breakOpen: 'Break: earliest start', breakClose: 'Break: latest start', breakEnd: 'Break: latest end',
    breakLength: 'Break: length', capacity: 'Capacity', capacity2: 'Second capacity', capacity3: 'Third capacity',
    skills: 'Skills', maxStops: 'Most stops', maxDistance: 'Longest route', reloads: 'Reloads at', first: 'First stops',
    profile: 'Travels by', fixedCost: 'Price if used', travelCost: 'Price of driving time', distanceCost: 'Price of distance',
    durationCost: 'Price of working time',
  },
};

// Fields that a column can be taken for, but not be given.
const FIXED = { windows: 'One of the windows', pickupWindows: 'One of the windows', breaks: 'One of the breaks' };

export const fieldName = (part, field) => FIELDS[part][field] ?? FIXED[field] ?? field;

function choose(part, name, before, after) {
  const chosen = Object.fromEntries(Object.entries(state.columns[part]).filter(([, named]) => named !== name));
  if (after) chosen[after] = name;
  else if (before in FIELDS[part]) chosen[before] = '';
  update({ columns: { ...state.columns, [part]: chosen } });
}

// A column's name is its heading, with its place where another has the same.
function row(part, { names, fields, rows }, column) {
  const field = fields[column];
  const samples = rows.map((cells) => cells[column]).filter(Boolean).slice(0, 3).join(' · ');
  const id = `${part}-column-${column}`;
  const fixed = Boolean(field) && !(field in FIELDS[part]);
  const choices = Object.entries(fixed ? { [field]: fieldName(part, field) } : { '': 'Not used', ...FIELDS[part] });
  const select = make('select', { id, disabled: fixed, className: field ? '' : 'ignored' },
    ...choices.map(([value, words]) => new Option(words, value, false, value === field)));
  select.addEventListener('change', () => choose(part, names[column], field, select.value));
  return make('div', { className: 'column' },
    make('label', { htmlFor: id }, make('b', {}, names[column]), make('span', { className: 'quiet' }, samples)), select);
}

function draw(part, title, sheet) {
  const { headings = [], fields = [] } = sheet ?? {};
  const panel = $(`${part}-columns`);
  const focused = panel.contains(document.activeElement) && document.activeElement.id;
  panel.hidden = headings.length === 0;
  panel.firstElementChild.textContent = `${title}: ${fields.filter(Boolean).length} of ${headings.length} used`;
  panel.lastElementChild.replaceChildren(...headings.flatMap((heading, column) => (heading ? [row(part, sheet, column)] : [])));
  if (focused) $(focused)?.focus();
}

export function startColumns() {
  watch(['seen'], () => {
    draw('stops', 'Columns', state.seen);
    draw('fleet', 'Columns of the vehicles', state.seen.fleet);
  });
}
