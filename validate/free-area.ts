// Free areas near the Polish border against the forward search from seeded places.
import { freeAreaFigures, polygonOf } from '../test/support/accuracy.ts';
import { studyOf } from '../test/support/analysis.ts';
import { onRealTerrain, percent, report } from '../test/support/figures.ts';

const CASES = {
  'north of the Beskids': [
    { south: 49.75, north: 50.5, west: 19.8, east: 20.3 },
    { powerDbm: 5, gainDbi: 33 },
  ],
  'the plain by the Bug': [
    { south: 52.0, north: 52.3, west: 22.2, east: 23.2 },
    { powerDbm: 0, gainDbi: 33 },
  ],
};
const scale = Number(process.env.SAMPLES ?? 100);

await onRealTerrain(async (engine) => {
  for (const [name, [box, equipment]] of Object.entries(CASES)) {
    const study = studyOf({
      administration: 'POL',
      areas: [{ id: 'area', type: 'm2114-s2-ground', heightM: 5, ...equipment, geometry: polygonOf(box) }],
      analyses: [{ id: 'free', kind: 'free-area', source: 'area', criterionDb: -10, timePercent: 20 }],
    });
    const found = await freeAreaFigures(engine, study, 'free', { box, inside: scale, anywhere: scale });
    console.log(
      `${name}: ${percent(found.reallyFree)} is really free; ${found.result.parameters.victimsTried} victims tried`,
    );
    report(
      `worst excess of ${found.tried} free places`,
      `${found.worstDb.toFixed(1)} dB`,
      'not over',
      found.tried === scale && found.worstDb <= 0,
    );
    report('free ground found', percent(found.found), 'at least 80 %', found.found >= 0.8);
  }
});
