// Changes the plan by hand: stops are moved and pinned on the board, and the server times the outcome.

import { $, all } from './dom.js';
import { startDragging } from './dragging.js';
import { solve } from './job.js';
import { clearErrors, showError } from './messages.js';
import { adopt, remember, undo } from './plans.js';
import { state, watch } from './state.js';
import { routesFile, timePlan } from './timing.js';

const board = $('board');
const lists = () => all('[data-vehicle]', board);
const items = (list) => all('li', list);
const listOf = (stop) => stop.closest('[data-vehicle]');
const customer = (id) => all('[data-stop]:not([data-reload])', board).find((stop) => stop.dataset.stop === id);
const pinOf = (stop) => state.pins.find(([id]) => id === stop.dataset.stop);

let selected = null;
let turn = 0;

function select(stop) {
  selected?.classList.remove('selected');
  selected = stop ?? null;
  selected?.classList.add('selected');
  const isPlanned = Boolean(selected && listOf(selected).dataset.vehicle);
  $('chosen').textContent = selected?.dataset.stop ?? 'Choose a stop';
  for (const tool of all('#to-vehicle, #earlier, #later')) tool.disabled = !selected;
  $('to-vehicle').replaceChildren(...lists().map((list, at) => (
    new Option(list.dataset.name, at, false, list.contains(selected)))));
  $('pin').disabled = !isPlanned || 'reload' in selected.dataset;
  $('pin').textContent = selected && pinOf(selected) ? 'Unpin' : 'Pin';
}

// The pins as the board has their stops now. One on a stop that is left out is gone.
function pinsOnBoard() {
  return state.pins.map(([id]) => [id, customer(id) && listOf(customer(id)).dataset.vehicle]).filter(([, vehicle]) => vehicle);
}

// The other stop of a shipment goes along to another vehicle. A reload that leaves its route is dropped.
function rearrange(stop, list, before) {
  const item = stop.parentElement;
  const changesVehicle = list !== listOf(stop);
  if (changesVehicle && 'reload' in stop.dataset) {
    item.remove();
    return;
  }
  list.querySelector('ol').insertBefore(item, before ?? null);
  const partner = changesVehicle && customer(stop.dataset.partner)?.parentElement;
  if (partner) item['pickup' in stop.dataset ? 'after' : 'before'](partner);
}

async function move(stop, list, before) {
  const item = stop.parentElement;
  const stays = list === listOf(stop) && (before === item || (before ?? null) === item.nextElementSibling);
  if (stays || state.live) return;
  const hadFocus = document.activeElement === stop;
  const { plan } = state;
  const own = ++turn;
  clearErrors();
  rearrange(stop, list, before);
  if (hadFocus) stop.focus();
  select(stop.isConnected ? stop : null);
  board.ariaBusy = 'true';
  try {
    const pins = pinsOnBoard();
    const timed = await timePlan(plan, routesFile(board));
    if (own === turn && state.plan?.view === plan.view) adopt(timed, true, { pins });
  } catch ({ message, isTold }) {
    if (own !== turn) return;
    showError({ field: 'board', message: `The stop was not moved. ${message}`, isTold });
    draw();
  } finally {
    if (own === turn) board.ariaBusy = 'false';
  }
}

function shift(stop, steps) {
  const list = listOf(stop);
  const to = items(list).indexOf(stop.parentElement) + steps;
  if (to >= 0 && to < items(list).length) move(stop, list, items(list)[steps > 0 ? to + 1 : to]);
}

// To another list, at the place where its time falls.
function handOver(stop, list) {
  const minutes = (other) => Number(other.dataset.minutes || Infinity);
  if (list) move(stop, list, all('[data-stop]', list).find((other) => minutes(other) > minutes(stop))?.parentElement);
}

function togglePin(stop) {
  const { vehicle } = listOf(stop).dataset;
  if (!vehicle || 'reload' in stop.dataset) return;
  const pin = pinOf(stop);
  remember({ pins: pin ? state.pins.filter((other) => other !== pin) : [...state.pins, [stop.dataset.stop, vehicle]] });
}

function press(event) {
  const stop = event.target.closest('[data-stop]');
  if (!stop || event.ctrlKey || event.metaKey || event.altKey) return;
  const down = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  const across = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  const among = event.shiftKey ? lists() : lists().filter((list) => items(list).length);
  const neighbour = among[among.indexOf(listOf(stop)) + across];
  const stops = all('[data-stop]', board);
  if (down && event.shiftKey) shift(stop, down);
  else if (across && event.shiftKey) handOver(stop, neighbour);
  else if (down) stops[stops.indexOf(stop) + down]?.focus();
  else if (across) neighbour?.querySelector('[data-stop]').focus();
  else if (event.key.toLowerCase() === 'p') togglePin(stop);
  else return;
  event.preventDefault();
}

// Tab enters the board at one stop, and the arrows go on from there.
function decorate() {
  const stops = all('[data-stop]', board);
  for (const stop of stops) {
    stop.tabIndex = stop === (selected ?? stops[0]) ? 0 : -1;
    stop.classList.toggle('pinned', Boolean(pinOf(stop)));
  }
  select(selected);
}

function draw() {
  const hadFocus = board.contains(document.activeElement);
  const parts = new DOMParser().parseFromString(state.plan?.view ?? '', 'text/html');
  board.replaceChildren(...(parts.querySelector('[data-part=board]')?.children ?? []));
  // The verdict may be out of sight, so its first lines stand above the board too.
  $('outcome').textContent = all('.verdict p', parts).slice(0, 2).map((line) => line.textContent).join('. ');
  $('outcome').className = parts.querySelector('.violated') ? 'warning' : 'quiet';
  selected = selected && customer(selected.dataset.stop);
  decorate();
  if (hadFocus) (selected ?? board.querySelector('[data-stop]'))?.focus({ preventScroll: true });
}

export function startBoard() {
  startDragging(board, move);
  board.addEventListener('keydown', press);
  for (const name of ['focusin', 'click']) {
    board.addEventListener(name, ({ target }) => {
      select(target.closest('[data-stop]') ?? selected);
      decorate();
    });
  }
  $('to-vehicle').addEventListener('change', () => handOver(selected, lists()[$('to-vehicle').value]));
  $('earlier').addEventListener('click', () => shift(selected, -1));
  $('later').addEventListener('click', () => shift(selected, 1));
  $('pin').addEventListener('click', () => togglePin(selected));
  $('around').addEventListener('click', () => solve({ parts: { start: routesFile(board) }, compared: true }));
  $('by-hand').addEventListener('keydown', (event) => {
    if ((event.ctrlKey || event.metaKey) && event.key === 'z') undo();
  });
  let drawn;
  watch(['plan', 'live'], () => {
    if (drawn !== state.plan?.view) draw();
    drawn = state.plan?.view;
    // Routes alone do not say what is already done, so a day that is under way is not changed by hand.
    $('by-hand').hidden = !state.plan?.isFound || Boolean(state.live || state.plan.now);
  });
  watch(['pins'], decorate);
}
