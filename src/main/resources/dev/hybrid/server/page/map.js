// Pans and zooms the drawing that the server makes for the report page too.

export class RouteMap {
  #status;
  #map;
  #drawing;
  #extent;
  #geographic;

  constructor(status) {
    this.#status = status;
  }

  // The part holds the report's figure, or nothing if the stops have no coordinates.
  show(part) {
    const frame = part?.querySelector('.map');
    document.getElementById('map-figure').hidden = !frame;
    if (!frame) return;
    document.getElementById('map-caption').textContent = part.querySelector('figcaption').textContent;
    const { corners, ratio } = frame.dataset;
    const bounds = L.latLngBounds(corners ? JSON.parse(corners) : [[0, 0], [100, 100 * ratio]]);
    if (Boolean(corners) !== this.#geographic) this.#create(Boolean(corners));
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

  #create(geographic) {
    this.#map?.remove();
    this.#geographic = geographic;
    this.#drawing = undefined;
    this.#extent = undefined;
    this.#map = L.map('map', {
      crs: geographic ? L.CRS.EPSG3857 : L.CRS.Simple,
      zoomSnap: 0.1,
      maxZoom: geographic ? 19 : 10,
      attributionControl: false,
    });
    if (geographic) L.control.scale({ imperial: false }).addTo(this.#map);
    if (geographic && this.#status.tiles) {
      const credit = Object.assign(document.createElement('span'), { textContent: this.#status.tilesCredit });
      L.tileLayer(this.#status.tiles, { maxZoom: 19, opacity: 0.7 }).addTo(this.#map);
      L.control.attribution({ prefix: credit.outerHTML }).addTo(this.#map);
    }
  }

  // A finger cannot hover, so a tap shows a stop's name.
  #name({ latlng, originalEvent: { clientX, clientY } }) {
    const title = document.elementsFromPoint(clientX, clientY).find((shape) => shape.matches('circle'))?.firstChild;
    if (title) {
      this.#map.openPopup(Object.assign(document.createElement('span'), { textContent: title.textContent }), latlng);
    }
  }
}
