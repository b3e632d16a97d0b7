import { area, booleanPointInPolygon, coordAll } from '@turf/turf';
import type { Feature, Polygon } from 'geojson';
import { featuresOf, verdict } from './check.ts';
import { wholeSystem } from './jobs.ts';
import { cost, row, runStudy } from './measure.ts';

const PROTECT = [{ type: 'fixed-link' }, { type: 'imt-base' }];

/** An annex of 16 zones against a command for each, which it must also hold in its outline. */
export function benchAgreement(label: string, terms: object): void {
  const system = wholeSystem();
  const annex = runStudy({ ...system, analyses: [{ id: 'job', kind: 'agreement', protect: PROTECT, ...terms }] });
  const zones = Object.values(system)
    .flat()
    .flatMap(({ id: source }) =>
      PROTECT.flatMap((against) =>
        ['transmit', 'receive'].map((direction) =>
          runStudy({ ...system, analyses: [{ id: 'job', kind: 'zone', source, against, direction, ...terms }] }),
        ),
      ),
    );
  const apartS = zones.reduce((sum, { seconds }) => sum + seconds, 0);
  const share = annex.seconds / apartS;
  row(`${zones.length} zones apart, ${label}`, `${apartS.toFixed(1)} s`);
  row('  as one annex', `${cost(annex)}, ${share.toFixed(2)} of that`, '0.25', share <= 0.25);

  const outlines = featuresOf(annex, 'outline') as Feature<Polygon>[];
  const apart = zones.flatMap((run) => featuresOf(run, 'zone'));
  const vertices = apart.flatMap((zone) => coordAll(zone));
  const inside = vertices.filter((vertex) => outlines.some((outline) => booleanPointInPolygon(vertex, outline)));
  const [jointM2, apartM2] = [featuresOf(annex, 'zone'), apart].map((features) =>
    area({ type: 'FeatureCollection', features }),
  );
  verdict(
    `${inside.length} of ${vertices.length} in outline, ${(jointM2 / apartM2).toFixed(2)} × area`,
    vertices.length > 0 && inside.length === vertices.length,
    'the zones apart',
  );
}
