/** Tables of what one station of a deployment sends in a direction, over all its pointings, users and clutter. */
import { ratioOf } from '../../../common/decibels.ts';
import { clamp } from '../../../common/numbers.ts';
import { streamsOf } from '../../../common/random.ts';
import { airClutterDb } from '../../../radio/air/conditions.ts';
import { gainTowards } from '../../../radio/antennas/pattern.ts';
import { groundClutterDb } from '../../../radio/p2108.ts';
import { markOf, valueAt } from '../../../radio/search.ts';
import type { Population } from '../../scene/deployment/population.ts';
import { drawUse, type Radiation, type Use } from '../../scene/deployment/uses.ts';
import { type Channels, inrOf } from './channels.ts';
import { Levels } from './levels.ts';

/** Which part of the frame IMT is in. Where the cells are not synchronised, it is `either` for each. */
const PHASES = ['either', 'downlink', 'uplink'] as const;
export type Phase = (typeof PHASES)[number];

/** Tables lie this far apart at the horizon, and farther from `BEND_DEG` up. */
const FINEST_STEP_DEG = 0.25;
const BEND_DEG = 5;
/** The users of base stations add little to their sum, and so need fewer. */
const PANEL_SAMPLES = { main: 16_384, users: 2048 };
/** Along the ground, clutter changes with the distance between these. */
const CLUTTER_KM = { from: 0.25, to: 2, steps: 16 };
const CLUTTER_NODES = 400;
/** The first numbers of each sample follow these steps, which fill their space far more evenly than chance would. */
const EVEN_STEPS = [23, 19, 2, 3, 5, 7, 11, 13].map(Math.sqrt);
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** The edges of slices from 0 up to an angle: fine within a beam, and growing beyond. */
function slicesDeg(beamwidthDeg: number, upToDeg: number): number[] {
  const edges = [0];
  for (let edge = 0; edge < upToDeg; edges.push(Math.min(edge, upToDeg)))
    edge += Math.max(beamwidthDeg / 16, edge / 16);
  return edges;
}

/** The gains of a dish on any azimuth, with their chances, by slices of the sky that crowd round the direction. */
function dishGains({ terminal: { pattern }, elevationsDeg }: Population, elevationDeg: number): [number[], number[]] {
  const towards = gainTowards(pattern);
  const azimuths = slicesDeg(pattern.beamwidthDeg, 180);
  const last = elevationsDeg.length - 1;
  const edgesDeg = [
    ...azimuths.toReversed().map((deg) => elevationDeg - deg),
    ...azimuths.map((deg) => elevationDeg + deg),
  ];
  const marks = [0, ...edgesDeg.map((deg) => markOf(elevationsDeg, deg)), last];
  const [gains, chances]: [number[], number[]] = [[], []];
  for (let row = 1; row < marks.length; row++) {
    if (marks[row] === marks[row - 1]) continue;
    const axisDeg = valueAt(elevationsDeg, (marks[row - 1] + marks[row]) / 2);
    for (let i = 1; i < azimuths.length; i++) {
      const axis = { azimuthDeg: (azimuths[i - 1] + azimuths[i]) / 2, elevationDeg: axisDeg };
      gains.push(ratioOf(towards(axis, { azimuthDeg: 0, elevationDeg })));
      chances.push((((marks[row] - marks[row - 1]) / last) * (azimuths[i] - azimuths[i - 1])) / 180);
    }
  }
  return [gains, chances];
}

/** Made-up cells that all face north. They are the same for any seed, so they add no chance to a result. */
const pools = new WeakMap<Population, Partial<Record<Phase, Use[]>>>();

function poolOf(population: Population, phase: Phase): Use[] {
  const own = pools.get(population) ?? {};
  pools.set(population, own);
  const { kind, downlinkPercent = 100 } = population.terms;
  const isMinor = kind === 'imt-base' && phase === 'uplink' && downlinkPercent >= 50;
  const random = streamsOf(0, phase)(0);
  own[phase] ??= Array.from({ length: isMinor ? PANEL_SAMPLES.users : PANEL_SAMPLES.main }, (_, i) => {
    let taken = 0;
    const even = (): number => (taken < EVEN_STEPS.length ? ((i + 0.5) * EVEN_STEPS[taken++]) % 1 : random());
    return drawUse(population, { ...population.drawAxis(even), azimuthDeg: 0 }, phase === 'downlink', even);
  });
  return own[phase];
}

export class Emissions {
  private readonly population: Population;
  private readonly channels: Channels;
  /** The victim is aloft, so clutter goes by the elevation and not by the distance. */
  private readonly slant: boolean;
  private readonly stepDeg: number;
  private readonly bare = new Map<number, Levels>();
  /** By the phase, then the distance for clutter, then the row from `firstRow` on. */
  private readonly tables: Record<Phase, Levels[][]> = { either: [], downlink: [], uplink: [] };
  private readonly firstRow: number;
  private readonly clutters = new Map<number, Levels>();

  constructor(population: Population, channels: Channels, slant: boolean) {
    this.population = population;
    this.channels = channels;
    this.slant = slant;
    this.stepDeg = Math.min(FINEST_STEP_DEG, population.terminal.pattern.beamwidthDeg / 8);
    this.firstRow = Math.floor(this.markOf(-90)) - 1;
  }

  /**
   * The I/N over a path with no loss, towards an elevation and a victim so far along the ground: the nearest table, and
   * what to add to it for the mean to lie between those of the two on either side.
   */
  towards(elevationDeg: number, distanceKm: number, phase: Phase): { levels: Levels; shiftDb: number } {
    const { from, to, steps } = CLUTTER_KM;
    const isByDistance = !this.slant && distanceKm >= from;
    const reach = !isByDistance
      ? 0
      : distanceKm >= to
        ? 1 + steps
        : 1 + Math.round((steps * Math.log(distanceKm / from)) / Math.log(to / from));
    this.tables[phase][reach] ??= new Array(1 - 2 * this.firstRow);
    const tables = this.tables[phase][reach];
    const mark = this.markOf(elevationDeg);
    const row = Math.round(mark);
    const other = mark < row ? row - 1 : row + 1;
    tables[row - this.firstRow] ??= this.table(row, reach, phase);
    tables[other - this.firstRow] ??= this.table(other, reach, phase);
    const [levels, next] = [tables[row - this.firstRow], tables[other - this.firstRow]];
    const shiftDb = Math.abs(mark - row) * (next.meanDb - levels.meanDb);
    return { levels, shiftDb: Number.isFinite(shiftDb) ? shiftDb : 0 };
  }

  /** The mean of the same. */
  meanDb(elevationDeg: number, distanceKm: number): number {
    const { levels, shiftDb } = this.towards(elevationDeg, distanceKm, 'either');
    return levels.meanDb + shiftDb;
  }

  private markOf(elevationDeg: number): number {
    const slope = elevationDeg / BEND_DEG;
    // The inverse hyperbolic sine, which is slow as a function of its own.
    return (BEND_DEG * Math.log(slope + Math.sqrt(slope * slope + 1))) / this.stepDeg;
  }

  private table(row: number, reach: number, phase: Phase): Levels {
    const { from, to, steps } = CLUTTER_KM;
    const bareKey = PHASES.length * row + PHASES.indexOf(phase);
    const rowDeg = clamp(BEND_DEG * Math.sinh((row * this.stepDeg) / BEND_DEG), -90, 90);
    let levels =
      this.bare.get(bareKey) ?? (this.population.isImt ? this.ofPanels(row, rowDeg, phase) : this.ofDishes(rowDeg));
    this.bare.set(bareKey, levels);
    if (this.population.hasClutter && (this.slant || reach > 0)) {
      const clutterKey = this.slant ? Math.max(row, 0) : reach;
      const clutter =
        this.clutters.get(clutterKey) ?? this.clutter(rowDeg, from * (to / from) ** ((reach - 1) / steps));
      this.clutters.set(clutterKey, clutter);
      levels = levels.times(clutter);
    }
    return levels;
  }

  private ofDishes(elevationDeg: number): Levels {
    const { factors } = this.channels;
    const unit: Radiation = { whole: 1, narrow: 1, base: 0, user: 0 };
    const overChannels = Levels.of(
      factors.map((each) => inrOf(unit, each)),
      factors.map(() => 1 / factors.length),
    );
    return Levels.of(...dishGains(this.population, elevationDeg)).times(overChannels);
  }

  private ofPanels(row: number, elevationDeg: number, phase: Phase): Levels {
    const { factors } = this.channels;
    const { kind, downlinkPercent = 100 } = this.population.terms;
    const downShare = kind === 'imt-user' ? 0 : { either: downlinkPercent / 100, downlink: 1, uplink: 0 }[phase];
    const [ratios, chances]: [number[], number[]] = [[], []];
    for (const [part, share] of [['downlink', downShare] as const, ['uplink', 1 - downShare] as const]) {
      const pool = share > 0 ? poolOf(this.population, part) : [];
      for (const [i, use] of pool.entries()) {
        // Each table turns the cells another way, so that the errors of sampling do not add up over the tables.
        const radiation = use({ azimuthDeg: 360 * ((i + 0.5) / pool.length + row * GOLDEN), elevationDeg });
        for (const each of factors) {
          ratios.push(inrOf(radiation, each));
          chances.push(share / (pool.length * factors.length));
        }
      }
    }
    return Levels.of(ratios, chances);
  }

  private clutter(elevationDeg: number, distanceKm: number): Levels {
    const { frequencyGHz } = this.channels.terms;
    const lossDb = (percent: number): number =>
      this.slant
        ? airClutterDb(percent, frequencyGHz, elevationDeg)
        : groundClutterDb(percent, undefined, frequencyGHz, distanceKm);
    const { clutterPercent } = this.population.terminal;
    if (clutterPercent !== undefined) return Levels.of([ratioOf(-lossDb(clutterPercent))], [1]);
    // The few open paths carry the sum, so the nodes crowd towards both ends.
    const shareAt = (node: number): number => 1 / (1 + Math.exp(14 - (28 * node) / CLUTTER_NODES));
    const nodes = Array.from({ length: CLUTTER_NODES }, (_, node) => node);
    return Levels.of(
      nodes.map((node) => ratioOf(-lossDb(100 * shareAt(node + 0.5)))),
      nodes.map((node) => shareAt(node + 1) - shareAt(node)),
    );
  }
}
