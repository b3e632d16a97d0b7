import { InputError } from '../../../common/errors.ts';
import { clamp } from '../../../common/numbers.ts';
import type { Note } from '../../../messages/notes.ts';
import { concerning, note, onEntry } from '../../../messages/notes.ts';
import type { Value } from '../../../messages/values.ts';
import { metres, place } from '../../../messages/values.ts';
import type { LinkConditions } from '../../../radio/link/direction.ts';
import { climateOf } from '../../../study/defaults.ts';
import type { AnalysisOf } from '../../../study/schema/study.ts';
import { notesOfEntry } from '../../../study/terminal/notes.ts';
import type { Context, Ground } from '../../context.ts';
import { linkConditions } from '../../coupling/link/conditions.ts';
import { checkTrack, type Flight, type FlightSample } from '../../scene/flight.ts';
import { Locator } from '../../scene/locator.ts';
import { analysisPath, named } from '../../scene/platform.ts';
import { regionUnder, withTargets } from '../../scene/region.ts';
import type { Scene } from '../../scene/scene.ts';
import { momentsOf } from '../../scene/track.ts';
import { type Network, networkOf, platformsIn, type Track } from './network.ts';
import { groundUnder, type Service, scheduleOf, serve } from './service.ts';

/** A flight is sampled at the step of its terrain, up to these numbers of points, and of points times links. */
const MOST = { moments: 20_000, hops: 300_000, previewMoments: 200, neighbourMoments: 1000 };
const FEWEST_MOMENTS = 1000;
/** While another aircraft moves, the link is worked out at least this often, even if its own aircraft stands still. */
const LONGEST_STEP_S = 2;

/** Another flight that a terminal of this one may serve too. */
export interface Neighbour {
  track: Track;
  /** Its service at about the time of a moment of this flight. */
  serviceAt(moment: number): Service;
}

/** A flight's link, worked out at each of its moments. */
export interface Survey {
  network: Network;
  locator: Locator;
  flight: Flight;
  ground: Ground;
  conditions: LinkConditions;
  spacingKm: number;
  moments: FlightSample[];
  services: Service[];
  neighbours: Neighbour[];
  models: Value[];
  notes: Note[];
}

export async function survey(request: AnalysisOf<'link'>, context: Context, withNeighbours: boolean): Promise<Survey> {
  const { study, scene, preview } = context;
  const aircraft = scene.find(request.source, ['track'], analysisPath(study, request, 'source'));
  const network = networkOf(scene, aircraft);
  const { points } = aircraft.entry;
  const { conditions, models, notes } = linkConditions(study, request, points[points.length >> 1][1]);
  const others = neighbourNetworks(scene, network, notes);
  const platforms = platformsIn([network, ...others]);

  // Where the legs run depends on the altitudes and times, and those on the ground under each terminal.
  const underfoot = await context.ground(regionUnder(withTargets(scene, platforms)));
  const locator = new Locator(scene, underfoot, climateOf(study));
  const flight = locator.flightOf(aircraft);
  const most = preview ? MOST.previewMoments : clamp(MOST.hops / network.links.length, FEWEST_MOMENTS, MOST.moments);
  const stepKm = underfoot.stepM(flight.atTime(0)) / 1000;
  const spacingKm = Math.max(stepKm, flight.lengthKm / most);
  const sampled = flight.sample(spacingKm);
  // A loiter lasts as long as the others fly.
  const othersEndS = locator.lastEndS(
    platforms.filter((platform) => platform !== aircraft),
    aircraft,
  );
  const untilS = flight.durationS || othersEndS;
  const moments =
    othersEndS > 0
      ? momentsOf(flight, sampled.samples, untilS, Math.max(LONGEST_STEP_S, untilS / most))
      : sampled.samples;
  const timesS = moments.map((moment) => moment.timeS);

  const stride = Math.ceil(moments.length / MOST.neighbourMoments);
  const sparseS = timesS.filter((_, i) => i % stride === 0);
  const own = scheduleOf(network, locator, aircraft, timesS, moments);
  const theirs = withNeighbours ? others.map((other) => scheduleOf(other, locator, aircraft, sparseS)) : [];
  const region = groundUnder([own, ...theirs], conditions.kFactor);
  const ground = region.points.length > 0 ? await context.ground(region) : underfoot;

  const services = await serve(own, conditions, ground, context);
  const neighbours: Neighbour[] = [];
  for (const schedule of theirs) {
    const sparse = await serve(schedule, conditions, ground, context);
    const serviceAt = (moment: number): Service => sparse[Math.min(Math.round(moment / stride), sparse.length - 1)];
    neighbours.push({ track: schedule.network.aircraft, serviceAt });
  }

  notes.push(...sampled.notes, ...network.notes, ...serverNotes(network, locator, timesS[timesS.length - 1]));
  notes.push(
    ...network.links.flatMap(({ server, client, terminals }) => [
      ...notesOfEntry(terminals.server, server.id),
      ...notesOfEntry(terminals.aircraft, client.id),
    ]),
  );
  if (spacingKm > stepKm && !preview) {
    const steps = { step: metres(Math.round(1000 * stepKm)), spacing: metres(Math.round(1000 * spacingKm)) };
    notes.push(concerning(note('caution', 'link.too-long', steps), onEntry(aircraft.id)));
  }
  return { network, locator, flight, ground, conditions, spacingKm, moments, services, neighbours, models, notes };
}

/** The networks of the other tracks that one of this network's servers may serve directly. */
function neighbourNetworks(scene: Scene, network: Network, notes: Note[]): Network[] {
  const servers = new Set(network.links.map(({ server }) => server.id));
  return scene.platforms.flatMap((track) => {
    if (track.kind !== 'track' || track === network.aircraft) return [];
    if (track.entry.servedBy?.length && !track.entry.servedBy.some((id) => servers.has(id))) return [];
    try {
      const other = networkOf(scene, track);
      checkTrack(track.entry);
      return other.links.some(({ server, client }) => client === track && servers.has(server.id)) ? [other] : [];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      notes.push(
        concerning(
          note('caution', 'link.neighbour-unchecked', { track: named(track), cause: error.words }),
          onEntry(track.id),
        ),
      );
      return [];
    }
  });
}

function serverNotes({ links, aircraft }: Network, locator: Locator, durationS: number): Note[] {
  return [...new Set(links.map(({ server }) => server))].flatMap((server) => {
    if (server.kind === 'station') return [];
    if (server.kind === 'area') {
      const [site] = locator.whereabouts(server).first;
      return [concerning(note('caution', 'link.from-one-place', { place: place(site) }), onEntry(server.id))];
    }
    const flight = locator.flightOf(server);
    const [startS, endS] = locator.spanS(server, aircraft);
    const { notes } = flight.sample(Math.max(1, flight.lengthKm / 100));
    const values = { relay: named(server), flight: named(aircraft) };
    if (startS > 0 || (endS < durationS && !locator.waits(server)))
      notes.push(concerning(note('caution', 'link.relay-absent', values), onEntry(server.id, 'startTime')));
    else if (endS < durationS) notes.push(concerning(note('info', 'link.relay-waits', values), onEntry(server.id)));
    return notes;
  });
}
