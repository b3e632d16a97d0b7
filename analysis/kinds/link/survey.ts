import { InputError } from '../../../common/errors.ts';
import { clamp } from '../../../common/numbers.ts';
import type { AnalysisOf, Study } from '../../../study/schema/study.ts';
import type { Context, Ground } from '../../context.ts';
import { type LinkConditions, linkConditions } from '../../coupling/link/conditions.ts';
import { checkTrack, type FlightSample, flightRegion } from '../../scene/flight/flight.ts';
import { analysisPath, findSource } from '../../scene/platform.ts';
import { Fleet } from './fleet.ts';
import { type AirNode, type Network, type Node, networkOf } from './network.ts';
import { groundUnder, type Service, scheduleOf, serve } from './service.ts';

/** A flight is sampled at the step of its terrain, up to these numbers of points, and of points times links. */
const MOST = { moments: 20_000, hops: 300_000, previewMoments: 200, neighbourMoments: 1000 };
const FEWEST_MOMENTS = 1000;

/** Another flight that a terminal of this one may serve too. */
export interface Neighbour {
  node: AirNode;
  /** Its service at about the time of a moment of this flight. */
  serviceAt(moment: number): Service;
}

/** A flight's link, worked out at each of its moments. */
export interface Survey {
  network: Network;
  fleet: Fleet;
  ground: Ground;
  conditions: LinkConditions;
  spacingKm: number;
  moments: FlightSample[];
  services: Service[];
  neighbours: Neighbour[];
  models: string[];
  warnings: string[];
}

export async function survey(request: AnalysisOf<'link'>, context: Context, withNeighbours: boolean): Promise<Survey> {
  const { study, preview } = context;
  const aircraft = findSource(study, request.source, ['track'], analysisPath(study, request, 'source'));
  const network = networkOf(study, aircraft);
  const { points } = aircraft.entry;
  const { conditions, models, warnings } = linkConditions(study, request, points[points.length >> 1][1]);
  const others = neighbourNetworks(study, network, warnings);
  const nodes = nodesOf([network, ...others]);

  // Where the legs run depends on the altitudes and times, and those on the ground under each terminal.
  const regions = nodes.map(({ kind, entry }) =>
    kind === 'track' ? flightRegion(entry, 0) : { points: [{ lat: entry.lat, lon: entry.lon }], radiusKm: 0 },
  );
  const underfoot = await context.ground({
    points: regions.flatMap(({ points }) => points),
    radiusKm: Math.max(...regions.map(({ radiusKm }) => radiusKm)),
  });
  const fleet = new Fleet(study, underfoot, aircraft);
  const most = preview ? MOST.previewMoments : clamp(MOST.hops / network.edges.length, FEWEST_MOMENTS, MOST.moments);
  const stepKm = underfoot.stepM(fleet.flight.atTime(0)) / 1000;
  const spacingKm = Math.max(stepKm, fleet.flight.lengthKm / most);
  const sampled = fleet.flight.sample(spacingKm);
  const flying = nodes.filter((node): node is AirNode => node.kind === 'track' && node.entry !== aircraft.entry);
  const moments = fleet.moments(sampled.samples, flying, most);
  const timesS = moments.map((moment) => moment.timeS);

  const stride = Math.ceil(moments.length / MOST.neighbourMoments);
  const sparseS = timesS.filter((_, i) => i % stride === 0);
  const own = scheduleOf(network, fleet, timesS, moments);
  const theirs = withNeighbours ? others.map((other) => scheduleOf(other, fleet, sparseS)) : [];
  const region = groundUnder([own, ...theirs], conditions.kFactor);
  const ground = region.points.length > 0 ? await context.ground(region) : underfoot;

  const services = await serve(own, conditions, ground, context);
  const neighbours: Neighbour[] = [];
  for (const schedule of theirs) {
    const sparse = await serve(schedule, conditions, ground, context);
    const serviceAt = (moment: number): Service => sparse[Math.min(Math.round(moment / stride), sparse.length - 1)];
    neighbours.push({ node: schedule.network.aircraft, serviceAt });
  }

  warnings.push(...sampled.warnings, ...network.warnings, ...relayWarnings(network, fleet, timesS[timesS.length - 1]));
  warnings.push(...network.edges.flatMap((edge) => [...edge.server.warnings, ...edge.aircraft.warnings]));
  if (spacingKm > stepKm && !preview) {
    warnings.push(
      `The flight is too long to follow at the terrain's step of ${Math.round(1000 * stepKm)} m. Its points are ` +
        `${Math.round(1000 * spacingKm)} m apart, so a shorter gap may be missed.`,
    );
  }
  return {
    network,
    fleet,
    ground,
    conditions,
    spacingKm,
    moments,
    services,
    neighbours,
    models,
    warnings: [...new Set(warnings)],
  };
}

function nodesOf(networks: Network[]): Node[] {
  const nodes = networks.flatMap(({ edges }) => edges.flatMap(({ from, to }) => [from, to]));
  return [...new Map(nodes.map((node) => [node.entry.id, node])).values()];
}

/** The networks of the other tracks that one of this network's servers may serve directly. */
function neighbourNetworks(study: Study, network: Network, warnings: string[]): Network[] {
  const servers = new Set(network.edges.map((edge) => edge.from.entry.id));
  return study.tracks.flatMap((entry, index) => {
    const named = entry.servedBy ?? [];
    if (entry === network.aircraft.entry || (named.length > 0 && !named.some((id) => servers.has(id)))) return [];
    try {
      const other = networkOf(study, { kind: 'track', entry, path: ['tracks', index] });
      checkTrack(entry);
      return other.edges.some(({ from, to }) => to.entry === entry && servers.has(from.entry.id)) ? [other] : [];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warnings.push(`Track "${entry.id}" was not checked for conflicts with this link. ${error.message}`);
      return [];
    }
  });
}

function relayWarnings(network: Network, fleet: Fleet, durationS: number): string[] {
  const relays = nodesOf([network]).filter(
    (node): node is AirNode => node.kind === 'track' && node.entry !== network.aircraft.entry,
  );
  return relays.flatMap((relay) => {
    const flight = fleet.flightOf(relay);
    const [startS, endS] = fleet.spanS(relay);
    const { warnings } = flight.sample(Math.max(1, flight.lengthKm / 100));
    const name = `The relay "${relay.entry.id}"`;
    if (startS > 0 || (endS < durationS && !fleet.waits(relay)))
      warnings.push(`${name} is not flying for the whole of this flight.`);
    else if (endS < durationS)
      warnings.push(`${name} reaches its last point before this flight ends, and is taken to wait there.`);
    return warnings;
  });
}
