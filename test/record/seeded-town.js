const CODES = ['pe', 'br', 'co', 'us'];
const EAST = 300_000;
const NORTH = 8_600_000;
const BLOCK = 55;

/** A street grid as GeoJSON. By its seed, it also has a lift station, water mains, or more pipes than design rounds its flows for. */
export function seededTown(seed) {
  let state = seed * 7919 + 104729;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const side = seed === 12 ? 36 : 5 + (seed % 5);
  const features = [];
  const places = new Map();
  const addNode = (id, kind, [x, y], rest) => {
    places.set(id, [EAST + x, NORTH + y]);
    const ground = 100 + 0.008 * x + 0.005 * y + (seed % 3) * 0.5 * Math.sin(x / 70) * Math.cos(y / 90);
    const properties = { id, kind, ground_m: Number(ground.toFixed(2)), ...rest };
    features.push({ type: 'Feature', properties, geometry: { type: 'Point', coordinates: places.get(id) } });
  };
  const addLink = (kind, from, to, rest) => {
    const geometry = { type: 'LineString', coordinates: [places.get(from), places.get(to)] };
    features.push({
      type: 'Feature',
      properties: { id: `${from}-${to}`, kind, from, to, ...rest },
      geometry,
    });
  };
  const addGrid = (prefix, offset, [corner, node, link], attributes) => {
    for (let i = 0; i < side * side; i++) {
      const place = [i % side, Math.floor(i / side)].map((step) => offset + step * BLOCK + random() * 3);
      addNode(prefix + i, i ? node : corner, place, attributes(i));
      if (i % side) addLink(link, prefix + i, prefix + (i - 1));
      if (i >= side) addLink(link, prefix + i, prefix + (i - side));
    }
  };

  const isPumped = seed % 3 === 0;
  addGrid('B', 0, [isPumped ? 'lift_station' : 'outfall', 'manhole', 'sewer'], () => ({}));
  if (isPumped) {
    addNode('OUT', 'outfall', [-400, 0], { ground_m: 108, works: { ponds: {}, headworks: {} } });
    addLink('force_main', 'B0', 'OUT');
  }
  if (seed % 2)
    addGrid('J', 7, ['tank', 'junction', 'water'], (i) =>
      i ? { hydrant: i % 11 === 0 } : { works: { storage: {} } },
    );
  const settings = {
    code: CODES[seed % 4],
    demand: { population_initial: 40 * side ** 2, population_final: 65 * side ** 2 },
  };
  const crs = { type: 'name', properties: { name: 'EPSG:32718' } };
  const town = { type: 'FeatureCollection', crs, rasante: { version: 1, settings }, features };
  return { name: `town-${seed}.geojson`, bytes: Buffer.from(JSON.stringify(town)) };
}
