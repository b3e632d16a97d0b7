import type { Note } from '../../messages/notes.ts';
import { note } from '../../messages/notes.ts';
import type { Phrase } from '../../messages/values.ts';
import { db, degrees, joined, quantity, say } from '../../messages/values.ts';
import { type AntennaSize, apertureLimitDbi, matchedBeamwidthDeg } from '../../radio/antennas/form.ts';
import { BASE_STATION_PANEL, type Panel, panelPeakDbi, USER_PANEL } from '../../radio/antennas/m2101.ts';
import {
  type MeasuredPoints,
  measuredBeamwidthDeg,
  measuredNotes,
  patternEntry,
} from '../../radio/antennas/measured.ts';
import { FORMS, type FormName, isFormName, type PatternSpec } from '../../radio/antennas/pattern.ts';
import type { MeasuredPattern } from '../schema/equipment.ts';
import type { Definitions, Lineage } from './lookup.ts';
import { onField } from './notes.ts';

export const PANELS: ReadonlyMap<string, { title: Phrase; panel: Panel }> = new Map([
  ['m2101', { title: say('pattern.m2101'), panel: BASE_STATION_PANEL }],
  ['m2101-user', { title: say('pattern.m2101-user'), panel: USER_PANEL }],
]);

export interface Antenna {
  pattern: PatternSpec;
  linkPattern: PatternSpec;
  notes: Note[];
}

export function resolveAntenna(study: Definitions, lineage: Lineage, frequencyGHz: number): Antenna {
  const { base, changes, refuse } = lineage;
  const { pattern, pointing, gainDbi, diameterM, beamwidthDeg } = changes;
  if (base.service === 'astronomy' && (pattern ?? pointing ?? gainDbi ?? diameterM ?? beamwidthDeg) === undefined) {
    const caution = onField(note('caution', 'terminal.telescope-unpointed'), 'pointing');
    return same({ form: 'isotropic', ...FORMS.isotropic.dimensions({}) }, [caution]);
  }

  // A study's type starts as isotropic, so giving it a size means a dish.
  const sized = base.antenna.pattern === 'isotropic' && (beamwidthDeg ?? diameterM) !== undefined;
  const name = pattern ?? (sized ? 'm1851' : base.antenna.pattern);
  const measured = study.patterns?.find(({ id }) => id === name);
  if (measured) return measuredAntenna(measured, lineage, frequencyGHz);
  if (isFormName(name)) return referenceAntenna(name, lineage, frequencyGHz);
  const panel = PANELS.get(name)?.panel;
  if (panel) return panelAntenna(panel, gainDbi);

  const known = [...Object.keys(FORMS), ...PANELS.keys(), ...(study.patterns ?? []).map(({ id }) => id)];
  throw refuse('pattern', say('pattern.unknown', { id: name, known: joined(known, ', ') }));
}

function same(pattern: PatternSpec, notes: Note[] = []): Antenna {
  return { pattern, linkPattern: pattern, notes };
}

function panelAntenna(standard: Panel, gainDbi = panelPeakDbi(standard)): Antenna {
  const panel = { ...standard, elementGainDbi: standard.elementGainDbi + gainDbi - panelPeakDbi(standard) };
  return same({ form: 'm2101', gainDbi, beamwidthDeg: 50.8 / (panel.columns * panel.spacingWavelengths), panel });
}

/** The size that the user gave, with the type's own figures where they do not contradict it. */
function sizeOf({ base, changes }: Lineage, byBeamwidth: boolean, frequencyGHz: number): AntennaSize {
  const tabulatedDeg = byBeamwidth && changes.diameterM === undefined ? base.antenna.beamwidthDeg : undefined;
  const beamSetsGain = changes.beamwidthDeg !== undefined && tabulatedDeg === undefined;
  const stated = changes.gainDbi !== undefined || changes.diameterM !== undefined || beamSetsGain;
  const { gainDbi, diameterM } = stated ? changes : base.antenna;
  const panel = stated ? undefined : PANELS.get(base.antenna.pattern)?.panel;
  return {
    gainDbi: panel ? panelPeakDbi(panel) : gainDbi,
    beamwidthDeg: changes.beamwidthDeg ?? tabulatedDeg,
    dOverLambda: diameterM === undefined ? undefined : (diameterM * frequencyGHz) / 0.299792458,
  };
}

function referenceAntenna(name: FormName, lineage: Lineage, frequencyGHz: number): Antenna {
  const { base, changes, refuse } = lineage;
  const form = FORMS[name];
  const size = name === 'isotropic' ? { gainDbi: changes.gainDbi } : sizeOf(lineage, !!form.byBeamwidth, frequencyGHz);
  const dimensions = form.dimensions(size);
  const refusal = form.refusal?.(dimensions);
  if (refusal) throw refuse(changes.gainDbi === undefined ? 'pattern' : 'gainDbi', refusal);

  let pattern: PatternSpec = { form: name, ...dimensions };
  let meanBeamwidthDeg = dimensions.beamwidthDeg;
  const verticalDeg = changes.verticalBeamwidthDeg;
  if (verticalDeg !== undefined) {
    if (!form.byBeamwidth) throw refuse('verticalBeamwidthDeg', say('pattern.round', { pattern: form.title }));
    const horizontalDeg = dimensions.beamwidthDeg;
    pattern = {
      ...pattern,
      beamwidthDeg: Math.max(horizontalDeg, verticalDeg),
      ellipse: { horizontalDeg, verticalDeg },
    };
    meanBeamwidthDeg = Math.sqrt(horizontalDeg * verticalDeg);
  }
  const notes = [
    ...(form.caution ? [onField(form.caution, 'pattern')] : []),
    ...overLimit(dimensions.gainDbi, meanBeamwidthDeg),
  ];

  const { lowestGainDbi, gainDbi: topGainDbi } = base.antenna;
  const gainIsOpen = changes.gainDbi === undefined && lowestGainDbi !== undefined && size.gainDbi === topGainDbi;
  if (!gainIsOpen && !form.byBeamwidth) return same(pattern, notes);
  // A wide beam would flatter the terminal's own link, so that takes the matched one.
  const link = form.dimensions({ ...size, gainDbi: gainIsOpen ? lowestGainDbi : dimensions.gainDbi });
  if (form.byBeamwidth) {
    link.beamwidthDeg = Math.min(link.beamwidthDeg, verticalDeg ?? 360, matchedBeamwidthDeg(link.gainDbi));
  }
  return { pattern, linkPattern: { form: name, ...link }, notes };
}

function overLimit(gainDbi: number, beamwidthDeg: number): Note[] {
  const excessDb = gainDbi - apertureLimitDbi(beamwidthDeg);
  // The limit is that of an aperture, and means nothing for a beam that fills a half-space.
  if (excessDb < 0.05 || beamwidthDeg >= 180) return [];
  const values = {
    gain: quantity(gainDbi, 'dBi', 1),
    excess: db(excessDb, 1),
    beamwidth: degrees(Number(beamwidthDeg.toPrecision(3))),
  };
  return [onField(note('info', 'terminal.gain-over-aperture', values), 'gainDbi')];
}

const normalized = new WeakMap<MeasuredPoints, { points: MeasuredPoints; beamwidthDeg: number; notes: Note[] }>();

function measuredAntenna(measured: MeasuredPattern, lineage: Lineage, frequencyGHz: number): Antenna {
  const { base, changes, refuse } = lineage;
  const { id } = measured;
  let shape = normalized.get(measured.points);
  if (!shape) {
    const fault = measured.points.findIndex(([angleDeg], i) => i > 0 && angleDeg <= measured.points[i - 1][0]);
    if (fault > 0) throw refuse('pattern', say('pattern.angles-fall', { pattern: patternEntry(id), point: fault + 1 }));
    const peakDb = measured.points.reduce((mostDb, [, levelDb]) => Math.max(mostDb, levelDb), -Infinity);
    const points: MeasuredPoints = measured.points.map(([angleDeg, levelDb]) => [angleDeg, levelDb - peakDb]);
    const notes = measuredNotes(id, points);
    if (Math.abs(peakDb) > 0.05)
      notes.push(note('caution', 'pattern.peak-not-zero', { pattern: patternEntry(id), peak: db(peakDb) }));
    shape = { points, beamwidthDeg: measuredBeamwidthDeg(points), notes };
    normalized.set(measured.points, shape);
  }
  const statedDbi = changes.gainDbi ?? measured.gainDbi;
  const gainDbi = statedDbi ?? FORMS.f699.dimensions(sizeOf(lineage, true, frequencyGHz)).gainDbi;
  const pattern: PatternSpec = {
    form: 'measured',
    id,
    gainDbi,
    beamwidthDeg: shape.beamwidthDeg,
    points: shape.points,
  };
  return {
    pattern,
    linkPattern: { ...pattern, gainDbi: statedDbi ?? base.antenna.lowestGainDbi ?? gainDbi },
    notes: shape.notes.map((one) => onField(one, 'pattern')),
  };
}
