// Asks the server how it understands the order, whenever that changes.

import { $, make } from './dom.js';
import { clearErrors, plain, showError } from './messages.js';
import { currentOrder, mistakes, send } from './order.js';
import { state, update, watch } from './state.js';

// A rule is looked at once its typing has paused for so long.
const TYPING_MILLIS = 400;

let turn = 0;
let timer;

async function inspect(own) {
  const wrong = mistakes(state.flags);
  if (wrong.length || !state.files.stops || !state.status) {
    wrong.forEach(showError);
    if (!state.files.stops) update({ seen: {} });
    return;
  }
  try {
    const seen = await send('inspect', currentOrder());
    if (own === turn) update({ seen, trouble: '' });
  } catch (error) {
    if (own === turn) showError(error);
  }
}

function schedule(millis) {
  clearErrors();
  clearTimeout(timer);
  timer = setTimeout(inspect, millis, ++turn);
}

function draw() {
  const { faulty, remarks = [], warnings = [], detail, field } = state.seen;
  const paragraphs = (lines, className) => lines.map((line) => make('p', { className }, plain(line)));
  $('faulty').textContent = faulty?.length ? `That row reads: ${faulty.join(' | ')}` : '';
  $('notes').replaceChildren(
    ...paragraphs(warnings, 'warning'),
    ...paragraphs(remarks.filter((remark) => !remark.startsWith('Columns ')), 'quiet'),
  );
  if (!detail) return;
  showError({ field, message: detail });
  $(`${field}-columns`)?.setAttribute('open', '');
}

export function startInspection() {
  watch(['flags'], () => schedule(TYPING_MILLIS));
  watch(['files', 'columns', 'pins', 'status'], () => schedule(0));
  watch(['seen'], draw);
}
