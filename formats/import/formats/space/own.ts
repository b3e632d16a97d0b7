import { fieldPath } from '../../../../messages/values.ts';
import { respell } from '../../../../study/checks/spellings.ts';
import { type Satellite, satellite } from '../../../../study/schema/satellite.ts';
import { orbitFault } from '../../../../study/space/orbit-faults.ts';
import { isObject, type JsonObject } from '../../../../study/text/json.ts';
import { CellError, checked } from '../../reading.ts';
import { addSatelliteEntries } from '../../satellites.ts';
import type { Format } from '../../source.ts';

function propertiesIn(json: unknown): JsonObject[] {
  const features: unknown[] = isObject(json) && Array.isArray(json.features) ? json.features : [];
  return features.map((feature) => (isObject(feature) && isObject(feature.properties) ? feature.properties : {}));
}

/** What `rlos import` prints for element sets: features with no geometry. */
export const ownSatellites: Format = {
  name: 'GeoJSON',
  recognises({ json }) {
    const all = propertiesIn(json);
    return all.length > 0 && all.every(({ layer, orbit }) => layer === 'satellite' && isObject(orbit));
  },
  read({ json }, reading) {
    const entries: Satellite[] = [];
    for (const [i, { layer: _layer, ...fields }] of propertiesIn(json).entries()) {
      reading.row({ item: 'feature', number: i + 1 }, () => {
        const entry = checked(satellite, respell(fields, satellite));
        const fault = orbitFault(entry.orbit ?? {});
        if (fault) throw new CellError(fieldPath(['orbit', ...fault.path]), fault.cause);
        entries.push(entry);
      });
    }
    addSatelliteEntries(entries, reading);
  },
};
