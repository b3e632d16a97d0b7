/** A deployment station by station: for one fixed network, and for stations that the tables cannot stand for. */
import { randomBinomial, randomGeometric } from 'd3-random';
import { ratioOf } from '../../../common/decibels.ts';
import type { Random } from '../../../common/random.ts';
import { airClutterDb } from '../../../radio/air/conditions.ts';
import { groundClutterDb } from '../../../radio/p2108.ts';
import { isDirectional } from '../../../radio/steering.ts';
import type { Deployed, Population } from '../../scene/deployment/population.ts';
import { drawUse } from '../../scene/deployment/uses.ts';
import { levelAt } from '../weather.ts';
import { inrOf } from './channels.ts';
import { gainAlong, groundKm, type SitePath, type Spot } from './site-paths.ts';
import type { Setting, Snapshot, Source } from './source.ts';

/** Tables are fine enough for any beam up to this elevation, and higher up for beams that spread over this much. */
const TABLED_DEG = 5;

/** Whether its stations differ by more than the elevation towards the victim, or stay the same from trial to trial. */
export function needsStations({ terminal, terms, isImt, elevationsDeg }: Population): boolean {
  if (terms.network === 'fixed' || terms.ceilingM !== undefined) return true;
  if (terminal.pattern.form === 'isotropic' && terminal.steering.limits.length === 0) return false;
  if (isDirectional(terminal) || (terminal.pattern.form === 'm2101' && !isImt)) return true;
  const [lowDeg, highDeg] = [elevationsDeg[0], elevationsDeg[elevationsDeg.length - 1]];
  return !isImt && highDeg - lowDeg < TABLED_DEG && Math.abs(lowDeg + highDeg) / 2 > TABLED_DEG;
}

/** The stations of the one network that a seed gives, or its first so many. */
export function networkOf(population: Population, most = Infinity): { count: number; stations: Deployed[] } {
  const random = population.networkRandom();
  const count = population.drawCount(random);
  return { count, stations: Array.from({ length: Math.min(count, most) }, () => population.draw(random)) };
}

export function byStations({ population, channels, paths, victim }: Setting): Source {
  const { activePercent, downlinkPercent = 100, network } = population.terms;
  const { frequencyGHz } = channels.terms;
  const slant = victim.radio.terminal.airborne;

  function brought(
    station: Deployed,
    spot: Spot,
    path: SitePath | undefined,
    snapshot: Snapshot,
    random: Random,
  ): number {
    const { beam, weather, phase, clearing } = snapshot;
    const isDownlink = phase === 'either' ? 100 * random() < downlinkPercent : phase === 'downlink';
    const use = drawUse(population, station.axis, isDownlink, random);
    if (!path || (clearing && groundKm(spot.vantage, clearing.centre) < clearing.radiusKm)) return 0;
    const clutterDb = slant
      ? airClutterDb(station.clutterPercent, frequencyGHz, path.tx.elevationDeg)
      : groundClutterDb(station.clutterPercent, undefined, frequencyGHz, path.distanceKm);
    const couplingDb = gainAlong(beam, snapshot.pose, path) - levelAt(path.lossDb, weather.mark) - clutterDb;
    return inrOf(use(path.tx), channels.factors[station.channel]) * ratioOf(couplingDb);
  }

  if (network !== 'fixed') {
    return (snapshot, random) => {
      let sum = 0;
      for (
        let left = randomBinomial.source(random)(population.drawCount(random), activePercent / 100)();
        left > 0;
        left--
      ) {
        const station = population.draw(random);
        const spot = paths.spotAt(station.site);
        sum += brought(station, spot, paths.atOnce(spot, snapshot.pose, snapshot.weather.mark), snapshot, random);
      }
      return sum;
    };
  }

  const { stations } = networkOf(population);
  const spots = stations.map(({ site }) => paths.spotAt(site));
  const kept = new Map<number, SitePath | undefined>();
  return (snapshot, random) => {
    const skip = randomGeometric.source(random)(activePercent / 100);
    let sum = 0;
    for (let i = skip() - 1; i < stations.length; i += skip()) {
      if (victim.motion !== 'place' && !kept.has(i)) kept.set(i, paths.inFull(spots[i], snapshot.pose));
      const path =
        victim.motion === 'place' ? paths.atOnce(spots[i], snapshot.pose, snapshot.weather.mark) : kept.get(i);
      sum += brought(stations[i], spots[i], path, snapshot, random);
    }
    return sum;
  };
}
