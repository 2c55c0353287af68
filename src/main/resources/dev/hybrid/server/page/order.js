// An order is what a plan is made from: the files, the rules, the choice of columns and the pins.

import { call } from './api.js';
import { $ } from './dom.js';
import { decimal } from './numbers.js';
import { state } from './state.js';

const COLUMN_FLAGS = { stops: 'column', fleet: 'fleet-column' };

// The slowest upload that is waited for, and the time that the server takes at most to read one.
const BYTES_PER_SECOND = 100_000;
const READING_SECONDS = 10;

// What is sent for the text of a control. Throws if it cannot be meant.
export function meant(id, typed) {
  const { kind, hint, least = 0, most = Infinity } = $(id).dataset;
  const text = typed.trim();
  const isOwnForm = (kind === 'load' && /\p{L}/u.test(text)) || (kind === 'span' && /^\d{1,3}:[0-5]\d$/.test(text));
  if (!kind || isOwnForm) return text;
  const number = decimal(text, hint);
  if (Number(number) < least || Number(number) > Number(most) || (kind === 'whole' && !/^\d+$/.test(number))) {
    throw new Error(hint);
  }
  return number;
}

// The controls whose text cannot be meant, each as a field and a message.
export function mistakes(flags) {
  return Object.entries(flags).flatMap(([field, typed]) => {
    try {
      meant(field, typed);
      return [];
    } catch ({ message }) {
      return [{ field, message }];
    }
  });
}

export function currentOrder() {
  const { files, flags, columns, pins } = state;
  return { files, flags, columns, pins };
}

// Pins are left aside, since a plan keeps those that are set on it.
export function isSameOrder(one, other) {
  const summary = ({ files, flags, columns }) => JSON.stringify([
    Object.entries(files).map(([part, file]) => [part, file.lastModified]).sort(), Object.entries(flags).sort(), columns]);
  return summary(one) === summary(other);
}

// The order must have no mistakes. Further keys and files go with it.
export function send(route, { files, flags, columns, pins }, { keys = [], parts = {}, as, seconds = READING_SECONDS } = {}) {
  const body = new FormData();
  const sent = Object.entries({ ...files, ...parts });
  for (const [part, file] of sent) body.append(part, file);
  const query = new URLSearchParams([
    ...Object.entries({ serve: 'most', ...flags }).map(([id, typed]) => [id, meant(id, typed)]),
    ...Object.entries(COLUMN_FLAGS).flatMap(([part, flag]) => (
      Object.entries(columns[part]).map(([field, heading]) => [flag, `${field}=${heading}`]))),
    ...pins.map(([stop, vehicle]) => ['pin', `${stop}=${vehicle}`]),
    ...keys,
  ]);
  const bytes = sent.reduce((sum, [, file]) => sum + file.size, 0);
  return call('POST', `${route}?${query}`, { body, as, seconds: seconds + bytes / BYTES_PER_SECOND });
}
