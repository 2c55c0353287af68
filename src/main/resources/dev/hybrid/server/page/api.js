// Calls to the server. None waits for ever. The token is kept for this tab alone.

import { update } from './state.js';

const PATIENCE_SECONDS = 20;

// The server writes to a stream of events every two seconds.
const SILENCE_SECONDS = 10;

const DOWN = 'The server does not answer. Your sheet, rules and last plan are kept. Check that it is running.';
const SILENT = 'The connection to the server has gone silent. Your sheet, rules and last plan are kept.';

export class Refusal extends Error {
  constructor(status, { detail, field }) {
    super(detail);
    this.status = status;
    this.field = field;
  }

  // The page's banner or its request for the token already says so.
  get isTold() {
    return this.status === 0 || this.status === 401;
  }
}

function lost(error) {
  const detail = error?.name === 'TimeoutError' ? SILENT : DOWN;
  update({ trouble: detail });
  return new Refusal(0, { detail });
}

async function open(method, path, options) {
  const token = sessionStorage.getItem('token');
  const headers = token ? { Authorization: `Bearer ${token}` } : {};
  const response = await fetch(path, { method, headers, ...options }).catch((error) => { throw lost(error); });
  if (response.ok) return response;
  if (response.status === 401) {
    update({ gate: token ? 'The server does not accept that token. Type it again, or ask whoever runs the server.' : '' });
  }
  // A proxy answers so for a server that is down.
  if ([502, 503, 504].includes(response.status)) throw lost();
  const unreadable = { detail: `The server answered with error ${response.status}. Try again.` };
  throw new Refusal(response.status, await response.json().catch(() => unreadable));
}

// Returns the whole answer as json, text or blob. The seconds are those that the server may need for its work.
export async function call(method, path, { as = 'json', body, seconds = 0 } = {}) {
  const signal = AbortSignal.timeout(Math.ceil(1000 * (PATIENCE_SECONDS + seconds)));
  const response = await open(method, path, { body, signal });
  return response[as]().catch((error) => { throw lost(signal.reason ?? error); });
}

// Calls back with the data of each improvement, and returns that of the end. An EventSource could not send the token.
export async function follow(path, onImproved) {
  const silence = new AbortController();
  let timer;
  const heard = () => {
    clearTimeout(timer);
    timer = setTimeout(() => silence.abort(new DOMException('', 'TimeoutError')), 1000 * SILENCE_SECONDS);
  };
  try {
    heard();
    const reader = (await open('GET', path, { signal: silence.signal })).body.pipeThrough(new TextDecoderStream()).getReader();
    for (let text = ''; ;) {
      const piece = await reader.read().catch(() => ({ done: true }));
      if (piece.done) throw lost(silence.signal.reason);
      heard();
      const events = (text + piece.value).split('\n\n');
      text = events.pop();
      for (const [, name, data] of events.map((event) => /^event: (\w+)\ndata: (.*)$/s.exec(event) ?? [])) {
        if (name === 'done') return JSON.parse(data);
        if (name) onImproved(JSON.parse(data));
      }
    }
  } finally {
    clearTimeout(timer);
  }
}
