/** The beams of a flight's airborne transmitters, at its moments and at any time between them. */

import { EARTH_RADIUS_KM } from '../../../common/earth.ts';
import type { Vector } from '../../../common/ellipsoid.ts';
import { roughDistanceKm } from '../../../common/geo.ts';
import { DEG_PER_RAD, wrap180 } from '../../../common/numbers.ts';
import { offAxisDeg } from '../../../radio/antennas/pattern.ts';
import { seaHorizonDeg } from '../../../radio/gso.ts';
import { type Aim, aimer } from '../../../radio/link/aim.ts';
import { LinkBudget } from '../../../radio/link/budget.ts';
import { straightKm } from '../../../radio/slant/chord.ts';
import { plus, pointingOf, scaled, vantageAt, wayOf } from '../../../radio/space/frames.ts';
import type { Pointing, Terminal } from '../../../radio/types.ts';
import { type LinkEnd, openLeg } from '../../coupling/link/hop.ts';
import type { ServiceLink } from '../../scene/links.ts';
import type { ChainLeg } from './service.ts';
import { extent, spansOf } from './spans.ts';
import type { Survey } from './survey.ts';

type End = 'server' | 'aircraft';

/** Any east, north and up serve to turn a direction into a vector and back. */
const AXES = vantageAt({ lat: 0, lon: 0 }, 0);
/** The geostationary orbit is near enough to cross the sky up to this much faster than the aircraft's vertical turns. */
const PARALLAX = 1.2;

export interface BeamState extends LinkEnd {
  timeS: number;
  beam: Pointing;
  powerDbm: number;
  /** Summed from the start of the run: how far the beam has turned, and how far the sky and the horizon may have moved. */
  turnDeg: number;
  driftDeg: number;
}

interface Sample extends BeamState {
  /** To the other end. */
  distanceKm: number;
}

/** One transmitter, for as long as it keeps to one link and one power. A *mark* is a fractional index of its samples. */
export class BeamRun {
  readonly transmitter: string;
  readonly terminal: Terminal;
  readonly samples: Sample[] = [];
  private readonly aim: (target: Pointing) => Aim;

  constructor(transmitter: string, terminal: Terminal) {
    this.transmitter = transmitter;
    this.terminal = terminal;
    this.aim = aimer(terminal);
  }

  add(timeS: number, { lat, lon, altitudeM }: LinkEnd, { beam, powerDbm }: Aim, distanceKm: number): void {
    const sample = { timeS, lat, lon, altitudeM, beam, powerDbm, distanceKm, turnDeg: 0, driftDeg: 0 };
    const last = this.samples.at(-1);
    if (last) {
      const [dipDeg, lastDipDeg] = [sample, last].map((one) => seaHorizonDeg(Math.max(one.altitudeM, 0) / 1000));
      const movedDeg = (roughDistanceKm(last, sample) / EARTH_RADIUS_KM) * DEG_PER_RAD;
      sample.turnDeg = last.turnDeg + offAxisDeg(last.beam, beam);
      sample.driftDeg = last.driftDeg + PARALLAX * movedDeg + Math.abs(dipDeg - lastDipDeg);
    }
    this.samples.push(sample);
  }

  /** Between two samples the other end moves in a straight line, so close by the beam swings through most of its turn at once. */
  at(mark: number): BeamState {
    const [from, to] = [this.samples[Math.floor(mark)], this.samples[Math.ceil(mark)]];
    if (from === to) return from;
    const share = mark % 1;
    const mix = (a: number, b: number): number => a + share * (b - a);
    const wayKm = ({ beam, distanceKm }: Sample): Vector => scaled(wayOf(AXES, beam), distanceKm);
    const { beam, powerDbm } = this.aim(pointingOf(AXES, plus(scaled(wayKm(from), 1 - share), wayKm(to), share)));
    return {
      timeS: mix(from.timeS, to.timeS),
      lat: mix(from.lat, to.lat),
      lon: wrap180(from.lon + share * wrap180(to.lon - from.lon)),
      altitudeM: mix(from.altitudeM, to.altitudeM),
      beam,
      powerDbm,
      turnDeg: Math.min(from.turnDeg + offAxisDeg(from.beam, beam), to.turnDeg),
      driftDeg: mix(from.driftDeg, to.driftDeg),
    };
  }
}

/** The runs of each end in the air that is wanted. In an outage it is taken to keep calling. */
export function airborneBeams(survey: Survey, isWanted: (terminal: Terminal) => boolean): BeamRun[] {
  return survey.network.links.flatMap((link) => {
    const ends: End[] = link.relayed ? ['aircraft', 'server'] : ['aircraft'];
    return ends.filter((end) => isWanted(link.terminals[end])).flatMap((end) => runsOf(survey, link, end));
  });
}

function runsOf({ services, moments, locator, network, conditions }: Survey, link: ServiceLink, end: End): BeamRun[] {
  const legs = services.map((service) => service.legs.find((leg) => leg.link === link));
  const spans = spansOf(legs.map((leg) => (leg ? String(leg.hop[end].powerDbm) : null)));
  if (spans.length === 0) return [];
  const budget = new LinkBudget(conditions, link.terminals.server, link.terminals.aircraft);
  return spans.map((span) => {
    const run = new BeamRun((end === 'server' ? link.server : link.client).id, link.terminals[end]);
    const add = (timeS: number, from: LinkEnd, to: LinkEnd, aim: Aim, rangeKm: number): void =>
      run.add(
        timeS,
        end === 'server' ? from : to,
        aim,
        Math.max(straightKm(from.altitudeM, to.altitudeM, rangeKm), 1e-3),
      );
    // A run reaches halfway to the moments on either side, at which this leg was not in use.
    const addEdge = (timeS: number): void => {
      const [from, to] = [link.server, link.client]
        .map((platform) => locator.placeAt(platform, network.aircraft, timeS))
        .map((site) => site && { lat: site.lat, lon: site.lon, altitudeM: site.antennaM });
      if (!from || !to) return;
      const leg = openLeg(from, to);
      add(timeS, from, to, budget.at(leg)[end], leg.rangeKm);
    };
    const [fromS, toS] = extent(moments, span, 'timeS');
    if (fromS < moments[span.first].timeS) addEdge(fromS);
    for (let i = span.first; i <= span.last; i++) {
      const { from, to, hop } = legs[i] as ChainLeg;
      add(moments[i].timeS, from, to, hop[end], hop.rangeKm);
    }
    if (toS > moments[span.last].timeS) addEdge(toS);
    return run;
  });
}
