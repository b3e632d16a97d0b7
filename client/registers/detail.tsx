import { RefreshCw, Table } from 'lucide-preact';
import type { VNode } from 'preact';
import { round } from '../../common/numbers.ts';
import { say } from '../../messages/values.ts';
import type { Path } from '../../study/paths.ts';
import { isCorrected } from '../../study/registers/filed.ts';
import { filteredOut, registersOf } from '../../study/registers/members.ts';
import type { Register } from '../../study/schema/register.ts';
import type { Station } from '../../study/schema/study.ts';
import { Form } from '../forms/form.tsx';
import { type FieldSpec, field, NAME } from '../forms/spec.ts';
import { administrations } from '../state/administrations.ts';
import { replaceWith } from '../state/importing.ts';
import { study } from '../state/study.ts';
import { gdtsOf, nameOf } from '../state/terminals.ts';
import { camera, drawerTab } from '../state/view.ts';
import { Fold } from '../ui/blocks.tsx';
import { Button, chooseFile } from '../ui/buttons.tsx';
import { t, text } from '../words.ts';
import { countWords, HideButton } from './list.tsx';
import { openRegister, TABLE_TAB } from './state.ts';

function filterFields({ filter }: Register): FieldSpec[] {
  const { lat = 0, lon = 0 } = gdtsOf(study.value)[0] ?? camera.peek() ?? {};
  const [seeds, fallback] = [{ filter: {} }, say('register.any')];
  const near = { ...seeds, 'filter.near': { lat: round(lat, 4), lon: round(lon, 4) } };
  const centre = (['lat', 'lon'] as const).map((axis) =>
    field(axis, { key: `filter.near.${axis}`, input: axis, unit: '°', required: true }),
  );
  return [
    field('filter.lowGHz', { unit: 'GHz', seeds, fallback }),
    field('filter.highGHz', { unit: 'GHz', seeds, fallback, help: '' }),
    field('filter.near.withinKm', { unit: 'km', seeds: near, anchors: 'filter.near', fallback }),
    ...(filter?.near ? centre : []),
    field('filter.countries', { input: 'several', options: administrations(), seeds, fallback }),
  ];
}

export function RegisterDetail({ register, at }: { register: Register; at: Path }): VNode {
  const fields = [
    NAME,
    field('registers.administration', { key: 'administration', options: administrations() }),
    field('registers.source', { key: 'source', input: 'text' }),
    field('registers.date', { key: 'date', input: 'text' }),
  ];
  const showTable = (): void => {
    drawerTab.value = TABLE_TAB;
  };
  return (
    <>
      <div class="register-count">
        <p class="lead" role="status">
          {text(countWords(register))}
        </p>
        <HideButton register={register} />
      </div>
      {register.hidden && <p class="help">{t('register.hidden-line')}</p>}
      <div class="actions">
        <Button icon={Table} onClick={showTable}>
          {t('register.open-table')}
        </Button>
        <Button icon={RefreshCw} onClick={() => chooseFile((file) => replaceWith(file, register.id))}>
          {t('register.replace')}
        </Button>
      </div>
      <Form at={at} groups={[{ fields }]} />
      <Fold title={t('form.filter')} open={register.filter !== undefined}>
        <p class="help">{t('form.filter.help')}</p>
        <Form at={at} groups={[{ fields: filterFields(register) }]} />
      </Fold>
    </>
  );
}

/** Leads from a station to its register. */
export function Membership({ station }: { station: Station }): VNode | null {
  const register = station.register ? registersOf(study.value).find(({ id }) => id === station.register) : undefined;
  if (!register) return null;
  return (
    <p class="lead">
      {t('register.member')}{' '}
      <button type="button" class="link" onClick={() => openRegister(register.id)}>
        {nameOf(register)}
      </button>
      . {isCorrected(station) && t('register.member-corrected')}{' '}
      {filteredOut(study.value)(station) && t('register.member-left-out')}
    </p>
  );
}
