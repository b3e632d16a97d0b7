import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { ImportData } from '../../formats/import/types.ts';
import { say } from '../../messages/values.ts';
import { registersOf } from '../../study/registers/members.ts';
import {
  type ReplacementPart,
  replacementNotes,
  replacementParts,
  replacementSummary,
} from '../../study/registers/words.ts';
import { Field } from '../forms/field.tsx';
import { options } from '../forms/spec.ts';
import { sendTo } from '../state/importing.ts';
import { study } from '../state/study.ts';
import { nameOf } from '../state/terminals.ts';
import { reveal } from '../state/view.ts';
import { Fold, Message, NoteList } from '../ui/blocks.tsx';
import { usePage } from '../ui/pager.tsx';
import { formatNumber } from '../units.ts';
import { t, text } from '../words.ts';
import { destination, newRegisterId, type Outcome } from './incoming.ts';

const PAGE_ROWS = 20;
const NO_REGISTER = ' ';

function Part({ part: { stations, linesOf } }: { part: ReplacementPart }): VNode {
  const { rows, first, pager } = usePage(stations, PAGE_ROWS);
  return (
    <>
      <ul class="changes">
        {rows.flatMap((station, i) =>
          linesOf(first + i).map((line, j) => (
            <li key={`${station.id} ${j}`}>
              <button type="button" class="change" title={t('drawer.show')} onClick={() => reveal(station)}>
                {text(line)}
              </button>
            </li>
          )),
        )}
      </ul>
      {pager}
    </>
  );
}

/** The choice of a register for a file's stations, and all that the file would change in it. */
export function RegisterChoice({ data, outcome }: { data: ImportData; outcome: Outcome | undefined }): VNode {
  const { register = NO_REGISTER, corrections = 'keep' } = destination.value ?? {};
  const { replacement, error } = outcome ?? {};
  const newId = useMemo(() => newRegisterId(study.value, data), [study.value, data]);
  const targets = [
    ...registersOf(study.value).map((one) => ({
      value: one.id,
      label: say('register.target-replace', { register: nameOf(one) }),
    })),
    { value: newId, label: say('register.target-new') },
    { value: NO_REGISTER, label: say('register.target-none') },
  ];
  const parts = replacement?.previous
    ? replacementParts(replacement).filter(({ stations }) => stations.length > 0)
    : [];
  return (
    <>
      <Field
        spec={{
          key: 'register',
          label: say('register.target'),
          help: say('register.target.help'),
          options: targets,
          required: true,
        }}
        value={register}
        onCommit={(id) => void sendTo({ register: id === NO_REGISTER ? undefined : String(id), corrections })}
      />
      {error && <Message error>{text(error)}</Message>}
      {replacement?.previous && <p role="status">{text(replacementSummary(replacement))}</p>}
      {replacement && replacement.corrections.length > 0 && (
        <Field
          spec={{
            ...{
              key: 'corrections',
              label: say('register.part-corrections'),
              help: say('register.corrections.help'),
              required: true,
            },
            options: options({ keep: 'register.corrections-keep', drop: 'register.corrections-drop' }),
          }}
          value={corrections}
          onCommit={(choice) => void sendTo({ register, corrections: choice === 'drop' ? 'drop' : 'keep' })}
        />
      )}
      {replacement && <NoteList notes={replacementNotes(replacement, data.badRowCount)} />}
      {parts.map((part) => (
        <Fold key={part.id} title={t(`register.part-${part.id}`)} note={formatNumber(part.stations.length)}>
          <Part part={part} />
        </Fold>
      ))}
    </>
  );
}
