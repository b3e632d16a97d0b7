import { clamp } from '../../../common/numbers.ts';
import { type Beam, worstBeam } from '../../../radio/beam.ts';
import type { Pointing } from '../../../radio/types.ts';
import type { Terrain } from '../../../terrain/types.ts';
import { Bounds } from '../../coupling/bounds.ts';
import { directionTo, End } from '../../coupling/end.ts';
import { Paths } from '../../coupling/paths.ts';
import type { Plan } from '../../coupling/plan.ts';
import { beamAt } from '../../scene/beam.ts';
import { Flight, type FlightSample } from '../../scene/flight/flight.ts';
import { type Site, siteOf } from '../../scene/platform.ts';
import { type Party, partiesOf } from './parties.ts';

/** A large register takes fewer. The peaks between them are found in either case. */
const SAMPLES_A_FLIGHT = { usual: 300, amongMany: 80 };
const MANY_PARTIES = 300;

export type TrackParty = Extract<Party, { kind: 'track' }>;
type StationParty = Extract<Party, { kind: 'station' }>;

export interface Flown {
  flight: Flight;
  /** The aircraft at each sample. */
  ends: End[];
  warnings: string[];
  /** Its beam where the pointing is not known. */
  worst: Beam;
}

/** A study's stations and flights on their terrain, each pointing where it really does. */
export class Scene {
  readonly plan: Plan;
  readonly parties: Party[];
  readonly paths: Paths;
  readonly bounds: Bounds;
  private readonly terrain: Terrain;
  private readonly stationEnds: End[] = [];
  private readonly flights = new Map<number, Flown>();

  constructor(plan: Plan, terrain: Terrain, parties = partiesOf(plan.register)) {
    this.plan = plan;
    this.parties = parties;
    this.terrain = terrain;
    this.paths = new Paths(terrain, plan.climate);
    this.bounds = new Bounds(plan.climate);
  }

  /** A station, or an aircraft at a time into its flight. */
  endOf(party: Party, timeS = 0): End {
    if (party.kind === 'track') {
      const { flight, worst } = this.flown(party);
      return this.aircraft(party, flight.atTime(timeS), worst);
    }
    this.stationEnds[party.index] ??= this.station(party);
    return this.stationEnds[party.index];
  }

  flown(party: TrackParty): Flown {
    let flown = this.flights.get(party.index);
    if (!flown) {
      const flight = new Flight(party.entry, this.terrain);
      const count = SAMPLES_A_FLIGHT[this.parties.length > MANY_PARTIES ? 'amongMany' : 'usual'];
      const spacingKm = clamp(flight.lengthKm / count, 0.25, 10);
      const { samples, warnings } = flight.sample(spacingKm);
      const worst = worstBeam(party.terminal);
      flown = {
        flight,
        warnings,
        worst,
        ends: samples.map((sample) => this.aircraft(party, sample, worst)),
      };
      this.flights.set(party.index, flown);
    }
    return flown;
  }

  /**
   * Another aircraft at a time into a flight, unless it is not flying then. A loiter is always there.
   * Two flights that do not both say when they start are taken to start together.
   */
  alongside(other: TrackParty, own: TrackParty, timeS: number): End | undefined {
    const { durationS, clock } = this.flown(other).flight;
    const laterS = ((clock.startMs ?? Number.NaN) - (this.flown(own).flight.clock.startMs ?? Number.NaN)) / 1000 || 0;
    const itsTimeS = timeS - laterS;
    return durationS === 0 || (itsTimeS >= 0 && itsTimeS <= durationS) ? this.endOf(other, itsTimeS) : undefined;
  }

  private site(party: StationParty): Site {
    const { lat, lon } = party.entry;
    if (this.plan.placed[party.index]) return siteOf(this.terrain, party.entry, party.terminal, party.path);
    const { heightM } = party.terminal;
    return { lat, lon, groundM: 0, heightM, antennaM: party.entry.altitudeM ?? heightM };
  }

  private station(party: StationParty): End {
    const { terminal } = party;
    const site = this.site(party);
    if (!this.plan.placed[party.index]) return new End(site, terminal, { remote: true });
    const worst = (): Beam => beamAt(this.terrain, site, terminal, this.plan.climate.deltaN);
    return new End(site, terminal, { axes: this.axes(party, site, terminal.airborne), worst });
  }

  private aircraft(party: TrackParty, sample: FlightSample, worst: Beam): End {
    const { lat, lon, groundM, altitudeM, timeS } = sample;
    const site = { lat, lon, groundM, heightM: altitudeM - groundM, antennaM: altitudeM };
    const axes = this.axes(party, site, true);
    return new End(site, party.terminal, { airborne: true, timeS, axes, worst: () => worst });
  }

  /** Towards each partner. A beam that follows an aircraft may be anywhere, and so has none. */
  private axes(party: Party, site: Site, airborne: boolean): Pointing[] {
    const partners = [...party.partners].map((index) => this.parties[index]);
    const fixed = partners.filter(
      (other): other is StationParty => other.kind === 'station' && this.plan.placed[other.index] === 1,
    );
    // A base station's `pointing` is its panel, which does not turn towards a user.
    if (fixed.length < partners.length || party.terminal.pattern.form === 'm2101') return [];
    return fixed.map((other) => {
      const aloft = airborne || other.terminal.airborne;
      const { azimuthDeg, elevationDeg } = directionTo(site, this.site(other), aloft, this.plan.climate.deltaN);
      return { azimuthDeg: party.entry.pointing?.azimuthDeg ?? azimuthDeg, elevationDeg };
    });
  }
}
