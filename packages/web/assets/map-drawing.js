// Draws one outline with Geoman, and saves each change. It follows map.js in one file.
function createSaver(standing, currentOutline) {
  let [isSending, isBehind] = [false, false];

  function save() {
    isBehind = true;
    if (isSending) return;
    [isSending, isBehind] = [true, false];
    const form = standing.querySelector('form');
    form.elements.outline.value = JSON.stringify(currentOutline());
    form.requestSubmit();
  }

  // Each answer brings a new form, with the version that the next save must name.
  document.addEventListener('htmx:finally:request', ({ detail }) => {
    if (detail.ctx.target !== standing) return;
    isSending = false;
    if (isBehind) save();
    else standing.querySelector('[data-refused]')?.scrollIntoView({ block: 'nearest' });
  });

  // A form that still holds its outline was never answered.
  const isUnsaved = () =>
    Boolean(standing.querySelector('[data-refused]') || standing.querySelector('[name=outline]')?.value);
  return { save, isUnsaved };
}

function offerDrawing(card) {
  const { map } = card;
  const { outline, neighbours } = JSON.parse(card.dataset.map);
  const tools = card.querySelector('[data-tools]');
  const style = { color: '#1c5fd4', weight: 3, fillOpacity: 0.3 };
  let shape;
  let isEdited = false;
  const { save, isUnsaved } = createSaver(
    document.getElementById('shape-standing'),
    () => shape?.toGeoJSON(8).geometry ?? null,
  );

  function show(tool) {
    const offered = tool ? ['done'] : shape ? ['adjust', 'move', 'remove'] : ['polygon', 'rectangle'];
    for (const button of tools.children) button.hidden = !offered.includes(button.dataset.tool);
    if (tools.contains(document.activeElement)) tools.querySelector(':not([hidden])').focus();
  }

  function adopt(layer) {
    shape = layer;
    layer.on('pm:edit', () => {
      isEdited = true;
    });
    layer.on('pm:update', () => {
      isEdited = false;
      save();
    });
    layer.on('pm:remove', () => {
      shape = undefined;
      save();
    });
  }

  const actions = {
    polygon: () => map.pm.enableDraw('Polygon'),
    rectangle: () => map.pm.enableDraw('Rectangle'),
    adjust: () => shape.pm.enable({ allowSelfIntersection: false, removeLayerBelowMinVertexCount: false }),
    move: () => shape.pm.enableLayerDrag(),
    remove: ({ question }) => confirm(question) && shape.pm.remove(),
    done() {
      // Geoman has no public way to close a polygon. With too few corners, this does nothing.
      if (map.pm.Draw.Polygon.enabled()) map.pm.Draw.Polygon._finishShape();
      map.pm.disableDraw();
      if (shape?.pm.layerDragEnabled()) shape.pm.disableLayerDrag();
      shape?.pm.disable();
    },
  };

  // Corners cannot be moved by keyboard, so they should not be nameless stops for it. The GeoJSON form is that way in.
  L.Marker.mergeOptions({ keyboard: false });
  map.pm.setLang(document.documentElement.lang);
  map.pm.setGlobalOptions({ allowSelfIntersection: false, pathOptions: style, snapDistance: 10 });
  // The picture shows the others. These unseen copies are for corners to snap to.
  L.geoJSON(neighbours, { interactive: false, style: { stroke: false, fill: false } }).addTo(map);
  card.querySelector('.is-chosen')?.remove();
  if (outline) adopt(L.polygon(L.GeoJSON.coordsToLatLngs(outline.coordinates, 1), style).addTo(map));

  map.on('pm:create', ({ layer }) => {
    // As a plain polygon, a rectangle's corners can be moved one by one.
    adopt(L.polygon(layer.remove().getLatLngs(), style).addTo(map));
    save();
    show();
  });
  tools.addEventListener('click', ({ target }) => {
    const data = target.closest('[data-tool]')?.dataset;
    if (!data) return;
    actions[data.tool](data);
    show(['done', 'remove'].includes(data.tool) ? undefined : data.tool);
  });
  addEventListener('beforeunload', (event) => {
    if (isEdited || isUnsaved()) event.preventDefault();
  });
  show();
  tools.hidden = false;
}

offerDrawing(document.querySelector('[data-map]'));
