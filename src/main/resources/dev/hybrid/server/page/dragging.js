// Moves a stop of the board with a mouse or a pen. A finger scrolls, and uses the board's tools.

import { all } from './dom.js';

// A press that moves less far is a click.
const CLICK_PIXELS = 5;

// The list under the pointer, and the item before which a stop would come there; none for its end.
function placeAt({ clientX, clientY }) {
  const list = document.elementFromPoint(clientX, clientY)?.closest('[data-vehicle]');
  const isBelow = (item) => item.getBoundingClientRect().top + item.offsetHeight / 2 > clientY;
  return list && { list, before: all('li', list).find(isBelow) };
}

function mark(place) {
  for (const marked of all('.before, .last')) marked.classList.remove('before', 'last');
  if (place) (place.before ?? place.list).classList.add(place.before ? 'before' : 'last');
}

export function startDragging(board, move) {
  board.addEventListener('pointerdown', (press) => {
    const stop = press.target.closest('[data-stop]');
    if (!stop || press.button !== 0 || press.pointerType === 'touch') return;
    const drag = new AbortController();
    const on = (name, listener) => addEventListener(name, listener, { signal: drag.signal });
    const end = () => {
      drag.abort();
      mark(null);
      stop.classList.remove('dragged');
    };
    on('pointermove', (event) => {
      if (Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > CLICK_PIXELS) stop.classList.add('dragged');
      if (stop.matches('.dragged')) mark(placeAt(event));
    });
    on('pointerup', (event) => {
      const place = stop.matches('.dragged') && placeAt(event);
      end();
      if (place && stop.isConnected) move(stop, place.list, place.before);
    });
    on('pointercancel', end);
    on('keydown', ({ key }) => key === 'Escape' && end());
  });
}
