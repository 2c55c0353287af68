// Files that are chosen or dropped, and the examples.

import { call } from './api.js';
import { $, all } from './dom.js';
import { clearErrors, showError } from './messages.js';
import { send } from './order.js';
import { EMPTY_DAY, state, update, watch, without } from './state.js';

const EXAMPLES = {
  deliveries: { files: { stops: 'deliveries.csv' }, flags: { vehicles: '2', capacity: '12' } },
  city: { files: { stops: 'city.csv' }, flags: { vehicles: '5', capacity: '55', objective: 'cost' } },
  repairs: { files: { stops: 'repairs.csv', fleet: 'repairs-fleet.csv' }, flags: { objective: 'cost' } },
  courier: { files: { stops: 'courier.csv', fleet: 'courier-fleet.csv' }, flags: { objective: 'latency' } },
  parcels: { files: { stops: 'parcels.csv', fleet: 'parcels-fleet.csv' }, flags: { objective: 'cost' } },
};

// These would override a list of vehicles.
const FLEET_FLAGS = ['vehicles', 'capacity'];

const arrivals = {};

// The choices that still fit a file: all if it has the same headings, and else those whose heading it has.
function fitting(chosen, before, after) {
  const names = after?.names ?? [];
  return String(before?.names) === String(names)
    ? chosen
    : Object.fromEntries(Object.entries(chosen).filter(([, name]) => name && names.includes(name)));
}

// What becomes of the earlier files, rules and choices when these stops come.
async function withStops(file) {
  if (state.isExample) return { ...EMPTY_DAY, budget: state.budget, files: { stops: file }, history: [], notice: '' };
  const look = (flags) => send('inspect', { ...EMPTY_DAY, files: { stops: file }, flags }).catch(() => null);
  const isUntouched = !Object.keys({ ...state.flags, ...without(state.files, 'stops'), ...state.columns.stops }).length;
  let bare = isUntouched ? null : await look({});
  const { sheet } = state.flags;
  const hasSheet = !bare || bare.sheets.includes(sheet);
  if (bare && hasSheet) bare = await look({ sheet });
  const isCorrection = file.name === state.files.stops?.name;
  const bringsFleet = !isCorrection && Boolean(bare?.fleet);
  const flags = without(state.flags, ...(hasSheet ? [] : ['sheet']), ...(bringsFleet ? FLEET_FLAGS : []));
  const files = { ...without(state.files, ...(bringsFleet ? ['fleet'] : [])), stops: file };
  const stops = bare ? fitting(state.columns.stops, state.seen, bare) : state.columns.stops;
  const inherits = state.files.stops && !isCorrection && Object.keys({ ...flags, ...files, ...stops }).length > 1;
  const notice = [
    bringsFleet && `${file.name} lists its own vehicles, which replace the earlier ones and their capacity.`,
    !isCorrection && state.pins.length && 'The pins were for the earlier sheet, and are removed.',
    inherits && `What is listed here was set before ${file.name} came, and applies to it too.`,
  ].filter(Boolean).join(' ');
  const columns = { stops, fleet: bringsFleet ? {} : state.columns.fleet };
  return { files, flags, columns, notice, pins: isCorrection ? state.pins : [] };
}

function withFleet(file) {
  const dropped = FLEET_FLAGS.some((flag) => flag in state.flags);
  return {
    files: { ...state.files, fleet: file },
    flags: without(state.flags, ...FLEET_FLAGS),
    columns: file.name === state.files.fleet?.name ? state.columns : { ...state.columns, fleet: {} },
    notice: dropped ? `${file.name} replaces the number of vehicles and the capacity that were typed.` : '',
  };
}

async function take(part, file) {
  if (!file) return;
  clearErrors();
  const limit = state.status?.maxBody ?? Infinity;
  if (file.size > limit) {
    showError({ field: part, message: `${file.name} is past this server's limit of ${limit >> 20} MB.` });
    return;
  }
  arrivals[part] = file;
  // A copy, since a browser refuses to send a file that has been saved again.
  const copy = await file.arrayBuffer().then((bytes) => new File([bytes], file.name, { lastModified: Date.now() }), () => null);
  if (!copy) {
    showError({ field: part, message: `${file.name} cannot be read. Choose a file, not a folder.` });
    return;
  }
  const changes = part === 'stops' ? await withStops(copy)
    : part === 'fleet' ? withFleet(copy) : { files: { ...state.files, [part]: copy } };
  if (arrivals[part] !== file) return;
  if (part === 'stops' && !state.files.stops) $('stops-columns').open = true;
  update(changes);
}

async function takeExample({ files, flags }) {
  const fetched = await Promise.all(Object.entries(files).map(async ([part, name]) => (
    [part, new File([await call('GET', `page/${name}`, { as: 'blob' })], name, { lastModified: Date.now() })])));
  const isOwn = state.files.stops && !state.isExample;
  if (isOwn && !confirm('The example takes the place of your sheet, rules and plan. Go on?')) return;
  $('stops-columns').open = false;
  const { budget } = state;
  update({ ...EMPTY_DAY, budget, files: Object.fromEntries(fetched), flags, isExample: true, history: [], notice: '' });
}

export function startFiles() {
  for (const input of all('[type=file]')) {
    input.addEventListener('change', () => {
      // Plan waits for a file that is still being looked at.
      arrivals.done = take(input.id, input.files[0]).finally(() => { input.value = ''; });
    });
  }
  for (const button of all('[data-example]')) {
    button.addEventListener('click', () => {
      arrivals.done = takeExample(EXAMPLES[button.dataset.example]).catch(showError);
    });
  }
  // A file that is dropped anywhere else is the stops, and must not replace the page.
  const zone = (event) => event.target.closest?.('[data-drop]') ?? document.querySelector('[data-drop=stops]');
  addEventListener('dragover', (event) => {
    event.preventDefault();
    zone(event).classList.add('over');
  });
  addEventListener('dragleave', (event) => zone(event).classList.remove('over'));
  addEventListener('drop', (event) => {
    event.preventDefault();
    zone(event).classList.remove('over');
    arrivals.done = take(zone(event).dataset.drop, event.dataTransfer.files[0]);
  });
  watch(['files'], () => {
    $('stops-name').textContent = state.files.stops?.name ?? 'Drop a sheet here, or choose one';
  });
}

export const filesTaken = () => arrivals.done;
