// Starts a search and follows it to its end, also after a reload or a broken connection.

import { call, follow, Refusal } from './api.js';
import { $ } from './dom.js';
import { fetchAll } from './downloads.js';
import { filesTaken } from './files.js';
import { clearErrors, showError } from './messages.js';
import { currentOrder, meant, mistakes, send } from './order.js';
import { adopt } from './plans.js';
import { state, update, watch } from './state.js';

const REDRAW_MILLIS = 300;
const FORGOTTEN = 'The server was restarted, or has forgotten this search. Your sheet and rules are kept: press Plan routes.';

let turn = 0;
let followed = null;

const stop = (job) => call('DELETE', job.path).catch(() => {});
const view = (job) => call('GET', `${job.path}/view`, { as: 'text' });

// Further keys and files go with the order. The new plan is compared with the one in view if asked.
export async function solve({ keys = [], parts = {}, compared = false, now = null } = {}) {
  await filesTaken();
  clearErrors();
  const wrong = mistakes({ ...state.flags, budget: state.budget });
  if (!state.files.stops) wrong.push({ field: 'stops', message: 'Choose a sheet of stops first, or try an example.' });
  if (wrong.length) {
    wrong.forEach(showError);
    $(wrong[0].field).focus();
    return;
  }
  const own = ++turn;
  const order = currentOrder();
  const seconds = Number(meant('budget', state.budget));
  update({ job: null, trouble: '' });
  update({ live: {} });
  $('stop').focus();
  $('running').scrollIntoView({ block: 'nearest' });
  try {
    const { id } = await send('jobs', order, { keys: [['budget', seconds], ...keys], parts, seconds });
    const job = { path: `jobs/${id}`, order, seconds, compared, now };
    if (own === turn) update({ job }); else stop(job);
  } catch (error) {
    if (own !== turn) return;
    update({ live: null });
    showError(error)?.scrollIntoView({ block: 'nearest' });
  }
}

// Drawing a large plan takes the server's time, so it is asked for less often.
async function redraw(job, news) {
  while (followed === job) {
    const began = performance.now();
    if (news.changed) {
      news.changed = false;
      const drawn = await view(job).catch(() => null);
      if (drawn && followed === job) update({ live: { view: drawn, began: news.began } });
    }
    await new Promise((done) => { setTimeout(done, Math.max(REDRAW_MILLIS, 4 * (performance.now() - began))); });
  }
}

async function run(job) {
  followed = job;
  update({ live: {} });
  const news = { changed: false };
  redraw(job, news);
  try {
    const end = await follow(`${job.path}/events`, ({ seconds }) => {
      news.changed = true;
      news.began ??= performance.now() - 1000 * seconds;
    });
    if (end.state !== 'done') throw new Refusal(500, end);
    const drawn = await view(job);
    if (followed !== job) return;
    followed = null;
    const { path, order, now, compared } = job;
    const plan = { view: drawn, order, now, path, formats: end.downloads, files: {}, isFound: end.result.objective !== null };
    adopt(plan, compared, { job: null, live: null });
    fetchAll();
  } catch (error) {
    if (followed !== job) return;
    followed = null;
    // The search may still be running behind a broken connection, so it is kept for the next try.
    update({ live: null, job: error.isTold ? job : null });
    showError(error.status === 404 ? { message: FORGOTTEN } : error)?.scrollIntoView({ block: 'nearest' });
  }
}

function followJob() {
  if (followed === state.job) return;
  if (followed) {
    stop(followed);
    followed = null;
    update({ live: null });
  }
  if (state.job && state.status && !state.trouble) run(state.job);
}

// Until the search has a plan, the bar has no value.
function tick() {
  const began = state.live?.began;
  if (began === undefined || !state.job) $('clock').removeAttribute('value');
  else $('clock').value = (performance.now() - began) / (1000 * state.job.seconds);
}

export function startJobs() {
  $('order').addEventListener('submit', (event) => {
    event.preventDefault();
    solve();
  });
  $('stop').addEventListener('click', () => {
    if (state.job) {
      stop(state.job);
    } else {
      turn++;
      update({ live: null });
    }
  });
  setInterval(tick, 100);
  watch(['job', 'status', 'trouble'], followJob);
  watch(['live'], () => {
    if (!state.live && document.activeElement === $('stop')) $('result').focus({ preventScroll: true });
    $('running').hidden = !state.live;
  });
}
