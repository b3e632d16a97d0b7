import { say } from '../../../messages/values.ts';
import type { OptionValue } from '../options.ts';
import { CellError, type Reading } from '../reading.ts';
import { convert, type Quantity } from '../units.ts';
import { notationOf } from './angles.ts';
import type { Cells } from './cells.ts';
import { fieldOf } from './columns.ts';
import { STATION_FIELDS } from './fields.ts';

type Unit = OptionValue<Quantity>;

/** Each unit of frequency puts 0.1 to 100 GHz in a range of its own, so the size of the numbers tells the unit. */
const FREQUENCY_RANGES: [below: number, unit: Unit][] = [
  [100, 'GHz'],
  [1e5, 'MHz'],
  [1e8, 'kHz'],
  [Infinity, 'Hz'],
];
export const ROWS_FOR_UNIT = 1000;

const ANGLES = /^(azimuth|elevation|downtilt|beamwidth)2?$/;

const MEANWHILE: Record<Quantity, Unit> = {
  altitudeUnit: 'm',
  frequencyUnit: 'GHz',
  bandwidthUnit: 'MHz',
  powerUnit: 'dBm',
  gainUnit: 'dBi',
};

/** Gives a station's numbers in the study's units. The unit of a column is settled, or asked, when a cell needs it. */
export function quantityReader(cells: Cells, reading: Reading): (field: string, row: number) => number | undefined {
  const units = new Map<string, string>();
  const angles = [...cells.columns.keys()].filter((field) => ANGLES.test(field));
  const notations = new Map(angles.map((field) => [field, notationOf(cells.headingOf(field))]));
  for (const [field, notation] of notations) {
    if (notation) reading.note('info', 'table.notation', { column: cells.nameOf(field), notation: notation.name });
    if (/\bmag/i.test(cells.headingOf(field))) {
      reading.note('caution', 'table.magnetic', { column: cells.nameOf(field) });
    }
  }
  return (field, row) => {
    if (!cells.columns.has(field)) return undefined;
    const { quantity } = fieldOf(field, STATION_FIELDS);
    const measure = cells.measure(field, row, quantity);
    if (!measure || !quantity) return measure && (notations.get(field)?.toDegrees(measure.value) ?? measure.value);
    if (!measure.unit && !units.has(field)) units.set(field, unitOf(field, quantity, cells, reading));
    const unit = measure.unit ?? (units.get(field) as string);
    const value = convert(measure.value, unit, quantity);
    if (!Number.isFinite(value))
      throw new CellError(cells.nameOf(field), say('table.impossible', { value: `${measure.value} ${unit}` }));
    return value;
  };
}

function unitOf(field: string, quantity: Quantity, cells: Cells, reading: Reading): Unit {
  const name = cells.nameOf(field);
  const stated = cells.columns.get(field)?.unit as Unit | undefined;
  if (stated && cells.table.layout?.get(field)?.indices[0] === cells.columns.get(field)?.indices[0]) return stated;
  if (stated) {
    // An answer about a column that names no unit does not overrule those that name theirs.
    const bare = [...cells.columns].some(
      ([other, { unit }]) => !unit && !/^ground/.test(other) && fieldOf(other, STATION_FIELDS).quantity === quantity,
    );
    return bare ? stated : reading.choose(quantity, stated, 'reason.heading');
  }
  const evident =
    quantity === 'gainUnit' ? 'dBi' : quantity === 'frequencyUnit' ? frequencyUnit(field, cells) : undefined;
  if (!evident) {
    // One answer serves every such column, so the user is told of each.
    const answer = reading.options[quantity];
    if (answer) reading.note('info', 'table.no-unit', { column: name, unit: answer });
    return reading.ask(quantity, say('table.which-unit', { column: name }), MEANWHILE[quantity]);
  }
  const unit = reading.choose(quantity, evident, quantity === 'gainUnit' ? 'reason.usual' : 'reason.size');
  reading.note('info', 'table.no-unit', { column: name, unit });
  return unit;
}

function frequencyUnit(field: string, cells: Cells): Unit | undefined {
  const values = cells.places.slice(0, ROWS_FOR_UNIT).flatMap((_, row) => {
    try {
      return cells.measure(field, row, 'frequencyUnit')?.value ?? [];
    } catch {
      return [];
    }
  });
  const median = values.sort((a, b) => a - b)[values.length >> 1];
  return FREQUENCY_RANGES.find(([below]) => median < below)?.[1];
}
