// The left side of the page: the files and the rules.

import { call } from './api.js';
import { Columns } from './columns.js';
import { clearErrors, paragraph, plain, showError } from './messages.js';

const EXAMPLES = {
  deliveries: { files: { stops: 'deliveries.csv' }, flags: { vehicles: 2, capacity: 12 } },
  city: { files: { stops: 'city.csv' }, flags: { vehicles: 5, capacity: 55, objective: 'cost' } },
  repairs: { files: { stops: 'repairs.csv', fleet: 'repairs-fleet.csv' }, flags: { objective: 'cost' } },
  courier: { files: { stops: 'courier.csv', fleet: 'courier-fleet.csv' }, flags: { objective: 'latency' } },
  parcels: { files: { stops: 'parcels.csv', fleet: 'parcels-fleet.csv' }, flags: { objective: 'cost' } },
};

const $ = (id) => document.getElementById(id);
const all = (selector) => [...document.querySelectorAll(selector)];

export class Order {
  #status;
  #results;
  #columns = new Columns(() => this.#inspect());
  #files = new Map();
  // Only what the user has set is sent, since a flag overrides the file.
  #flags = new Map();
  #isExample = false;
  #inspections = 0;
  #plans = 0;
  #remarks = [];

  constructor(status, results) {
    this.#status = status;
    this.#results = results;
    $('budget').max = status.maxBudget;
    $('budget').value = Math.min($('budget').value, status.maxBudget);
    $('budget').dataset.hint = `Give 0.1 to ${status.maxBudget} seconds.`;
    $('profile').append(...status.profiles.map((profile) => new Option(profile)));
    $('profile-choice').hidden = status.profiles.length < 2;
    this.#listenForFiles();
    for (const control of all('[data-flag], #sheet')) control.addEventListener('change', () => this.#set(control));
    for (const button of all('[data-example]')) {
      button.addEventListener('click', () => this.#takeExample(EXAMPLES[button.dataset.example]).catch(showError));
    }
    $('order').addEventListener('submit', (event) => {
      event.preventDefault();
      this.#solve();
    });
  }

  #listenForFiles() {
    for (const input of all('[type=file]')) {
      input.addEventListener('change', () => this.#take(input.id, input.files[0]).finally(() => { input.value = ''; }));
    }
    for (const button of all('[data-clear]')) {
      button.addEventListener('click', () => {
        this.#keep(button.dataset.clear, undefined);
        $(button.dataset.clear).focus();
        this.#inspect();
      });
    }
    // A file that is dropped anywhere else is the stops, and must not replace the page.
    const zone = (event) => event.target.closest?.('[data-drop]') ?? document.querySelector('[data-drop=stops]');
    addEventListener('dragover', (event) => {
      event.preventDefault();
      zone(event).classList.add('over');
    });
    addEventListener('dragleave', (event) => zone(event).classList.remove('over'));
    addEventListener('drop', (event) => {
      event.preventDefault();
      zone(event).classList.remove('over');
      if (!$('input').disabled) this.#take(zone(event).dataset.drop, event.dataTransfer.files[0]);
    });
  }

  async #take(part, file) {
    if (!file) return;
    clearErrors();
    if (file.size > this.#status.maxBody) {
      showError({ field: part, message: `${file.name} is past this server's limit of ${this.#status.maxBody >> 20} MB.` });
      return;
    }
    // A copy, since a browser refuses to send a file that has been saved again.
    const copy = await file.arrayBuffer().then((bytes) => new File([bytes], file.name), () => undefined);
    if (!copy) {
      showError({ field: part, message: `${file.name} cannot be read. Choose a file, not a folder.` });
      return;
    }
    if (part === 'stops') this.#begin(this.#isExample);
    this.#isExample &&= part !== 'stops';
    this.#keep(part, copy);
    await this.#inspect();
  }

  async #takeExample({ files, flags }) {
    const fetched = await Promise.all(Object.entries(files).map(async ([part, name]) => (
      [part, new File([await (await call('GET', `page/${name}`)).blob()], name)])));
    this.#begin(true);
    this.#isExample = true;
    $('columns').open = false;
    for (const [part, file] of fetched) this.#keep(part, file);
    for (const [flag, value] of Object.entries(flags)) this.#flags.set(flag, $(flag).value = value);
    await this.#inspect();
  }

  // New stops have their own columns. The rules and the other files stay, unless an example is involved.
  #begin(afresh) {
    this.#columns.reset();
    this.#flags.delete('sheet');
    if (afresh) {
      const budget = $('budget').value;
      $('order').reset();
      $('budget').value = budget;
      this.#flags.clear();
      for (const part of ['fleet', 'matrix', 'distances']) this.#keep(part, undefined);
    }
  }

  #keep(part, file) {
    if (file) this.#files.set(part, file); else this.#files.delete(part);
    if (part === 'stops') {
      $('stops-name').textContent = file.name;
      return;
    }
    Object.assign(document.querySelector(`[data-clear=${part}]`), { hidden: !file, textContent: `Remove ${file?.name}` });
    $(part).hidden = Boolean(file);
    $('files').open ||= Boolean(file);
    $('vehicles').disabled = this.#files.has('fleet');
    if ($('vehicles').disabled) {
      $('vehicles').value = '';
      this.#flags.delete('vehicles');
    }
  }

  #set(control) {
    const value = control.type === 'checkbox' ? (control.checked ? 'true' : '') : control.value.trim();
    if (value) this.#flags.set(control.id, value); else this.#flags.delete(control.id);
    if (control.id === 'sheet') this.#columns.reset();
    this.#inspect();
  }

  // Says so beside each control whose value cannot be meant, and returns the first.
  #findMistake(controls) {
    clearErrors();
    const wrong = controls.filter((control) => !control.checkValidity());
    for (const control of wrong) showError({ field: control.id, message: control.dataset.hint });
    return wrong[0];
  }

  #send(route, more = []) {
    const body = new FormData();
    for (const [part, file] of this.#files) body.append(part, file);
    const query = new URLSearchParams([...this.#flags, ...this.#columns.flags().map((flag) => ['column', flag]), ...more]);
    return call('POST', `${route}?${query}`, { body }).then((response) => response.json());
  }

  async #inspect() {
    const turn = ++this.#inspections;
    const planned = this.#plans;
    if (this.#findMistake(all('[data-flag]')) || !this.#files.has('stops')) return;
    const seen = await this.#send('inspect').catch(({ message, field }) => ({ detail: message, field }));
    if (turn !== this.#inspections) return;
    this.#columns.show(seen);
    $('sheet-choice').hidden = !(seen.sheets?.length > 1);
    $('sheet').replaceChildren(...(seen.sheets ?? []).map((title) => new Option(title, title, false, title === seen.sheet)));
    $('faulty').textContent = seen.faulty?.length ? `That row reads: ${seen.faulty.join(' | ')}` : '';
    this.#remarks = (seen.remarks ?? []).filter((remark) => !remark.startsWith('Columns used'));
    this.#showNotes(seen.warnings ?? []);
    if (planned === this.#plans) this.#results.showStops(seen.view);
    if (seen.detail) {
      showError({ field: seen.field, message: seen.detail });
      $('columns').open ||= seen.field === 'stops';
      return;
    }
    $('objective').value = seen.objective;
    $('vehicles').placeholder = seen.vehicles;
    $('speed').placeholder = seen.speed;
    $('speed-choice').hidden = !seen.speed;
  }

  #showNotes(warnings) {
    $('notes').replaceChildren(
      ...warnings.map((warning) => paragraph(plain(warning), 'warning')),
      ...this.#remarks.map((remark) => paragraph(plain(remark), 'quiet')),
    );
  }

  async #solve() {
    if ($('input').disabled) return;
    const mistake = this.#findMistake(all('[data-flag], #budget'));
    if (mistake || !this.#files.has('stops')) {
      if (!mistake) showError({ field: 'stops', message: 'Choose a sheet of stops first, or try an example.' });
      (mistake ?? $('stops')).focus();
      return;
    }
    this.#plans++;
    $('input').disabled = $('solve').disabled = true;
    try {
      const { id } = await this.#send('jobs', [['budget', $('budget').value]]);
      this.#showNotes(await this.#results.run(id, $('budget').value));
    } catch (error) {
      showError(error).scrollIntoView({ block: 'nearest' });
    } finally {
      $('input').disabled = $('solve').disabled = false;
    }
  }
}
