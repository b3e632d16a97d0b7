import { createHash } from 'node:crypto';
import type { TerrainRegion } from '../../../terrain/types.ts';
import type { Context, Ground } from '../../context.ts';
import type { LinkConditions } from '../../coupling/link/conditions.ts';
import { type Hop, reachKm, type Spot, strength } from '../../coupling/link/hop.ts';
import { apartKm, Corridor } from '../../scene/corridor.ts';
import type { Fleet } from './fleet.ts';
import { chooseChains } from './handover.ts';
import type { Edge, Network } from './network.ts';
import { type HopsItem, hops } from './tasks.ts';

const MOMENTS_PER_ITEM = 250;
const BYTES_PER_HOP = 600;

/** One leg of a chain at one moment. */
export interface ChainLeg {
  edge: Edge;
  hop: Hop;
  from: Spot;
  to: Spot;
}

/** How an aircraft is served at one moment. */
export interface Service {
  /** The chain in use, from its GDT on. In an outage, the one that comes nearest; empty if no server is flying. */
  legs: ChainLeg[];
  /** The leg that fails worst, or that has the least margin. */
  weakest: ChainLeg | undefined;
  closed: boolean;
  /** The lowest altitude in RLOS of any terminal that may serve the aircraft. */
  minAltitudeM: number;
}

/** The ends of each edge of a network at each of some moments. */
export interface Schedule {
  network: Network;
  timesS: number[];
  ends: HopsItem['ends'][];
}

export function scheduleOf(network: Network, fleet: Fleet, timesS: number[], own?: Spot[]): Schedule {
  const spots = new Map([
    [network.aircraft.entry.id, own ?? timesS.map((timeS) => fleet.spotOf(network.aircraft, timeS, false))],
  ]);
  const spotsOf = (node: Edge['from']): (Spot | undefined)[] => {
    const found = spots.get(node.entry.id) ?? timesS.map((timeS) => fleet.spotOf(node, timeS, true));
    spots.set(node.entry.id, found);
    return found;
  };
  const flying = spotsOf(network.aircraft);
  const ends = network.edges.map((edge): HopsItem['ends'] => {
    const [from, to] = [spotsOf(edge.from), spotsOf(edge.to)];
    return from.map((server, i) => server && to[i] && flying[i] && [server, to[i]]);
  });
  return { network, timesS, ends };
}

/** The ground under every leg that may be in RLOS. */
export function groundUnder(schedules: Schedule[], kFactor: number | undefined): TerrainRegion {
  // A chord is shorter than its geodesic, so this keeps every leg that is traced.
  const legs = schedules
    .flatMap(({ ends }) => ends.flat())
    .flatMap((pair) => (pair ? [{ from: pair[0], to: pair[1], lengthKm: apartKm(pair[0], pair[1]) }] : []))
    .filter(({ from, lengthKm }) => lengthKm <= reachKm(from.altitudeM, kFactor));
  const corridor = new Corridor(legs.reduce((mostKm, { lengthKm }) => Math.max(mostKm, lengthKm), 0));
  for (const { from, to } of legs) corridor.add(from, to);
  return corridor.region();
}

/** Works out every edge at every moment, and chooses the chain. */
export async function serve(
  schedule: Schedule,
  conditions: LinkConditions,
  ground: Ground,
  context: Context,
): Promise<Service[]> {
  const { network, timesS, ends } = schedule;
  const items: HopsItem[] = [];
  for (const [edge, all] of ends.entries()) {
    for (let i = 0; i < all.length; i += MOMENTS_PER_ITEM)
      items.push({ edge, ends: all.slice(i, i + MOMENTS_PER_ITEM) });
  }
  const edges = network.edges.map(({ server, aircraft, from }) => ({
    server,
    aircraft,
    serverMoves: from.kind === 'track',
  }));
  const stage = `Links of ${network.aircraft.entry.id}`;
  const shared = { conditions, edges };
  // Each click on the flight asks for the same legs again.
  const digest = items.reduce((hash, item) => hash.update(JSON.stringify(item)), createHash('sha256')).digest('hex');
  const outputs = await context.remember(
    [hops.name, shared, digest],
    ground,
    () => context.run(hops, { stage, ground, shared, items }),
    () => BYTES_PER_HOP * ends.length * timesS.length,
  );
  const byEdge = ends.map((_, edge) => outputs.filter((_, i) => items[i].edge === edge).flat());

  const marginDb = (chain: number, moment: number): number =>
    Math.min(...network.chains[chain].map((edge) => byEdge[edge][moment]?.marginDb ?? -Infinity));
  const chosen = chooseChains(
    timesS,
    network.chains.map((chain) => chain.length),
    marginDb,
  );

  const legsOf = (chain: number[], moment: number): ChainLeg[] => {
    const legs = chain.flatMap((edge) => {
      const [hop, pair] = [byEdge[edge][moment], ends[edge][moment]];
      return hop && pair ? [{ edge: network.edges[edge], hop, from: pair[0], to: pair[1] }] : [];
    });
    return legs.length === chain.length ? legs : [];
  };
  const ownEdges = [...new Set(network.chains.map((chain) => chain[chain.length - 1]))];
  return chosen.map((chain, moment) => {
    const legs =
      chain >= 0
        ? legsOf(network.chains[chain], moment)
        : nearestMiss(network.chains.map((one) => legsOf(one, moment)));
    const minAltitudeM = Math.min(...ownEdges.map((edge) => byEdge[edge][moment]?.minAltitudeM ?? Infinity));
    return { legs, weakest: weakestOf(legs), closed: chain >= 0, minAltitudeM };
  });
}

function strengthOf(leg: ChainLeg | undefined): number {
  return leg ? strength(leg.hop, leg.to.altitudeM) : -Infinity;
}

function weakestOf(legs: ChainLeg[]): ChainLeg | undefined {
  return legs.reduce((a: ChainLeg | undefined, b) => (a && strengthOf(a) <= strengthOf(b) ? a : b), undefined);
}

function nearestMiss(chains: ChainLeg[][]): ChainLeg[] {
  return chains.reduce((a, b) => (strengthOf(weakestOf(b)) > strengthOf(weakestOf(a)) ? b : a));
}
