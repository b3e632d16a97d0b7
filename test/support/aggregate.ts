import { couplingDb } from '../../analysis/coupling/budget.ts';
import { End } from '../../analysis/coupling/end.ts';
import { Paths } from '../../analysis/coupling/paths.ts';
import { mastAt } from '../../analysis/scene/position.ts';
import { climateOf } from '../../study/defaults.ts';
import { resolveTerminal } from '../../study/terminal.ts';
import { explainAll, placesInDisc } from './accuracy.ts';
import { containedIn, layer, seeded, studyOf } from './analysis.ts';

/** The middle of a made-up tile of hills, 200 to 800 m high. */
export const HILLS = { lat: 49.5, lon: 19.5 };
export const hillsM = (lat, lon) =>
  500 + 200 * Math.sin(53 * lat + 1) * Math.cos(41 * lon) + 100 * Math.sin(131 * lat + 97 * lon);

export const sumOfDb = (levelsDb) => 10 * Math.log10(levelsDb.reduce((sum, db) => sum + 10 ** (db / 10), 0));

/** Seeded fixed links, in turn in the lower band and in the upper, each pointing its own way. */
export function registerAround(centre, radiusKm, count, seed) {
  const random = seeded(seed + 100);
  return placesInDisc(centre, radiusKm, count, seed).map((place, i) => ({
    id: `hop${i}`,
    type: 'fixed-link',
    ...place,
    heightM: 10 + Math.floor(50 * random()),
    frequencyGHz: ((i % 2 ? 26_000 : 22_800) + 56 * Math.floor(12 * random())) / 1000,
    gainDbi: 36 + Math.floor(13 * random()),
    pointing: { azimuthDeg: 360 * random(), elevationDeg: 4 * random() - 2 },
  }));
}

/** The same, with hops between partners, beams with no elevation or no pointing at all, masks with skirts, and clutter. */
export function mixedRegister(centre, radiusKm, count, seed) {
  return registerAround(centre, radiusKm, count, seed).map(({ pointing, ...hop }, i) => ({
    ...{ ...hop, powerDbm: 5 + (i % 17), feederLossDb: i % 3 },
    ...(i % 10 === 2 && { partner: `hop${i - 2}` }),
    ...(i % 10 > 3 || i % 10 === 1 ? { pointing } : {}),
    ...(i % 10 === 3 && i % 50 !== 3 && { pointing: { azimuthDeg: pointing.azimuthDeg } }),
    ...(i % 40 === 5 && { type: 'imt-base', gainDbi: undefined, powerDbm: 0 }),
    ...(i % 23 === 0 && { clutterPercent: 20, clutterHeightM: 70 }),
  }));
}

/** The sums of a large assessment against those of some of its victims alone, which take no index and leave out less. */
export async function crowdFigures(engine, study, id, count) {
  const propertiesOf = (result) => layer(result, 'victim').map(({ properties }) => properties);
  const result = await engine.run(study, id);
  const all = propertiesOf(result);
  const sample = all.filter((_, i) => i % Math.floor(all.length / count) === 0).slice(0, count);
  const request = { ...study.analyses.find((one) => one.id === id), victims: sample.map((one) => one.id) };
  const alone = propertiesOf(await engine.run({ ...study, analyses: [request] }, id));
  const pairs = sample.map((large, i) => ({ large, full: alone[i] }));
  const summed = pairs.filter(({ full }) => full.inrDb !== null);
  const ratio = (marginDb) => 10 ** (-marginDb / 10);
  // The sum in full has bounds of its own.
  const provenDb = ({ inrDb, boundedInrDb }) =>
    10 * Math.log10(10 ** (inrDb / 10) - 10 ** ((boundedInrDb ?? -999) / 10));
  const idsWhere = (test) => pairs.filter(test).map(({ full }) => full.id);
  return {
    result,
    failing: alone.filter(({ verdict }) => verdict === 'fails').length,
    leastOverDb: Math.min(
      ...summed.map(({ large, full }) => full.criterionDb - large.marginDb - (provenDb(full) || -999)),
    ),
    /** Beyond the tenth of the criterion that the bounds may always take. */
    mostOverDb: Math.max(
      ...summed.map(
        ({ large, full }) => 10 * Math.log10(Math.max(1e-9, ratio(large.marginDb) - 0.1) / ratio(full.marginDb)),
      ),
    ),
    aeronauticalOverDb: pairs[0].large.inrDb - pairs[0].full.inrDb,
    otherVerdicts: idsWhere(({ large, full }) => large.verdict !== full.verdict && Math.abs(full.marginDb) > 0.05),
    lowerCounts: idsWhere(({ large, full }) => large.interferers < full.interferers),
  };
}

/** The least by which a bound lies above the coupling that the plain forms give, among mixed terminals in a disc. */
export async function boundFigures(engine, centre, radiusKm, count) {
  const study = studyOf({});
  const ground = await engine.context(study).ground({ points: [centre], radiusKm: radiusKm + 1 });
  const random = seeded(5);
  const types = ['fixed-link', 'm2114-s2-ground', 'imt-base', 'space-research-uplink', 'fixed-link', 'm2114-s1-air'];
  const ends = placesInDisc(centre, radiusKm, count, 4).map((place, i) => {
    const pointing = i % 5 === 0 ? undefined : { azimuthDeg: 360 * random(), elevationDeg: 40 * random() ** 3 - 5 };
    const clutter = i % 7 === 0 && { clutterPercent: 1, clutterHeightM: 40 };
    const terminal = resolveTerminal(study, { type: types[i % types.length], pointing, ...clutter });
    return new End(terminal, 0, mastAt(ground, place, terminal.airborne ? 12_000 * random() ** 2 : terminal.heightM));
  });
  const paths = new Paths(ground, climateOf(study));
  const roomsDb = ends.flatMap((from, i) =>
    ends
      .filter((to) => to !== from)
      .map((to, j) => {
        const timePercent = [0.005, 1, 20][(i + j) % 3];
        return paths.mostDb([from, to], [timePercent])[0] - couplingDb(paths.plain([from, to], timePercent));
      }),
  );
  return { pairs: roomsDb.length, leastRoomDb: roomsDb.reduce((least, db) => Math.min(least, db)) };
}

/** How an exposure's zone stands against `explain` at random places in a disc. */
export async function exposureFigures(engine, study, id, { centre, radiusKm, count }) {
  const result = await engine.run(study, id);
  const inZone = containedIn(layer(result, 'zone'));
  const places = placesInDisc(centre, radiusKm, count, 6);
  const excessesDb = await explainAll(engine, study, id, places, (record) => -record.marginDb);
  const over = places.filter((_, i) => excessesDb[i] > 1);
  return {
    result,
    over: over.length,
    shareInZone: over.filter(inZone).length / over.length,
    areaRatio: places.filter(inZone).length / excessesDb.filter((db) => db > 0).length,
  };
}

/**
 * The least margin of the source's victims and triggers: as it stands, with each choice of a `limits` analysis applied,
 * and with that choice's powers raised by 1 dB. The study needs an assessment.
 */
export async function limitsFigures(engine, study, id) {
  const result = await engine.run(study, id);
  const source = study.stations.find((station) => station.id === result.parameters.source.id);
  async function leastMarginDb(change) {
    const changed = {
      ...study,
      stations: study.stations.map((each) => (each === source ? { ...each, ...change } : each)),
    };
    const marginsDb = [];
    for (const analysis of study.analyses.filter(({ kind }) => kind === 'assessment' || kind === 'trigger')) {
      const { rows } = (await engine.run(changed, analysis.id)).tables[0];
      const counted = rows.filter((row) => row.id !== source.id && row.verdict !== 'for information');
      marginsDb.push(...counted.map((row) => row.marginDb ?? Infinity));
    }
    return Math.min(...marginsDb);
  }
  const choices = [];
  for (const { title, change, coverageLostShare } of result.details.choices) {
    const relaxed = {
      ...change,
      powerDbm: (change.powerDbm ?? result.parameters.source.terminal.tx.powerDbm) + 1,
      limits: change.limits?.map((limit) => ({
        ...limit,
        maxPowerDbm: limit.maxPowerDbm === undefined ? undefined : limit.maxPowerDbm + 1,
      })),
    };
    choices.push({
      title,
      coverageLostShare,
      applied: await leastMarginDb(change),
      relaxed: await leastMarginDb(relaxed),
    });
  }
  return { result, before: await leastMarginDb({}), choices };
}
