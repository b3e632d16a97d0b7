/** Whether a terminal keeps to the agreed channels, power and pointing. */
import { leastBy, round, wrap360 } from '../../../../common/numbers.ts';
import { db, dbm, say } from '../../../../messages/values.ts';
import { envelopeGain } from '../../../../radio/beam.ts';
import { densityDbwMHz, eirpDbw } from '../../../../radio/emission.ts';
import { fullWidthMHz } from '../../../../radio/masks.ts';
import { inSector, lowestElevationDeg, powerLimitDbm } from '../../../../radio/steering.ts';
import type { Receiver, Steering, Terminal, Transmitter } from '../../../../radio/types.ts';
import type { Reason } from '../../../../study/results/agreement.ts';
import type { EntryEdit } from '../../../../study/results/proposal.ts';
import type { Lineage } from '../../../../study/terminal/lookup.ts';
import { channelWords, pointingWords } from '../../../../study/terminal/words.ts';
import { named } from '../../../scene/platform.ts';
import { isSecond, type Radio } from '../../../scene/radio.ts';
import { type Agreed, type Planned, whereAndWhen } from './terminals.ts';

const WITHIN = { db: 0.005, mhz: 1e-3, deg: 1e-6 };
const WIDTH_FIELDS = ['bandwidthMHz', 'emissionMHz', 'selectivityMHz'] as const;

type Change = EntryEdit['change'];

/** Its 3 dB width and its 60 dB width both lie within the agreed ones. */
function liesWithin(own: Transmitter | Receiver | undefined, agreed: typeof own): boolean {
  if (!own || !agreed) return !own;
  const apartMHz = 2000 * Math.abs(own.frequencyGHz - agreed.frequencyGHz);
  const spareMHz = Math.min(agreed.bandwidthMHz - own.bandwidthMHz, fullWidthMHz(agreed.mask) - fullWidthMHz(own.mask));
  return apartMHz <= spareMHz + WITHIN.mhz;
}

/** The most by which its power, its e.i.r.p., their density or, with a wider beam, its e.i.r.p. off the axis is over. */
function excessDb(own: Terminal, agreed: Terminal): number {
  if (!own.tx || !agreed.tx) return -Infinity;
  const powerDb = own.tx.powerDbm - own.fixedLossDb - (agreed.tx.powerDbm - agreed.fixedLossDb);
  const excessesDb = [
    own.tx.powerDbm - agreed.tx.powerDbm,
    powerDb,
    eirpDbw(own, own.tx) - eirpDbw(agreed, agreed.tx),
    densityDbwMHz(own, own.tx) - densityDbwMHz(agreed, agreed.tx),
  ];
  if (own.pattern.beamwidthDeg > 1.001 * agreed.pattern.beamwidthDeg) {
    const [ours, theirs] = [own, agreed].map(({ pattern }) => envelopeGain(pattern));
    for (let offAxisDeg = 0; offAxisDeg <= 180; offAxisDeg += 0.25)
      excessesDb.push(powerDb + ours(offAxisDeg) - theirs(offAxisDeg));
  }
  return Math.max(...excessesDb);
}

/** Whether every pointing that it can take is agreed, at the power that it may have there. */
function pointsWithin({ steering: own, tx }: Terminal, agreed: Steering): boolean {
  const isLimited = (azimuthDeg: number): boolean =>
    Math.min(tx?.powerDbm ?? -Infinity, powerLimitDbm(own, azimuthDeg)) <=
    powerLimitDbm(agreed, azimuthDeg) + WITHIN.db;
  if (agreed.pointing)
    return JSON.stringify(own.pointing) === JSON.stringify(agreed.pointing) && isLimited(agreed.pointing.azimuthDeg);
  // Nothing changes between two edges of the sectors.
  const edgesDeg = [own, agreed]
    .flatMap(({ sector, limits }) => [...limits, ...(sector ? [sector] : [])])
    .flatMap(({ fromDeg, toDeg }) => [fromDeg, toDeg]);
  const azimuthsDeg = own.pointing
    ? [own.pointing.azimuthDeg]
    : [0, ...edgesDeg].flatMap((edgeDeg) => [-1, 0, 1].map((side) => wrap360(edgeDeg + side * 1e-4)));
  return azimuthsDeg.every((azimuthDeg) => {
    if (!own.pointing && own.sector && !inSector(own.sector, azimuthDeg)) return true;
    const lowestDeg = own.pointing?.elevationDeg ?? lowestElevationDeg(own, azimuthDeg);
    return (
      (!agreed.sector || inSector(agreed.sector, azimuthDeg)) &&
      lowestDeg >= lowestElevationDeg(agreed, azimuthDeg) - WITHIN.deg &&
      (own.pointing?.elevationDeg ?? own.maxElevationDeg) <= agreed.maxElevationDeg + WITHIN.deg &&
      isLimited(azimuthDeg)
    );
  });
}

function changeOf(radio: Radio, change: Change): Change {
  const { platform } = radio;
  return isSecond(radio) && platform.kind === 'track' ? { relay: { ...platform.entry.relay, ...change } } : change;
}

/** A terminal that serves an aircraft follows it, so only the other end states the channel. */
function retuned(radio: Radio, { terminal: { tx, rx } }: Radio, own: Lineage, agreed: Lineage): Change {
  const serves = radio.links.some((link) => link.kind === 'served' && link.server === radio.platform);
  const [txGHz, rxGHz] = serves ? [] : [tx?.frequencyGHz, rx?.frequencyGHz];
  const stated = isSecond(radio)
    ? {}
    : Object.fromEntries(WIDTH_FIELDS.map((key) => [key, agreed.changes[key] ?? null]));
  const narrowed = radio.links.length === 0 && tx && Number(radio.terminal.tx?.bandwidthMHz) > tx.bandwidthMHz;
  return changeOf(radio, {
    ...(!isSecond(radio) && own.base !== agreed.base && { type: agreed.base.id }),
    ...{ frequencyGHz: null, txFrequencyGHz: txGHz ?? null, rxFrequencyGHz: rxGHz ?? null, ...stated },
    ...(narrowed && { bandwidthMHz: tx.bandwidthMHz }),
  });
}

export function radioReasons(planned: Planned, agreed: Agreed): Reason[] {
  const about = { id: planned.platform.id, ...whereAndWhen(planned, planned.fixes[0]).fields };
  const reasons = planned.radios.flatMap((radio): Reason[] => {
    const terminal = isSecond(radio)
      ? say('check.second-terminal', { relay: named(radio.platform) })
      : named(radio.platform);
    const { tx, rx } = radio.terminal;
    const fitting = agreed.radios.filter((one) => liesWithin(tx, one.terminal.tx) && liesWithin(rx, one.terminal.rx));
    const offGHz = ({ terminal: one }: Radio): number =>
      Math.abs((one.tx?.frequencyGHz ?? 0) - (tx?.frequencyGHz ?? 0)) +
      Math.abs((one.rx?.frequencyGHz ?? 0) - (rx?.frequencyGHz ?? 0));
    const match =
      fitting.length > 0
        ? leastBy(fitting, (one) => excessDb(radio.terminal, one.terminal))
        : leastBy(agreed.radios, offGHz);
    const found: Reason[] = [];
    if (fitting.length === 0) {
      const way = liesWithin(tx, match.terminal.tx) ? 'rx' : 'tx';
      const [own, theirs] = [radio, match].map((one) => one.terminal[way]);
      const channels = { channel: own ? channelWords(own) : '', agreed: theirs ? channelWords(theirs) : say('none') };
      const text = say('check.other-channel', { terminal, way, ...channels });
      found.push({
        code: 'other-channel',
        ...about,
        text,
        remedy: say('check.retune', { agreed: channels.agreed }),
        change: retuned(radio, match, planned.lineage, agreed.lineage),
      });
    }
    // On another channel only the power itself can be compared.
    const overDb =
      fitting.length > 0
        ? excessDb(radio.terminal, match.terminal)
        : Number(tx?.powerDbm) - Number(match.terminal.tx?.powerDbm);
    if (tx && overDb > WITHIN.db) {
      const powerDbm = Math.floor(10 * (tx.powerDbm - overDb + WITHIN.db)) / 10;
      const text = say('check.too-strong', { terminal, power: dbm(tx.powerDbm), excess: db(round(overDb, 2)) });
      found.push({
        code: 'too-strong',
        ...about,
        text,
        remedy: say('check.lower-power', { power: dbm(powerDbm) }),
        change: changeOf(radio, { powerDbm }),
      });
    }
    const { steering } = match.terminal;
    // Its power is judged above, so that is not told again sector by sector.
    const eased =
      tx && overDb > 0 ? { ...radio.terminal, tx: { ...tx, powerDbm: tx.powerDbm - overDb } } : radio.terminal;
    if (!pointsWithin(eased, steering)) {
      const { pointing = null, sector = null, limits, minElevationDeg, maxElevationDeg } = steering;
      const text = say('check.pointing', {
        terminal,
        agreed: pointingWords(match.terminal, []),
        limits: limits.length,
      });
      const change = changeOf(radio, {
        pointing,
        sector,
        limits: limits.length > 0 ? limits : null,
        minElevationDeg,
        maxElevationDeg,
      });
      found.push({
        code: 'pointing',
        ...about,
        text,
        remedy: say('check.copy-pointing', { agreed: named(agreed.platform) }),
        change,
      });
    }
    return found;
  });
  return [...new Map(reasons.map((reason) => [JSON.stringify(reason.text), reason])).values()];
}
