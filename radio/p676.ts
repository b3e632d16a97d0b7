import { OXYGEN_LINES, VAPOUR_LINES } from './p676-lines.ts';

export interface SpecificAttenuation {
  dryDbPerKm: number;
  vapourDbPerKm: number;
}

interface Air {
  dryHpa: number;
  vapourHpa: number;
  /** 300 K divided by the temperature. */
  theta: number;
}

/**
 * Attenuation by atmospheric gases, line by line (Rec. ITU-R P.676-13, Annex 1 §1).
 * The pressure is that of the dry air alone; a barometer reads it plus the vapour pressure.
 */
export function specificAttenuation(
  frequencyGHz: number,
  dryPressureHpa: number,
  temperatureK: number,
  vapourGm3: number,
): SpecificAttenuation {
  const air = { dryHpa: dryPressureHpa, vapourHpa: (vapourGm3 * temperatureK) / 216.7, theta: 300 / temperatureK };
  return {
    dryDbPerKm: 0.182 * frequencyGHz * (oxygenLines(frequencyGHz, air) + dryContinuum(frequencyGHz, air)),
    vapourDbPerKm: 0.182 * frequencyGHz * vapourLines(frequencyGHz, air),
  };
}

/** Dry air and water vapour together. */
export function gasDbPerKm(
  frequencyGHz: number,
  dryPressureHpa: number,
  temperatureK: number,
  vapourGm3: number,
): number {
  const { dryDbPerKm, vapourDbPerKm } = specificAttenuation(frequencyGHz, dryPressureHpa, temperatureK, vapourGm3);
  return dryDbPerKm + vapourDbPerKm;
}

function oxygenLines(frequencyGHz: number, { dryHpa, vapourHpa, theta }: Air): number {
  const strengthScale = 1e-7 * dryHpa * theta ** 3;
  const theta08 = theta ** 0.8;
  let sum = 0;
  for (const [centreGHz, a1, a2, a3, a4, a5, a6] of OXYGEN_LINES) {
    const strength = a1 * strengthScale * Math.exp(a2 * (1 - theta));
    const pressureWidth = a3 * 1e-4 * (dryHpa * (a4 === 0 ? theta08 : theta ** (0.8 - a4)) + 1.1 * vapourHpa * theta);
    const zeemanWidth = Math.sqrt(pressureWidth * pressureWidth + 2.25e-6);
    const interference = (a5 + a6 * theta) * 1e-4 * (dryHpa + vapourHpa) * theta08;
    sum += strength * lineShape(frequencyGHz, centreGHz, zeemanWidth, interference);
  }
  return sum;
}

function vapourLines(frequencyGHz: number, { dryHpa, vapourHpa, theta }: Air): number {
  const strengthScale = 0.1 * vapourHpa * theta ** 3.5;
  let sum = 0;
  for (const [centreGHz, b1, b2, b3, b4, b5, b6] of VAPOUR_LINES) {
    const strength = b1 * strengthScale * Math.exp(b2 * (1 - theta));
    const pressureWidth = b3 * 1e-4 * (dryHpa * theta ** b4 + b5 * vapourHpa * theta ** b6);
    const dopplerWidth =
      0.535 * pressureWidth +
      Math.sqrt(0.217 * pressureWidth * pressureWidth + (2.1316e-12 * centreGHz * centreGHz) / theta);
    sum += strength * lineShape(frequencyGHz, centreGHz, dopplerWidth, 0);
  }
  return sum;
}

function lineShape(frequencyGHz: number, centreGHz: number, widthGHz: number, interference: number): number {
  const below = centreGHz - frequencyGHz;
  const above = centreGHz + frequencyGHz;
  const widthSquared = widthGHz * widthGHz;
  return (
    (frequencyGHz / centreGHz) *
    ((widthGHz - interference * below) / (below * below + widthSquared) +
      (widthGHz - interference * above) / (above * above + widthSquared))
  );
}

/** The Debye spectrum of oxygen and the pressure-induced absorption of nitrogen. */
function dryContinuum(frequencyGHz: number, { dryHpa, vapourHpa, theta }: Air): number {
  const widthGHz = 5.6e-4 * (dryHpa + vapourHpa) * theta ** 0.8;
  // Written so that a vacuum, where the width is 0, gives 0 and not NaN.
  const debye = (6.14e-5 * widthGHz) / (widthGHz * widthGHz + frequencyGHz * frequencyGHz);
  const nitrogen = (1.4e-12 * dryHpa * theta ** 1.5) / (1 + 1.9e-5 * frequencyGHz ** 1.5);
  return frequencyGHz * dryHpa * theta * theta * (debye + nitrogen);
}
