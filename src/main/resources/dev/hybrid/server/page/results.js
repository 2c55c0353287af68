// The right side of the page: a job as it runs, and its downloads.

import { call, follow, Refusal } from './api.js';
import { RouteMap } from './map.js';
import { paragraph, plain, showError } from './messages.js';

const REDRAW_MILLIS = 300;
const $ = (id) => document.getElementById(id);

export class Results {
  #map;
  #job;
  #running = false;

  constructor(status) {
    this.#map = new RouteMap(status);
    $('stop').addEventListener('click', () => call('DELETE', this.#job).catch(showError));
    addEventListener('pagehide', () => this.#running && call('DELETE', this.#job, { keepalive: true }));
    for (const button of $('downloads').querySelectorAll('button')) {
      button.addEventListener('click', () => this.#download(button.dataset.format));
    }
  }

  // Shows the stops alone, or nothing if there is no view of them.
  showStops(view = '') {
    $('downloads').hidden = true;
    this.#map.forget();
    this.#show(view);
    document.querySelector('[data-slot=verdict]').replaceChildren();
    $('map-caption').textContent = 'The square is the depot. Tap a stop for its name.';
    $('empty').hidden = !$('map-figure').hidden;
  }

  // Follows the job to its end, and returns the warnings of its result.
  async run(id, seconds) {
    this.#job = `jobs/${id}`;
    this.#running = true;
    $('downloads').hidden = $('empty').hidden = true;
    $('running').hidden = false;
    $('stop').focus();
    $('result').scrollIntoView({ block: 'nearest' });
    const news = { changed: true, end: undefined, began: undefined };
    this.#tick(news, seconds);
    const redrawing = this.#redraw(news);
    try {
      await follow(`${this.#job}/events`, (name, data) => {
        news.changed = true;
        news.began ??= performance.now() - 1000 * (data.seconds ?? 0);
        if (name === 'done') news.end = data;
      }).catch((error) => {
        if (error instanceof Refusal) throw error;
      });
    } finally {
      this.#running = false;
      await redrawing;
      if (document.activeElement === $('stop')) $('result').focus({ preventScroll: true });
      $('running').hidden = true;
    }
    return this.#finish(news.end);
  }

  async #finish(end) {
    if (end?.state !== 'done') {
      throw new Refusal(0, end ?? { detail: 'The connection to the server broke. Plan again.' });
    }
    this.#show(await (await call('GET', `${this.#job}/view`)).text());
    $('announcement').textContent = document.querySelector('.verdict strong').textContent;
    $('downloads').hidden = false;
    for (const button of $('downloads').querySelectorAll('button')) {
      button.hidden = !end.downloads.includes(button.dataset.format);
    }
    if (end.result.objective === null) {
      document.querySelector('.verdict').append(paragraph(
        'Try more vehicles or seconds. To see which stops do not fit, give a price for leaving one out under More rules.',
      ));
    }
    return end.result.warnings;
  }

  // Until the job has its turn, the bar has no value.
  #tick(news, seconds) {
    if (news.began === undefined) {
      $('clock').removeAttribute('value');
    } else {
      $('clock').value = (performance.now() - news.began) / (1000 * seconds);
    }
    if (this.#running) setTimeout(() => this.#tick(news, seconds), 100);
  }

  // Drawing a large plan takes the server's time, so it is asked for less often.
  async #redraw(news) {
    while (this.#running) {
      const began = performance.now();
      if (news.changed) {
        news.changed = false;
        await call('GET', `${this.#job}/view`).then((view) => view.text()).then((view) => this.#show(view), () => {});
      }
      const until = began + Math.max(REDRAW_MILLIS, 5 * (performance.now() - began));
      while (this.#running && performance.now() < until) await new Promise((done) => setTimeout(done, 30));
    }
  }

  // The server has escaped every name in the view.
  #show(view) {
    const parts = new DOMParser().parseFromString(view, 'text/html');
    const part = (name) => parts.querySelector(`[data-part=${name}]`);
    for (const slot of document.querySelectorAll('[data-slot]')) {
      slot.replaceChildren(...(part(slot.dataset.slot)?.childNodes ?? []));
    }
    for (const line of document.querySelectorAll('.verdict p:not(:first-child)')) line.textContent = plain(line.textContent);
    for (const table of document.querySelectorAll('.visits')) table.tabIndex = 0;
    this.#map.show(part('map'));
  }

  async #download(format) {
    try {
      const file = await (await call('GET', `${this.#job}/plan.${format}`)).blob();
      const href = URL.createObjectURL(file);
      Object.assign(document.createElement('a'), { href, download: `plan.${format}` }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    } catch ({ message }) {
      showError({ field: 'download', message });
    }
  }
}
