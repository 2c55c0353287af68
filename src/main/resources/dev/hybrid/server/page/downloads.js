// A plan's files. Those of a search are fetched as soon as it ends, so that they outlast the server's memory of it.

import { call } from './api.js';
import { $, all, make } from './dom.js';
import { clearErrors, showError } from './messages.js';
import { state, update, watch } from './state.js';
import { timed } from './timing.js';

const FORGOTTEN = 'The server was restarted, or has forgotten this plan. Press Plan routes to make it again.';

const buttons = () => all('[data-format]');

// The plan in view as a file.
export async function planFile(format) {
  const { plan } = state;
  const name = `plan.${format}`;
  const fetched = () => (plan.routes ? timed(plan, name, 'blob') : call('GET', `${plan.path}/${name}`, { as: 'blob' }));
  const file = plan.files[format] ?? await fetched().catch((error) => {
    throw error.status === 404 ? new Error(FORGOTTEN) : error;
  });
  if (state.plan?.view === plan.view && !state.plan.files[format]) {
    update({ plan: { ...state.plan, files: { ...state.plan.files, [format]: file } } });
  }
  return file;
}

export async function fetchAll() {
  const offered = buttons().map((button) => button.dataset.format).filter((format) => state.plan.formats.includes(format));
  await Promise.all(offered.map(planFile)).catch(({ message, isTold }) => showError({ field: 'download', message, isTold }));
}

// Quoted for a shell, where a name needs it.
const word = (name) => (/^[\w.][\w.-]*$/.test(name) ? name : `'${(name.startsWith('-') ? './' : '') + name.replaceAll("'", "'\\''")}'`);

function tellNeeds({ files }) {
  const names = Object.values(files).map((file) => file.name).join(', ');
  $('needs').replaceChildren(`To check this result, keep ${names} in its folder and run there: `,
    make('code', {}, `hybrid verify ${word(files.stops.name)} plan.json`));
}

async function download(format) {
  clearErrors();
  try {
    const { order } = state.plan;
    const href = URL.createObjectURL(await planFile(format));
    make('a', { href, download: `plan.${format}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    if (format === 'json') tellNeeds(order);
  } catch ({ message, isTold }) {
    showError({ field: 'download', message, isTold });
  }
}

export function startDownloads() {
  for (const button of buttons()) button.addEventListener('click', () => download(button.dataset.format));
  watch(['plan', 'live'], () => {
    $('downloads').hidden = !state.plan || Boolean(state.live);
    $('needs').textContent = '';
    for (const button of buttons()) button.hidden = !state.plan?.formats.includes(button.dataset.format);
  });
}
