import type { LatLon } from '../../../common/geo.ts';
import { climateWarnings } from '../../../study/defaults.ts';
import type { Explanation } from '../../../study/results/explanation.ts';
import type { Station } from '../../../study/schema/study.ts';
import type { Context } from '../../context.ts';
import { regionReaching } from '../../coupling/ground-path.ts';
import { explainBudget } from '../../kinds/zone/budget.ts';
import { groundBudgets } from '../../kinds/zone/ground-budget.ts';
import type { ZoneField, ZoneSetup } from '../../kinds/zone/setup.ts';
import { beamAt, terrainHorizonDeg } from '../../scene/beam.ts';
import { siteOf } from '../../scene/platform.ts';
import { allSectors, type Canvas, type CanvasSize, groundField, openCanvas, paintSectors } from './canvas.ts';
import { couplingKey, horizonKmOf, widestKm } from './extent.ts';
import type { SweptSite } from './site-sweep.ts';

export const FIXED_CELLS_PER_RADIUS = 1300;

export async function field(setup: ZoneSetup, context: Context): Promise<ZoneField> {
  const { request, source, own } = setup;
  const station = source.entry as Station;
  const ground = await context.ground(
    regionReaching(station, [], Math.max(widestKm(setup, request), horizonKmOf(request))),
  );
  const site = siteOf(ground, station, own, source.path);
  const horizonDeg = terrainHorizonDeg(ground, site, setup.climate.deltaN, horizonKmOf(request));
  const swept: SweptSite[] = [{ ...site, horizonDeg }];
  const paintAfresh = async (size: CanvasSize): Promise<Canvas> => {
    const canvas = await openCanvas(size, [site], ground, context);
    canvas.plan.oneSite = true;
    await paintSectors(canvas, allSectors(canvas, swept), 'Path loss', ground, context);
    return canvas;
  };
  const paint = (size: CanvasSize): Promise<Canvas> =>
    context.remember(
      ['zone', { ...size, pairing: couplingKey(setup) }, site],
      ground,
      () => paintAfresh(size),
      ({ plan }) => plan.summits.byteLength + plan.coupling.length * plan.coupling[0].codes.byteLength,
    );
  const painted = await groundField(
    setup,
    { ground, scouts: swept, spanKm: 0, cellsPerRadius: FIXED_CELLS_PER_RADIUS, paint },
    context,
  );
  return { ...painted, horizonDeg, parameters: { ...painted.parameters, site } };
}

export async function explain(setup: ZoneSetup, places: LatLon[], context: Context): Promise<Explanation[]> {
  const { request, source, own, climate } = setup;
  const station = source.entry as Station;
  const ground = await context.ground(regionReaching(station, places, horizonKmOf(request)));
  const site = siteOf(ground, station, own, source.path);
  const beam = beamAt(ground, site, own, climate.deltaN, horizonKmOf(request));
  return places.map((place) => {
    const { budgets, path } = groundBudgets(setup, ground, { site, beam }, place);
    return explainBudget(setup, place, budgets, { path, warnings: climateWarnings(context.study) });
  });
}
