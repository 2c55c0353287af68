// Calls to the server. The token is kept for this tab alone.

export class Refusal extends Error {
  constructor(status, { detail, field }) {
    super(detail);
    this.status = status;
    this.field = field;
  }
}

export function keepToken(token) {
  sessionStorage.setItem('token', token);
}

export async function call(method, path, options = {}) {
  const token = sessionStorage.getItem('token');
  let response;
  try {
    response = await fetch(path, { method, headers: token ? { Authorization: `Bearer ${token}` } : {}, ...options });
  } catch {
    throw new Refusal(0, { detail: 'The server does not answer. Check that it is running, and try again.' });
  }
  if (!response.ok) {
    const unreadable = { detail: `The server answered with error ${response.status}. Try again.` };
    throw new Refusal(response.status, await response.json().catch(() => unreadable));
  }
  return response;
}

// Calls back with the name and the data of each event. An EventSource could not send the token.
export async function follow(path, onEvent) {
  const reader = (await call('GET', path)).body.pipeThrough(new TextDecoderStream()).getReader();
  let text = '';
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    const events = (text + piece.value).split('\n\n');
    text = events.pop();
    for (const event of events) {
      const match = /^event: (\w+)\ndata: (.*)$/s.exec(event);
      if (match) onEvent(match[1], JSON.parse(match[2]));
    }
  }
}
