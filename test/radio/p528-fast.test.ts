import { expect, test } from 'vitest';
import { P528Curve } from '../../radio/p528/curve.ts';
import { FastLoss } from '../../radio/p528/fast.ts';
import { pathOf } from '../../radio/p528/plain/path.ts';
import { p528 } from '../../radio/p528/plain.ts';
import { P528Table } from '../../radio/p528/table.ts';
import { seeded } from '../support/analysis.ts';
import { worstOf } from '../support/p528.ts';

/** The plain form's result. For circular polarisation, that of the lower linear loss. */
function plain(input) {
  if (input.polarization !== 'circular') return p528(input);
  const [horizontal, vertical] = ['horizontal', 'vertical'].map((polarization) => p528({ ...input, polarization }));
  return vertical.lossDb < horizontal.lossDb ? vertical : horizontal;
}

test.each(['horizontal', 'vertical', 'circular'])(
  'a %s curve gives every term of the plain form exactly, in any order of distances',
  (polarization) => {
    const random = seeded(528);
    const modes = new Set();
    for (const frequencyGHz of [0.1, 1.2, 26]) {
      for (let pair = 0; pair < 6; pair++) {
        const [lowHeightM, highHeightM] = [random(), random()].sort().map((share) => 1.5 + 19_000 * share ** 3);
        const ends = { frequencyGHz, lowHeightM, highHeightM, waterVapourGm3: 3 };
        const curve = new P528Curve(pathOf(ends), polarization);
        for (let i = 0; i < 12; i++) {
          const [distanceKm, timePercent] = [1.5 * curve.path.dL * random(), 1 + 98 * random()];
          const expected = plain({ ...ends, polarization, distanceKm, timePercent });
          expect(curve.at(distanceKm, timePercent).result).toEqual(expected);
          modes.add(expected.mode);
        }
      }
    }
    expect([...modes].sort()).toEqual(['diffraction', 'line-of-sight', 'troposcatter']);
  },
  60_000,
);

test.each([
  [23, 1, 'horizontal', 7.5],
  [25.5, 50, 'vertical', 3],
  [27.5, 10, 'circular', 12],
])(
  'at %f GHz and %i %, %s, with %f g/m³, the table and the fast loss are within 1 dB of the plain form',
  (frequencyGHz, timePercent, polarization, waterVapourGm3) => {
    const airCase = { frequencyGHz, timePercent, polarization, waterVapourGm3 };
    const [table, fast] = [new P528Table(airCase), new FastLoss(airCase, 50)];
    const random = seeded(7);
    const errorsDb = { table: [], excess: [], fast: [] };
    for (let i = 0; i < 200; i++) {
      const heightsM = [2 + 3000 * random() ** 3, 50 + 19_950 * random() ** 2];
      const [lowHeightM, highHeightM] = heightsM.toSorted((a, b) => a - b);
      const distanceKm = 1 + random() * (4.2 * (Math.sqrt(lowHeightM) + Math.sqrt(highHeightM)) + 150);
      const expected = plain({ ...airCase, lowHeightM, highHeightM, distanceKm });
      table.seek(highHeightM, lowHeightM, distanceKm);
      fast.span(...heightsM, distanceKm);
      errorsDb.table.push(table.lossDb - expected.lossDb);
      errorsDb.excess.push(table.excessDb - expected.excessDb);
      errorsDb.fast.push(fast.smoothDb - expected.lossDb);
    }
    for (const [name, errors] of Object.entries(errorsDb)) expect(worstOf(errors), name).toBeLessThan(1);
  },
  60_000,
);
