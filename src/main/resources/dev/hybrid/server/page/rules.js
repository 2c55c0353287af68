// The controls of the rules. They show the state, whatever the browser remembers of a form.

import { $, all } from './dom.js';
import { state, update, watch, without } from './state.js';

function take(control) {
  const typed = control.type === 'checkbox' ? (control.checked ? 'true' : '') : control.value;
  if ((state.flags[control.id] ?? '') === typed) return;
  const flags = typed.trim() ? { ...state.flags, [control.id]: typed } : without(state.flags, control.id);
  update(control.id === 'sheet' ? { flags, columns: { ...state.columns, stops: {} } } : { flags });
}

function offer(select, values) {
  if (values.join('\n') === [...select.options].map((option) => option.value).join('\n')) return;
  select.replaceChildren(...values.map((value) => new Option(value, value)));
}

function draw() {
  const { flags, seen, status, files } = state;
  offer($('sheet'), seen.sheets ?? []);
  offer($('profile'), status?.profiles ?? []);
  const understood = { objective: seen.objective ?? 'latency', sheet: seen.sheet, profile: status?.profiles[0] };
  for (const control of all('[data-flag]')) {
    const value = flags[control.id] ?? understood[control.id] ?? '';
    if (control.type === 'checkbox') control.checked = Boolean(value);
    else if (control.value !== value) control.value = value;
  }
  if ($('budget').value !== state.budget) $('budget').value = state.budget;
  $('sheet-choice').hidden = $('sheet').length < 2;
  $('profile-choice').hidden = $('profile').length < 2;
  $('speed-choice').hidden = !seen.speed && !flags.speed;
  $('speed').placeholder = seen.speed ?? '';
  $('vehicles').placeholder = seen.vehicles ?? 1;
  $('vehicles').disabled = Boolean(files.fleet);
  $('capacity').placeholder = files.fleet || seen.fleet ? 'as listed' : '900 kg, 6 m3';
}

export function startRules() {
  for (const control of all('[data-flag]')) {
    for (const event of ['input', 'change']) control.addEventListener(event, () => take(control));
  }
  $('budget').addEventListener('input', () => update({ budget: $('budget').value }));
  watch(['status'], () => {
    const most = state.status?.maxBudget ?? Infinity;
    Object.assign($('budget').dataset, { most, hint: `Give 0.1 to ${most} seconds.` });
    if (Number(state.budget) > most) update({ budget: String(most) });
  });
  watch(['flags', 'seen', 'status', 'files', 'budget'], draw);
  addEventListener('pageshow', draw);
}
