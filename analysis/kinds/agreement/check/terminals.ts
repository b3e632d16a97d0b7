import type { LatLon } from '../../../../common/geo.ts';
import { edgePlaces } from '../../../../common/geometry/shape.ts';
import { round } from '../../../../common/numbers.ts';
import { moment, place, quantity, say, type Value } from '../../../../messages/values.ts';
import type { Interval } from '../../../../study/agreement/schedule.ts';
import { climateOf } from '../../../../study/defaults.ts';
import type { Reason } from '../../../../study/results/agreement.ts';
import { type Lineage, trace } from '../../../../study/terminal/lookup.ts';
import { isoTime } from '../../../../study/text/times.ts';
import type { Context, Ground } from '../../../context.ts';
import { placeCells } from '../../../coupling/facts.ts';
import type { Corridor } from '../../../scene/corridor.ts';
import { Locator } from '../../../scene/locator.ts';
import { listedOf, type Platform } from '../../../scene/platform.ts';
import type { Radio } from '../../../scene/radio.ts';
import { shapeOfArea } from '../../../scene/region.ts';
import { groundUnder } from '../places.ts';
import type { System } from '../setup.ts';
import { flownSamples, type Space, spaceOf } from './space.ts';

/** Somewhere that a terminal of a plan is. */
export interface Fix extends LatLon {
  groundM: number;
  /** Of the antenna, above sea level. */
  altitudeM: number;
  timeS?: number;
  alongKm?: number;
}

interface Equipped {
  platform: Platform;
  radios: Radio[];
  /** Its built-in type, and all that its own types and its entry change of that. */
  lineage: Lineage;
  airborne: boolean;
  /** Of a terminal on the ground. */
  mastM: number;
}

/** A terminal of the agreement. */
export interface Agreed extends Equipped {
  space: Space;
}

/** A terminal of a plan. */
export interface Planned extends Equipped {
  /** Where its radios are on. */
  fixes: Fix[];
  /** The rest of a flight. */
  silentFixes?: Fix[];
  /** Of a flight that says when it starts. Any other terminal may be at work at any time. */
  span?: Interval;
}

function equipped(platform: Platform, locator: Locator): Equipped {
  const radios = locator.scene.radiosOf(platform);
  const { airborne } = radios[0].terminal;
  const lineage = trace(locator.scene.inventory, listedOf(platform).entry);
  return { platform, radios, lineage, airborne, mastM: airborne ? 0 : locator.whereabouts(platform).first[0].heightM };
}

export async function agreedIn({ sources, corridor }: System, context: Context): Promise<Agreed[]> {
  const ground = await groundUnder(sources, context);
  const locator = new Locator(context.scene, ground, climateOf(context.study));
  return sources.map((source) => ({ ...equipped(source, locator), space: spaceOf(source, corridor, locator, ground) }));
}

export async function plannedIn(
  platforms: Platform[],
  corridor: Corridor,
  context: Context,
): Promise<{ planned: Planned[]; ground: Ground; locator: Locator }> {
  const ground = await groundUnder(platforms, context);
  const locator = new Locator(context.scene, ground, climateOf(context.study));
  const planned = platforms.map((platform): Planned => {
    const own = equipped(platform, locator);
    if (platform.kind !== 'track') {
      const { positions } = locator.whereabouts(platform);
      // An area's positions may miss the tip of a corner.
      const corners = platform.kind === 'area' && own.airborne ? edgePlaces(shapeOfArea(platform), 0.25) : [];
      const fixes = [...positions, ...corners.map((corner) => ({ ...positions[0], ...corner }))];
      return {
        ...own,
        fixes: fixes.map(({ lat, lon, groundM, antennaM }) => ({ lat, lon, groundM, altitudeM: antennaM })),
      };
    }
    const { clock, durationS } = locator.flightOf(platform);
    const span: Interval | undefined =
      clock.startMs === undefined ? undefined : [clock.startMs, clock.startMs + 1000 * durationS];
    const samples = flownSamples(locator, platform, corridor);
    const [fixes, silentFixes] = [false, true].map((off) => samples.filter(({ silent }) => silent === off));
    return { ...own, fixes, silentFixes, span };
  });
  return { planned, ground, locator };
}

export function atOnce({ span: a }: Planned, { span: b }: Planned): boolean {
  return !a || !b || (a[0] < b[1] && b[0] < a[1]) || a[0] === b[0];
}

/** To the second. */
export function momentAt(timeMs: number): Value {
  return moment(isoTime(1000 * Math.round(timeMs / 1000)));
}

/** The place and the time of a reason, as fields and in words. */
export function whereAndWhen({ span }: Planned, fix: Fix): { fields: Partial<Reason>; words: Value } {
  const { timeS } = fix;
  const at = place(fix, 4);
  if (timeS === undefined) return { fields: placeCells(fix), words: at };
  const time = span && isoTime(span[0] + 1000 * Math.round(timeS));
  const when = time ? moment(time) : say('check.into-flight', { time: quantity(round(timeS / 60, 1), 'min') });
  return {
    fields: { ...placeCells(fix), timeS: round(timeS, 1), ...(time && { time }) },
    words: say('check.place-and-time', { place: at, when }),
  };
}
