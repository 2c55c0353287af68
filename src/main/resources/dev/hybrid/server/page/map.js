// Pans and zooms the drawing that the server makes for the report page too.

import { state } from './state.js';

export class RouteMap {
  #map;
  #drawing;
  #extent;
  #geographic;
  #tiles;

  // The part holds the report's figure, or nothing if the stops have no coordinates.
  show(part) {
    const frame = part?.querySelector('.map');
    document.getElementById('map-figure').hidden = !frame;
    if (!frame) return;
    document.getElementById('map-caption').textContent = part.querySelector('figcaption').textContent;
    const { corners, ratio } = frame.dataset;
    const bounds = L.latLngBounds(corners ? JSON.parse(corners) : [[0, 0], [100, 100 * ratio]]);
    const tiles = state.status?.tiles ?? null;
    if (Boolean(corners) !== this.#geographic || tiles !== this.#tiles) this.#create(Boolean(corners), tiles);
    this.#map.invalidateSize();
    if (!this.#extent) this.#map.fitBounds(bounds, { padding: [30, 30], animate: false });
    this.#extent = bounds;
    const drawing = L.svgOverlay(document.adoptNode(frame.querySelector('svg')), bounds, { interactive: true });
    drawing.on('click', (event) => this.#name(event)).addTo(this.#map);
    this.#drawing?.remove();
    this.#drawing = drawing;
  }

  // The next drawing is of other stops, and gets the whole view.
  forget() {
    this.#extent = undefined;
  }

  #create(geographic, tiles) {
    this.#map?.remove();
    this.#geographic = geographic;
    this.#tiles = tiles;
    this.#drawing = undefined;
    this.#extent = undefined;
    this.#map = L.map('map', {
      crs: geographic ? L.CRS.EPSG3857 : L.CRS.Simple,
      zoomSnap: 0.1,
      maxZoom: geographic ? 19 : 10,
      attributionControl: false,
    });
    if (geographic) L.control.scale({ imperial: false }).addTo(this.#map);
    if (geographic && tiles) {
      const credit = Object.assign(document.createElement('span'), { textContent: state.status.tilesCredit });
      L.tileLayer(tiles, { maxZoom: 19, opacity: 0.7 }).addTo(this.#map);
      L.control.attribution({ prefix: credit.outerHTML }).addTo(this.#map);
    }
  }

  // A finger cannot hover, so a tap shows a stop's name, vehicle and time.
  #name({ latlng, originalEvent: { clientX, clientY } }) {
    const title = document.elementsFromPoint(clientX, clientY).find((shape) => shape.matches('circle'))?.firstChild;
    if (title) {
      this.#map.openPopup(Object.assign(document.createElement('span'), { textContent: title.textContent }), latlng);
    }
  }
}
