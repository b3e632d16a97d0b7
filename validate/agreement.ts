// An annex on real terrain: its zones against `explain`, and the promise of a go against seeded random plans.
import { excessDb, explainAll, placesInDisc, polygonOf } from '../test/support/accuracy.ts';
import { randomPlan, sealed, tryPromise } from '../test/support/agreement.ts';
import { containedIn, layer, seeded, studyOf } from '../test/support/analysis.ts';
import { onRealTerrain, percent, report } from '../test/support/figures.ts';

const TERMS = { radiusKm: 40, criterionDb: -10, timePercent: 20 };
const PROTECT = [{ type: 'fixed-link' }, { type: 'imt-base' }];
const GDT = { type: 'm2114-s2-ground', powerDbm: 10, gainDbi: 33, heightM: 8 };
const ADT = { type: 'm2114-s2-air', powerDbm: 5 };
const CENTRE = { lat: 49.48, lon: 20 };

/** North of the Tatras, within reach of Slovakia. */
const study = studyOf({
  administration: 'POL',
  stations: [{ id: 'fixed', ...GDT, lat: 49.47, lon: 19.93 }],
  areas: [{ id: 'field', ...GDT, geometry: polygonOf({ south: 49.46, north: 49.5, west: 20.05, east: 20.11 }) }],
  tracks: [
    {
      ...{ id: 'west', ...ADT, servedBy: ['fixed'], txFrequencyGHz: 25.9, rxFrequencyGHz: 23.35 },
      points: [
        [19.85, 49.5, 3000],
        [19.92, 49.42, 3500],
        [20, 49.45, 3500],
      ],
    },
    {
      ...{ id: 'east', ...ADT, servedBy: ['field'], txFrequencyGHz: 26.9, rxFrequencyGHz: 22.7 },
      points: [
        [20.03, 49.54, 2800],
        [20.16, 49.45, 2800],
      ],
    },
  ],
  analyses: [{ id: 'annex', kind: 'agreement', protect: PROTECT, ...TERMS }],
});

await onRealTerrain(async (engine) => {
  const file = await sealed(engine, study);
  const inOutline = containedIn(layer(file, 'outline'));
  const counts = { over: 0, inZone: 0, inOutline: 0 };
  for (const [i, { id: source }] of [...study.stations, ...study.areas, ...study.tracks].entries()) {
    const places = placesInDisc(CENTRE, 30, Number(process.env.SAMPLES ?? 200), i + 1);
    for (const against of PROTECT) {
      for (const direction of ['transmit', 'receive']) {
        const alone = { ...study, analyses: [{ id: 'zone', kind: 'zone', source, against, direction, ...TERMS }] };
        const excess = await explainAll(engine, alone, 'zone', places, excessDb);
        const over = places.filter((_, k) => excess[k] > 1);
        const zone = layer(file, 'zone').filter(
          ({ properties: p }) => p.source === source && p.against === against.type && p.direction === direction,
        );
        counts.over += over.length;
        counts.inZone += over.filter(containedIn(zone)).length;
        counts.inOutline += over.filter(inOutline).length;
      }
    }
  }
  const { over, inZone } = counts;
  const outside = over - counts.inOutline;
  report(`of ${over} places over by 1 dB, outside the outline`, outside, 'none', over > 0 && outside === 0);
  report('in their own zone', percent(inZone / over), 'at least 99 %', inZone >= 0.99 * over);

  const random = seeded(2114);
  const tries = [];
  for (let i = 0; i < Number(process.env.PLANS ?? 60); i++)
    tries.push(await tryPromise(engine, file, randomPlan(file.study, {}, random)));
  const gos = tries.filter(({ codes }) => codes.length === 0);
  const broken = gos.filter(({ vertices, outside }) => vertices === 0 || outside > 0).length;
  const label = `of ${gos.length} plans with a go among ${tries.length}, those with a zone outside the outline`;
  report(label, broken, 'none', gos.length > 0 && broken === 0);
  const redrawn = tries.filter(({ codes }) => codes.includes('outside-outline')).length;
  console.log(`     within the terms, and refused for their zones: ${redrawn}`);
});
