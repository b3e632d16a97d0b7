/**
 * Radials that split as they spread. The fan has enough radials to be `spacingKm` apart at its rim; nearer the
 * centre, where they crowd, only every second, fourth, … one needs its points worked out.
 */
export interface Fan {
  radials: number;
  radiusKm: number;
  spacingKm: number;
}

/** One radial in this many is worked out from the centre on. */
const COARSEST = 32;

export function planFan(radiusKm: number, spacingKm: number): Fan {
  const radials = COARSEST * Math.max(3, Math.ceil((2 * Math.PI * radiusKm) / spacingKm / COARSEST));
  return { radials, radiusKm, spacingKm };
}

export function azimuthOf(fan: Fan, index: number): number {
  return (360 * index) / fan.radials;
}

/** The range from which a radial is needed to keep the gaps within the spacing. */
export function startKm(fan: Fan, index: number): number {
  if (index % COARSEST === 0) return 0;
  const gapInRadials = 2 * (index & -index);
  return (fan.spacingKm * fan.radials) / (2 * Math.PI * gapInRadials);
}

/** Radials `first` up to but not including `end`: the unit of work for one task. */
export interface Wedge {
  first: number;
  end: number;
}

export function wedgesOf(radials: number, count: number): Wedge[] {
  const edge = (i: number): number => Math.round((radials * i) / count);
  return Array.from({ length: count }, (_, i) => ({ first: edge(i), end: edge(i + 1) }));
}
