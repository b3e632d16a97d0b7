import { InputError } from '../../../common/errors.ts';
import type { LatLon } from '../../../common/geo.ts';
import { clamp } from '../../../common/numbers.ts';
import type { Pointing } from '../../../radio/types.ts';
import type { Study } from '../../../study/schema/study.ts';
import type { Terrain } from '../../../terrain/types.ts';
import { directionTo } from '../../coupling/end.ts';
import { Flight, flightRegion, PARKED_HEIGHT_M } from '../../scene/flight/flight.ts';
import { findSource, mastAt, type Site, type Source, siteOf, terminalOf } from '../../scene/platform.ts';
import { edgePlaces, onePerSquare, shapeOf } from '../../scene/shape.ts';
import { searchSites } from '../../scene/sites.ts';
import type { Emission } from '../../sweep/border/setup.ts';

/** Somewhere that the source may be. */
export interface Position extends Site {
  /** Towards the stations that serve an aircraft. Without them it takes its worst pointing. */
  axes?: Pointing[];
  timeS?: number;
}

export interface Positions {
  all: Position[];
  /** The first this many are spread over the source, and are tried first. */
  spread: number;
  warnings: string[];
}

const SAMPLES_A_FLIGHT = 1000;
const MOST_SPREAD = 400;
/** The altitudes tried in a flying area, as shares of the way from the ground to its ceiling. */
const LEVELS = [1, 0.5, 0.2, 0.05, 0];

/** Places whose convex hull holds the source. */
export function outlineOf(source: Source): LatLon[] {
  if (source.kind === 'station') return [{ lat: source.entry.lat, lon: source.entry.lon }];
  if (source.kind === 'track') return flightRegion(source.entry, 0).points;
  return onePerSquare(edgePlaces(shapeOf(source.entry.id, source.entry.geometry, source.path), 1), 1);
}

/** The stations at which an aircraft points. One that a relay may serve can point anywhere, and has none. */
export function serversOf(study: Study, source: Source): Extract<Source, { kind: 'station' }>[] {
  const ids = source.kind === 'station' ? [] : (source.entry.servedBy ?? []);
  const servers = ids.map((id) => findSource(study, id, ['station', 'track'], [...source.path, 'servedBy']));
  const stations = servers.filter((server) => server.kind === 'station');
  const relays = study.tracks.some((track) => track.servedBy?.includes(source.entry.id));
  return stations.length < servers.length || relays ? [] : stations;
}

export function positionsOf(study: Study, source: Source, emission: Emission, terrain: Terrain): Positions {
  if (source.kind === 'station') {
    return { all: [siteOf(terrain, source.entry, emission.terminal, source.path)], spread: 1, warnings: [] };
  }
  const found = source.kind === 'track' ? alongFlight(source, terrain) : inArea(source, emission, terrain);
  if (!emission.airborne) return found;
  const targets = serversOf(study, source).map((server) =>
    siteOf(terrain, server.entry, terminalOf(study, server), server.path),
  );
  const aimed = (position: Position): Position => ({
    ...position,
    axes: targets.map((target) => directionTo(position, target, true, emission.climate.deltaN)),
  });
  return { ...found, all: found.all.map(aimed) };
}

function alongFlight({ entry }: Extract<Source, { kind: 'track' }>, terrain: Terrain): Positions {
  const flight = new Flight(entry, terrain);
  const { samples, warnings } = flight.sample(clamp(flight.lengthKm / SAMPLES_A_FLIGHT, 0.1, 2));
  const all = samples.map(({ lat, lon, groundM, altitudeM, timeS }) => ({
    ...{ lat, lon, groundM, timeS },
    heightM: altitudeM - groundM,
    antennaM: altitudeM,
  }));
  const stride = Math.ceil(all.length / MOST_SPREAD);
  const spread = all.filter((_, i) => i % stride === 0);
  return { all: [...new Set([...spread, ...all])], spread: spread.length, warnings };
}

function inArea({ entry, path }: Extract<Source, { kind: 'area' }>, emission: Emission, terrain: Terrain): Positions {
  const shape = shapeOf(entry.id, entry.geometry, path);
  const { warnings } = shape;
  const { ceilingM } = entry;
  if (!emission.airborne) {
    const { first, pool } = searchSites(terrain, entry, shape, emission.terminal.heightM, path);
    return { all: [...new Set([...first, ...pool])], spread: first.length, warnings };
  }
  if (ceilingM === undefined) {
    throw new InputError(`Area "${entry.id}" holds an airborne terminal, so it needs a ceilingM.`, [
      ...path,
      'ceilingM',
    ]);
  }
  const anyGround = { ...entry, maxGroundM: undefined, maxSlopeDeg: undefined };
  const { first, pool, neighbourhoodKm } = searchSites(terrain, anyGround, shape, PARKED_HEIGHT_M, path);

  const stacked = (sites: Site[]): Position[] =>
    LEVELS.flatMap((share) =>
      sites.map((site) => {
        const antennaM = site.antennaM + share * Math.max(ceilingM - site.antennaM, 0);
        return { ...site, antennaM, heightM: antennaM - site.groundM };
      }),
    );
  const spread = stacked(onePerSquare(first, 2 * neighbourhoodKm));
  const rim = edgePlaces(shape, neighbourhoodKm / 8).map((place) => mastAt(terrain, place, PARKED_HEIGHT_M));
  return {
    all: [...spread, ...stacked([...rim, ...onePerSquare(pool, neighbourhoodKm / 2)])],
    spread: spread.length,
    warnings,
  };
}
