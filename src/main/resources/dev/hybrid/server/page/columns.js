// What each column of the sheet was taken for, and the user's corrections.

const FIELDS = {
  '': 'Not used', id: 'Name', lat: 'Latitude', lon: 'Longitude', position: 'Both coordinates', x: 'x', y: 'y',
  open: 'Earliest time', close: 'Latest time', window: 'Time window', service: 'Time at the stop', demand: 'Load',
  weight: 'Urgency', prize: 'Value', required: 'Must be served', skills: 'Skills needed',
  latePrice: 'Price of lateness', penalty: 'Price if left out',
  demand2: 'Second load', demand3: 'Third load', pickup: 'Load to collect', pickup2: 'Second load to collect',
  pickup3: 'Third load to collect', release: 'Goods ready at depot', vehicles: 'Only these vehicles',
  type: 'Pickup or delivery', order: 'Order of a shipment',
  pickupLat: 'Pickup: latitude', pickupLon: 'Pickup: longitude', pickupPosition: 'Pickup: both coordinates',
  pickupX: 'Pickup: x', pickupY: 'Pickup: y', pickupOpen: 'Pickup: earliest time', pickupClose: 'Pickup: latest time',
  pickupWindow: 'Pickup: time window', pickupService: 'Pickup: time at the stop',
};

export class Columns {
  // The heading for each field that was corrected; empty if no column holds it.
  #chosen = new Map();
  #box = document.getElementById('columns');
  #onChange;

  constructor(onChange) {
    this.#onChange = onChange;
  }

  reset() {
    this.#chosen.clear();
    this.#box.open = true;
  }

  flags() {
    return [...this.#chosen].map(([field, heading]) => `${field}=${heading}`);
  }

  show({ headings = [], fields = [], rows = [] }) {
    const focused = this.#box.contains(document.activeElement) && document.activeElement.id;
    const used = fields.filter(Boolean).length;
    this.#box.hidden = headings.length === 0;
    document.getElementById('columns-summary').textContent = `Columns: ${used} of ${headings.length} used`;
    document.getElementById('column-list').replaceChildren(...headings.flatMap((heading, column) => (
      heading ? [this.#row(heading, column, fields[column], rows)] : [])));
    if (focused) document.getElementById(focused)?.focus();
  }

  #row(heading, column, field, rows) {
    const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
    const samples = rows.map((row) => row[column]).filter(Boolean).slice(0, 3).join(' · ');
    const label = make('label', { htmlFor: `column-${column}` });
    label.append(make('b', { textContent: heading }), make('span', { textContent: samples, className: 'quiet' }));
    const fixed = !(field in FIELDS);
    const select = make('select', { id: label.htmlFor, disabled: fixed, className: field ? '' : 'ignored' });
    const choices = Object.entries(fixed ? { [field]: /windows$/i.test(field) ? 'One of the windows' : field } : FIELDS);
    select.append(...choices.map(([value, words]) => new Option(words, value, false, value === field)));
    select.addEventListener('change', () => this.#choose(heading, field, select.value));
    const row = make('div', { className: 'column' });
    row.append(label, select);
    return row;
  }

  #choose(heading, before, after) {
    for (const [field, named] of this.#chosen) {
      if (named === heading) this.#chosen.delete(field);
    }
    if (after) {
      this.#chosen.set(after, heading);
    } else if (before) {
      this.#chosen.set(before, '');
    }
    this.#onChange();
  }
}
