import { Upload, X } from 'lucide-preact';
import type { VNode } from 'preact';
import { wordsOf } from '../../common/errors.ts';
import { mergedNotes, type Note, noteWords } from '../../messages/notes.ts';
import type { Value } from '../../messages/values.ts';
import { parseStartTime } from '../../study/agreement/schedule.ts';
import { Field } from '../forms/field.tsx';
import { field } from '../forms/spec.ts';
import { readAgain, takeFiles } from '../state/importing.ts';
import { Fold } from '../ui/blocks.tsx';
import { Button, chooseFile, IconButton } from '../ui/buttons.tsx';
import { NOTE_ICONS } from '../ui/note.tsx';
import { TaskStatus } from '../ui/task.tsx';
import { t, text } from '../words.ts';
import { Go, GoOrNoGo, NoGo } from './answer.tsx';
import { type OpenFile, wordsAbout } from './file.ts';
import { check, checked, checking, flightsOf, type Plan, plan, takeOpenStudy } from './plan.ts';

/** A plan's notes have no links, since those would lead into the open study. */
function PlanNotes({ notes, words }: { notes: Note[]; words: (value: Value) => string }): VNode {
  function item(note: Note): VNode {
    const Icon = NOTE_ICONS[note.severity];
    return (
      <div key={words(note)} class={`message note ${note.severity}`} data-note={note.code}>
        <Icon size={14} />
        <div>
          <b>{t(`severity.${note.severity}`)}.</b> {words(noteWords(note))}
        </div>
      </div>
    );
  }
  const remarks = notes.filter(({ severity }) => severity === 'info');
  return (
    <>
      {notes.filter((note) => !remarks.includes(note)).map(item)}
      {remarks.length > 0 && (
        <Fold minor title={t('notes.count', { count: remarks.length })}>
          {remarks.map(item)}
        </Fold>
      )}
    </>
  );
}

function StartTime({ given }: { given: Plan }): VNode {
  const spec = field('plan.startTime', { input: 'text' });
  function commit(typed: unknown): Value | undefined {
    try {
      plan.value = { ...given, startTime: parseStartTime(typed as string | undefined, text(spec.label)) };
      return undefined;
    } catch (error) {
      return wordsOf(error);
    }
  }
  return <Field spec={spec} value={given.startTime} onCommit={commit} />;
}

function PlanHead({ given }: { given: Plan }): VNode {
  function drop(): void {
    plan.value = undefined;
  }
  return (
    <>
      <div class="plan-name">
        <b>{t('plan.named', { name: given.name })}</b>
        <IconButton icon={X} label={t('plan.remove')} onClick={drop} />
      </div>
      {given.readings.map((reading) => (
        <button
          key={reading.file}
          type="button"
          class="link reading"
          onClick={() => readAgain(reading.file, reading.options)}
        >
          {t('plan.reading', { file: reading.file.name })}
        </button>
      ))}
      {flightsOf(given).some(({ times, startTime }) => !times?.length && !startTime) && <StartTime given={given} />}
    </>
  );
}

/** The daily job: may this be flown? */
export function MissionCheckView({ sealed }: { sealed: OpenFile }): VNode {
  const [given, answer] = [plan.value, checked.value];
  const words = wordsAbout(answer?.plan, given?.study, sealed.study);
  const notes = mergedNotes([...(given?.notes ?? []), ...(answer?.notes ?? [])], sealed.study.confirmed);
  const Details = answer?.go ? Go : NoGo;
  return (
    <section class="mission" aria-label={t('plan.title')}>
      <h3>{t('plan.title')}</h3>
      {given ? <PlanHead given={given} /> : <p>{t('plan.help')}</p>}
      <TaskStatus task={checking} doing={t('plan.checking')} again={check} words={words} />
      <div role="status">{answer && <GoOrNoGo check={answer} words={words} />}</div>
      <PlanNotes notes={notes} words={words} />
      {given && answer && <Details given={given} check={answer} words={words} />}
      <div class={`actions ${given ? 'another' : ''}`}>
        <Button
          icon={Upload}
          tone={given ? undefined : 'primary'}
          onClick={() => chooseFile((file) => takeFiles([file]))}
        >
          {t(given ? 'plan.choose-another' : 'plan.choose')}
        </Button>
        <Button onClick={takeOpenStudy}>{t('plan.check-study')}</Button>
      </div>
    </section>
  );
}
