import { bySquare } from '../../../common/geometry/places.ts';
import { LARGE_REGISTER } from '../../../study/limits.ts';
import type { Platform } from '../../scene/platform.ts';
import type { SumPlan } from '../scope.ts';
import type { Summation } from '../summation.ts';
import type { SumItem } from '../victim-tasks.ts';
import { crowdAmong, membersOf } from './members.ts';
import { indexOf } from './spatial.ts';

/** With more pairs of stations than this, or more stations than that, they are summed as a crowd. */
export const LARGE = { pairs: 1_000_000, stations: LARGE_REGISTER };
/** Victims are taken by square and channel, so that they share their ground and their interferers in the processor's cache. */
const SQUARE_KM = 20;

export interface CrowdPlan {
  /** Its inventory has none of the crowd. */
  plan: SumPlan;
  victims: Platform[];
  /** For the victims in turn: first those that are no rows, and then the rows. */
  others: SumItem[];
  rows: SumItem[];
}

export function isLarge(victims: number, interferers: number): boolean {
  return victims * interferers > LARGE.pairs || Math.max(victims, interferers) > LARGE.stations;
}

/** The sums into those of some victims that stand on the ground, if they are among a crowd. */
export function crowdPlanOf({ scene, locator }: Summation, plan: SumPlan, still: Platform[]): CrowdPlan | undefined {
  if (!isLarge(still.length, plan.interferers.length)) return undefined;
  const sends = new Uint8Array(scene.platforms.length);
  for (const index of plan.interferers) sends[index] = 1;
  const present = sends.slice();
  for (const { index } of still) present[index] = 1;
  const inCrowd = crowdAmong(
    scene,
    scene.platforms.filter(({ index }) => present[index]),
  );
  const { members, firstRows } = membersOf(
    locator,
    scene.platforms.filter(({ index }) => present[index] && inCrowd[index]),
  );

  // A station that takes no part still matters if it is linked, or could serve an aircraft.
  const others = scene.platforms.filter(({ index }) => !inCrowd[index]);
  const numbers = new Map(others.map(({ index }, i) => [index, i]));
  const stations = others.flatMap((platform) => (platform.kind === 'station' ? [platform.entry] : []));
  const grounded = still.filter((platform) => !scene.terminalOf(platform).airborne);
  const places = grounded.flatMap((platform) =>
    inCrowd[platform.index] && platform.kind === 'station'
      ? [{ lat: platform.entry.lat, lon: platform.entry.lon, platform }]
      : [],
  );
  const channelGHz = (platform: Platform): number => scene.terminalOf(platform).rx?.frequencyGHz ?? 0;
  const apart = grounded.filter(({ index }) => !inCrowd[index]);
  const among = bySquare(places, SQUARE_KM).flatMap((square) =>
    square.map(({ platform }) => platform).sort((a, b) => channelGHz(a) - channelGHz(b)),
  );
  return {
    plan: {
      ...plan,
      inventory: { ...plan.inventory, stations },
      interferers: plan.interferers.flatMap((index) => numbers.get(index) ?? []),
      placed: Uint8Array.from(others, ({ index }) => plan.placed[index]),
      crowd: { members, index: indexOf(members, sends) },
    },
    victims: [...apart, ...among],
    others: apart.map(({ index }) => ({ victim: numbers.get(index) as number })),
    rows: among.map(({ index }) => ({ row: firstRows[index] })),
  };
}
