/** A deployment of any size, by cells across which the path and the victim's gain change little. */
import { ratioOf } from '../../../common/decibels.ts';
import { EARTH_RADIUS_KM } from '../../../common/earth.ts';
import type { Vector } from '../../../common/ellipsoid.ts';
import { groupBy } from '../../../common/lists.ts';
import { clamp, DEG_PER_RAD, greatestBy, minOf, RAD_PER_DEG, sumOf } from '../../../common/numbers.ts';
import { patternGain } from '../../../radio/antennas/pattern.ts';
import { dot, lengthOf, minus, wayOf } from '../../../radio/space/frames.ts';
import { Cell, SMALLEST_CELL_KM } from '../../scene/deployment/cells.ts';
import type { Position } from '../../scene/position.ts';
import { levelAt } from '../weather.ts';
import { Emissions } from './emissions.ts';
import { Field, type Patch } from './field.ts';
import { groundKm, type SitePath, type Spot } from './site-paths.ts';
import type { Setting, Snapshot, Source } from './source.ts';

/** A cell is no larger than these shares of its distance, and of its angle from the beam or the beamwidth. */
export const FINENESS = { distance: 0.25, beam: 0.5 };
/** Cells that are worked out once for all trials are so many times finer. */
const KEPT_FINER = 2.5;
/** The terrain in a kept cell is tried this far apart, as a share of the distance. */
const SITE_SPACING = 0.05;
const FINEST_SITES_KM = 0.06;
/** The elevation of a satellite changes by 2° in this. */
const WIDEST_KM = 200;
const LEAST_CELLS = 256;
/** Of the sites in a cell, those within this of each other count as one, and so do all the weakest. */
const LOSS_CLASSES = { stepDb: 8, count: 4 };
/** A moving victim makes new cells for ever, so beyond this they are made again. */
const KEPT_CELLS = 120_000;
/** Refraction bends no ray by more. */
const BENDING_DEG = 0.75;

interface Part extends SitePath {
  /** Of its cell. */
  share: number;
  /** Its `rx` as a unit vector. */
  way: Vector;
}

function merged(paths: (SitePath & { share: number })[]): SitePath & { share: number } {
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
  private root: Cell;
  private spots: Spot[] = [];
  /** The parts of each cell, for the victim's last place. */
  private parts: Part[][] = [];
  private partsFor: Position | undefined;

  constructor(setting: Setting, fineness: typeof FINENESS) {
    const { population, channels, victim } = setting;
    const finer = victim.motion === 'none' ? KEPT_FINER : 1;
    this.setting = setting;
    this.fineness = { distance: fineness.distance / finer, beam: fineness.beam / Math.sqrt(finer) };
    this.emissions = new Emissions(population, channels, victim.radio.terminal.airborne);
    this.inOrbit = victim.radio.platform.kind === 'satellite';
    this.root = Cell.of(population.shape);
  }

  patches({ pose, beam, weather, phase, clearing }: Snapshot): Patch[] {
    const { setting, fineness, emissions } = this;
    const { pattern, steering } = setting.victim.radio.terminal;
    const { position, vantage } = pose;
    if (
      position.lat !== this.partsFor?.lat ||
      position.lon !== this.partsFor.lon ||
      position.antennaM !== this.partsFor.antennaM
    ) {
      [this.parts, this.partsFor] = [[], position];
      if (this.spots.length > KEPT_CELLS) [this.root, this.spots] = [Cell.of(setting.population.shape), []];
    }
    const axes =
      pattern.form === 'isotropic'
        ? []
        : (steering.pointing ? [steering.pointing] : position.aims).map((axis) => wayOf(vantage, axis));
    const isRound = pattern.form !== 'm2101' && !('ellipse' in pattern && pattern.ellipse);
    const roundGain = isRound && axes.length === 1 && !position.aims[0]?.spreadDeg ? patternGain(pattern) : undefined;
    const bendingDeg = this.inOrbit ? 0 : BENDING_DEG;
    const patches: Patch[] = [];

    const add = (path: SitePath, share: number, way?: Vector): void => {
      const gainDbi =
        roundGain && way
          ? roundGain(Math.acos(Math.min(dot(way, axes[0]), 1)) * DEG_PER_RAD)
          : beam.gainDbi(path.rx.azimuthDeg, path.rx.elevationDeg);
      const { levels, shiftDb } = emissions.towards(path.tx.elevationDeg, path.distanceKm, phase);
      patches.push({ share, couplingDb: gainDbi + shiftDb - levelAt(path.lossDb, weather.mark), levels });
    };

    const visit = (cell: Cell): void => {
      const { sizeKm } = cell;
      const spot = this.spotOf(cell);
      const line = minus(spot.vantage.positionKm, vantage.positionKm);
      const rangeKm = lengthOf(line);
      if (this.inOrbit && dot(line, spot.vantage.up) / rangeKm > 0.12 + sizeKm / EARTH_RADIUS_KM + sizeKm / rangeKm)
        return;
      const beyondKm = clearing ? groundKm(spot.vantage, clearing.centre) - clearing.radiusKm : Infinity;
      if (beyondKm < -1.5 * sizeKm) return;

      const widthDeg = (DEG_PER_RAD * sizeKm) / rangeKm;
      let isCoarse =
        widthDeg * RAD_PER_DEG > fineness.distance ||
        sizeKm > (this.inOrbit ? WIDEST_KM : Infinity) ||
        cell.areaKm2 * LEAST_CELLS > this.root.areaKm2 ||
        (beyondKm < sizeKm && sizeKm > (clearing?.radiusKm ?? 0) / 16);
      if (!isCoarse && axes.length > 0 && widthDeg > fineness.beam * pattern.beamwidthDeg) {
        const offDeg = minOf(axes, (axis) => Math.acos(Math.min(dot(line, axis) / rangeKm, 1)) * DEG_PER_RAD);
        isCoarse = widthDeg > fineness.beam * (offDeg - 0.7 * widthDeg - Math.min(bendingDeg, rangeKm / 200));
      }
      if (isCoarse && sizeKm > SMALLEST_CELL_KM) {
        for (const half of cell.halves()) visit(half);
        return;
      }

      const share = (cell.areaKm2 / this.root.areaKm2) * clamp(0.5 + beyondKm / Math.sqrt(cell.areaKm2), 0, 1);
      if (share === 0) return;
      if (setting.lingers) {
        this.parts[cell.index] ??= this.partsOf(cell, rangeKm, pose);
        for (const part of this.parts[cell.index]) add(part, share * part.share, part.way);
        return;
      }
      const path = setting.paths.atOnce(spot, pose, weather.mark);
      if (path) add(path, share);
    };
    visit(this.root);
    return patches;
  }

  private spotOf(cell: Cell): Spot {
    const { paths, population } = this.setting;
    // Filled in order, so that the list stays dense.
    while (this.spots.length <= cell.index) this.spots.push(undefined as never);
    this.spots[cell.index] ??= paths.spotAt(population.siteAt(cell));
    return this.spots[cell.index];
  }

  /** A few open sites may carry a whole cell's sum, so its terrain is tried all over. */
  private partsOf(cell: Cell, rangeKm: number, pose: Snapshot['pose']): Part[] {
    const { paths, population, overTerrain, victim } = this.setting;
    const isTried = overTerrain && victim.motion !== 'place' && !this.spotOf(cell).position.remote;
    const spacingKm = isTried
      ? clamp(SITE_SPACING * rangeKm * (this.fineness.distance / FINENESS.distance) ** 0.5, FINEST_SITES_KM, 25)
      : Infinity;
    const sitesIn = (each: Cell): Cell[] => (each.sizeKm > spacingKm ? each.halves().flatMap(sitesIn) : [each]);
    const found = sitesIn(cell).flatMap((site) => {
      const path = paths.inFull(site === cell ? this.spotOf(cell) : paths.spotAt(population.siteAt(site)), pose);
      return path ? [{ ...path, share: site.areaKm2 / cell.areaKm2 }] : [];
    });
    const medianDb = ({ lossDb }: SitePath): number => lossDb[lossDb.length - 1];
    const leastDb = minOf(found, medianDb);
    const classes = groupBy(found, (path) =>
      Math.min(Math.floor((medianDb(path) - leastDb) / LOSS_CLASSES.stepDb), LOSS_CLASSES.count - 1),
    );
    return [...classes.values()].map(merged).map((path) => ({ ...path, way: wayOf(pose.vantage, path.rx) }));
  }
}

export function byCells(setting: Setting, fineness = FINENESS, oneByOne?: number): Source {
  const { population, victim } = setting;
  const { count, activePercent } = population.terms;
  const numbers = { stations: population.stations, exactly: count !== undefined, activeShare: activePercent / 100 };
  const cells = new Cells(setting, fineness);
  const fields = new Map<string, Field>();
  return (snapshot, random) => {
    const make = (): Field => new Field(cells.patches(snapshot), numbers, oneByOne);
    if (victim.motion !== 'none') return make().draw(random);
    const key = `${snapshot.weather.percent} ${snapshot.phase} ${snapshot.clearing?.radiusKm}`;
    if (fields.size > 400) fields.clear();
    const field = fields.get(key) ?? make();
    fields.set(key, field);
    return field.draw(random);
  };
}
