/** Independent trials: each draws a moment, the weather and every deployment afresh. */
import { ratioOf } from '../../../common/decibels.ts';
import { sumOf } from '../../../common/numbers.ts';
import { type Random, streamsOf } from '../../../common/random.ts';
import { DEFAULTS } from '../../../study/defaults.ts';
import { byCells, FINENESS } from '../../coupling/deployment/by-cells.ts';
import { byStations, needsStations } from '../../coupling/deployment/by-stations.ts';
import { DRAWN_ONE_BY_ONE } from '../../coupling/deployment/population-sum.ts';
import { SitePaths } from '../../coupling/deployment/site-paths.ts';
import type { Clearing, Setting, Source } from '../../coupling/deployment/source.ts';
import { levelAt } from '../../coupling/weather.ts';
import type { Moment, Mover, Pose } from '../../scene/motion/pose.ts';
import type { Piece } from './plan.ts';
import type { DeployedInterferer, Reception } from './reception.ts';
import type { Schedule } from './schedule.ts';
import { type Brought, centreOf, signalsOf, strongestIn, worstOf } from './signals.ts';
import type { Tally } from './tally.ts';

/** A victim that counts at fewer of its moments than about 1 in a tenth of this is taken never to. */
const MOST_TRIES = 200_000;

export function settingOf(reception: Reception, { population, channels }: DeployedInterferer): Setting {
  const { meetings, radio, weather } = reception;
  const [victim] = reception.victims;
  return {
    population,
    channels,
    victim,
    paths: new SitePaths(meetings, population, radio, channels.terms.frequencyGHz, weather.nodes),
    lingers: victim.motion !== 'place' || reception.sharesPlaces,
    overTerrain: meetings.sharing.options.model === 'terrain',
  };
}

function sourceOf(reception: Reception, deployed: DeployedInterferer): Source {
  const [setting, { finer = 1 }] = [settingOf(reception, deployed), reception.plan];
  if (needsStations(deployed.population)) return byStations(setting);
  const fineness = { distance: FINENESS.distance / finer, beam: FINENESS.beam / finer };
  return byCells(setting, fineness, DRAWN_ONE_BY_ONE * finer ** 4);
}

/** A moment that counts, with the number of those that were drawn to find it. */
function drawMoment(
  { victims }: Reception,
  { timeline }: Schedule,
  random: Random,
  placeRandom: Random,
): { moment: Moment; victim: Mover; pose: Pose; tries: number } | undefined {
  for (let tries = 1; tries <= MOST_TRIES; tries++) {
    const victim = victims[Math.floor(victims.length * random())];
    const moment = { ...timeline.draw(random), random, placeRandom };
    const pose = victim.at(moment);
    if (typeof pose !== 'number') return { moment, victim, pose, tries };
    if (victim.motion === 'none') break;
  }
  return undefined;
}

/** Whether a victim's time counts often enough for moments to be drawn from it. */
export function everCounts(reception: Reception, schedule: Schedule): boolean {
  const random = streamsOf(0, 'probe')(0);
  let tries = 0;
  for (let found = 0; found < 10 && tries <= MOST_TRIES; found++)
    tries += drawMoment(reception, schedule, random, random)?.tries ?? Infinity;
  return tries <= MOST_TRIES;
}

export function snapshotsOf(reception: Reception, schedule: Schedule): (piece: Piece) => Tally {
  const { weather, meetings, radio } = reception;
  const { seed } = meetings.sharing.options;
  const [moments, places, weathers] = ['moment', 'place', 'weather'].map((purpose) => streamsOf(seed, purpose));
  const beams = signalsOf(reception).map((beam) => ({
    beam,
    streams: streamsOf(seed, `radio ${beam[0].interferer.mover.radio.beam} ${beam[0].id}`),
    places: streamsOf(seed, `place ${beam[0].id}`),
  }));
  const deployments = reception.deployments.map((deployed) => {
    const { participant, terms } = deployed.population;
    return {
      id: participant.id,
      terms,
      source: sourceOf(reception, deployed),
      // After the draw, so that a cut moves every level by just its amount.
      share: ratioOf(-reception.polarizationLossDb - (terms.powerCutDb ?? 0)),
      streams: streamsOf(seed, `stations ${participant.id}`),
    };
  });

  return ({ block, from, to, separationKm }) => {
    const tally: Omit<Tally, 'levels'> = { looked: 0, power: 0, powers: new Map(), events: [], worst: undefined };
    const { powers } = tally;
    const levelsDb: number[] = [];
    const trials = Array.from({ length: to - from }, (_, i) => from + i).flatMap((trial) => {
      const drawn = drawMoment(reception, schedule, moments(trial), places(reception.sharesPlaces ? block : trial));
      return drawn ? [{ trial, ...drawn }] : [];
    });
    // In the order of the flight, one trial finds the cells of the last in the processor's cache.
    for (const { trial, moment, victim, pose, tries } of trials.sort((a, b) => a.moment.flightS - b.moment.flightS)) {
      const stratum = weather.draw(weathers(trial));
      const centre = separationKm || deployments.length > 0 ? centreOf(reception, pose) : undefined;
      const clearingOf = (radiusKm: number | undefined): Clearing | undefined =>
        centre && radiusKm ? { centre, radiusKm } : undefined;
      const brought: Brought[] = [];
      for (const { beam, streams, places: own } of beams) {
        const isDrawn = beam.some(({ interferer }) => interferer.mover.drawn);
        for (const signal of beam)
          signal.update(
            isDrawn ? { ...moment, random: streams(trial), placeRandom: own(trial) } : moment,
            pose,
            clearingOf(separationKm),
          );
        const signal = strongestIn(beam);
        if (signal) brought.push({ id: signal.id, signal, ratio: ratioOf(levelAt(signal.levelsDb, stratum.mark)) });
      }
      for (const { id, terms, source, share, streams } of deployments) {
        const random = streams(trial);
        const phase = !terms.synchronised
          ? 'either'
          : 100 * random() < (terms.downlinkPercent ?? 100)
            ? 'downlink'
            : 'uplink';
        const clearing = clearingOf(separationKm ?? (radio.terminal.airborne ? 0 : DEFAULTS.statistics.separationKm));
        const beam = meetings.beamOf({ radio, pose });
        brought.push({ id, ratio: share * source({ pose, beam, weather: stratum, phase, clearing }, random) });
      }

      const sum = sumOf(brought, ({ ratio }) => ratio);
      // No comparison with NaN is true, so it would pass every criterion.
      if (Number.isNaN(sum)) throw new Error(`The sum of trial ${trial} is not a number.`);
      for (const { id, ratio } of brought) powers.set(id, (powers.get(id) ?? 0) + ratio);
      levelsDb.push(10 * Math.log10(sum));
      tally.looked += tries;
      tally.power += sum;
      if (sum > ratioOf(tally.worst?.inrDb ?? -Infinity)) {
        const { timeMs, flightS } = moment;
        const at = { timeMs, flightS, timePercent: stratum.percent, position: pose.position, member: victim.member };
        tally.worst = worstOf(at, brought, stratum.mark);
      }
    }
    const levels = { levelsDb: Float64Array.from(levelsDb), weights: new Float64Array(levelsDb.length).fill(1) };
    return { ...tally, levels };
  };
}
