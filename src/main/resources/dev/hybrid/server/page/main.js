// Asks for the token if the server wants one, and starts the two sides of the page.

import { call, keepToken } from './api.js';
import { showError } from './messages.js';
import { Order } from './order.js';
import { Results } from './results.js';

const $ = (id) => document.getElementById(id);

async function start() {
  try {
    const status = await (await call('GET', 'status')).json();
    $('gate').hidden = true;
    $('app').hidden = false;
    new Order(status, new Results(status));
    document.body.dataset.ready = 'true';
  } catch (error) {
    if (error.status !== 401 && $('gate').hidden) {
      showError(error);
      return;
    }
    if (!$('gate').hidden) showError({ field: 'token', message: 'That token was not accepted. Ask whoever runs the server.' });
    $('gate').hidden = false;
    $('app').hidden = true;
    $('token').focus();
  }
}

$('gate').addEventListener('submit', (event) => {
  event.preventDefault();
  keepToken($('token').value.trim());
  start();
});
start();
