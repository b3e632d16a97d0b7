import { Database, Eye, EyeOff } from 'lucide-preact';
import type { VNode } from 'preact';
import { joined, say, type Value } from '../../messages/values.ts';
import { leftOutOf, membersOf, registersOf } from '../../study/registers/members.ts';
import type { Register } from '../../study/schema/register.ts';
import { study } from '../state/study.ts';
import { nameOf } from '../state/terminals.ts';
import { IconButton } from '../ui/buttons.tsx';
import { t, text } from '../words.ts';
import { openRegister, setHidden } from './state.ts';

/** "120 of 4,000 stations". */
export function countWords(register: Register): Value {
  const [total, leftOut] = [membersOf(study.value, register.id).length, leftOutOf(study.value, register).size];
  return leftOut > 0
    ? say('register.count-of', { count: total - leftOut, total })
    : say('register.count', { count: total });
}

export function HideButton({ register }: { register: Register }): VNode {
  const { hidden = false } = register;
  const label = t(hidden ? 'register.show' : 'register.hide', { name: nameOf(register) });
  return <IconButton icon={hidden ? EyeOff : Eye} label={label} onClick={() => setHidden(register, !hidden)} />;
}

export function RegisterList(): VNode | null {
  const registers = registersOf(study.value);
  if (registers.length === 0) return null;
  return (
    <section class="list" aria-label={t('register.list')}>
      <header>
        <h3>{t('register.list')}</h3>
      </header>
      <ul>
        {registers.map((register) => (
          <li class="row" key={register.id}>
            <button type="button" class="row-main" onClick={() => openRegister(register.id)}>
              <Database size={16} />
              <span>
                <span class="clip">{nameOf(register)}</span>
                <small>{text(joined([countWords(register), register.date ?? ''], ' · '))}</small>
              </span>
            </button>
            <HideButton register={register} />
          </li>
        ))}
      </ul>
    </section>
  );
}
