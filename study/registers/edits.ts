/** Changing a register, or many of its stations at once. */
import { InputError } from '../../common/errors.ts';
import { joined, say, sentences } from '../../messages/values.ts';
import type { Register } from '../schema/register.ts';
import type { Study } from '../schema/study.ts';
import { quote, suggestion } from '../text/spelling.ts';
import { registersOf } from './members.ts';

export function findRegister(study: Study, id: string): Register {
  const registers = registersOf(study);
  const found = registers.find((one) => one.id === id);
  if (found) return found;
  const ids = registers.map((one) => one.id);
  const known = ids.length > 0 ? joined(ids.map(quote), ', ') : say('none');
  throw new InputError(sentences(say('register.unknown', { id: quote(id), known }), suggestion(id, ids)));
}

/** A study with a register put in its list, in place of any with its id. Fields that are undefined are left out. */
export function withRegister(study: Study, register: Register): Study {
  const { registers = [] } = study;
  const stated = Object.fromEntries(Object.entries(register).filter(([, value]) => value !== undefined)) as Register;
  const index = registers.findIndex(({ id }) => id === register.id);
  return { ...study, registers: index < 0 ? [...registers, stated] : registers.with(index, stated) };
}
