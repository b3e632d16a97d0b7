import { course, destination, type LatLon } from '../../common/geo.ts';
import { leastBy, wrap180 } from '../../common/numbers.ts';
import { offAxisDeg } from '../../radio/antennas/pattern.ts';
import { leastAt } from '../../radio/search.ts';
import type { Flight, FlightSample } from './flight.ts';
import { type Aim, type Position, positionAt } from './position.ts';

/** Near a terminal that serves it, the beam swings fast. Steps are halved until it turns by no more than this. */
const GREATEST_TURN_DEG = 1;
const MOST_HALVINGS = 8;

/** A flight's samples, with more wherever it dwells for over `stepS`. It waits at its last point until `untilS`. */
export function momentsOf(flight: Flight, samples: FlightSample[], untilS: number, stepS: number): FlightSample[] {
  const last = samples[samples.length - 1];
  const given = untilS > last.timeS ? [...samples, { ...last, timeS: untilS }] : samples;
  return given.flatMap((sample, i) => {
    const fromS = given[Math.max(i - 1, 0)].timeS;
    const pieces = Math.ceil((sample.timeS - fromS) / stepS);
    const between = Array.from({ length: Math.max(pieces - 1, 0) }, (_, k) => {
      const timeS = fromS + ((sample.timeS - fromS) * (k + 1)) / pieces;
      return { ...flight.atTime(timeS), timeS };
    });
    return [...between, sample];
  });
}

export function positionOfSample(sample: FlightSample): Position {
  return { ...positionAt(sample, sample.groundM, sample.altitudeM), timeS: sample.timeS, alongKm: sample.alongKm };
}

/** The positions of a flight, close enough for its beams to be followed, and with the slack to cover all between. */
export function trackPositions(moments: FlightSample[], aim: (position: Position) => Position): Position[] {
  const positions = [aim(positionOfSample(moments[0]))];
  const flyTo = (next: Position, halvings: number): void => {
    const last = positions[positions.length - 1];
    const turns = turnsDeg(last, next);
    if (halvings < MOST_HALVINGS && Math.max(0, ...turns) > GREATEST_TURN_DEG) {
      flyTo(aim({ ...between(last, next, 0.5), aims: [] }), halvings + 1);
      flyTo(next, halvings + 1);
      return;
    }
    const halfKm = course(last, next).distanceKm / 2;
    for (const end of [last, next]) {
      end.slackKm = Math.max(end.slackKm, halfKm);
      end.slackM = Math.max(end.slackM, end.antennaM - Math.min(last.antennaM, next.antennaM));
      for (const [i, turnDeg] of turns.entries())
        end.aims[i].slackDeg = Math.max(end.aims[i].slackDeg, end.aims[i].spreadDeg + turnDeg / 2);
    }
    positions.push(next);
  };
  for (const moment of moments.slice(1)) flyTo(aim(positionOfSample(moment)), 0);
  return positions;
}

/** The same for the parts of a flight on which its radios are on. */
export function activePositions(
  { silence }: Flight,
  moments: FlightSample[],
  aim: (position: Position) => Position,
): Position[] {
  const runs = silence.runsBetween(moments).map((run) => trackPositions(run, aim));
  for (const run of runs.slice(0, -1)) run[run.length - 1].silenceAfter = true;
  return runs.flat();
}

/** Every `stride`th of a flight's positions, with the last and those on each side of a silence. */
export function everyNth(positions: Position[], stride: number): Position[] {
  return positions.filter(
    ({ silenceAfter }, i) =>
      i % stride === 0 || i === positions.length - 1 || silenceAfter || positions[i - 1].silenceAfter,
  );
}

/** How far each beam turns between two positions. Where a relay comes or goes, the beams do not correspond. */
function turnsDeg(from: Position, to: Position): number[] {
  return from.aims.length === to.aims.length ? from.aims.map((aim, i) => offAxisDeg(aim, to.aims[i])) : [];
}

/** A share of the way from one position of a flight to the next. */
export function between(from: Position, to: Position, share: number): Position {
  const mix = (a = 0, b = 0): number => a + share * (b - a);
  const turned = (aim: Aim, i: number): Aim => ({
    ...aim,
    azimuthDeg: aim.azimuthDeg + share * wrap180(to.aims[i].azimuthDeg - aim.azimuthDeg),
    elevationDeg: mix(aim.elevationDeg, to.aims[i].elevationDeg),
    spreadDeg: mix(aim.spreadDeg, to.aims[i].spreadDeg),
  });
  const { distanceKm, azimuthDeg } = course(from, to);
  const place = destination(from, azimuthDeg, share * distanceKm);
  return {
    ...positionAt(place, mix(from.groundM, to.groundM), mix(from.antennaM, to.antennaM)),
    aims: from.aims.length === to.aims.length ? from.aims.map(turned) : from.aims,
    timeS: mix(from.timeS, to.timeS),
    alongKm: mix(from.alongKm, to.alongKm),
  };
}

/** The position at a fractional index of a flight's positions. In a silence, that is the nearer end. */
export function atMark(positions: Position[], mark: number): Position {
  const i = Math.floor(mark);
  if (positions[i].silenceAfter) return positions[Math.round(mark)];
  return mark === i ? positions[i] : between(positions[i], positions[i + 1], mark - i);
}

/** Where a flight passes nearest to a place, with its radios on. */
export function nearestOnFlight(positions: Position[], place: LatLon): Position {
  const i = positions.indexOf(leastBy(positions, (position) => course(position, place).distanceKm));
  const from = i === 0 || positions[i - 1].silenceAfter ? i : i - 1;
  const to = positions[i].silenceAfter ? i : Math.min(i + 1, positions.length - 1);
  if (from === to) return positions[i];
  return atMark(
    positions,
    leastAt((mark) => course(atMark(positions, mark), place).distanceKm, from, to),
  );
}
