/** How near a flight's beams come to points of the geostationary orbit, and how much they send there. */
import { mergedSpans } from '../../../common/lists.ts';
import { sumOf, wrap180 } from '../../../common/numbers.ts';
import { gainTowards, offAxisDeg, type PatternSpec } from '../../../radio/antennas/pattern.ts';
import { envelopeGain } from '../../../radio/beam.ts';
import { OrbitView } from '../../../radio/gso.ts';
import { spreadDb } from '../../../radio/regulation.ts';
import type { Transmitter } from '../../../radio/types.ts';
import type { BeamRun, BeamState } from './beams.ts';

/** As for S.1503. A peak of the main lobe is then missed by 0.012 dB at most. */
const STEPS_PER_BEAM = 16;
/** The least separation is found within the greater of these. */
const SEPARATION_TOLERANCE = { deg: 0.005, share: 0.01 };
const EDGE_TOLERANCE_S = 0.01;
/** A position that rises and sets again within this much motion of the sky may be missed. */
const GREATEST_DRIFT_DEG = 0.1;
/** Heights are rounded up to this, so that they share their tables of refraction. */
const HEIGHT_STEP_M = 25;
const NARROWEST_MARK = 2 ** -20;

/** One transmitter and one position, at one time. Below the horizon the separation is ∞ and the e.i.r.p. −∞. */
interface Sight {
  transmitter: string;
  mark: number;
  state: BeamState;
  separationDeg: number;
  eirpDbwPerMHz: number;
  /** The same before the antenna's gain. */
  densityDbwPerMHz: number;
}

interface Antenna {
  beamwidthDeg: number;
  envelopeDbi(offAxisDeg: number): number;
}

export interface Crossing {
  longitudeDeg: number;
  leastSeparationDeg: number;
  strongest: Sight;
  /** For which any of the beams is over the level. */
  overS: number;
}

/** For each of the positions that is ever in view. */
export function crossingsOf(runs: BeamRun[], longitudesDeg: number[], levelDbwPerMHz: number): Crossing[] {
  const watches = longitudesDeg.map((longitudeDeg) => new Watch(longitudeDeg, levelDbwPerMHz));
  const antennas = new Map<PatternSpec, Antenna>();
  for (const run of runs) {
    const sightOf = sighter(run);
    const { pattern } = run.terminal;
    const antenna = antennas.get(pattern) ?? { beamwidthDeg: pattern.beamwidthDeg, envelopeDbi: envelopeGain(pattern) };
    antennas.set(pattern, antenna);
    for (const watch of watches) {
      if (run.samples.some(({ lon }) => Math.abs(wrap180(watch.longitudeDeg - lon)) < 90))
        watch.follow(run, antenna, (mark) => sightOf(mark, watch.longitudeDeg));
    }
  }
  return watches.flatMap((watch) => watch.crossing() ?? []);
}

/** All positions halve a run at the same marks, so they share its states. */
function sighter(run: BeamRun): (mark: number, longitudeDeg: number) => Sight {
  const { transmitter, terminal } = run;
  const gainDbi = gainTowards(terminal.pattern);
  const offsetDb = -30 - terminal.fixedLossDb - spreadDb(terminal.tx as Transmitter);
  const known = new Map<number, [BeamState, OrbitView]>();
  const stateAt = (mark: number): [BeamState, OrbitView] => {
    const state = run.at(mark);
    const view = new OrbitView(state.lat, state.lon, HEIGHT_STEP_M * Math.ceil(state.altitudeM / HEIGHT_STEP_M));
    known.set(mark, [state, view]);
    return [state, view];
  };
  return (mark, longitudeDeg) => {
    const [state, view] = known.get(mark) ?? stateAt(mark);
    const direction = view.satellite(longitudeDeg);
    const separationDeg = direction ? offAxisDeg(state.beam, direction) : Infinity;
    const densityDbwPerMHz = state.powerDbm + offsetDb;
    const eirpDbwPerMHz = direction ? densityDbwPerMHz + gainDbi(state.beam, direction) : -Infinity;
    return { transmitter, mark, state, separationDeg, eirpDbwPerMHz, densityDbwPerMHz };
  };
}

/** What is known so far of one position. */
class Watch {
  readonly longitudeDeg: number;
  private readonly levelDbwPerMHz: number;
  private leastDeg = Infinity;
  private strongest: Sight | undefined;
  private readonly over: [fromS: number, toS: number][] = [];

  constructor(longitudeDeg: number, levelDbwPerMHz: number) {
    this.longitudeDeg = longitudeDeg;
    this.levelDbwPerMHz = levelDbwPerMHz;
  }

  /** Halves the run for as long as a part could hide a crossing, so the work goes by the beam's turning and not by the samples. */
  follow(run: BeamRun, antenna: Antenna, sightAt: (mark: number) => Sight): void {
    const take = (mark: number): Sight => this.noted(sightAt(mark));
    const cover = (from: Sight, to: Sight): void => {
      const width = to.mark - from.mark;
      if (width > NARROWEST_MARK && this.mayHide(from, to, antenna)) {
        const middle = take(from.mark + (width > 1 ? Math.floor(width / 2) : width / 2));
        cover(from, middle);
        cover(middle, to);
      } else if (this.isOver(from) || this.isOver(to)) this.over.push([from.state.timeS, to.state.timeS]);
    };
    cover(take(0), take(run.samples.length - 1));
  }

  crossing(): Crossing | undefined {
    const { longitudeDeg, leastDeg, strongest } = this;
    const overS = sumOf(mergedSpans(this.over), ([fromS, toS]) => toS - fromS);
    return strongest && { longitudeDeg, leastSeparationDeg: leastDeg, strongest, overS };
  }

  private isOver({ eirpDbwPerMHz }: Sight): boolean {
    return eirpDbwPerMHz > this.levelDbwPerMHz;
  }

  private noted(sight: Sight): Sight {
    const { strongest } = this;
    if (sight.separationDeg === Infinity) return sight;
    this.leastDeg = Math.min(this.leastDeg, sight.separationDeg);
    // Far side lobes are level, and of equals the nearest tells the most.
    const isStronger =
      !strongest ||
      (sight.eirpDbwPerMHz - strongest.eirpDbwPerMHz || strongest.separationDeg - sight.separationDeg) > 0;
    if (isStronger) this.strongest = sight;
    return sight;
  }

  private mayHide(from: Sight, to: Sight, { beamwidthDeg, envelopeDbi }: Antenna): boolean {
    const driftDeg = to.state.driftDeg - from.state.driftDeg;
    const seen = [from, to].filter(({ separationDeg }) => separationDeg < Infinity).length;
    if (seen === 0) return driftDeg > GREATEST_DRIFT_DEG;
    const isEdge = seen === 1 || this.isOver(from) !== this.isOver(to);
    if (isEdge && to.state.timeS - from.state.timeS > EDGE_TOLERANCE_S) return true;

    const turnDeg = to.state.turnDeg - from.state.turnDeg + driftDeg;
    const nearestDeg =
      seen === 2
        ? (from.separationDeg + to.separationDeg - turnDeg) / 2
        : Math.min(from.separationDeg, to.separationDeg) - turnDeg;
    const { deg, share } = SEPARATION_TOLERANCE;
    if (nearestDeg < Math.min(this.leastDeg - deg, this.leastDeg * (1 - share))) return true;
    if (this.isOver(from) && driftDeg > GREATEST_DRIFT_DEG) return true;
    const mostDbwPerMHz = Math.max(from.densityDbwPerMHz, to.densityDbwPerMHz) + envelopeDbi(Math.max(nearestDeg, 0));
    if (mostDbwPerMHz <= Math.min(this.levelDbwPerMHz, this.strongest?.eirpDbwPerMHz ?? -Infinity)) return false;
    return turnDeg > Math.max(beamwidthDeg, nearestDeg - beamwidthDeg) / STEPS_PER_BEAM;
  }
}
