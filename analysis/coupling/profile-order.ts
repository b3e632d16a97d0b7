import type { Terminal } from '../../radio/types.ts';

/** A profile starts on the ground: at the aeronautical terminal if just one is, and else at the transmitter. */
export function startsAtTransmitter(transmitter: Terminal, receiver: Terminal): boolean {
  if (transmitter.airborne || receiver.airborne) return receiver.airborne;
  return transmitter.aeronautical || !receiver.aeronautical;
}
