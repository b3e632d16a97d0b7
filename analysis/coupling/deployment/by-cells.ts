/** A deployment of any size, by cells across which the path and the victim's gain change little. */
import { cached } from '../../../common/cached.ts';
import { ratioOf } from '../../../common/decibels.ts';
import { EARTH_RADIUS_KM } from '../../../common/earth.ts';
import type { Vector } from '../../../common/ellipsoid.ts';
import { isSamePlace } from '../../../common/geo.ts';
import { groupBy } from '../../../common/lists.ts';
import { clamp, DEG_PER_RAD, greatestBy, minOf, RAD_PER_DEG, sumOf } from '../../../common/numbers.ts';
import { patternGain } from '../../../radio/antennas/pattern.ts';
import { dot, lengthOf, offAxisRad, wayOf } from '../../../radio/space/frames.ts';
import { type Cell, SMALLEST_CELL_KM } from '../../scene/deployment/cells.ts';
import type { Position } from '../../scene/position.ts';
import { levelAt } from '../weather.ts';
import { Emissions } from './emissions.ts';
import { type Patch, PopulationSum } from './population-sum.ts';
import { gainAlong, groundKm, type SitePath, type Spot } from './site-paths.ts';
import type { Setting, Snapshot, Source } from './source.ts';
import { Tree } from './tree.ts';

/** A cell is no larger than these shares of its distance, and of its angle from the beam or the beamwidth. */
export const FINENESS = { distance: 0.42, beam: 0.6 };
/** Cells that are worked out once for all trials are so many times finer. */
const KEPT_FINER = 4;
/** The terrain in a kept cell is tried this far apart, as a share of the distance. */
const SITE_SPACING = 0.05;
const FINEST_SITES_KM = 0.06;
/** The elevation of a satellite changes by 2° in this. */
const WIDEST_KM = 200;
const LEAST_CELLS = 256;
/** Of the sites in a cell, those within this of each other count as one, and so do all the weakest. */
const LOSS_CLASSES = { stepDb: 8, count: 4 };
/** A moving victim makes new cells for ever, so beyond this they are made again. */
const KEPT_CELLS = 60_000;
/** Refraction bends no ray by more, and no satellite is seen from farther below the horizontal. */
const BENDING = { mostRad: 0.013, radPerKm: 1e-4 };
const HIDDEN_RAD = 0.12;

interface Part extends SitePath {
  /** Of its cell. */
  share: number;
}

function merged(paths: Part[]): Part {
  if (paths.length === 1) return paths[0];
  const share = sumOf(paths, (path) => path.share);
  const lossDb = paths[0].lossDb.map(
    (_, node) =>
      -10 * Math.log10(sumOf(paths, (path) => path.share * ratioOf(-path.lossDb[node])) / share || Number.MIN_VALUE),
  );
  return { ...greatestBy(paths, (path) => -(path.lossDb.at(-1) ?? 0)), share, lossDb };
}

class Cells {
  private readonly setting: Setting;
  private readonly fineness: typeof FINENESS;
  private readonly emissions: Emissions;
  private readonly inOrbit: boolean;
  private tree: Tree;
  /** The parts of each cell, for the victim's last place. */
  private parts = new Map<number, Part[]>();
  private partsFor: Position | undefined;

  constructor(setting: Setting, fineness: typeof FINENESS) {
    const { population, channels, victim } = setting;
    const finer = victim.motion === 'none' ? KEPT_FINER : 1;
    this.setting = setting;
    this.fineness = { distance: fineness.distance / finer, beam: fineness.beam / Math.sqrt(finer) };
    this.emissions = new Emissions(population, channels, victim.radio.terminal.airborne);
    this.inOrbit = victim.radio.platform.kind === 'satellite';
    this.tree = new Tree(setting);
  }

  patches({ pose, beam, weather, phase, clearing }: Snapshot): Patch[] {
    const { setting, fineness, emissions, inOrbit } = this;
    const { pattern, steering } = setting.victim.radio.terminal;
    const { position, vantage } = pose;
    this.moveTo(position);
    const { tree, parts } = this;
    const pointings = steering.pointing ? [steering.pointing] : position.aims;
    const axes = pattern.form === 'isotropic' ? [] : pointings.map((axis) => wayOf(vantage, axis));
    const isRound = pattern.form !== 'm2101' && !('ellipse' in pattern && pattern.ellipse);
    const roundGain = isRound && axes.length === 1 && !position.aims[0]?.spreadDeg ? patternGain(pattern) : undefined;
    const beamRad = pattern.beamwidthDeg * RAD_PER_DEG;
    const line: Vector = [0, 0, 0];
    const patches: Patch[] = [];

    const add = (path: SitePath, share: number): void => {
      const gainDbi = roundGain
        ? roundGain(offAxisRad(path.rxWay, axes[0]) * DEG_PER_RAD)
        : gainAlong(beam, pose, path);
      const { levels, shiftDb } = emissions.towards(path.tx.elevationDeg, path.distanceKm, phase);
      patches.push({ share, couplingDb: gainDbi + shiftDb - levelAt(path.lossDb, weather.mark), levels });
    };

    const isInBeam = (widthRad: number, rangeKm: number): boolean => {
      if (widthRad <= fineness.beam * beamRad) return false;
      const withinRad =
        widthRad / fineness.beam +
        0.7 * widthRad +
        (inOrbit ? 0 : Math.min(BENDING.mostRad, BENDING.radPerKm * rangeKm));
      // The cosine is never below this, and is quicker for it.
      const cosine = 1 - (withinRad * withinRad) / 2;
      for (const axis of axes) if (dot(line, axis) > cosine * rangeKm) return true;
      return false;
    };

    const visit = (cell: number): void => {
      if (cell < 0) return;
      const sizeKm = tree.sizeKm(cell);
      tree.lineFrom(vantage.positionKm, cell, line);
      const rangeKm = lengthOf(line);
      const widthRad = sizeKm / rangeKm;
      if (
        inOrbit &&
        dot(line, tree.spots[cell].vantage.up) / rangeKm > HIDDEN_RAD + sizeKm / EARTH_RADIUS_KM + widthRad
      )
        return;
      const beyondKm = clearing ? groundKm(tree.spots[cell].vantage, clearing.centre) - clearing.radiusKm : Infinity;
      if (beyondKm < -1.5 * sizeKm) return;

      const isCoarse =
        widthRad > fineness.distance ||
        (inOrbit && sizeKm > WIDEST_KM) ||
        tree.share(cell) * LEAST_CELLS > 1 ||
        (beyondKm < sizeKm && sizeKm > (clearing?.radiusKm ?? 0) / 16) ||
        isInBeam(widthRad, rangeKm);
      if (isCoarse && sizeKm > SMALLEST_CELL_KM) {
        visit(tree.half(cell, 0));
        visit(tree.half(cell, 1));
        return;
      }

      const beyond = beyondKm > sizeKm ? 1 : clamp(0.5 + beyondKm / Math.sqrt(tree.cells[cell].areaKm2), 0, 1);
      const share = beyond * tree.share(cell);
      if (share === 0) return;
      if (!setting.lingers) {
        const path = setting.paths.atOnce(tree.spots[cell], pose, weather.mark);
        if (path) add(path, share);
        return;
      }
      let own = parts.get(cell);
      if (!own) {
        own = this.partsOf(tree.cells[cell], tree.spots[cell], rangeKm, pose);
        parts.set(cell, own);
      }
      for (const part of own) add(part, share * part.share);
    };
    visit(0);
    return patches;
  }

  private moveTo(position: Position): void {
    if (this.partsFor && isSamePlace(position, this.partsFor) && position.antennaM === this.partsFor.antennaM) return;
    [this.parts, this.partsFor] = [new Map(), position];
    if (this.tree.cells.length > KEPT_CELLS) this.tree = new Tree(this.setting);
  }

  /** A few open sites may carry a whole cell's sum, so its terrain is tried all over. */
  private partsOf(cell: Cell, spot: Spot, rangeKm: number, pose: Snapshot['pose']): Part[] {
    const { paths, population, overTerrain, victim } = this.setting;
    const isTried = overTerrain && victim.motion !== 'place' && !spot.position.remote;
    const spacingKm = isTried
      ? clamp(SITE_SPACING * rangeKm * (this.fineness.distance / FINENESS.distance) ** 0.5, FINEST_SITES_KM, 25)
      : Infinity;
    const sitesIn = (each: Cell): Cell[] => (each.sizeKm > spacingKm ? each.halves().flatMap(sitesIn) : [each]);
    const found = sitesIn(cell).flatMap((site) => {
      const path = paths.inFull(site === cell ? spot : paths.spotAt(population.siteAt(site)), pose);
      return path ? [{ ...path, share: site.areaKm2 / cell.areaKm2 }] : [];
    });
    const medianDb = ({ lossDb }: SitePath): number => lossDb[lossDb.length - 1];
    const leastDb = minOf(found, medianDb);
    const classes = groupBy(found, (path) =>
      Math.min(Math.floor((medianDb(path) - leastDb) / LOSS_CLASSES.stepDb), LOSS_CLASSES.count - 1),
    );
    return [...classes.values()].map(merged);
  }
}

export function byCells(setting: Setting, fineness = FINENESS, oneByOne?: number): Source {
  const { population, victim } = setting;
  const { count, activePercent } = population.terms;
  const numbers = { stations: population.stations, exactly: count !== undefined, activeShare: activePercent / 100 };
  const cells = new Cells(setting, fineness);
  const sums = cached<PopulationSum>(400);
  return (snapshot, random) => {
    const make = (): PopulationSum => new PopulationSum(cells.patches(snapshot), numbers, oneByOne);
    if (victim.motion !== 'none') return make().draw(random);
    const key = `${snapshot.weather.percent} ${snapshot.phase} ${snapshot.clearing?.radiusKm}`;
    return sums(key, make).draw(random);
  };
}
