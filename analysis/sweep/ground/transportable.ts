import { course, type LatLon } from '../../../common/geo.ts';
import { round, wrap180 } from '../../../common/numbers.ts';
import { type Beam, worstBeam } from '../../../radio/beam.ts';
import { climateWarnings } from '../../../study/defaults.ts';
import type { Explanation } from '../../../study/results/explanation.ts';
import type { Area } from '../../../study/schema/study.ts';
import type { Radial, Terrain } from '../../../terrain/types.ts';
import type { Context } from '../../context.ts';
import { profileTo, regionReaching } from '../../coupling/ground-path.ts';
import { explainBudget } from '../../kinds/zone/budget.ts';
import { groundBudgets } from '../../kinds/zone/ground-budget.ts';
import { type Pairing, thresholdDb, type ZoneField, type ZoneSetup } from '../../kinds/zone/setup.ts';
import { beamAt } from '../../scene/beam.ts';
import { mastAt, type Site } from '../../scene/platform.ts';
import { edgePlaces, groundAllows, insideTest, onePerSquare, regionOfShape, shapeOf } from '../../scene/shape.ts';
import { roughDistanceKm, type SiteSearch, searchSites, sitesNear } from '../../scene/sites.ts';
import { allSectors, type Canvas, type CanvasSize, groundField, openCanvas, paintSectors } from './canvas.ts';
import { CouplingSweep } from './coupling.ts';
import { type Envelope, paintEnvelope } from './envelope.ts';
import { horizonKmOf, widestKm } from './extent.ts';
import { FIXED_CELLS_PER_RADIUS } from './fixed.ts';

/** Up to this many sites are each swept in full, as finely as a fixed one. */
const FEW_SITES = 4;
const CELLS_PER_RADIUS = 500;
const SCOUTS = 6;

export async function field(setup: ZoneSetup, context: Context): Promise<ZoneField> {
  const { request, source, own } = setup;
  const area = source.entry as Area;
  const shape = shapeOf(area.id, area.geometry, source.path);
  const ground = await context.ground(regionOfShape(shape, Math.max(widestKm(setup, request), horizonKmOf(request))));
  const search = searchSites(ground, area, shape, own.heightM, source.path);
  const { first, spanKm } = search;
  const few = first.length <= FEW_SITES;
  const scouts = few ? first : onePerSquare(first, spanKm / 2).slice(0, SCOUTS);
  const rim = onePerSquare(edgePlaces(shape, search.neighbourhoodKm / 4), search.neighbourhoodKm / 4);

  let envelope: Envelope = { sitesTried: scouts.length, sitesUsed: scouts, settled: true };
  const paint = async (size: CanvasSize): Promise<Canvas> => {
    const canvas = await openCanvas(
      { ...size, rim: onePerSquare(rim, spanKm / 4 + 0.1) },
      [...first, ...rim],
      ground,
      context,
    );
    if (few || context.preview) await paintSectors(canvas, allSectors(canvas, scouts), 'Path loss', ground, context);
    else envelope = await paintEnvelope(canvas, search, ground, context);
    return canvas;
  };
  const cellsPerRadius = few ? FIXED_CELLS_PER_RADIUS : CELLS_PER_RADIUS;
  const painted = await groundField(setup, { ground, scouts, spanKm, cellsPerRadius, paint }, context);
  const unsettled =
    'The envelope was still growing a little when the search for sites ended. Split the area to refine it.';
  return {
    ...painted,
    warnings: [...painted.warnings, ...shape.warnings, ...(envelope.settled ? [] : [unsettled])],
    parameters: {
      ...painted.parameters,
      maxGroundM: area.maxGroundM ?? null,
      maxSlopeDeg: area.maxSlopeDeg ?? null,
      sitesTried: envelope.sitesTried,
      sitesSwept: envelope.sitesUsed.length,
    },
  };
}

export async function explain(setup: ZoneSetup, places: LatLon[], context: Context): Promise<Explanation[]> {
  const { request, source, own, climate } = setup;
  const area = source.entry as Area;
  const shape = shapeOf(area.id, area.geometry, source.path);
  const { south, north, west, east } = shape.bounds;
  const middle = { lat: (south + north) / 2, lon: wrap180((west + east) / 2) };
  const around = regionOfShape(shape, horizonKmOf(request));
  const ground = await context.ground(
    regionReaching(middle, places, regionReaching(middle, around.points, 0).radiusKm + around.radiusKm),
  );
  const search = searchSites(ground, area, shape, own.heightM, source.path);
  const inside = insideTest(shape);
  const beams = new Map<Site, Beam>();
  const beamOf = (site: Site): Beam => {
    const beam = beams.get(site) ?? beamAt(ground, site, own, climate.deltaN, horizonKmOf(request));
    beams.set(site, beam);
    return beam;
  };
  const worstFor = worstSiteFinder(setup, ground, search, beamOf);

  return places.map((place) => {
    const onTheSpot = inside(place) && groundAllows(area, ground, place) ? [mastAt(ground, place, own.heightM)] : [];
    const site = worstFor(place, onTheSpot);
    const { budgets, path } = groundBudgets(setup, ground, { site, beam: beamOf(site) }, place);
    const record = { lat: site.lat, lon: wrap180(site.lon), groundM: site.groundM };
    const facts = [
      { label: 'Site', value: `${record.lat.toFixed(5)}, ${record.lon.toFixed(5)}` },
      { label: 'Ground', value: round(site.groundM, 0), unit: 'm' },
    ];
    const warnings = [...climateWarnings(context.study), ...shape.warnings];
    return explainBudget(setup, place, budgets, { path, position: { facts, record: { site: record } }, warnings });
  });
}

const LEADERS = 3;
const NEIGHBOURS = 12;

/** Searches an area for the site that is worst for a place: its first sites, then the neighbours of the worst few. */
function worstSiteFinder(
  pairing: Pairing,
  terrain: Terrain,
  search: SiteSearch,
  beamOf: (site: Site) => Beam,
): (place: LatLon, also: Site[]) => Site {
  const sweep = new CouplingSweep(pairing);
  const unhindered = worstBeam(pairing.own);
  let profile: Radial | undefined;
  const excessDb = (site: Site, beam: Beam, place: LatLon): number => {
    profile = profileTo(terrain, site, place, profile);
    sweep.start(profile, site.heightM, beam, course(site, place).azimuthDeg);
    sweep.moveTo(profile.count - 1);
    return Math.max(...pairing.cases.map((zoneCase, i) => sweep.couplingDb[i] - thresholdDb(zoneCase)));
  };

  return (place, also) => {
    // A beam that ignores the horizon bounds the real one, and needs no horizon worked out.
    const rank = (sites: Site[]): { site: Site; boundDb: number }[] =>
      sites.map((site) => ({ site, boundDb: excessDb(site, unhindered, place) })).sort((a, b) => b.boundDb - a.boundDb);
    const nearest = search.pool.reduce((best, site) =>
      roughDistanceKm(site, place) < roughDistanceKm(best, place) ? site : best,
    );
    const first = rank([...search.first, nearest, ...also]);
    const neighbours = rank(first.slice(0, LEADERS).flatMap(({ site }) => sitesNear(search, site, NEIGHBOURS)));
    let worst = { site: first[0].site, excessDb: -Infinity };
    for (const { site, boundDb } of [...first, ...neighbours].sort((a, b) => b.boundDb - a.boundDb)) {
      if (boundDb <= worst.excessDb) break;
      const found = { site, excessDb: excessDb(site, beamOf(site), place) };
      if (found.excessDb > worst.excessDb) worst = found;
    }
    return worst.site;
  };
}
