// RLOS areas against `explain`, in hills and on the plain.
import { coverageAgreement } from '../test/support/accuracy.ts';
import { studyOf } from '../test/support/analysis.ts';
import { onRealTerrain, percent, report } from '../test/support/figures.ts';

const SITES = { valley: [49.61, 19.96], hill: [50.4525, 19.5525], plain: [52.2, 19.5] };
const REQUESTS = [
  { altitudesM: [600, 1500, 3000], above: 'sea', radiusKm: 60 },
  { altitudesM: [30, 150, 500], above: 'ground', radiusKm: 50, kFactor: 4 / 3 },
  { altitudesM: [3000, 12_000], above: 'sea' },
];

await onRealTerrain(async (engine) => {
  for (const [name, [lat, lon]] of Object.entries(SITES)) {
    for (const request of REQUESTS) {
      const study = studyOf({
        stations: [{ id: 'gdt', type: 'm2114-s1-ground', lat, lon }],
        analyses: [{ id: 'reach', kind: 'coverage', source: 'gdt', ...request }],
      });
      for (const { altitudeM, visible, agreement } of await coverageAgreement(engine, study, 'reach', 3000)) {
        const label = `${name}, ${altitudeM} m above ${request.above} (${percent(visible)} in RLOS), agreement`;
        report(label, percent(agreement), 'at least 99 %', agreement >= 0.99);
      }
    }
  }
});
