import { z } from 'zod';
import { say } from '../../messages/values.ts';
import { refusing } from '../checks/faults.ts';
import { field, identity } from './fields.ts';

const frequencyGHz = field.range(0.1, 50, 'GHz', say('fault.p452-range'), say('fault.in-mhz'));
const sector = { fromDeg: field.azimuthDeg, toDeg: field.azimuthDeg };

const widthMHz = field.range(0.001, 20_000, 'MHz');

/** Full widths at 3, 20 and 60 dB. */
const widthsMHz = z.tuple([widthMHz, widthMHz, widthMHz]).refine(
  ([at3, at20, at60]) => at3 <= at20 && at20 <= at60,
  refusing(() => say('fault.widths-decrease')),
);

/** Either `inrDb`, or `levelDbw` in `referenceBandwidthMHz` (by default the receiver's own). */
const criterion = z.looseObject({
  timePercent: field.timePercent,
  inrDb: field.decibels.optional(),
  levelDbw: field.level('dBW').optional(),
  referenceBandwidthMHz: field.range(1e-6, 10_000, 'MHz').optional(),
});

/** What a station, an area, a track or a study's own type may change of its type. */
export const equipment = {
  heightM: field.range(0, 20_000, 'm').optional(),
  /** On a terminal with two bands, this sets the one that the value lies in. */
  frequencyGHz: frequencyGHz.optional(),
  txFrequencyGHz: frequencyGHz.optional(),
  rxFrequencyGHz: frequencyGHz.optional(),
  bandwidthMHz: field.range(0.001, 10_000, 'MHz').optional(),
  emissionMHz: widthsMHz.optional(),
  /** Replaces the whole of the receiver's selectivity, RF and IF. */
  selectivityMHz: widthsMHz.optional(),
  powerDbm: field.level('dBm').optional(),
  gainDbi: field.range(-30, 100, 'dBi').optional(),
  beamwidthDeg: field.range(0.001, 360, '°').optional(),
  /** For an M.1851 pattern whose beam is not round. `beamwidthDeg` is then the horizontal one. */
  verticalBeamwidthDeg: field.range(0.001, 360, '°').optional(),
  diameterM: field.range(0.01, 600, 'm').optional(),
  /** The name of a built-in pattern, or the id of one of the study's `patterns`. */
  pattern: field.id.optional(),
  polarization: z.enum(['horizontal', 'vertical', 'circular']).optional(),
  noiseFigureDb: field.range(0, 60, 'dB').optional(),
  sensitivityDbm: field.level('dBm').optional(),
  feederLossDb: field.range(0, 100, 'dB').optional(),
  radomeLossDb: field.range(0, 100, 'dB').optional(),
  processingGainDb: field.range(0, 100, 'dB').optional(),
  role: z.enum(['both', 'transmit', 'receive']).optional(),
  /** The station at the other end of its link. The two aim at each other unless `pointing` says otherwise. */
  partner: field.id.optional(),
  /** Without an elevation, the worst one allowed on that azimuth is taken. */
  pointing: z.looseObject({ azimuthDeg: field.azimuthDeg, elevationDeg: field.elevationDeg.optional() }).optional(),
  sector: z.looseObject(sector).optional(),
  minElevationDeg: field.elevationDeg.optional(),
  maxElevationDeg: field.elevationDeg.optional(),
  limits: z
    .array(
      z.looseObject({
        ...sector,
        maxPowerDbm: field.level('dBm').optional(),
        minElevationDeg: field.elevationDeg.optional(),
      }),
    )
    .optional(),
  criteria: z.array(criterion).min(1).max(8).optional(),
  clutterPercent: field.range(0.001, 99.999, '%').optional(),
  /** The height of the buildings round the terminal. An antenna above it has no clutter loss. */
  clutterHeightM: field.range(0, 200, 'm').optional(),
};

/** A type and what is changed of it. */
export const equipped = z.looseObject({ type: field.id, ...equipment });
export type Equipped = z.infer<typeof equipped>;

export type Equipment = z.infer<z.ZodObject<typeof equipment>>;

/** A study's own type: another type, `isotropic` by default, with changes. */
export const customType = z.looseObject({ ...identity, base: field.id.optional(), ...equipment });

/** A measured pattern, rotated about its axis: `[off-axis angle in degrees, dB relative to the peak]`, by rising angle. */
export const measuredPattern = z.looseObject({
  ...identity,
  gainDbi: equipment.gainDbi,
  frequencyGHz: frequencyGHz.optional(),
  points: z.array(z.tuple([field.range(0, 180, '°'), field.decibels])).min(2),
});
export type MeasuredPattern = z.infer<typeof measuredPattern>;
