import { Download } from 'lucide-preact';
import { Fragment, type VNode } from 'preact';
import { say, type Value } from '../../messages/values.ts';
import { type ExportFormat, isReport, type ResultDataReply } from '../../study/api.ts';
import { openAgreement } from '../agreement/way.ts';
import { downloadStudy, exportAnalysis } from '../download.ts';
import { exportPicture } from '../map/picture.ts';
import { attempt } from '../state/notices.ts';
import { results } from '../state/runs.ts';
import { study } from '../state/study.ts';
import { terminalsOf } from '../state/terminals.ts';
import { activeAnalysis } from '../state/view.ts';
import { AnalysisPicker } from '../ui/analysis-picker.tsx';
import { BilingualReport } from '../ui/bilingual-report.tsx';
import { Menu, MenuHeading, MenuItem } from '../ui/menu.tsx';
import { t, text } from '../words.ts';

interface Format {
  label: Value;
  /** Its label where the result is an agreement. */
  annex?: Value;
  /** Whether a result has anything to give in it. */
  suits?: (result: ResultDataReply) => boolean;
}

const FORMATS: Record<ExportFormat, Format> = {
  html: { label: say('export-menu.report'), annex: say('way.annex-html') },
  docx: { label: say('export-menu.word'), annex: say('way.annex-word') },
  geojson: { label: 'GeoJSON' },
  kml: { label: 'KML' },
  kmz: { label: 'KMZ' },
  shp: { label: say('export-menu.shapefile') },
  geotiff: { label: say('export-menu.geotiff'), suits: ({ rasters }) => rasters.length > 0 },
  csv: { label: say('export-menu.csv'), suits: ({ tables = [] }) => tables.length > 0 },
};

/** Those in which the study's own stations, areas and tracks can be written. */
const FOR_ENTRIES: [ExportFormat, string][] = [
  ['geojson', 'GeoJSON'],
  ['kml', 'KML'],
  ['kmz', 'KMZ'],
  ['shp', 'Shapefile'],
  ['csv', 'CSV'],
];

export function ExportMenu(): VNode {
  const analysis = activeAnalysis.value;
  const result = analysis && results.value[analysis.id];
  const formats = Object.entries(FORMATS) as [ExportFormat, Format][];
  return (
    <Menu label={t('bar.export')} icon={Download} tone="primary" align="right">
      {analysis && (
        <fieldset aria-label={t('export-menu.result')}>
          <AnalysisPicker label={t('export-menu.which')} />
          {formats.map(([format, { label, annex, suits }]) => (
            <Fragment key={format}>
              <MenuItem
                label={text((analysis.kind === 'agreement' && annex) || label)}
                disabled={result && suits && !suits(result)}
                onClick={() => exportAnalysis(format, analysis.id)}
              />
              {isReport(format) && <BilingualReport analysis={analysis.id} format={format} />}
            </Fragment>
          ))}
        </fieldset>
      )}
      <MenuHeading>{t('export-menu.study')}</MenuHeading>
      <MenuItem
        label={t('way.export')}
        help={t('way.export.help')}
        disabled={terminalsOf(study.value).length === 0}
        onClick={openAgreement}
      />
      <MenuItem
        label={t('export-menu.picture')}
        help={t('export-menu.picture.help')}
        onClick={() => attempt(exportPicture)}
      />
      <MenuItem label={t('export-menu.file')} help={t('export-menu.file.help')} onClick={downloadStudy} />
      <MenuHeading>{t('export-menu.entries')}</MenuHeading>
      <fieldset class="menu-row" aria-label={t('export-menu.entries.name')}>
        {FOR_ENTRIES.map(([format, label]) => (
          <MenuItem key={format} label={label} onClick={() => exportAnalysis(format)} />
        ))}
      </fieldset>
    </Menu>
  );
}
