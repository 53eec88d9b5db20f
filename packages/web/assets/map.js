// Makes a moving map of the picture that the server drew. It follows Leaflet in one file.
function showMap(card) {
  const { bounds, plan, focus, tiles } = JSON.parse(card.dataset.map);
  const [stage, picture] = [card.querySelector('.map-stage'), card.querySelector('.map-picture')];
  const image = picture.querySelector('image');
  stage.classList.add('is-live');
  card.querySelector('[data-span]').hidden = true;

  const map = L.map(stage, { attributionControl: false, zoomControl: false, zoomSnap: 0.25, maxZoom: 23 });
  map.fitBounds(bounds);
  map.setMinZoom(map.getZoom() - 3);
  if (focus) map.fitBounds(L.latLngBounds(focus).pad(0.8), { animate: false });
  L.control.zoom({ zoomInTitle: card.dataset.zoomIn, zoomOutTitle: card.dataset.zoomOut }).addTo(map);
  L.control.scale({ imperial: false }).addTo(map);

  if (tiles) {
    // The page's own policy sends no referrer to other sites, and tile servers refuse that.
    const options = { maxZoom: 23, maxNativeZoom: tiles.maxZoom, referrerPolicy: 'origin', updateWhenIdle: true };
    const failed = card.querySelector('[data-tiles-failed]');
    L.tileLayer(tiles.url, options)
      .on('loading tileerror', ({ type }) => failed.toggleAttribute('hidden', type === 'loading'))
      .addTo(map);
  }
  if (plan) L.imageOverlay(image.getAttribute('href'), plan, { alt: '', pane: 'tilePane', zIndex: 2 }).addTo(map);
  image?.remove();

  const interactive = !card.querySelector('[data-tools]');
  L.svgOverlay(picture, bounds, { interactive })
    .on('click', ({ originalEvent }) => {
      const href = originalEvent.target.closest('[data-href]')?.dataset.href;
      if (href) location.assign(href);
    })
    .addTo(map);
  card.map = map;
}

showMap(document.querySelector('[data-map]'));
