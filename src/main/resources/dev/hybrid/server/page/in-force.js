// Lists all that the next plan will be made from, beside the button that makes it. Each item can be removed.

import { fieldName } from './columns.js';
import { $, make } from './dom.js';
import { meant, mistakes } from './order.js';
import { EMPTY_DAY, state, update, watch, without } from './state.js';
import { erase } from './storage.js';

const FILES = { fleet: 'Vehicles', matrix: 'Travel times', distances: 'Distances' };

function rule(id, typed) {
  const control = $(id);
  const label = control.labels[0].textContent.trim();
  if (control.type === 'checkbox') return label;
  const value = control.selectedOptions?.[0]?.text ?? (mistakes({ [id]: typed }).length ? typed : meant(id, typed));
  const overrides = 'overrides' in control.dataset && (state.files.fleet || state.seen.fleet);
  return `${label}: ${value}${overrides ? ', for all vehicles, whatever their list says' : ''}`;
}

// Each is its words, and the change that removes it.
function items() {
  const { files, flags, columns, pins, seen } = state;
  return [
    ...Object.keys(FILES).filter((part) => files[part]).map((part) => [`${FILES[part]}: ${files[part].name}`, {
      files: without(files, part), columns: part === 'fleet' ? { ...columns, fleet: {} } : columns,
    }]),
    ...(seen.fleet?.sheet && !files.fleet ? [[`Vehicles: the workbook's sheet “${seen.fleet.sheet}”`]] : []),
    ...Object.entries(flags).map(([id, typed]) => [rule(id, typed), { flags: without(flags, id) }]),
    ...Object.entries(columns).flatMap(([part, chosen]) => Object.entries(chosen).map(([field, heading]) => [
      `${fieldName(part, field)}: ${heading ? `column “${heading}”` : 'no column'}`,
      { columns: { ...columns, [part]: without(chosen, field) } },
    ])),
    ...pins.map((pin) => [`Pin: ${pin[0]} with vehicle ${pin[1]}`, { pins: pins.filter((other) => other !== pin) }]),
  ];
}

function row([words, removal]) {
  const remove = () => {
    update(removal);
    $('in-force').focus();
  };
  const button = make('button', { type: 'button', ariaLabel: `Remove ${words}`, onclick: remove }, 'Remove');
  return make('li', {}, make('span', {}, words), removal ? button : '');
}

export function startInForce() {
  $('clear-rules').addEventListener('click', () => {
    const { flags, columns, pins } = EMPTY_DAY;
    update({ flags, columns, pins, files: without(state.files, ...Object.keys(FILES)), notice: '' });
    $('solve').focus();
  });
  $('forget').addEventListener('click', async () => {
    if (!confirm('Remove the sheet, the rules and the plan from this browser?')) return;
    await erase().catch(() => {});
    update({ ...EMPTY_DAY, history: [], notice: '' });
    $('stops').focus();
  });
  watch(['files', 'flags', 'columns', 'pins', 'seen', 'notice', 'unsaved'], () => {
    const rows = items().map(row);
    $('in-force').hidden = !rows.length;
    $('in-force-list').replaceChildren(...rows);
    $('notice').textContent = state.notice;
    $('kept').hidden = !state.files.stops;
    $('kept-text').textContent = state.unsaved
      ? 'This browser cannot keep your day, so a reload loses it.'
      : 'Your day is kept in this browser.';
  });
}
