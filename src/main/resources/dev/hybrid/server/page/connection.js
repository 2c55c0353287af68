// The token, and the way on after the server was lost.

import { call } from './api.js';
import { $ } from './dom.js';
import { state, update, watch } from './state.js';

// A new status makes the page inspect its order again, and take up a search that it had lost sight of.
export async function connect() {
  try {
    update({ status: await call('GET', 'status'), gate: null, trouble: '' });
  } catch (error) {
    if (!error.isTold) update({ trouble: error.message });
  }
}

export function startConnection() {
  $('retry').addEventListener('click', () => {
    update({ trouble: '' });
    connect();
  });
  $('gate').addEventListener('submit', (event) => {
    event.preventDefault();
    const token = $('token').value.trim();
    if (/^[ -~\xa0-\xff]+$/.test(token)) {
      sessionStorage.setItem('token', token);
      update({ gate: '' });
      connect();
    } else {
      update({ gate: 'That is no token: it has a sign that a token cannot have. Type it again, or paste it.' });
    }
  });
  watch(['trouble'], () => {
    $('trouble').hidden = !state.trouble;
    $('trouble-text').textContent = state.trouble;
  });
  watch(['gate'], () => {
    $('gate').hidden = state.gate === null;
    $('app').hidden = state.gate !== null;
    $('token-error').textContent = state.gate;
    if (state.gate === null) return;
    $('token').focus();
    $('token').select();
  });
}
