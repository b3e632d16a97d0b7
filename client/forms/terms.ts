/** The study's administration and the terms of its agreement, which the settings and an agreement's steps both ask for. */
import { say, sentences, type Value } from '../../messages/values.ts';
import { hoursWords, periodWords, scheduleOf } from '../../study/agreement/schedule.ts';
import { CHOICES } from '../../study/labels.ts';
import type { Study } from '../../study/schema/study.ts';
import { administrations } from '../state/administrations.ts';
import { type FieldSpec, field, type HelpedName, options } from './spec.ts';

const line = (name: HelpedName): FieldSpec => field(name, { input: 'text' });

export function homeField(): FieldSpec {
  return field('administration', { options: administrations(), prompt: say('blank.not-stated') });
}

/** Its help says how the text was understood, or else how to write it. */
function timeField(key: 'period' | 'hours', typed: string | undefined, understood: Value | undefined): FieldSpec {
  const spec = line(`agreement.${key}`);
  const example = say(`way.${key}-example`);
  if (understood) return { ...spec, help: say('way.understood', { as: understood }) };
  return { ...spec, help: sentences(typed ? say('way.not-understood') : spec.help, example) };
}

/** What a mission is held to, and whom to ask. */
export function termFields({ agreement }: Study): FieldSpec[] {
  const { period, hours } = scheduleOf(agreement);
  return [
    line('agreement.reference'),
    timeField('period', agreement?.period, period && periodWords(period)),
    timeField('hours', agreement?.hours, hours && hoursWords(hours)),
    line('agreement.contact'),
    field('agreement.conditions', { input: 'lines' }),
  ];
}

export const REQUEST_FIELDS: FieldSpec[] = [
  line('agreement.date'),
  field('agreement.action', { options: options(CHOICES.action), prompt: say('blank.not-stated') }),
  line('agreement.purpose'),
  line('agreement.replyBy'),
];
