import { Antenna, Plus, Shapes, Trash2, Upload } from 'lucide-preact';
import type { VNode } from 'preact';
import { DEFAULTS } from '../../study/defaults.ts';
import { Form } from '../forms/form.tsx';
import { entryOptions, type FieldSpec, type Group, options, within } from '../forms/spec.ts';
import { administrations } from '../state/administrations.ts';
import { addType, announceEdit } from '../state/entries.ts';
import { takeFiles } from '../state/importing.ts';
import { setIn } from '../state/paths.ts';
import { edit, study } from '../state/study.ts';
import { nameOf } from '../state/terminals.ts';
import { Fold } from '../ui/blocks.tsx';
import { Button, chooseFile, IconButton } from '../ui/buttons.tsx';
import { EntryList } from './entry-list.tsx';
import { TerrainSources } from './terrain.tsx';

const CLIMATE: Group = {
  title: 'Climate',
  fields: [
    {
      key: 'deltaN',
      label: 'ΔN',
      unit: 'N/km',
      help: 'The fall of refractivity in the lowest kilometre. Take the local value from Rec. ITU-R P.452.',
    },
    { key: 'n0', label: 'N₀', unit: 'N', help: 'The refractivity at sea level, from the same maps.' },
    { key: 'pressureHpa', label: 'Pressure', unit: 'hPa', help: 'Of dry air, for the loss in gases.' },
    { key: 'temperatureC', label: 'Temperature', unit: '°C', help: 'Of the air, for the loss in gases.' },
    { key: 'waterVapourGm3', label: 'Water vapour', unit: 'g/m³', help: 'At sea level, on paths to aircraft.' },
  ].map((spec) => ({
    ...spec,
    key: `climate.${spec.key}`,
    fallback: DEFAULTS.climate[spec.key as keyof typeof DEFAULTS.climate],
  })),
};

const text = (key: string, label: string, help: string): FieldSpec => ({ key, label, help, input: 'text' });

const AGREEMENT: Group = {
  title: 'Agreement',
  fields: within('agreement', {}, [
    text('reference', 'Reference', 'Your file number. All of these go into the report.'),
    text('date', 'Date', 'Of the request.'),
    {
      key: 'action',
      label: 'Action',
      options: options({ new: 'New', change: 'Change', cancellation: 'Cancellation' }),
      prompt: 'Not stated',
      help: 'What is asked for.',
    },
    text('purpose', 'Purpose', 'What the link is for.'),
    text('period', 'Period', 'The dates of use.'),
    text('hours', 'Hours', 'The hours of operation.'),
    text('contact', 'Contact', 'Who can stop a transmission.'),
    text('replyBy', 'Reply by', 'When the answer is due.'),
    {
      key: 'conditions',
      label: 'Conditions',
      input: 'lines',
      help: 'One a line. The limits set on a station are listed too.',
    },
  ]),
};

function Borders(): VNode {
  function removeBorder(index: number, name: string): void {
    edit((before) => setIn(before, ['borders', index], undefined));
    announceEdit(`Deleted the border of ${name}.`);
  }
  return (
    <>
      <p class="help">
        The built-in borders are coarse and carry no authority. Load official ones, as GeoJSON, KML or a zipped
        Shapefile, to replace them.
      </p>
      <ul class="choices">
        {study.value.borders?.map((border, i) => (
          <li key={border.id}>
            <span class="choice">{nameOf(border)}</span>
            <IconButton
              icon={Trash2}
              label={`Delete the border of ${nameOf(border)}`}
              onClick={() => removeBorder(i, nameOf(border))}
            />
          </li>
        ))}
      </ul>
      <div class="actions">
        <Button icon={Upload} onClick={() => chooseFile((file) => takeFiles([file], { as: 'border' }))}>
          Load borders
        </Button>
      </div>
    </>
  );
}

export function StudySettings(): VNode {
  const { types = [], patterns = [], borders = [] } = study.value;
  const count = (size: number): string => (size > 0 ? `${size}` : '');
  const home: FieldSpec = {
    key: 'administration',
    label: 'Administration',
    options: entryOptions(administrations()),
    prompt: 'Not stated',
    help: 'Your own. All others are abroad.',
  };
  return (
    <section class="list" aria-label="Settings of the study">
      <header>
        <h3>Settings</h3>
      </header>
      <Form at={[]} groups={[{ fields: [home] }, CLIMATE, AGREEMENT]} />
      <Fold title="Terrain in view">
        <TerrainSources />
      </Fold>
      <Fold title="Borders" note={count(borders.length)}>
        <Borders />
      </Fold>
      <Fold title="Own types and antenna patterns" note={count(types.length + patterns.length)}>
        <EntryList title="Types" list="types" icon={Shapes} entries={types} />
        <EntryList title="Measured patterns" list="patterns" icon={Antenna} entries={patterns} />
        <div class="actions">
          <Button icon={Plus} onClick={addType}>
            New type
          </Button>
          <Button icon={Upload} onClick={() => chooseFile((file) => takeFiles([file], { as: 'pattern' }))}>
            Load a pattern
          </Button>
        </div>
      </Fold>
    </section>
  );
}
