// Holds the fast maps to `explain`, for the tests and, at full size, for `npm run validate`.
import { destination } from '../../common/geo.ts';
import { containedIn, layer, seeded, studyOf } from './analysis.ts';

/** Seeded places, spread evenly over a disc. */
export function placesInDisc(centre, radiusKm, count, seed) {
  const random = seeded(seed);
  return Array.from({ length: count }, () => destination(centre, 360 * random(), radiusKm * Math.sqrt(random())));
}

/** `explain` keeps every profile, so many places go in batches and only `pick` of each is kept. */
export async function explainAll(engine, study, id, places, pick) {
  const picked = [];
  for (let i = 0; i < places.length; i += 500) {
    picked.push(...(await engine.explain(study, id, places.slice(i, i + 500))).map(({ record }) => pick(record)));
  }
  return picked;
}

export const excessDb = (record) => record.inrDb - record.criterionDb;

/** For each altitude of a coverage, the share of random places at which the map and `explain` agree. */
export async function coverageAgreement(engine, study, id, count) {
  const result = await engine.run(study, id);
  const { source, radiusKm, altitudesM, above } = result.parameters;
  const places = placesInDisc(source, radiusKm * 0.999, count, 1);
  const lowestM = await explainAll(
    engine,
    study,
    id,
    places,
    (r) => r.minAltitudeM - (above === 'sea' ? 0 : r.groundM),
  );
  return altitudesM.map((altitudeM) => {
    const mapped = containedIn(layer(result, 'rlos').filter((feature) => feature.properties.altitudeM === altitudeM));
    const agreeing = places.filter((place, i) => mapped(place) === altitudeM >= lowestM[i]);
    return {
      altitudeM,
      visible: lowestM.filter((m) => altitudeM >= m).length / count,
      agreement: agreeing.length / count,
    };
  });
}

/** Terrain samples in a disc that no neighbour exceeds. */
export async function summitsInDisc(engine, study, centre, radiusKm) {
  const ground = await engine.context(study).ground({ points: [centre], radiusKm });
  const [north, east, south, west] = [0, 90, 180, 270].map((azimuthDeg) => destination(centre, azimuthDeg, radiusKm));
  const inEllipse = ({ lat, lon }) =>
    Math.hypot((lat - centre.lat) / (north.lat - centre.lat), (lon - centre.lon) / (east.lon - centre.lon)) < 0.98;
  return ground.summits({ north: north.lat, east: east.lon, south: south.lat, west: west.lon }).filter(inEllipse);
}

/** The area of an outline over that of its zone’s convex hull. */
export async function hullAreaRatio(outline, zone) {
  const { area, convex, featureCollection } = await import('@turf/turf');
  return area(outline) / area(convex(featureCollection([zone])));
}

/**
 * How a zone stands against `explain` in a disc: at `count` random places, and at up to `summitCount` summits.
 * Every summit outside the outline is tried first, as those are the ones that must not exceed.
 */
export async function zoneFigures(engine, study, id, { centre, radiusKm, count, summitCount }) {
  const result = await engine.run(study, id);
  const [zone, outline] = ['zone', 'outline'].map((name) => layer(result, name));
  const [inZone, inOutline] = [containedIn(zone), containedIn(outline)];
  const random = seeded(2);
  const allSummits = await summitsInDisc(engine, study, centre, radiusKm);
  const some = (list) => list.filter(() => random() < summitCount / list.length);
  const groups = {
    random: placesInDisc(centre, radiusKm * 0.999, count, 3),
    summits: some(allSummits),
    outside: some(allSummits.filter((place) => !inOutline(place))),
  };
  const excess = {};
  for (const [name, places] of Object.entries(groups))
    excess[name] = await explainAll(engine, study, id, places, excessDb);
  const over = (name, levelDb) => groups[name].filter((_, i) => excess[name][i] > levelDb);
  const shareInZone = (name) => over(name, 1).filter(inZone).length / over(name, 1).length;
  return {
    result,
    over: over('random', 1).length + over('summits', 1).length,
    outsideOutline: Object.keys(groups).flatMap((name) => over(name, 1).filter((place) => !inOutline(place))).length,
    worstOutsideDb: Math.max(...excess.outside),
    randomInZone: shareInZone('random'),
    summitsInZone: shareInZone('summits'),
    areaRatio: groups.random.filter(inZone).length / over('random', 0).length,
    outlineToHull: await hullAreaRatio(outline[0], zone[0]),
  };
}

/**
 * For seeded sites in a box-shaped area, its highest summits among them, the share of each site's own zone that lies
 * inside the area's outline and inside its zone.
 */
export async function envelopeShares(engine, { box, equipment, request, sites }) {
  const area = { id: 'area', type: 'm2114-s2-ground', ...equipment, geometry: polygonOf(box) };
  const study = studyOf({ areas: [area], analyses: [{ id: 'zone', kind: 'zone', source: 'area', ...request }] });
  const result = await engine.run(study, 'zone');
  const [inOutline, inZone] = ['outline', 'zone'].map((name) => containedIn(layer(result, name)));
  const ground = await engine.context(study).ground({ points: [{ lat: box.south, lon: box.west }], radiusKm: 80 });
  const summits = ground.summits(box).sort((a, b) => b.groundM - a.groundM);
  const places = [...summits.slice(0, sites / 3), ...placesInBox(box, sites - sites / 3, 4)];
  const shares = [];
  for (const { lat, lon } of places) {
    const own = studyOf({
      stations: [{ id: 'gdt', type: area.type, ...equipment, lat, lon }],
      analyses: [{ id: 'zone', kind: 'zone', source: 'gdt', ...request }],
    });
    const inOwn = containedIn(layer(await engine.run(own, 'zone'), 'zone'));
    const samples = placesInDisc({ lat, lon }, request.radiusKm, 20_000, 5).filter(inOwn);
    shares.push({
      outline: samples.filter(inOutline).length / samples.length,
      zone: samples.filter(inZone).length / samples.length,
    });
  }
  return { study, result, shares };
}

export function polygonOf({ south, north, west, east }) {
  return {
    type: 'Polygon',
    coordinates: [
      [
        [west, south],
        [east, south],
        [east, north],
        [west, north],
        [west, south],
      ],
    ],
  };
}

export function placesInBox({ south, north, west, east }, count, seed) {
  const random = seeded(seed);
  return Array.from({ length: count }, () => ({
    lat: south + random() * (north - south),
    lon: west + random() * (east - west),
  }));
}

/** A free area against the forward search from seeded places: `inside` places within it, and `anywhere` in its box. */
export async function freeAreaFigures(engine, study, id, { box, inside, anywhere }) {
  const result = await engine.run(study, id);
  const isFree = containedIn(layer(result, 'free'));
  const forward = (places) => explainAll(engine, study, id, places, (record) => record.excessDb ?? -Infinity);
  const within = placesInBox(box, 100 * inside, 6)
    .filter(isFree)
    .slice(0, inside);
  const all = placesInBox(box, anywhere, 7);
  const excess = await forward(all);
  const reallyFree = all.filter((_, i) => excess[i] <= 0);
  return {
    result,
    tried: within.length,
    worstDb: Math.max(...(await forward(within))),
    reallyFree: reallyFree.length / anywhere,
    found: reallyFree.filter(isFree).length / reallyFree.length,
  };
}

/** Of 20,000 seeded places in a disc: how many lie in a zone, how many of those its preview leaves out, and its size. */
export async function previewFigures(engine, study, id, { centre, radiusKm }) {
  const places = placesInDisc(centre, radiusKm, 20_000, 8);
  const within = async (preview) => places.map(containedIn(layer(await engine.run(study, id, { preview }), 'zone')));
  const [final, preview] = [await within(false), await within(true)];
  const inFinal = final.filter(Boolean).length;
  const outsidePreview = final.filter((inside, i) => inside && !preview[i]).length;
  return { inFinal, outsidePreview, areaRatio: preview.filter(Boolean).length / inFinal };
}
