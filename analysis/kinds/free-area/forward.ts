import type { Position } from 'geojson';
import { destination, type LatLon } from '../../../common/geo.ts';
import { boundsOf, frameAround } from '../../../common/geometry/frame.ts';
import { wrap180 } from '../../../common/numbers.ts';
import type { Explanation } from '../../../study/results/explanation.ts';
import type { Context } from '../../context.ts';
import { regionReaching } from '../../coupling/ground-path.ts';
import { BEAM_HORIZON_KM, beamAt } from '../../scene/beam.ts';
import { type Territory, territoriesIn } from '../../scene/borders.ts';
import { mastAt, siteOf } from '../../scene/platform.ts';
import { roughDistanceKm } from '../../scene/sites.ts';
import { wedgesOf } from '../../sweep/fan.ts';
import type { FanItem } from '../../sweep/ground/fan-task.ts';
import { highestPoint, SiteSweep, type SweepBasis } from '../../sweep/ground/site-sweep.ts';
import type { Task } from '../../task.ts';
import { excessOf, explainBudget } from '../zone/budget.ts';
import { groundBudgets } from '../zone/ground-budget.ts';
import { type Pairing, thresholdDb } from '../zone/setup.ts';
import type { FreeAreaSetup } from './setup.ts';
import { inAny } from './victims.ts';

const RADIALS = 1440;
const BLOCK = 4;
const MARKS = 24;
/** Every so many radials are swept whole, in case a strip of foreign ground lies between the marks. */
const RECHECK_EVERY = 8;

interface Worst extends LatLon {
  excessDb: number;
}

/** The worst foreign point in a wedge from a site. */
export const lookAbroad: Task<SweepBasis & { foreign: Position[][][][] }, FanItem, Worst> = {
  name: 'free-area/lookAbroad',
  prepare(plan, terrain) {
    const sweep = new SiteSweep(plan, terrain);
    const isForeign = inAny(plan.foreign);
    const thresholdsDb = plan.pairing.cases.map(thresholdDb);
    return ({ site, wedge }) => {
      let worst: Worst = { lat: site.lat, lon: site.lon, excessDb: -Infinity };
      for (let index = wedge.first; index < wedge.end; index++) {
        const azimuthDeg = (360 * index) / RADIALS;
        // The border is looked for roughly first, since home ground needs no loss worked out.
        const marks = Array.from({ length: MARKS + 1 }, (_, i) => (plan.radiusKm * i) / MARKS);
        const abroad = marks.findIndex((km) => isForeign(destination(site, azimuthDeg, km)));
        if (abroad < 0 && index % RECHECK_EVERY !== 0) continue;
        const radial = sweep.startFrom(site, azimuthDeg);
        const skipped = index % RECHECK_EVERY === 0 ? 0 : Math.floor((radial.count * (abroad - 1)) / MARKS);
        for (let from = Math.max(3, skipped); from + BLOCK < radial.count; from += BLOCK) {
          const k = highestPoint(radial, from, from + BLOCK);
          sweep.moveTo(k);
          for (let i = 0; i < thresholdsDb.length; i++) {
            const excessDb = sweep.couplingDb[i] - thresholdsDb[i];
            if (excessDb <= worst.excessDb) continue;
            const place = { lat: radial.lat[k], lon: wrap180(radial.lon[k]) };
            if (isForeign(place)) worst = { ...place, excessDb };
          }
        }
      }
      return worst;
    };
  },
};

/** The other territories within a distance of some places. */
export function foreignTo(context: Context, home: Territory, places: LatLon[], withinKm: number): Territory[] {
  const bounds = boundsOf(frameAround(places, withinKm, withinKm / 100));
  return territoriesIn(context.study, bounds).filter(({ code }) => code !== home.code);
}

/** The worst victim of a GDT at a place, found forwards from it and worked out by the plain form. */
export async function explainPlace(setup: FreeAreaSetup, place: LatLon, context: Context): Promise<Explanation> {
  const { terminal, abroad } = setup;
  const stations = setup.stations.filter((known) => roughDistanceKm(known.station, place) < 1.05 * known.reachKm);
  const leastKm = Math.max(BEAM_HORIZON_KM, abroad?.reachKm ?? 0);
  const ground = await context.ground(
    regionReaching(
      place,
      stations.map(({ station }) => station),
      leastKm,
    ),
  );
  const site = mastAt(ground, place, terminal.heightM);
  const victims: { name: string; at: LatLon; pairing: Pairing }[] = stations.map(({ station, path, pairing }) => {
    const { heightM } = siteOf(ground, station, pairing.other, path);
    return {
      name: station.name ?? station.id,
      at: station,
      pairing: { ...pairing, other: { ...pairing.other, heightM } },
    };
  });
  if (abroad) {
    const { home, pairing, reachKm } = abroad;
    const foreign = foreignTo(context, home, [place], reachKm).map(({ polygons }) => polygons);
    const shared = { pairing, radiusKm: reachKm, horizonKm: BEAM_HORIZON_KM, foreign };
    const items = wedgesOf(RADIALS, 12).map((wedge) => ({ site, wedge }));
    const found = await context.run(lookAbroad, { stage: 'Foreign ground', ground, shared, items });
    const worst = found.reduce((best, next) => (next.excessDb > best.excessDb ? next : best));
    if (worst.excessDb > -Infinity) victims.push({ name: 'the worst place abroad', at: worst, pairing });
  }
  if (victims.length === 0) {
    const verdict = 'Nothing that is protected lies within reach of a GDT here.';
    return { record: { lat: place.lat, lon: place.lon, free: true }, verdict, sections: [], warnings: [] };
  }

  const beam = beamAt(ground, site, terminal, victims[0].pairing.climate.deltaN);
  const budgeted = victims.map((victim) => {
    const { budgets, path } = groundBudgets(victim.pairing, ground, { site, beam }, victim.at);
    return { ...victim, budgets, path, excessDb: Math.max(...budgets.map(excessOf)) };
  });
  const { name, at, pairing, budgets, path, excessDb } = budgeted.reduce((a, b) => (b.excessDb > a.excessDb ? b : a));
  const position = {
    facts: [{ label: 'Victim', value: name, note: `${at.lat.toFixed(5)}, ${at.lon.toFixed(5)}` }],
    record: { victim: { name, lat: at.lat, lon: at.lon }, excessDb, free: excessDb <= 0 },
  };
  return {
    ...explainBudget(pairing, place, budgets, { path, position }),
    verdict: `A GDT here is ${Math.abs(excessDb).toFixed(1)} dB ${excessDb > 0 ? 'over' : 'under'} the criterion at ${name}.`,
  };
}
