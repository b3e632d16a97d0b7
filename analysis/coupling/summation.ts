import { cached } from '../../common/cached.ts';
import type { Bounds } from '../../common/geo.ts';
import { onePerSquare } from '../../common/geometry/places.ts';
import { groupBy } from '../../common/lists.ts';
import type { Note } from '../../messages/notes.ts';
import { concerning, note, onAnalysis } from '../../messages/notes.ts';
import type { Value } from '../../messages/values.ts';
import { fdrDb } from '../../radio/masks.ts';
import type { Criterion, Receiver, Terminal, Transmitter } from '../../radio/types.ts';
import { climateNotes, climateOf } from '../../study/defaults.ts';
import { crosses, hullTest, mayCross } from '../../terrain/extent.ts';
import type { Terrain } from '../../terrain/types.ts';
import type { Context, Ground } from '../context.ts';
import { affordSum } from '../memory.ts';
import { Locator } from '../scene/locator.ts';
import { noteOnAll, platformNotes } from '../scene/notes.ts';
import type { Platform } from '../scene/platform.ts';
import type { Position } from '../scene/position.ts';
import type { Radio } from '../scene/radio.ts';
import { outlineOf, regionsAmong, withTargets } from '../scene/region.ts';
import { Scene } from '../scene/scene.ts';
import { airNotes } from './air-path.ts';
import { criteriaOf, thresholdDb } from './budget.ts';
import { isLarge } from './crowd/plan.ts';
import { CrowdSearch } from './crowd/search.ts';
import { modelsOf } from './facts.ts';
import { Paths } from './paths.ts';
import { FEW_VICTIMS, platformsToPlace, type Scope, type ScopeRequest, type SumPlan } from './scope.ts';
import { sharingNotes } from './sharing-notes.ts';
import { Victim } from './sum.ts';

/** A path may change a sum if its bound comes this near to a criterion. */
const DECISIVE_DB = 20;
/** The rejections of this many receivers are kept. */
const MOST_REJECTIONS = 500;

/** A scene on its terrain, with its interferers sorted by channel. */
export class Summation {
  readonly plan: SumPlan;
  readonly scene: Scene;
  readonly locator: Locator;
  readonly paths: Paths;
  readonly crowd: CrowdSearch | undefined;
  private readonly rejections = cached<Map<Transmitter, number[]>, Receiver>(MOST_REJECTIONS);
  private readonly channels: Radio[][][] = [];

  constructor(plan: SumPlan, terrain: Terrain, scene = new Scene(plan.inventory)) {
    this.plan = plan;
    this.scene = scene;
    this.locator = new Locator(scene, terrain, { deltaN: plan.climate.deltaN, placed: plan.placed });
    this.paths = new Paths(terrain, plan.climate);
    this.crowd = plan.crowd && new CrowdSearch(plan.crowd, terrain, plan.climate);
  }

  /** Whether only the aeronautical transmitters count for a victim. */
  isNarrowed(victim: Platform): boolean {
    return this.plan.aeronauticalOnly && !this.scene.isAeronautical(victim);
  }

  /** The transmitters of the inventory, grouped by emission so that each rejection is worked out once. */
  channelsFor(aeronauticalOnly: boolean): Radio[][] {
    const { scene, plan } = this;
    if (!this.channels[+aeronauticalOnly]) {
      const transmitters = plan.interferers
        .map((index) => scene.platforms[index])
        .filter((platform) => !aeronauticalOnly || scene.isAeronautical(platform))
        .flatMap((platform) => scene.radiosOf(platform).filter(({ terminal }) => terminal.tx));
      const groups = groupBy(transmitters, ({ terminal: { tx } }) => JSON.stringify([tx?.frequencyGHz, tx?.mask]));
      this.channels[+aeronauticalOnly] = [...groups.values()];
    }
    return this.channels[+aeronauticalOnly];
  }

  /** Under each of the receiver's criteria. The stations of a large register share their radios' figures. */
  rejectionsDb({ tx }: Terminal, { rx }: Terminal, criteria: Criterion[]): number[] {
    if (!tx || !rx) return [];
    const known = this.rejections(rx, () => new Map());
    if (!known.has(tx))
      known.set(
        tx,
        criteria.map((criterion) => fdrDb(tx, rx, criterion)),
      );
    return known.get(tx) as number[];
  }

  /** One for each receiver of a platform. */
  victimsOn(platform: Platform): Victim[] {
    return this.scene.radiosOf(platform).flatMap((radio) => (radio.terminal.rx ? [new Victim(this, radio)] : []));
  }
}

/** A sum with its ground loaded. */
export interface OpenSum {
  summation: Summation;
  ground: Ground;
  /** Every victim and interferer. */
  present: Platform[];
  models: Value[];
  notes: Note[];
}

export async function openSum(scope: Scope, request: ScopeRequest, context: Context): Promise<OpenSum> {
  const { scene, study } = context;
  const { victims, interferers, aeronauticalOnly, visitors } = scope;
  const present = [...new Set([...victims, ...interferers])];
  const near = platformsToPlace(scene, scope);
  const located = near.length > 0 || visitors ? near : victims.slice(0, 1);
  const placed = new Uint8Array(scene.platforms.length);
  for (const { index } of withTargets(scene, located)) placed[index] = 1;
  const ground = await context.ground(...regionsAmong(scene, located, visitors?.places, visitors?.terminals));
  const copied = victims.some((victim) => victim.kind !== 'station' || scene.terminalOf(victim).airborne);
  affordSum({ victims: victims.length, copied }, ground, context);
  const plan = {
    ...{ inventory: scene.inventory, climate: climateOf(study), placed, aeronauticalOnly },
    ...{ criterionDb: request.criterionDb, timePercent: request.timePercent },
    interferers: interferers.map(({ index }) => index),
    thorough: victims.length <= FEW_VICTIMS,
  };
  const summation = new Summation(plan, ground, scene);
  if (!visitors)
    ground.dependsOn(isLarge(victims.length, interferers.length) ? crowdGapTest(located) : gapTest(summation, victims));
  const terminals = [...present.map((platform) => scene.terminalOf(platform)), ...(visitors?.terminals ?? [])];
  const notes = [
    ...(aeronauticalOnly ? [concerning(note('caution', 'sum.aeronautical-only'), onAnalysis('pairs'))] : []),
    ...sharingNotes(scene, present, request.interferers ? undefined : { victims, visitors: visitors?.terminals ?? [] }),
    ...climateNotes(study),
    ...flightNotes(summation, scope, present),
    // This also refuses a station that is underground, before any work.
    ...platformNotes(scene, present, (platform) => summation.locator.inPassing(platform)),
  ];
  return { summation, ground, present, models: modelsOf(terminals), notes };
}

/** Among a crowd there are paths everywhere, so a gap matters if it lies between any of them. */
function crowdGapTest(platforms: Platform[]): (gap: Bounds) => boolean {
  let isAmong: ((gap: Bounds) => boolean) | undefined;
  return (gap) => {
    isAmong ??= hullTest(platforms.flatMap(outlineOf));
    return isAmong(gap);
  };
}

/** Whether a path to a victim crosses a gap in the terrain, and could matter with its ends at any height. */
function gapTest(summation: Summation, victims: Platform[]): (gap: Bounds) => boolean {
  const { locator, paths } = summation;
  const known: Position[][] = [];
  const hubsOf = (one: Platform): Position[] => {
    known[one.index] ??= onePerSquare(locator.whereabouts(one).first, 5)
      .filter(({ remote }) => !remote)
      .map((hub) => ({ ...hub, aims: [], remote: true }));
    return known[one.index];
  };
  const anyPath = (from: Platform, to: Platform, test: (start: Position, end: Position) => boolean): boolean =>
    hubsOf(from).some((start) => hubsOf(to).some((end) => test(start, end)));
  const matters = (victim: Victim, platform: Platform, gap: Bounds): boolean =>
    victim.interferers.some(({ radio, terms }) =>
      anyPath(radio.platform, platform, (from, to) => {
        if (!mayCross(from, to, gap)) return false;
        const mostDb = paths.mostDb([paths.endOf(radio, from), paths.endOf(victim.receiver, to)], victim.percents);
        return terms.some((each, c) => mostDb[c] > thresholdDb(each) - DECISIVE_DB) && crosses(from, to, gap);
      }),
    );
  return (gap) =>
    victims.some((platform) => {
      const isNear = (radio: Radio): boolean =>
        anyPath(radio.platform, platform, (from, to) => mayCross(from, to, gap));
      if (!summation.channelsFor(summation.isNarrowed(platform)).some((channel) => channel.some(isNear))) return false;
      return summation.victimsOn(platform).some((victim) => matters(victim, platform, gap));
    });
}

function flightNotes(
  { scene, locator, plan }: Summation,
  { victims, interferers, visitors }: Scope,
  present: Platform[],
): Note[] {
  const isAloft = (platform: Platform): boolean => scene.terminalOf(platform).airborne;
  const receivers = [
    ...victims.flatMap((victim) => scene.radiosOf(victim).map(({ terminal }) => terminal)),
    ...(visitors?.terminals ?? []),
  ];
  const hearingAircraft = interferers.some(isAloft) ? receivers : receivers.filter(({ airborne }) => airborne);
  const percents = hearingAircraft.flatMap((terminal) =>
    criteriaOf(terminal, plan).map(({ timePercent }) => timePercent),
  );
  const notes = [...new Set(percents)].flatMap(airNotes);
  const unserved = present.filter((platform) => {
    const [{ links, terminal }] = scene.radiosOf(platform);
    return (
      (platform.kind === 'area' || scene.mayBeServed(platform)) &&
      terminal.airborne &&
      !terminal.steering.pointing &&
      links.every(({ kind }) => kind === 'assumed')
    );
  });
  const stations = unserved.filter(({ kind }) => kind === 'station');
  const aircraft = unserved.filter(({ kind }) => kind !== 'station');
  notes.push(
    ...noteOnAll(note('caution', 'sum.unserved'), aircraft, 'servedBy'),
    ...noteOnAll(note('caution', 'sum.unpartnered'), stations, 'partner'),
  );
  const flights = present.filter((platform) => locator.moves(platform));
  const undated = flights.filter((track) => locator.flightOf(track).clock.startMs === undefined);
  if (flights.length > 1 && victims.some(isAloft))
    notes.push(...noteOnAll(note('info', 'sum.start-together'), undated, 'startTime'));
  return notes;
}
