import { Antenna, Plus, Shapes, Trash2, Upload, X } from 'lucide-preact';
import type { VNode } from 'preact';
import { country, say } from '../../messages/values.ts';
import { DEFAULTS } from '../../study/defaults.ts';
import { defaultLabel } from '../../study/labels.ts';
import { Form } from '../forms/form.tsx';
import { type FieldSpec, field, type Group } from '../forms/spec.ts';
import { homeField, REQUEST_FIELDS, termFields } from '../forms/terms.ts';
import { addType } from '../state/entries.ts';
import { takeFiles } from '../state/importing.ts';
import { isSought, withdrawDefault } from '../state/notes.ts';
import { remove } from '../state/removal.ts';
import { study } from '../state/study.ts';
import { unplaced } from '../state/terrain.ts';
import { Fold } from '../ui/blocks.tsx';
import { Button, chooseFile, IconButton } from '../ui/buttons.tsx';
import { t, text } from '../words.ts';
import { EntryList } from './entry-list.tsx';
import { TerrainSources } from './terrain.tsx';

const climate = (key: keyof typeof DEFAULTS.climate, unit: string): FieldSpec =>
  field(`climate.${key}`, { unit, fallback: DEFAULTS.climate[key] });

const CLIMATE: Group = {
  title: say('form.climate'),
  fields: [
    climate('deltaN', 'N/km'),
    climate('n0', 'N'),
    climate('pressureHpa', 'hPa'),
    climate('temperatureC', '°C'),
    climate('waterVapourGm3', 'g/m³'),
  ],
};

function Confirmed({ names }: { names: string[] }): VNode {
  return (
    <>
      <p class="help">{t('settings.confirmed.help')}</p>
      <ul class="choices">
        {names.map((name) => (
          <li key={name}>
            <span class="choice">{text(defaultLabel(name))}</span>
            <IconButton
              icon={X}
              label={t('settings.withdraw', { name: defaultLabel(name) })}
              onClick={() => withdrawDefault(name)}
            />
          </li>
        ))}
      </ul>
    </>
  );
}

function Borders(): VNode {
  return (
    <>
      <p class="help">{t('form.borders.help')}</p>
      <ul class="choices">
        {study.value.borders?.map((border) => (
          <li key={border.id}>
            <span class="choice">{text(country(border.id))}</span>
            <IconButton
              icon={Trash2}
              label={t('settings.delete-border', { name: text(country(border.id)) })}
              onClick={() => remove({ list: 'borders', id: border.id }, text(country(border.id)))}
            />
          </li>
        ))}
      </ul>
      <div class="actions" data-sought={isSought('borders') || undefined}>
        <Button icon={Upload} onClick={() => chooseFile((file) => takeFiles([file], { as: 'border' }))}>
          {t('settings.load-borders')}
        </Button>
      </div>
    </>
  );
}

export function StudySettings({ showDefinitions }: { showDefinitions: boolean }): VNode {
  const { types = [], patterns = [], borders = [], confirmed = [] } = study.value;
  const count = (size: number): string => (size > 0 ? `${size}` : '');
  const agreement = { title: say('form.agreement'), fields: [...termFields(study.value), ...REQUEST_FIELDS] };
  return (
    <section class="list" aria-label={t('settings.name')}>
      <header>
        <h3>{t('settings.title')}</h3>
      </header>
      <Form at={[]} groups={[{ fields: [homeField()] }, CLIMATE, agreement]} />
      <Fold open={isSought('terrain') || unplaced.value.length > 0} title={t('form.terrain')}>
        <TerrainSources />
      </Fold>
      <Fold open={isSought('borders')} title={t('form.borders')} note={count(borders.length)}>
        <Borders />
      </Fold>
      <Fold open={showDefinitions} title={t('group.definitions')} note={count(types.length + patterns.length)}>
        <EntryList title={t('settings.types')} list="types" icon={Shapes} entries={types} />
        <EntryList title={t('settings.patterns')} list="patterns" icon={Antenna} entries={patterns} />
        <div class="actions">
          <Button icon={Plus} onClick={addType}>
            {t('settings.new-type')}
          </Button>
          <Button icon={Upload} onClick={() => chooseFile((file) => takeFiles([file], { as: 'pattern' }))}>
            {t('settings.load-pattern')}
          </Button>
        </div>
      </Fold>
      {confirmed.length > 0 && (
        <Fold title={t('settings.confirmed')} note={count(confirmed.length)}>
          <Confirmed names={confirmed} />
        </Fold>
      )}
    </section>
  );
}
