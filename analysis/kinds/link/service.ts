import { createHash } from 'node:crypto';
import { course } from '../../../common/geo.ts';
import { greatestBy, leastBy, maxOf } from '../../../common/numbers.ts';
import type { LinkConditions } from '../../../radio/link/direction.ts';
import { isSilent } from '../../../study/track/silence.ts';
import { Corridor } from '../../../terrain/corridor.ts';
import type { TerrainRegion } from '../../../terrain/types.ts';
import { type Context, type Ground, inChunks } from '../../context.ts';
import { type Hop, type LinkEnd, sightKm, strength } from '../../coupling/link/hop.ts';
import type { ServiceLink } from '../../scene/links.ts';
import type { Locator } from '../../scene/locator.ts';
import type { Platform } from '../../scene/platform.ts';
import { chooseChains } from './handover.ts';
import type { Network, Track } from './network.ts';
import { type HopsItem, hops } from './tasks.ts';

const MOMENTS_PER_ITEM = 250;
const BYTES_PER_HOP = 600;

/** One leg of a chain at one moment. */
export interface ChainLeg {
  link: ServiceLink;
  hop: Hop;
  from: LinkEnd;
  to: LinkEnd;
}

/** How an aircraft is served at one moment. */
export interface Service {
  /** The chain in use, from its GDT on. In an outage, the one that comes nearest; empty if no server is flying. */
  legs: ChainLeg[];
  /** The leg that fails worst, or that has the least margin. */
  weakest: ChainLeg | undefined;
  closed: boolean;
  /** In an outage, the aircraft or the relay whose silence causes it. */
  silent?: Platform;
  /** The lowest altitude in RLOS of any terminal that may serve the aircraft. */
  minAltitudeM: number;
}

/** The ends of each link of a network at each of some moments. */
export interface Schedule {
  network: Network;
  timesS: number[];
  ends: HopsItem['ends'][];
  /** For each link and moment, an end whose radios are off. */
  silent: (Platform | undefined)[][];
}

type Place = LinkEnd & { alongKm?: number };

/** The times are by the clock of one flight. `own` are the places of the network's aircraft, if they are known. */
export function scheduleOf(
  network: Network,
  locator: Locator,
  clock: Track,
  timesS: number[],
  own?: Place[],
): Schedule {
  const known = new Map<Platform, (Place | undefined)[]>(own && [[network.aircraft, own]]);
  const placesOf = (platform: Platform): (Place | undefined)[] => {
    const places =
      known.get(platform) ??
      timesS.map((timeS) => {
        const site = locator.placeAt(platform, clock, timeS);
        return site && { lat: site.lat, lon: site.lon, altitudeM: site.antennaM, alongKm: site.alongKm };
      });
    known.set(platform, places);
    return places;
  };
  const flying = placesOf(network.aircraft);
  const ends = network.links.map(({ server, client }): HopsItem['ends'] => {
    const to = placesOf(client);
    return placesOf(server).map((from, i) => from && to[i] && flying[i] && [from, to[i]]);
  });
  const isOff = (end: Platform, i: number): boolean =>
    end.kind === 'track' && isSilent(end.entry, placesOf(end)[i]?.alongKm ?? Number.NaN);
  const silent = network.links.map(({ server, client }) =>
    timesS.map((_, i) => [client, server].find((end) => isOff(end, i))),
  );
  return { network, timesS, ends, silent };
}

/** The ground under every leg that may be in RLOS. */
export function groundUnder(schedules: Schedule[], kFactor: number | undefined): TerrainRegion {
  const legs = schedules
    .flatMap(({ ends }) => ends.flat())
    .flatMap((pair) => (pair ? [{ from: pair[0], to: pair[1], lengthKm: course(pair[0], pair[1]).distanceKm }] : []))
    .filter(({ from, lengthKm }) => lengthKm <= sightKm(from.altitudeM, kFactor));
  const corridor = new Corridor(maxOf(legs, ({ lengthKm }) => lengthKm, 0));
  for (const { from, to } of legs) corridor.add(from, to);
  return corridor.region();
}

/** Works out every link at every moment, and chooses the chain. */
export async function serve(
  schedule: Schedule,
  conditions: LinkConditions,
  ground: Ground,
  context: Context,
): Promise<Service[]> {
  const { network, timesS, ends, silent } = schedule;
  const items = ends.flatMap((all, link) => inChunks(all, MOMENTS_PER_ITEM).map((some) => ({ link, ends: some })));
  const links = network.links.map((link) => ({ ...link.terminals, serverMoves: !!link.relayed }));
  const shared = { conditions, links };
  // Each click on the flight asks for the same legs again.
  const digest = items.reduce((hash, item) => hash.update(JSON.stringify(item)), createHash('sha256')).digest('hex');
  const outputs = await context.remember(
    [hops.name, shared, digest],
    ground,
    () => context.run(hops, { stage: 'stage.link', ground, shared, items }),
    () => BYTES_PER_HOP * ends.length * timesS.length,
  );
  const byLink = ends.map((_, link) => outputs.filter((_, i) => items[i].link === link).flat());

  const marginWhenOnDb = (chain: number[], moment: number): number =>
    Math.min(...chain.map((link) => byLink[link][moment]?.marginDb ?? -Infinity));
  const silentIn = (chain: number[], moment: number): Platform | undefined =>
    chain.map((link) => silent[link][moment]).findLast((end) => end);
  const marginDb = (chain: number, moment: number): number =>
    silentIn(network.chains[chain], moment) ? -Infinity : marginWhenOnDb(network.chains[chain], moment);
  const chosen = chooseChains(
    timesS,
    network.chains.map((chain) => chain.length),
    marginDb,
  );

  const legsOf = (chain: number[], moment: number): ChainLeg[] => {
    const legs = chain.flatMap((link) => {
      const [hop, pair] = [byLink[link][moment], ends[link][moment]];
      return hop && pair ? [{ link: network.links[link], hop, from: pair[0], to: pair[1] }] : [];
    });
    return legs.length === chain.length && !silentIn(chain, moment) ? legs : [];
  };
  const ownLinks = [...new Set(network.chains.map((chain) => chain[chain.length - 1]))];
  return chosen.map((chain, moment) => {
    const legs =
      chain >= 0
        ? legsOf(network.chains[chain], moment)
        : nearestMiss(network.chains.map((one) => legsOf(one, moment)));
    const minAltitudeM = Math.min(...ownLinks.map((link) => byLink[link][moment]?.minAltitudeM ?? Infinity));
    const blamed = network.chains.filter((one) => chain < 0 && (legs.length === 0 || marginWhenOnDb(one, moment) >= 0));
    const off = blamed.map((one) => silentIn(one, moment)).find((end) => end);
    return { legs, weakest: weakestOf(legs), closed: chain >= 0, silent: off, minAltitudeM };
  });
}

function strengthOf(leg: ChainLeg | undefined): number {
  return leg ? strength(leg.hop, leg.to.altitudeM) : -Infinity;
}

function weakestOf(legs: ChainLeg[]): ChainLeg | undefined {
  return leastBy(legs, strengthOf);
}

function nearestMiss(chains: ChainLeg[][]): ChainLeg[] {
  return greatestBy(chains, (legs) => strengthOf(weakestOf(legs)));
}
