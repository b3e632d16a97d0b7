import { Download } from 'lucide-preact';
import type { VNode } from 'preact';
import type { ExportFormat, ResultDataReply } from '../../study/api.ts';
import { downloadStudy, exportAnalysis } from '../download.ts';
import { exportPicture } from '../map/picture.ts';
import { attempt } from '../state/notices.ts';
import { results } from '../state/runs.ts';
import { activeAnalysis } from '../state/view.ts';
import { AnalysisPicker } from '../ui/analysis-picker.tsx';
import { Menu, MenuHeading, MenuItem } from '../ui/menu.tsx';

interface Format {
  label: string;
  /** Whether a result has anything to give in it. */
  suits?: (result: ResultDataReply) => boolean;
  /** The study's own stations, areas and tracks can be written in it. */
  entries?: boolean;
}

const FORMATS: Record<ExportFormat, Format> = {
  html: { label: 'Agreement report (HTML, for A4)' },
  geojson: { label: 'GeoJSON', entries: true },
  kml: { label: 'KML', entries: true },
  kmz: { label: 'KMZ', entries: true },
  shp: { label: 'Shapefile (zipped)', entries: true },
  geotiff: { label: 'GeoTIFF of its fields', suits: ({ rasters }) => rasters.length > 0 },
  csv: { label: 'CSV of its tables', suits: ({ tables = [] }) => tables.length > 0, entries: true },
};

export function ExportMenu(): VNode {
  const analysis = activeAnalysis.value;
  const result = analysis && results.value[analysis.id];
  const formats = Object.entries(FORMATS) as [ExportFormat, Format][];
  return (
    <Menu label="Export" icon={Download} tone="primary" align="right">
      {analysis && (
        <fieldset aria-label="Export a result">
          <AnalysisPicker label="Result to export" />
          {formats.map(([format, { label, suits }]) => (
            <MenuItem
              key={format}
              label={label}
              disabled={result && suits && !suits(result)}
              onClick={() => exportAnalysis(format, analysis.id)}
            />
          ))}
        </fieldset>
      )}
      <MenuHeading>The whole study</MenuHeading>
      <MenuItem
        label="Picture of the map (PNG)"
        help="As it is now, with its legend"
        onClick={() => attempt(exportPicture)}
      />
      <MenuItem label="Study file" help="To open on another machine, or for rlos run" onClick={downloadStudy} />
      <MenuHeading>Stations, areas and tracks</MenuHeading>
      <fieldset class="menu-row" aria-label="Export the stations, areas and tracks">
        {formats.map(
          ([format, { label, entries }]) =>
            entries && <MenuItem key={format} label={label.split(' ')[0]} onClick={() => exportAnalysis(format)} />,
        )}
      </fieldset>
    </Menu>
  );
}
