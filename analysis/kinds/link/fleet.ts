import type { Study } from '../../../study/schema/study.ts';
import { resolveTerminal } from '../../../study/terminal.ts';
import type { Terrain } from '../../../terrain/types.ts';
import type { Spot } from '../../coupling/link/hop.ts';
import { Flight, type FlightSample } from '../../scene/flight/flight.ts';
import { siteOf } from '../../scene/platform.ts';
import type { AirNode, Node } from './network.ts';

/** While another aircraft moves, the link is worked out at least this often, even if its own aircraft stands still. */
const LONGEST_STEP_S = 2;

/** Where every terminal is, by the clock of one flight. Flights that do not both say when they start, start together. */
export class Fleet {
  readonly flight: Flight;
  private readonly study: Study;
  private readonly terrain: Terrain;
  private readonly flights = new Map<string, Flight>();
  private readonly masts = new Map<string, Spot>();

  constructor(study: Study, terrain: Terrain, aircraft: AirNode) {
    this.study = study;
    this.terrain = terrain;
    this.flight = this.flightOf(aircraft);
  }

  flightOf({ entry }: AirNode): Flight {
    const flight = this.flights.get(entry.id) ?? new Flight(entry, this.terrain);
    this.flights.set(entry.id, flight);
    return flight;
  }

  /** When another flight begins and ends. A loiter point with no times is always there. */
  spanS(node: AirNode): [number, number] {
    const { durationS, clock } = this.flightOf(node);
    if (durationS === 0) return [-Infinity, Infinity];
    const startS = ((clock.startMs ?? Number.NaN) - (this.flight.clock.startMs ?? Number.NaN)) / 1000 || 0;
    return [startS, startS + durationS];
  }

  /** A relay with no times of its own waits at its last point; one with times is gone after them. */
  waits(node: AirNode): boolean {
    return this.flightOf(node).clock.speedKmh !== undefined;
  }

  /** Undefined while an aircraft is not flying. */
  spotOf(node: Node, timeS: number, asRelay: boolean): Spot | undefined {
    if (node.kind === 'station') return this.masts.get(node.entry.id) ?? this.placeMast(node);
    const [startS, endS] = this.spanS(node);
    if (timeS < startS || (timeS > endS && !(asRelay && this.waits(node)))) return undefined;
    const { lat, lon, altitudeM } = this.flightOf(node).atTime(timeS - startS);
    return { lat, lon, altitudeM };
  }

  /** The flight's samples, with more wherever it dwells while `others` move. A loiter lasts as long as they fly. */
  moments(samples: FlightSample[], others: AirNode[], most: number): FlightSample[] {
    const endS = Math.max(0, ...others.map((node) => this.spanS(node)[1]).filter(Number.isFinite));
    if (endS === 0) return samples;
    const given = this.flight.durationS > 0 ? samples : [samples[0], { ...samples[0], timeS: endS }];
    const stepS = Math.max(LONGEST_STEP_S, given[given.length - 1].timeS / most);
    return given.flatMap((sample, i) => {
      const fromS = given[Math.max(i - 1, 0)].timeS;
      const pieces = Math.ceil((sample.timeS - fromS) / stepS);
      const between = Array.from({ length: Math.max(pieces - 1, 0) }, (_, k) => {
        const timeS = fromS + ((sample.timeS - fromS) * (k + 1)) / pieces;
        return { ...this.flight.atTime(timeS), timeS };
      });
      return [...between, sample];
    });
  }

  private placeMast({ entry, path }: Extract<Node, { kind: 'station' }>): Spot {
    const { lat, lon, antennaM } = siteOf(this.terrain, entry, resolveTerminal(this.study, entry, path), path);
    const spot = { lat, lon, altitudeM: antennaM };
    this.masts.set(entry.id, spot);
    return spot;
  }
}
