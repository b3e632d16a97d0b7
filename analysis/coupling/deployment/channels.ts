/** The terms between the channels of a deployment and one receiver. */
import { ratioOf } from '../../../common/decibels.ts';
import { clamp, greatestBy, sumOf } from '../../../common/numbers.ts';
import { USER_PANEL } from '../../../radio/antennas/m2101.ts';
import { elementEfficiency, USERS, unwantedBands } from '../../../radio/imt.ts';
import { NO_COUPLING_DB, rectangle } from '../../../radio/masks.ts';
import type { Criterion, Receiver, Terminal, Transmitter } from '../../../radio/types.ts';
import type { Population } from '../../scene/deployment/population.ts';
import type { Radiation } from '../../scene/deployment/uses.ts';
import { type Terms, termsOf } from '../budget.ts';

export interface Channels {
  /** For each channel: the I/N that a gain of 1 of each kind gives over a path with no loss. */
  factors: Radiation[];
  /** Of the channel that couples best, whose frequency the paths have. */
  terms: Terms;
  couples: boolean;
}

export function inrOf({ whole, narrow, base, user }: Radiation, factors: Radiation): number {
  return whole * factors.whole + narrow * factors.narrow + base * factors.base + user * factors.user;
}

/** A reference bandwidth lies at the worst place in its band, but at one place for all the channels. */
function pinned(rx: Receiver, { reference }: Criterion, channelsGHz: number[]): Receiver {
  if (!reference) return rx;
  const playGHz = Math.max(rx.bandwidthMHz - reference.bandwidthMHz, 0) / 2000;
  const nearestGHz = greatestBy(channelsGHz, (ghz) => -Math.abs(ghz - rx.frequencyGHz));
  const frequencyGHz = clamp(nearestGHz, rx.frequencyGHz - playGHz, rx.frequencyGHz + playGHz);
  return { ...rx, frequencyGHz, bandwidthMHz: reference.bandwidthMHz };
}

export function channelsInto(population: Population, victim: Terminal, criterion: Criterion): Channels {
  const { terminal, channelsGHz, isImt, terms } = population;
  const tx = terminal.tx as Transmitter;
  const rx = pinned(victim.rx as Receiver, criterion, channelsGHz);
  const termsFor = (sent: Transmitter, fixedLossDb: number): Terms =>
    termsOf({ ...terminal, tx: sent, fixedLossDb }, { ...victim, rx }, criterion);
  const ratioFor = ({ offsetDb, fdrDb }: Terms): number => (fdrDb < NO_COUPLING_DB ? ratioOf(offsetDb) : 0);
  const panels = { base: terminal.pattern.form === 'm2101' ? terminal.pattern.panel : USER_PANEL, user: USER_PANEL };
  const efficiencies = isImt
    ? { base: elementEfficiency(panels.base), user: elementEfficiency(panels.user) }
    : undefined;
  const skirts = (who: 'base' | 'user', centreGHz: number): number => {
    if (!efficiencies || !terms.unwanted) return 0;
    const halfGHz = tx.bandwidthMHz / 2000;
    const total = sumOf(
      unwantedBands(who, centreGHz - halfGHz, centreGHz + halfGHz),
      ({ lowGHz, highGHz, densityDbmMHz }) => {
        const bandwidthMHz = Math.round(1e9 * (highGHz - lowGHz)) / 1e6;
        const powerDbm = densityDbmMHz + 10 * Math.log10(bandwidthMHz);
        const frequencyGHz = (lowGHz + highGHz) / 2;
        return ratioFor(termsFor({ ...tx, frequencyGHz, bandwidthMHz, powerDbm, mask: rectangle(bandwidthMHz) }, 0));
      },
    );
    return total / efficiencies[who];
  };
  const all = channelsGHz.map((frequencyGHz) => termsFor({ ...tx, frequencyGHz }, terminal.fixedLossDb));
  const factors = all.map((each) => {
    const isNarrow =
      rx.bandwidthMHz <= tx.bandwidthMHz / USERS &&
      Math.abs(rx.frequencyGHz - each.frequencyGHz) < tx.bandwidthMHz / 2000;
    const [base, user] = [skirts('base', each.frequencyGHz), skirts('user', each.frequencyGHz)];
    return { whole: isNarrow ? 0 : ratioFor(each), narrow: isNarrow ? ratioFor(each) : 0, base, user };
  });
  const best = greatestBy(
    all,
    ({ offsetDb, frequencyGHz }) => offsetDb - Math.abs(frequencyGHz - rx.frequencyGHz) / 1000,
  );
  // What arrives by the skirts of IMT alone is on the receiver's own frequency.
  const bySkirts = factors.every(({ whole, narrow, base, user }) => whole + narrow < base + user);
  return {
    factors,
    terms: bySkirts ? { ...best, frequencyGHz: rx.frequencyGHz } : best,
    couples: terms.activePercent > 0 && factors.some((each) => Object.values(each).some((factor) => factor > 0)),
  };
}
