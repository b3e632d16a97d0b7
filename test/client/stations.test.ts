import { expect, onTestFinished, test } from 'vitest';
import { showStations } from '../../client/map/stations.ts';
import { changeStation } from '../../client/state/entries.ts';
import { remove } from '../../client/state/removal.ts';
import { edit, redo, study, undo } from '../../client/state/study.ts';
import { register } from '../server/stored.ts';
import { seeded } from '../support/analysis.ts';
import { open } from './support.ts';

test('a register is sent to the map once, and its dots then follow each edit', () => {
  open({ stations: register(600) });
  const drawn = new Map();
  let sentWhole = 0;
  const updateData = ({ remove = [], add }) => {
    for (const id of remove) expect(drawn.delete(id)).toBe(true);
    for (const feature of add) drawn.set(feature.id, [feature.properties.id, ...feature.geometry.coordinates]);
  };
  const setData = ({ features }) => {
    sentWhole++;
    updateData({ remove: [...drawn.keys()], add: features });
  };
  const map = { addSource() {}, addLayer() {}, setPaintProperty() {}, getSource: () => ({ setData, updateData }) };
  onTestFinished(showStations(map, 'stations', { colour: 'grey' }));

  const random = seeded(3);
  const any = (list) => list[Math.floor(random() * list.length)];
  const steps = [
    ({ id }) => changeStation(id, { lon: 20 + random() }),
    ({ id }) => changeStation(id, { heightM: 30 * random() }),
    ({ id }) => remove({ list: 'stations', id }),
    (station) => edit((was) => ({ ...was, stations: was.stations.toSpliced(9, 0, { ...station, id: `${random()}` }) })),
    undo,
    redo,
  ];
  for (let i = 0; i < 100; i++) {
    any(steps)(any(study.value.stations));
    expect([...drawn.values()].sort()).toEqual(study.value.stations.map(({ id, lat, lon }) => [id, lon, lat]).sort());
  }
  expect(sentWhole).toBe(1);
});
