// Holds the assessment's bounds, the exposure map, the trigger's search and the limits to slow methods, on real terrain.
import { read } from '../analysis/sweep/border/search.ts';
import { surveyBorders } from '../analysis/sweep/border/survey.ts';
import {
  boundFigures,
  crowdFigures,
  exposureFigures,
  limitsFigures,
  mixedRegister,
  registerAround,
} from '../test/support/aggregate.ts';
import { studyOf } from '../test/support/analysis.ts';
import { onRealTerrain, percent, report } from '../test/support/figures.ts';

const centre = { lat: 49.6, lon: 19.9 };
const gdt = { id: 'gdt', type: 'm2114-s2-ground', ...centre };

await onRealTerrain(async (engine) => {
  const { pairs, leastRoomDb } = await boundFigures(engine, centre, 55, 60);
  report(`Least room under a bound, of ${pairs} pairs`, `${leastRoomDb.toPrecision(2)} dB`, 'above 0', leastRoomDb > 0);

  const register = mixedRegister({ lat: 50.2, lon: 19.9 }, 90, 6000, 5);
  const crowd = studyOf({ stations: [gdt, ...register], analyses: [{ id: 'sum', kind: 'assessment' }] });
  const { failing, leastOverDb, mostOverDb, otherVerdicts } = await crowdFigures(engine, crowd, 'sum', 150);
  const span = `${leastOverDb.toFixed(2)} to ${mostOverDb.toFixed(2)} dB`;
  report('6,000 links: 150 sums over those in full', span, '0 to 1', leastOverDb > -0.05 && mostOverDb < 1.05);
  report(`6,000 links: other verdicts, with ${failing} failing`, otherVerdicts.length, 'none', !otherVerdicts.length);

  // The first are mapped one by one, and the others as a register.
  const sector = { type: 'm2114-s1-ground', sector: { fromDeg: 300, toDeg: 100 } };
  for (const [links, receiver] of [[2], [16], [30], [30, sector]]) {
    const exposure = studyOf({
      stations: registerAround(centre, 20, links, 1),
      analyses: [{ id: 'map', kind: 'exposure', radiusKm: 25, receiver }],
    });
    const mapped = await exposureFigures(engine, exposure, 'map', { centre, radiusKm: 20, count: 1500 });
    const name = `Exposure of ${links} links${receiver ? ', with a sector' : ''}`;
    const held = `${name}: in the zone, of ${mapped.over} places more than 1 dB over`;
    report(held, percent(mapped.shareInZone), '99 % or more', mapped.shareInZone >= 0.99);
    report(`${name}: zone over the true area`, mapped.areaRatio.toFixed(2), 'at most 1.5', mapped.areaRatio <= 1.5);
  }

  const coordinates = [
    [
      [19.9, 49.5],
      [19.94, 49.5],
      [19.94, 49.53],
      [19.9, 49.53],
      [19.9, 49.5],
    ],
  ];
  const trigger = { id: 'pfd', kind: 'trigger', source: 'area', administrations: ['SVK'], radiusKm: 22 };
  const crossing = studyOf({
    areas: [{ id: 'area', type: gdt.type, geometry: { type: 'Polygon', coordinates } }],
    analyses: [trigger],
  });
  const [{ onLineDbwM2 }] = (await engine.run(crossing, 'pfd')).tables[0].rows;
  const context = engine.context(crossing);
  const survey = await surveyBorders({ ...trigger, levelDbwM2: onLineDbwM2 }, context);
  const everyPair = { places: survey.lines[0].points, from: survey.where.positions, floorDb: -0.5 };
  const missedDb = Math.max(
    ...(await read(survey, everyPair, context)).map((reading) => reading?.excessDb ?? -Infinity),
  );
  const label = 'Trigger of an area: every site against every point of the border, over the search';
  report(label, `${missedDb.toFixed(2)} dB`, 'within 0.5', Math.abs(missedDb) <= 0.5);

  const limiting = studyOf({
    stations: [gdt, ...registerAround(centre, 55, 200, 2)],
    analyses: [
      { id: 'limits', kind: 'limits', source: 'gdt', radiusKm: 60, pairs: 'aeronautical' },
      { id: 'sum', kind: 'assessment', pairs: 'aeronautical' },
    ],
  });
  const { before, choices } = await limitsFigures(engine, limiting, 'limits');
  report('Limits: least margin without them', `${before} dB`, 'below 0', before < 0 && choices.length > 0);
  for (const { title, applied, relaxed } of choices) {
    const met = applied >= 0 && (relaxed < 0 || title.startsWith('Move'));
    report(`${title}: least margin, then with 1 dB more`, `${applied} dB, ${relaxed} dB`, 'passes, then fails', met);
  }
});
