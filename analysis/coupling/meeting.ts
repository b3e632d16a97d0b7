/** The coupling between two radios at one moment, and how soon it must be worked out again. */
import { EARTH_RADIUS_KM } from '../../common/earth.ts';
import type { Vector } from '../../common/ellipsoid.ts';
import { clamp, DEG_PER_RAD, minOf, RAD_PER_DEG } from '../../common/numbers.ts';
import { offAxisDeg } from '../../radio/antennas/pattern.ts';
import type { Beam } from '../../radio/beam.ts';
import { powerInBandwidthDbm } from '../../radio/masks.ts';
import { clutterPercentOf } from '../../radio/p2108.ts';
import { eirpForFluxDbm, fluxLimitDbwM2, greatestEirpDbm } from '../../radio/space/flux.ts';
import { angleDeg, dot, lengthOf, minus, scaled } from '../../radio/space/frames.ts';
import type { Pointing, Terminal } from '../../radio/types.ts';
import { beamOf } from '../scene/beam.ts';
import type { Pose, Scanning } from '../scene/motion/pose.ts';
import type { SharingScene } from '../scene/motion/sharing-scene.ts';
import type { ParticipantRadio } from '../scene/participants.ts';
import { budgetGainDbi, type Coupling } from './budget.ts';
import type { Ends } from './end.ts';
import { Paths } from './paths.ts';
import { type SpacePath, spacePath, type Underneath } from './space-path.ts';

export interface Placed {
  radio: ParticipantRadio;
  pose: Pose;
}

export interface Meeting {
  /** At each node of the weather, or one for all. None while the two are hidden from each other. */
  couplings: Coupling[];
  /** No beam is crossed, and no satellite rises, in less than this. */
  stepS: number;
  /** From the receiver. A scan's gain is not yet in the coupling. */
  way?: Vector;
  space?: SpacePath['open'];
}

export interface Effort {
  /** A terrestrial path that cannot bring more than this counts by its bound. */
  negligibleDb?: number;
  /** It is worked out once, so by the form of the model that a verdict rests on. */
  settled?: boolean;
}

/** After Rec. ITU-R S.1503. */
const STEPS_A_BEAM = 16;
/** Outside any beam, no direction changes by more than this in a step. */
const WIDEST_STEP_DEG = 2;
/** A satellite rises and sets to within this. */
const HORIZON_STEP_DEG = 0.1;
/** The gases thicken towards the horizon, so a step is no more than this part of the way down to it. */
const STEPS_TO_HORIZON = 6;
/** The ground under a path changes as fast as this, or as a hundredth of its length. */
const TERRAIN_STEP_KM = 0.25;

/** The angle through which a beam may move before it is looked at again: finely in the main lobe, and less so outside. */
export function beamStepDeg(beamwidthDeg: number, offDeg: number, widestDeg = WIDEST_STEP_DEG): number {
  return Math.min(Math.max(beamwidthDeg, offDeg - beamwidthDeg) / STEPS_A_BEAM, widestDeg);
}

/** No position of the beam on its scan is nearer to a way than this. */
function offScanDeg({ scan, attitude }: Scanning, way: Vector): number {
  if (scan.kind === 'cross-track') return Math.abs(Math.asin(dot(way, attitude.ahead))) * DEG_PER_RAD;
  return Math.abs(angleDeg(way, attitude.down) - (scan.kind === 'conical' ? scan.offNadirDeg : 0));
}

function stepAtS({ radio, pose }: Placed, towards: Pointing, sweepDegS: number, way?: Vector): number {
  const { pattern, steering } = radio.terminal;
  const axes = steering.pointing ? [steering.pointing] : pose.position.aims;
  const offDeg =
    pose.scanning && way ? offScanDeg(pose.scanning, way) : minOf(axes, (axis) => offAxisDeg(axis, towards), 180);
  const narrowestDeg =
    'ellipse' in pattern && pattern.ellipse ? Math.min(...Object.values(pattern.ellipse)) : pattern.beamwidthDeg;
  const isOff = offDeg > pattern.beamwidthDeg * 2;
  return beamStepDeg(isOff ? pattern.beamwidthDeg : narrowestDeg, offDeg) / (sweepDegS + pose.turnDegS);
}

/** Where the flux limit stands for a satellite, it fills the receiver, so the path is that of the receiver's frequency. */
function spaceFrequencyGHz({ tx }: Terminal, { rx }: Terminal): number {
  if (!tx?.atFluxLimit || !rx) return tx?.frequencyGHz ?? 0;
  return clamp(rx.frequencyGHz, tx.frequencyGHz - tx.bandwidthMHz / 2000, tx.frequencyGHz + tx.bandwidthMHz / 2000);
}

/** The flux limit holds at the surface. Towards another satellite, a source has the most that it may send to the ground. */
function fluxEirpDbm(from: Placed, to: Placed, arrivalDeg: number, rangeKm: number): number {
  return to.radio.platform.kind === 'satellite'
    ? greatestEirpDbm(from.pose.vantage.altitudeKm)
    : eirpForFluxDbm(fluxLimitDbwM2(arrivalDeg), rangeKm);
}

export class Meetings {
  readonly sharing: SharingScene;
  readonly paths: Paths;
  private readonly openBeams = new Map<Terminal, Beam>();
  private readonly inOneMHzDbm = new Map<Terminal, number>();

  constructor(sharing: SharingScene) {
    const { climate, model } = sharing.options;
    this.sharing = sharing;
    this.paths = new Paths(sharing.terrain, climate, model, model === 'terrain');
  }

  beamOf({ radio, pose: { position } }: Placed): Beam {
    const { terminal } = radio;
    if (position.aims.length > 0) return beamOf(terminal, position.aims);
    if (!terminal.airborne) return this.paths.endOf(radio, position).beam;
    const beam = this.openBeams.get(terminal) ?? beamOf(terminal, []);
    this.openBeams.set(terminal, beam);
    return beam;
  }

  /** `percents` are the nodes of the weather. */
  between(from: Placed, to: Placed, percents: number[], effort: Effort = {}): Meeting {
    const inOrbit = from.radio.platform.kind === 'satellite' || to.radio.platform.kind === 'satellite';
    return inOrbit ? this.throughSpace(from, to) : this.overEarth(from, to, percents, effort);
  }

  private overEarth(from: Placed, to: Placed, percents: number[], { negligibleDb, settled }: Effort): Meeting {
    const { paths } = this;
    const ends = [from, to].map(({ radio, pose }) => paths.endOf(radio, pose.position)) as Ends;
    const rangeKm = Math.max(lengthOf(minus(from.pose.vantage.positionKm, to.pose.vantage.positionKm)), 0.001);
    const speedKmS = from.pose.speedKmS + to.pose.speedKmS;
    const sweepDegS = (DEG_PER_RAD * speedKmS) / rangeKm;
    const groundStepS = Math.max(TERRAIN_STEP_KM, rangeKm / 100) / speedKmS;
    const remote = this.sharing.options.model === 'terrain' && ends.some(({ position }) => position.remote);
    const boundsDb = remote || negligibleDb !== undefined ? paths.mostDb(ends, percents) : undefined;
    if (boundsDb && (remote || boundsDb[0] < (negligibleDb ?? 0))) {
      const couplings = boundsDb.map((db) => ({ txGainDbi: 0, rxGainDbi: 0, clutterLossDb: 0, lossDb: -db }));
      // The direction is not known, so each beam is taken to be about to cross.
      const stepsS = [from, to].map(
        ({ radio, pose }) => beamStepDeg(radio.terminal.pattern.beamwidthDeg, 0) / (sweepDegS + pose.turnDegS),
      );
      return { couplings, stepS: Math.min(groundStepS, ...stepsS.map((stepS) => 4 * stepS)) };
    }
    const couplings = settled ? percents.map((percent) => paths.settled(ends, percent)) : paths.fast(ends, percents);
    const [{ txDirection, rxDirection }] = couplings;
    return {
      couplings,
      stepS: Math.min(groundStepS, stepAtS(from, txDirection, sweepDegS), stepAtS(to, rxDirection, sweepDegS)),
    };
  }

  private underneath({ radio: { platform, terminal }, pose: { position, vantage } }: Placed): Underneath {
    if (platform.kind === 'satellite') return { vantage, where: 'orbit' };
    if (terminal.airborne) return { vantage, where: 'air' };
    const skyline = position.remote ? undefined : this.sharing.skylineAt(position);
    return { vantage, where: 'ground', skyline, clutterPercent: clutterPercentOf(terminal, position.heightM) };
  }

  private throughSpace(from: Placed, to: Placed): Meeting {
    const rises = to.radio.platform.kind === 'satellite' && from.pose.vantage.altitudeKm <= to.pose.vantage.altitudeKm;
    const [lower, upper] = rises ? [from, to] : [to, from];
    const frequencyGHz = spaceFrequencyGHz(from.radio.terminal, to.radio.terminal);
    const { rangeKm, clearDeg, open } = spacePath(
      this.sharing,
      this.underneath(lower),
      upper.pose.vantage,
      frequencyGHz,
    );
    // As the lower end moves, its horizontal tilts.
    const speedKmS = upper.pose.speedKmS + lower.pose.speedKmS * (1 + rangeKm / EARTH_RADIUS_KM);
    const turnS = (turnDeg: number): number =>
      (rangeKm * Math.sin(Math.max(turnDeg, HORIZON_STEP_DEG) * RAD_PER_DEG)) / speedKmS;
    if (!open) return { couplings: [], stepS: turnS(-clearDeg) };

    const [txDirection, rxDirection] = rises ? [open.upwards, open.downwards] : [open.downwards, open.upwards];
    const way = rises ? open.way : scaled(open.way, -1);
    const { terminal } = from.radio;
    const atFluxLimit = terminal.tx?.atFluxLimit;
    const txGainDbi = atFluxLimit
      ? fluxEirpDbm(from, to, rxDirection.elevationDeg, rangeKm) - this.densityDbm(terminal) + terminal.fixedLossDb
      : budgetGainDbi(this.beamOf(from), terminal.tx?.powerDbm, txDirection.azimuthDeg, txDirection.elevationDeg);
    const rxGainDbi = to.pose.scanning ? 0 : this.beamOf(to).gainDbi(rxDirection.azimuthDeg, rxDirection.elevationDeg);
    const lossDb = open.freeSpaceDb + open.gasDb + (atFluxLimit ? 0 : open.spreadingDb);
    const sweepDegS = (DEG_PER_RAD * (upper.pose.speedKmS + lower.pose.speedKmS)) / rangeKm;
    return {
      couplings: [{ txGainDbi, rxGainDbi, lossDb, clutterLossDb: open.clutterLossDb }],
      stepS: Math.min(
        turnS(clearDeg / STEPS_TO_HORIZON),
        stepAtS(from, txDirection, sweepDegS),
        stepAtS(to, rxDirection, sweepDegS, way),
      ),
      way,
      space: atFluxLimit ? { ...open, spreadingDb: 0 } : open,
    };
  }

  private densityDbm(terminal: Terminal): number {
    const densityDbm = this.inOneMHzDbm.get(terminal) ?? (terminal.tx ? powerInBandwidthDbm(terminal.tx, 1) : 0);
    this.inOneMHzDbm.set(terminal, densityDbm);
    return densityDbm;
  }
}
