import { InputError } from '../../../common/errors.ts';
import { clamp, greatestBy, round } from '../../../common/numbers.ts';
import { db, say } from '../../../messages/values.ts';
import type { AnalysisOf, Station, Study } from '../../../study/schema/study.ts';
import type { Context } from '../../context.ts';
import { named, type Platform, type PlatformOf } from '../../scene/platform.ts';
import type { Position } from '../../scene/position.ts';
import { type Change, changed } from './check.ts';
import { asPercent, type Cost, costsOf, coverageCost } from './cost.ts';
import type { LimitsRequest } from './request.ts';

/** The share of a flight's time that has its link, by the study's own link analysis if it has one. Undefined with no server. */
async function coveredShare(flight: Platform, study: Study, id: string, context: Context): Promise<number | undefined> {
  const own = study.analyses.find(
    (each): each is AnalysisOf<'link'> => each.kind === 'link' && each.source === flight.id,
  );
  try {
    const { details } = await context.analyse(own ?? { id, kind: 'link', source: flight.id }, { study });
    return details?.kind === 'link' ? details.coveredShare : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** What a change costs a flight: the share of its time that loses the link. For a relay, that of the flight that loses most. */
export async function linkCosts(
  { id }: LimitsRequest,
  source: PlatformOf<'track'>,
  context: Context,
): Promise<(change: Change) => Promise<Cost>> {
  const flights = new Set<Platform>([source]);
  for (const relay of flights)
    for (const client of context.scene.clientsOf(relay)) if (client.kind === 'track') flights.add(client);
  const linked: { flight: Platform; before: number }[] = [];
  for (const flight of flights) {
    const before = await coveredShare(flight, context.study, id, context);
    if (before !== undefined) linked.push({ flight, before });
  }
  return async (change) => {
    if (linked.length === 0) return { cost: say('limits.cost-no-link'), coverageLostShare: 0 };
    const study = changed({ source }, change, context.study);
    const losses: { flight: Platform; before: number; after: number }[] = [];
    for (const { flight, before } of linked)
      losses.push({ flight, before, after: (await coveredShare(flight, study, id, context)) ?? 0 });
    const { flight, before, after } = greatestBy(losses, (loss) => loss.before - loss.after);
    const coverageLostShare = round(clamp(before - after, 0, 1), 4);
    const shares = { share: asPercent(coverageLostShare), before: asPercent(before), after: asPercent(after) };
    return {
      cost: say(before === after ? 'limits.cost-none' : 'limits.cost-link', { flight: named(flight), ...shares }),
      coverageLostShare,
    };
  };
}

/** What less power costs an area: the coverage of a GDT on its highest site, or else range in free space. */
export async function areaPowerCost(
  request: LimitsRequest,
  { entry }: PlatformOf<'area'>,
  { site, change, cutDb }: { site: Position; change: Change; cutDb: number },
  context: Context,
): Promise<Cost> {
  const { study } = context;
  if (entry.ceilingM === undefined) {
    const station = { ...entry, lat: site.lat, lon: site.lon } as Station;
    const areas = study.areas.filter((area) => area !== entry);
    const parked = { ...study, areas, stations: [...study.stations, station] };
    const airborne = context.scene.terminalOf(context.scene.find(entry.id, ['area'])).airborne;
    const costs = await costsOf(request, { study: parked, station, site, airborne }, [change], context);
    if (costs.areaKm2) return coverageCost(costs, 0, 'limits.cost-from-highest');
  }
  const coverageLostShare = round(1 - 10 ** (-cutDb / 20), 4);
  const cost = say('limits.cost-range', { cut: db(cutDb), share: asPercent(coverageLostShare) });
  return { cost, coverageLostShare };
}
