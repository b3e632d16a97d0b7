import { ratioOf } from '../../common/decibels.ts';
import type { PlainCode } from '../../messages/codes.ts';
import type { Note } from '../../messages/notes.ts';
import { note } from '../../messages/notes.ts';
import { db } from '../../messages/values.ts';
import type { Criterion } from '../../radio/types.ts';
import { type Context, inChunks } from '../context.ts';
import { noteOnAll } from '../scene/notes.ts';
import type { Platform } from '../scene/platform.ts';
import { criteriaOf } from './budget.ts';
import { crowdPlanOf } from './crowd/plan.ts';
import { NEGLIGIBLE_DB } from './sum.ts';
import type { OpenSum } from './summation.ts';
import { type Interference, locateVictim, type SumItem, sumInto } from './victim-tasks.ts';

/** About how many pairs one item of work holds, and how many a flight or an area counts as. */
const PAIRS_AN_ITEM = 2000;
const PAIRS_A_SEARCH = 100;
const SUMS_AN_ITEM = 200;
/** Quick sums find this many of a victim's worst positions, and full ones choose among them. */
const SETTLED_POSITIONS = 6;
/** A victim that fails without a source is given no more than this far below its criterion: 0.4 dB more at most. */
export const ALREADY_FAILING_DB = 10;

export interface Assessed {
  platform: Platform;
  /** At its worst position. */
  worst: Interference;
  /** At each position that was tried: a flight's by time. */
  series: Interference[];
  /** Its sum stopped at the looser bounds of a crowd. */
  inCrowd: boolean;
}

export function marginOf({ sums, binding }: Interference): number {
  return sums[binding].criterionDb - sums[binding].inrDb;
}

/** Sums the interference into each victim, on the workers. */
export async function assess(
  { summation, ground }: OpenSum,
  victims: Platform[],
  context: Context,
  plan = summation.plan,
): Promise<Assessed[]> {
  const { scene, locator } = summation;
  const interferers = plan.interferers.map((index) => scene.platforms[index]);
  const aeronautical = interferers.filter((platform) => scene.isAeronautical(platform)).length;
  const searches = interferers.filter(({ kind }) => kind !== 'station').length;
  async function sumAll(stage: PlainCode, all: Extract<SumItem, { victim: number }>[]): Promise<Interference[]> {
    const items: SumItem[][] = [];
    let pairs = Infinity;
    for (const item of all) {
      if (pairs >= PAIRS_AN_ITEM) {
        items.push([]);
        pairs = 0;
      }
      items[items.length - 1].push(item);
      const narrowed = plan.aeronauticalOnly && !scene.isAeronautical(scene.platforms[item.victim]);
      pairs += Math.max(
        PAIRS_A_SEARCH * searches + (narrowed ? aeronautical : interferers.length),
        PAIRS_AN_ITEM / SUMS_AN_ITEM,
      );
    }
    return (await context.run(sumInto, { stage, ground, shared: plan, items })).flat();
  }

  const moving = victims.filter(
    (platform) => platform.kind !== 'station' && locator.whereabouts(platform).positions.length > 1,
  );
  const standing = victims.filter((platform) => !moving.includes(platform));
  const assessed: Assessed[] = new Array(scene.platforms.length);
  const keep = (platforms: Platform[], sums: Interference[], firstRow = Infinity): void => {
    for (const [i, platform] of platforms.entries())
      assessed[platform.index] = { platform, worst: sums[i], series: [sums[i]], inCrowd: i >= firstRow };
  };
  const crowd = crowdPlanOf(summation, plan, standing);
  if (crowd) {
    // Those that are no rows have the most paths, and come first.
    const items = [...inChunks(crowd.others, 1), ...inChunks(crowd.rows, SUMS_AN_ITEM)];
    keep(
      crowd.victims,
      (await context.run(sumInto, { stage: 'stage.stations', ground, shared: crowd.plan, items })).flat(),
      crowd.others.length,
    );
  }
  // The aeronautical victims have the most pairs, so they start first.
  const still = standing
    .filter(({ index }) => !assessed[index])
    .sort((a, b) => Number(scene.isAeronautical(b)) - Number(scene.isAeronautical(a)));
  keep(
    still,
    await sumAll(
      'stage.stations',
      still.map(({ index }) => ({ victim: index })),
    ),
  );

  const items = moving.map(({ index }) => index);
  const lists = await context.run(locateVictim, { stage: 'stage.worst-positions', ground, shared: plan, items });
  for (const [m, platform] of moving.entries()) {
    const [positions, victim] = [lists[m], platform.index];
    const series = await sumAll(
      'stage.flights-and-areas',
      positions.map(({ position }) => ({ victim, position, quick: true })),
    );
    const byMargin = (a: number, b: number): number => marginOf(series[a]) - marginOf(series[b]) || a - b;
    const ranked = [...positions.keys()].sort(byMargin);
    const rivals = [
      ...new Set(
        [ranked, ranked.filter((i) => positions[i].suspect)].flatMap((some) => some.slice(0, SETTLED_POSITIONS)),
      ),
    ];
    const settled = await sumAll(
      'stage.flights-and-areas',
      rivals.map((i) => ({ victim, position: positions[i].position })),
    );
    for (const [k, i] of rivals.entries()) series[i] = settled[k];
    assessed[victim] = { platform, worst: series[rivals.sort(byMargin)[0]], series, inCrowd: false };
  }
  return victims.map(({ index }) => assessed[index]);
}

/** What one more source may bring to each of some victims. */
export interface Allowances {
  /** For each victim, and each of its radios: the criteria, less what the other interferers take. */
  criteria: Criterion[][][];
  /** Those of which the other interferers leave nothing. */
  failing: Set<Platform>;
  notes: Note[];
}

/** `source` is left out of the sums, if it is among the interferers. */
export async function allowancesOf(
  sum: OpenSum,
  victims: Platform[],
  source: Platform | undefined,
  context: Context,
): Promise<Allowances> {
  const { plan, scene } = sum.summation;
  const others = { ...plan, interferers: plan.interferers.filter((index) => index !== source?.index) };
  const failing = new Set<Platform>();
  const criteria = (await assess(sum, victims, context, others)).map(({ platform, series }) =>
    scene.radiosOf(platform).map(({ terminal, index }) =>
      criteriaOf(terminal, plan).map((criterion, c) => {
        const takenDb = Math.max(...series.map(({ sums }) => sums.filter(({ radio }) => radio === index)[c].inrDb));
        if (takenDb === -Infinity) return criterion;
        // With the source in it, a sum may count more of the others by their bounds.
        const left = ratioOf(criterion.inrDb) - ratioOf(takenDb) - ratioOf(criterion.inrDb - NEGLIGIBLE_DB);
        if (left <= 0) failing.add(platform);
        return { ...criterion, inrDb: left > 0 ? 10 * Math.log10(left) : criterion.inrDb - ALREADY_FAILING_DB };
      }),
    ),
  );
  const usedUp = note('caution', 'sum.criterion-used-up', { below: db(ALREADY_FAILING_DB) });
  return { criteria, failing, notes: noteOnAll(usedUp, [...failing]) };
}
