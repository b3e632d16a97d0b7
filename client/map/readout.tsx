import type { VNode } from 'preact';
import type { LatLon } from '../../common/geo.ts';
import { round } from '../../common/numbers.ts';
import type { HeightReply } from '../../study/api.ts';
import { call } from '../api.ts';
import { legend } from '../state/legend.ts';
import { rasterValues } from '../state/rasters.ts';
import { dragging } from '../state/study.ts';
import { activeAnalysis, cursor } from '../state/view.ts';
import { useReply } from '../ui/use-reply.ts';
import { formatPlace, formatQuantity } from '../units.ts';
import { t, text } from '../words.ts';
import { valueAt } from './raster.ts';

const PAUSE_MS = 60;

/** The fields that are drawn, and the first of the active analysis even if it is not. */
function fieldsAt(place: LatLon): { title: string; figure: string }[] {
  return legend.value.flatMap(({ id, result, fields }) =>
    fields.flatMap(({ raster, on }, i) => {
      if (!result) return [];
      const wanted = on || (i === 0 && id === activeAnalysis.value?.id && !result.preview);
      const values = wanted ? rasterValues(result, raster) : undefined;
      const value = values ? valueAt(raster, values, place) : Number.NaN;
      const figure = formatQuantity(round(value, ['m', 'altitude'].includes(raster.unit) ? 0 : 1), raster.unit);
      return Number.isFinite(value) ? [{ title: text(raster.title), figure }] : [];
    }),
  );
}

export function Readout(): VNode | null {
  const place = dragging.value ? undefined : cursor.value;
  const ground = useReply(
    (signal) => place && call<HeightReply>('/height', { query: { ...place }, signal }),
    [place],
    PAUSE_MS,
  );
  if (!place) return null;
  return (
    <div class="readout card" data-testid="readout">
      <span>{formatPlace(place)}</span>
      {ground.reply && (
        <span title={ground.reply.source}>
          {t('map.ground')} <b>{formatQuantity(Math.round(ground.reply.heightM), 'm')}</b>
        </span>
      )}
      {fieldsAt(place).map(({ title, figure }) => (
        <span key={title}>
          {title} <b>{figure}</b>
        </span>
      ))}
    </div>
  );
}
