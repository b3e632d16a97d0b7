import type { Vector } from '../../../common/ellipsoid.ts';
import { Cell } from '../../scene/deployment/cells.ts';
import type { Spot } from './site-paths.ts';
import type { Setting } from './source.ts';

/** For each cell: its place from the Earth's centre, its size and its share of the area, then its halves. */
const [SIZE, SHARE, HALVES, FIELDS] = [3, 4, 5, 8];
/** In place of a half that has not been made, and of one that holds nothing. */
const [UNMADE, EMPTY] = [0, -1];

/** The cells of a deployment, by their numbers. The first is the whole. Each trial walks them, so they lie in one array. */
export class Tree {
  readonly cells: Cell[] = [];
  readonly spots: Spot[] = [];
  private readonly setting: Setting;
  private values = new Float64Array(1024 * FIELDS);

  constructor(setting: Setting) {
    this.setting = setting;
    this.add(Cell.of(setting.population.shape));
  }

  sizeKm(cell: number): number {
    return this.values[FIELDS * cell + SIZE];
  }

  share(cell: number): number {
    return this.values[FIELDS * cell + SHARE];
  }

  /** Sets `line` to the way from a point to the cell. */
  lineFrom(fromKm: Vector, cell: number, line: Vector): void {
    for (let axis = 0; axis < 3; axis++) line[axis] = this.values[FIELDS * cell + axis] - fromKm[axis];
  }

  /** The first or the second half; negative if there is none. */
  half(cell: number, which: number): number {
    const at = FIELDS * cell + HALVES;
    if (this.values[at] === UNMADE) {
      const [first = EMPTY, second = EMPTY] = this.cells[cell].halves().map((half) => this.add(half));
      this.values.set([first, second], at);
    }
    return this.values[at + which];
  }

  private add(cell: Cell): number {
    const { paths, population } = this.setting;
    const index = this.cells.push(cell) - 1;
    const spot = paths.spotAt(population.siteAt(cell));
    this.spots.push(spot);
    if (this.values.length <= FIELDS * index) {
      const larger = new Float64Array(2 * this.values.length);
      larger.set(this.values);
      this.values = larger;
    }
    this.values.set([...spot.vantage.positionKm, cell.sizeKm, cell.areaKm2 / this.cells[0].areaKm2], FIELDS * index);
    return index;
  }
}
