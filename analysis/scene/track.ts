import { course, destination } from '../../common/geo.ts';
import { offAxisDeg } from '../../radio/antennas/pattern.ts';
import type { Study } from '../../study/schema/study.ts';
import type { Terrain } from '../../terrain/types.ts';
import { Fleet } from '../kinds/link/fleet.ts';
import type { AirNode, Node } from '../kinds/link/network.ts';
import type { FlightSample } from './flight/flight.ts';
import { aimAt, type Position } from './position.ts';

const MOST_MOMENTS = 5000;
/** Near a terminal that serves it, the beam swings fast. Steps are halved until it turns by no more than this. */
const GREATEST_TURN_DEG = 1;
const MOST_HALVINGS = 8;

type Moment = Pick<FlightSample, 'lat' | 'lon' | 'altitudeM' | 'groundM' | 'timeS' | 'alongKm'>;

/** The positions of a flight, each with its beam on every terminal that may serve it at that moment. */
export function trackPositions(
  study: Study,
  terrain: Terrain,
  aircraft: AirNode,
  servers: Node[],
  spacingKm: number,
): { positions: Position[]; warnings: string[] } {
  const fleet = new Fleet(study, terrain, aircraft);
  const { samples, warnings } = fleet.flight.sample(spacingKm);
  const relays = servers.filter((server) => server.kind === 'track');
  const positionAt = ({ lat, lon, altitudeM, groundM, timeS, alongKm }: Moment): Position => {
    const place = { lat, lon, antennaM: altitudeM, aboveGroundM: altitudeM - groundM, slackKm: 0, slackM: 0, alongKm };
    const spots = servers.flatMap((server) => fleet.spotOf(server, timeS, true) ?? []);
    return { ...place, aims: spots.map((spot) => aimAt(place, { ...spot, antennaM: spot.altitudeM })) };
  };

  const moments = fleet.moments(samples, relays, MOST_MOMENTS);
  const positions = [positionAt(moments[0])];
  const flyTo = (from: Moment, to: Moment, halvings: number): void => {
    const last = positions[positions.length - 1];
    const next = positionAt(to);
    if (halvings < MOST_HALVINGS && Math.max(0, ...turnsDeg(last, next)) > GREATEST_TURN_DEG) {
      const middle = halfWay(from, to);
      flyTo(from, middle, halvings + 1);
      flyTo(middle, to, halvings + 1);
    } else {
      bridge(last, next);
      positions.push(next);
    }
  };
  for (let i = 1; i < moments.length; i++) flyTo(moments[i - 1], moments[i], 0);
  return { positions, warnings };
}

/** How far each beam turns between two positions. Where a relay comes or goes, the beams do not correspond. */
function turnsDeg(from: Position, to: Position): number[] {
  return from.aims.length === to.aims.length ? from.aims.map((aim, i) => offAxisDeg(aim, to.aims[i])) : [];
}

/** Gives two neighbours the slack to cover the flight between them. */
function bridge(from: Position, to: Position): void {
  const halfKm = course(from, to).distanceKm / 2;
  const turns = turnsDeg(from, to);
  for (const end of [from, to]) {
    end.slackKm = Math.max(end.slackKm, halfKm);
    end.slackM = Math.max(end.slackM, end.antennaM - Math.min(from.antennaM, to.antennaM));
    turns.forEach((turnDeg, i) => {
      end.aims[i].slackDeg = Math.max(end.aims[i].slackDeg, turnDeg / 2);
    });
  }
}

function halfWay(from: Moment, to: Moment): Moment {
  const { distanceKm, azimuthDeg } = course(from, to);
  const mean = (field: keyof Moment): number => (from[field] + to[field]) / 2;
  return {
    ...destination(from, azimuthDeg, distanceKm / 2),
    ...{ altitudeM: mean('altitudeM'), groundM: mean('groundM'), timeS: mean('timeS'), alongKm: mean('alongKm') },
  };
}
