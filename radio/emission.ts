/** The figures by which an emission is notified. */
import { powerInBandwidthDbm } from './masks.ts';
import type { Terminal, Transmitter } from './types.ts';

export function fedPowerDbm({ feederLossDb }: Terminal, tx: Transmitter): number {
  return tx.powerDbm - feederLossDb;
}

export function eirpDbw({ pattern, fixedLossDb }: Terminal, tx: Transmitter): number {
  return tx.powerDbm - 30 - fixedLossDb + pattern.gainDbi;
}

/** In the 1 MHz at its centre. */
export function densityDbwMHz({ pattern, fixedLossDb }: Terminal, tx: Transmitter): number {
  return powerInBandwidthDbm(tx, 1) - 30 - fixedLossDb + pattern.gainDbi;
}

/** As RR Appendix 1 writes it, such as 865MG7D or 1G20G7D. The class, digital data by phase, is to be confirmed. */
export function designator({ bandwidthMHz }: Transmitter): string {
  const roundedMHz = Number(bandwidthMHz.toPrecision(3));
  const [letter, unitMHz] = roundedMHz >= 1000 ? ['G', 1000] : roundedMHz >= 1 ? ['M', 1] : ['K', 0.001];
  const digits = (roundedMHz / unitMHz).toPrecision(3);
  return `${digits.includes('.') ? digits.replace('.', letter) : digits + letter}G7D`;
}
