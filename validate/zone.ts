// Zones of fixed terminals against `explain`, at random places and at summits.
import { previewFigures, zoneFigures } from '../test/support/accuracy.ts';
import { studyOf } from '../test/support/analysis.ts';
import { onRealTerrain, percent, report } from '../test/support/figures.ts';

const LONG_TERM = { criterionDb: -10, timePercent: 20 };
const CASES = [
  ['Beskids, summit', { lat: 49.6, lon: 19.9 }, { radiusKm: 60, ...LONG_TERM }],
  ['Beskids, valley, 20 dBm', { lat: 49.61, lon: 19.96, powerDbm: 20 }, { radiusKm: 60, direction: 'both' }],
  ['Jura, hill, 90 m', { lat: 50.4525, lon: 19.5525, powerDbm: 15 }, { radiusKm: 100, resolutionM: 90, ...LONG_TERM }],
  ['Jura, hill, defaults', { lat: 50.4525, lon: 19.5525 }, {}],
  ['plain, defaults', { lat: 52.2, lon: 19.5 }, {}],
  ['plain, a sector', { lat: 52.2, lon: 19.5, sector: { fromDeg: 350, toDeg: 40 } }, LONG_TERM],
];

await onRealTerrain(async (engine) => {
  for (const [name, station, request] of CASES) {
    const study = studyOf({
      stations: [{ id: 'gdt', type: 'm2114-s1-ground', ...station }],
      analyses: [{ id: 'zone', kind: 'zone', source: 'gdt', ...request }],
    });
    const radiusKm = (await engine.run(study, 'zone')).parameters.mappedKm;
    const scale = Number(process.env.SAMPLES ?? 3000);
    const found = await zoneFigures(engine, study, 'zone', {
      centre: station,
      radiusKm,
      count: scale,
      summitCount: scale,
    });
    const { resolutionM } = found.result.parameters;
    console.log(`${name}: ${found.result.details.areaKm2} km² within ${radiusKm} km, cells of ${resolutionM} m`);
    report(
      `of ${found.over} places over by 1 dB, outside the outline`,
      found.outsideOutline,
      'none',
      found.outsideOutline === 0,
    );
    report('random places in the zone', percent(found.randomInZone), 'at least 99 %', found.randomInZone >= 0.99);
    report('summits in the zone', percent(found.summitsInZone), 'at least 99 %', found.summitsInZone >= 0.99);
    report('zone over the true area', found.areaRatio.toFixed(3), 'at most 1.5', found.areaRatio <= 1.5);
    report('outline over the convex hull', found.outlineToHull.toFixed(3), 'at most 1.1', found.outlineToHull <= 1.1);
    const { inFinal, outsidePreview, areaRatio } = await previewFigures(engine, study, 'zone', {
      centre: station,
      radiusKm,
    });
    const label = `of ${inFinal} places in the zone, outside its preview, which is ${areaRatio.toFixed(1)} times as large`;
    report(label, outsidePreview, 'at most 0.1 %', outsidePreview <= inFinal / 1000);
  }
});
