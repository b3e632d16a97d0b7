/** A station's channel and antenna, from the cells of its row. */
import { round } from '../../../common/numbers.ts';
import { type Note, note } from '../../../messages/notes.ts';
import { say } from '../../../messages/values.ts';
import type { Station } from '../../../study/schema/study.ts';
import { isBlank } from '../../../study/text/numbers.ts';
import { quote } from '../../../study/text/spelling.ts';
import { CellError, type Reading } from '../reading.ts';
import { polarizationNamed } from '../stations.ts';
import { convert, emissionMHz } from '../units.ts';
import type { Cells } from './cells.ts';
import type { End } from './places.ts';

const NO_GAIN = (count: number): Note => note('caution', 'table.power-without-gain', { count });

/** One station's part of a row. */
export interface RowEnd {
  end: End;
  /** Whether the row has two ends. */
  linked: boolean;
  number(field: string): number | undefined;
  text(field: string): string | undefined;
  /** The end's own column of a field, or else the one that both ends share. */
  shared(field: string): string;
}

export function frequenciesOf({ end, linked, number }: RowEnd): Partial<Station> {
  const [low, high] = [number('lowFrequency'), number('highFrequency')];
  const frequencyGHz = number('frequency') ?? (low && high ? round((low + high) / 2, 9) : (low ?? high));
  if (!linked) return { frequencyGHz, txFrequencyGHz: number('txFrequency'), rxFrequencyGHz: number('rxFrequency') };

  const outward = number('txFrequency') ?? frequencyGHz ?? number('rxFrequency2');
  const back = number('txFrequency2') ?? number('frequency2') ?? number('rxFrequency');
  if (outward === undefined || back === undefined || outward === back) return { frequencyGHz: outward ?? back };
  return { txFrequencyGHz: end ? back : outward, rxFrequencyGHz: end ? outward : back };
}

export function bandwidthOf({ number, text, shared }: RowEnd, cells: Cells): number | undefined {
  const stated = number(shared('bandwidth'));
  if (stated !== undefined) return stated;
  const designator = text(shared('emission')) ?? '';
  // A class of emission may stand without its bandwidth.
  if (!isBlank(designator) && !/^[A-Z][\dX][A-Z]/i.test(designator)) {
    const bandwidthMHz = emissionMHz(designator);
    if (!Number.isNaN(bandwidthMHz)) return bandwidthMHz;
    throw new CellError(cells.nameOf(shared('emission')), say('table.not-an-emission', { text: quote(designator) }));
  }
  const [low, high] = [number('lowFrequency'), number('highFrequency')];
  return low && high && high > low ? convert(round(high - low, 9), 'GHz', 'bandwidthUnit') : undefined;
}

export function antennaOf(at: RowEnd, reading: Reading): Partial<Station> {
  const number = (field: string): number | undefined => at.number(field + at.end);
  const [gainDbi, feederLossDb, erpDbm, downtiltDeg] = ['gain', 'feederLoss', 'erp', 'downtilt'].map(number);
  const eirpDbm = number('eirp') ?? (erpDbm === undefined ? undefined : convert(erpDbm, 'dBd', 'gainUnit'));
  let powerDbm = number('power');
  if (powerDbm === undefined && eirpDbm !== undefined) {
    if (gainDbi === undefined) reading.tally(NO_GAIN);
    else powerDbm = round(eirpDbm - gainDbi + (feederLossDb ?? 0), 6);
  }
  // The azimuths of a link come from its two places.
  const azimuthDeg = at.linked ? 0 : number('azimuth');
  const elevationDeg = number('elevation') ?? (downtiltDeg === undefined ? undefined : 0 - downtiltDeg);
  return {
    powerDbm,
    gainDbi,
    diameterM: number('diameter'),
    beamwidthDeg: number('beamwidth'),
    polarization: polarizationNamed(at.text(at.shared('polarization'))),
    noiseFigureDb: number('noiseFigure'),
    feederLossDb,
    pointing:
      azimuthDeg === undefined ? undefined : { azimuthDeg, ...(elevationDeg !== undefined && { elevationDeg }) },
  };
}
