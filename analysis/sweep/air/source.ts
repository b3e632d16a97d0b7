import { InputError } from '../../../common/errors.ts';
import type { LatLon } from '../../../common/geo.ts';
import type { Study } from '../../../study/schema/study.ts';
import type { Terrain } from '../../../terrain/types.ts';
import type { Context } from '../../context.ts';
import type { Node } from '../../kinds/link/network.ts';
import type { ZoneSetup } from '../../kinds/zone/setup.ts';
import { flightRegion, sampleFlight } from '../../scene/flight/flight.ts';
import { findSource, type Site, type Source, siteOf, terminalOf } from '../../scene/platform.ts';
import { aimAt, type Position, type Server } from '../../scene/position.ts';
import { regionOfShape, shapeOf } from '../../scene/shape.ts';
import { searchSites } from '../../scene/sites.ts';
import { trackPositions } from '../../scene/track.ts';
import { Volume } from '../../scene/volume.ts';
import type { Scenario } from './scenario.ts';

const TRACK_SPACING_KM = 0.25;
const MOST_TRACK_SAMPLES = 40_000;
/** A relay that serves an area or a loiter is tried at about this many places along its track. */
const RELAY_PLACES = 24;
const PREVIEW_COARSENESS = 3;

/** Everywhere that the source's antenna may be. */
export interface Whereabouts {
  positions: Position[];
  /** Further positions that may be the worst for one station in particular. */
  towards(station: Server): Position[];
  /** The ids of the terminals that the beam follows. */
  servedBy: string[];
  warnings: string[];
}

export async function whereabouts(setup: ZoneSetup, scenario: Scenario, context: Context): Promise<Whereabouts> {
  const { source, own } = setup;
  const { study } = context;
  const nodes = scenario.ownAirborne && !own.steering.pointing ? serversOf(study, source) : [];
  const coarseness = context.preview ? PREVIEW_COARSENESS : 1;
  const places = [source, ...nodes].map(placesOf);
  const radiusKm = Math.max(...places.map((region) => region.radiusKm));
  const terrain = await context.ground({ points: places.flatMap((region) => region.points), radiusKm });
  const common = { towards: () => [], servedBy: nodes.map((node) => node.entry.id), warnings: [] };

  if (source.kind === 'track') {
    const lengthKm = 4 * places[0].points.length;
    const spacingKm = coarseness * Math.max(TRACK_SPACING_KM, lengthKm / MOST_TRACK_SAMPLES);
    return { ...common, ...trackPositions(study, terrain, source, nodes, spacingKm) };
  }
  const servers = nodes.flatMap((node) => serverPlaces(study, terrain, node));
  if (source.kind === 'station') {
    const place = positionOf(siteOf(terrain, source.entry, own, source.path), 0);
    return { ...common, positions: [{ ...place, aims: servers.map((server) => aimAt(place, server)) }] };
  }

  const { entry, path } = source;
  const shape = shapeOf(entry.id, entry.geometry, path);
  if (!scenario.ownAirborne) {
    const { pool, spacingKm } = searchSites(terrain, entry, shape, own.heightM, path);
    const slackKm = shape.edges.every((edge) => edge.length === 1) ? 0 : spacingKm / 2;
    return { ...common, positions: pool.map((site) => positionOf(site, slackKm)), warnings: shape.warnings };
  }
  const { ceilingM } = entry;
  if (ceilingM === undefined) {
    const advice = 'the greatest altitude above sea level at which its aircraft may fly';
    throw new InputError(`Area "${entry.id}" has an airborne type, so it needs "ceilingM": ${advice}.`, [
      ...path,
      'ceilingM',
    ]);
  }
  const volume = new Volume(terrain, { entry, path, shape, ceilingM }, servers, coarseness);
  return {
    ...common,
    positions: volume.positions,
    towards: (station) => volume.towards(station),
    warnings: shape.warnings,
  };
}

function serversOf(study: Study, { kind, entry, path }: Source): Node[] {
  const ids = kind === 'station' ? [] : (entry.servedBy ?? []);
  return [...new Set(ids)].map((id) => {
    const field = [...path, 'servedBy', ids.indexOf(id)];
    if (id === entry.id) throw new InputError(`"${id}" cannot serve itself. Remove it from servedBy.`, field);
    return findSource(study, id, ['station', 'track'], field);
  });
}

function placesOf({ kind, entry, path }: Source): { points: LatLon[]; radiusKm: number } {
  if (kind === 'track') return flightRegion(entry, 1);
  if (kind === 'area') return regionOfShape(shapeOf(entry.id, entry.geometry, path), 8);
  return { points: [{ lat: entry.lat, lon: entry.lon }], radiusKm: 1 };
}

function serverPlaces(study: Study, terrain: Terrain, node: Node): Server[] {
  if (node.kind === 'station') return [siteOf(terrain, node.entry, terminalOf(study, node), node.path)];
  const { samples } = sampleFlight(node.entry, terrain, 2);
  const stride = Math.ceil(samples.length / RELAY_PLACES);
  return samples
    .filter((_, i) => i % stride === 0 || i === samples.length - 1)
    .map(({ lat, lon, altitudeM }) => ({ lat, lon, antennaM: altitudeM }));
}

function positionOf({ lat, lon, antennaM, heightM }: Site, slackKm: number): Position {
  return { lat, lon, antennaM, aboveGroundM: heightM, slackKm, slackM: 0, aims: [] };
}
