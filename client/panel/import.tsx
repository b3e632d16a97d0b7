import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { wordsOf } from '../../common/errors.ts';
import { holdsOnlyStations } from '../../formats/import/into-register.ts';
import { mergeSatellites, type SatelliteMerge } from '../../formats/import/merge-satellites.ts';
import { allowedFor, type OptionName } from '../../formats/import/options.ts';
import { importSummary } from '../../formats/import/preview.ts';
import type { Choice, ImportData, ImportOptions, TablePreview } from '../../formats/import/types.ts';
import { mergedNotes } from '../../messages/notes.ts';
import { about, plain, say, type Value } from '../../messages/values.ts';
import { listTypes } from '../../study/catalogue.ts';
import type { Satellite } from '../../study/schema/satellite.ts';
import { setsOf } from '../../study/space/sets.ts';
import { PatternChart } from '../drawer/pattern.tsx';
import { suggestFocus } from '../focus.ts';
import { typeOptions } from '../forms/equipment.ts';
import { Field } from '../forms/field.tsx';
import { setSummary } from '../forms/orbit.ts';
import type { FieldSpec, Option } from '../forms/spec.ts';
import { destination, outcomeOf } from '../registers/incoming.ts';
import { RegisterChoice } from '../registers/replacement.tsx';
import {
  addImported,
  checkImported,
  closeImport,
  type Importing,
  imported,
  importProgress,
  readAgain,
  replaceImported,
} from '../state/importing.ts';
import { study } from '../state/study.ts';
import { Fold, Message, NoteList, Notes } from '../ui/blocks.tsx';
import { Button } from '../ui/buttons.tsx';
import { t, text } from '../words.ts';

type Change = (options: ImportOptions) => undefined;

const NUMERIC: OptionName[] = ['altitudeM', 'homeM', 'gainDbi'];
const MOST_SETS = 3;

function satelliteTypeOptions(): Option[] {
  return listTypes(study.value).flatMap(({ id, name, service }) =>
    service === 'satellite' ? [{ value: id, label: name }] : [],
  );
}

function optionSpec(
  { option, values, terms }: Pick<Choice<Value>, 'option' | 'values' | 'terms'>,
  help: Value,
  inOrbit = false,
): FieldSpec {
  const types = inOrbit ? satelliteTypeOptions : typeOptions;
  const options = option === 'type' ? types() : values?.map((value) => ({ value, label: terms?.[value] ?? value }));
  const input = options ? 'choice' : NUMERIC.includes(option) ? 'number' : 'text';
  return { key: option, label: say(`option.${option}`), help, options, input };
}

/** Options are text, but a field shows and reads a number with the locale's decimal mark. */
function fieldValue(option: OptionName, value: string | undefined): string | number | undefined {
  if (!NUMERIC.includes(option)) return value;
  return value ? Number(value) : undefined;
}

interface ChoicesProps {
  reading?: ImportData;
  given: ImportOptions;
  change: Change;
  /** The flights of a plan get the agreed type. */
  asPlan: boolean;
}

function Choices({ reading, given, change, asPlan }: ChoicesProps): VNode {
  const choices = reading?.choices ?? [{ option: 'as' as const, value: '', reason: '', ...allowedFor('as') }];
  const questions = (reading?.questions ?? []).flatMap(({ option, ...rest }) =>
    option === 'columns' ? [] : { option, ...rest },
  );
  const commit = (option: OptionName) => (value: unknown) =>
    change({ [option]: value === undefined ? value : String(value) });
  return (
    <>
      {questions.map((question) => (
        <Field
          key={question.option}
          spec={{ ...optionSpec(question, '', reading?.kind === 'satellites'), prompt: say('import.choose') }}
          value={fieldValue(question.option, given[question.option])}
          refusal={question.text}
          onCommit={commit(question.option)}
        />
      ))}
      {choices
        .filter(({ option }) => !questions.some((question) => question.option === option))
        .filter(({ option }) => !asPlan || option !== 'type')
        .map((choice) => (
          <Field
            key={choice.option}
            spec={{
              ...optionSpec(choice, choice.reason, reading?.kind === 'satellites'),
              required: choice.value !== '',
            }}
            value={fieldValue(choice.option, given[choice.option] ?? choice.value)}
            onCommit={commit(choice.option)}
          />
        ))}
    </>
  );
}

function Columns({
  table,
  given,
  change,
}: {
  table: TablePreview<Value>;
  given: ImportOptions;
  change: Change;
}): VNode {
  const heading = (column: number): string => text(table.headers[column - 1]) || t('import.column', { number: column });
  const single = table.headers.map((_header, i) => ({ value: `${i + 1}`, label: heading(i + 1) }));
  return (
    <>
      {table.fields.map(({ field, label, columns }) => {
        const joined =
          columns.length > 1 ? [{ value: columns.join(','), label: columns.map(heading).join(' + ') }] : [];
        const samples = table.rows.slice(0, 3).map((row) => columns.map((column) => row[column - 1]).join(' '));
        return (
          <Field
            key={field}
            spec={{
              key: field,
              label,
              help: columns.length > 0 ? `${samples.join(' · ')} …` : '',
              required: true,
              options: [{ value: 'none', label: say('import.not-read') }, ...joined, ...single],
            }}
            value={columns.join(',') || 'none'}
            onCommit={(column) => change({ columns: { ...given.columns, [field]: String(column) } })}
          />
        );
      })}
    </>
  );
}

function ReadingProgress(): VNode {
  return <progress class="reading-progress" aria-label={t('progress.name')} value={importProgress.value} />;
}

/** The first few sets, by which to tell that it is the right file. */
function ElementSets({ satellites }: { satellites: Satellite[] }): VNode {
  const sets = useMemo(
    () =>
      satellites.flatMap(({ id, name, orbit }) =>
        setsOf(orbit).map((set, _, all) => ({ ...set, name: set.name ?? (all.length > 1 ? set.number : name) ?? id })),
      ),
    [satellites],
  );
  return (
    <ul class="notes">
      {sets.slice(0, MOST_SETS).map((set, i) => (
        <li key={i}>{text(about(set.name, setSummary(set)))}</li>
      ))}
      {sets.length > MOST_SETS && <li>{t('page.and-more', { count: sets.length - MOST_SETS })}</li>}
    </ul>
  );
}

/** What a file's element sets would do to the satellites that the study has. */
function useSatelliteMerge(reading: ImportData | undefined): Partial<SatelliteMerge> & { error?: Value } {
  const { satellites } = study.value;
  return useMemo(() => {
    try {
      return reading?.satellites && satellites?.length ? mergeSatellites({ satellites }, reading) : {};
    } catch (error) {
      return { error: wordsOf(error) };
    }
  }, [reading, satellites]);
}

/** What a file would add, and every choice made in reading it. The map shows it meanwhile. */
export function ImportPreview({ file, options, reading: busy, asPlan, error }: Importing): VNode {
  const reading = imported.value;
  const change: Change = (changed) => void readAgain(file, 'as' in changed ? changed : { ...options, ...changed });
  const columnQuestions = reading?.questions.filter(({ option }) => option === 'columns') ?? [];
  const noFlight = asPlan && reading?.tracks.length === 0 && reading.questions.length === 0;
  const unread = asPlan ? (reading?.badRowCount ?? 0) : 0;
  const outcome =
    reading && !asPlan && !busy ? outcomeOf(study.value, reading, file, destination.value ?? {}) : undefined;
  const replacement = outcome?.replacement;
  const isMisfit =
    reading &&
    destination.value?.register !== undefined &&
    reading.questions.length === 0 &&
    !holdsOnlyStations(reading);
  const merge = useSatelliteMerge(asPlan ? undefined : reading);
  const refused = error ?? merge.error;
  const ready =
    reading && !busy && !refused && !outcome?.error && !noFlight && unread === 0 && reading.questions.length === 0;
  // The defaults that were taken are those of a type, and a plan gets the agreed one.
  const notes = reading && (asPlan ? mergedNotes(reading.notes) : [...(merge.notes ?? []), ...reading.remarks]);
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => suggestFocus(heading.current), [file]);

  function finish(): void {
    if (!reading) return;
    if (asPlan) checkImported({ file, options, data: reading });
    else if (replacement) replaceImported(reading, replacement);
    else addImported(reading);
  }

  return (
    <>
      <div class="panel-body" aria-busy={busy}>
        <h2 class="title" tabIndex={-1} ref={heading}>
          {file.name}
        </h2>
        <p class="lead" role="status">
          {busy
            ? t('import.reading')
            : reading &&
              t(asPlan ? 'plan.preview' : 'import.preview', {
                format: reading.format,
                summary: importSummary(reading),
              })}
        </p>
        {busy && <ReadingProgress />}
        {isMisfit && <Message>{text(about(file.name, say('register.only-stations')))}</Message>}
        {noFlight && <Message error>{t('check.no-flight')}</Message>}
        {unread > 0 && <Message error>{t('check.bad-rows', { count: unread })}</Message>}
        {refused && <Message error>{text(refused)}</Message>}
        {merge.summary && !busy && <p class="help">{t('elements.would-merge', { summary: merge.summary })}</p>}
        {reading?.satellites && !busy && <ElementSets satellites={reading.satellites} />}
        {reading?.patterns.slice(0, 1).map((pattern) => (
          <PatternChart key={pattern.id} pattern={pattern} />
        ))}
        {reading && !asPlan && destination.value && holdsOnlyStations(reading) && (
          <RegisterChoice data={reading} outcome={outcome} />
        )}
        {(reading || error) && <Choices asPlan={asPlan} reading={reading} given={options} change={change} />}
        {columnQuestions.map((question) => (
          <Message key={text(question.text)} error>
            {text(question.text)}
          </Message>
        ))}
        {reading?.table && (
          <Fold
            title={t('import.columns')}
            note={t('import.columns-read', {
              count: reading.table.fields.filter(({ columns }) => columns.length > 0).length,
            })}
            open={columnQuestions.length > 0}
          >
            <Columns table={reading.table} given={options} change={change} />
          </Fold>
        )}
        {reading && reading.badRowCount > 0 && (
          <>
            <h3>{t('import.rows-left-out', { count: reading.badRowCount })}</h3>
            <Notes
              notes={reading.badRows.map(({ message }) => ({ ...plain(message), severity: 'caution' }))}
              shown={3}
            />
            {reading.remarks.length > 0 && <h3>{t('import.notes')}</h3>}
          </>
        )}
        {/* The columns in use are shown above, by their labels. */}
        {notes && <NoteList notes={notes.filter(({ code }) => code !== 'table.columns')} />}
        {notes?.some(({ code }) => code === 'register.recalled') && (
          <Button onClick={() => readAgain(file, options, true)}>{t('register.forget')}</Button>
        )}
      </div>
      <footer class="panel-foot">
        <Button tone="primary" disabled={!ready} onClick={finish}>
          {t(asPlan ? 'plan.check-flight' : replacement?.previous ? 'register.do-replace' : 'import.add')}
        </Button>
        <Button onClick={closeImport}>{t('import.cancel')}</Button>
      </footer>
    </>
  );
}
