// The best proposed site against the forward analysis of every cell, and the cost of a large siting.
import { onRealTerrain, percent, report } from '../test/support/figures.ts';
import { againstEveryCell, forwardShare, sitingStudy } from '../test/support/siting.ts';

const LOW = (points) => ({ above: 'ground', points });
const CASES = [
  [
    'Beskids',
    [19.9504, 49.6204, 19.9654, 49.6304],
    LOW([
      [19.75, 49.7, 150],
      [19.95, 49.75, 150],
      [20.1, 49.6, 150],
    ]),
  ],
  [
    'Jura, cells of 3 × 3 nodes',
    [19.5004, 50.4004, 19.5154, 50.4104],
    LOW([
      [19.3, 50.5, 60],
      [19.7, 50.55, 60],
    ]),
    { resolutionM: 270 },
  ],
  [
    'plain',
    [19.5004, 52.2004, 19.5154, 52.2104],
    LOW([
      [19.6, 52.5, 25],
      [19.95, 52.25, 25],
    ]),
  ],
];

await onRealTerrain(async (engine) => {
  for (const [name, bounds, track, request] of CASES) {
    const { cells, best, median, stated, proposed } = await againstEveryCell(engine, bounds, track, request);
    console.log(`${name}: of ${cells} cells the best covers ${percent(best)}, the median ${percent(median)}`);
    report('the first proposal covers', percent(proposed), 'within 1 point of the best', proposed >= best - 0.01);
    report('it is said to cover', percent(stated), 'within 1 point of that', Math.abs(stated - proposed) <= 0.01);
  }

  const flight = {
    points: [
      [16.5, 50.9, 2000],
      [19.9, 50.1, 1500],
      [23.3, 50.6, 2000],
    ],
  };
  const study = sitingStudy([19.55, 49.45, 20.245, 49.9], flight);
  const { details } = await engine.run(study, 'where');
  const stated = details.set.reduce((sum, { addedShare }) => sum + addedShare, 0);
  const together = await forwardShare(engine, study, ...details.set.map(({ station }) => station));
  report(
    `50 × 50 km for a 500 km flight: its set of ${details.set.length}, said to cover ${percent(stated)}, covers`,
    percent(together),
    'within 1 point',
    Math.abs(stated - together) <= 0.01,
  );
});
