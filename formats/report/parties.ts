/** The sections that say who asks, of whom, and where they sign. */
import { concerning, type Note, note, onStudy } from '../../messages/notes.ts';
import { about, allOf, country, joined, moment, say, type Value } from '../../messages/values.ts';
import type { ResultData } from '../../study/results/result.ts';
import type { Study } from '../../study/schema/study.ts';
import { type Content, markup } from '../export/markup.ts';
import type { Pen } from './pen.ts';

export interface Administration {
  code: string;
  name?: string;
}

/** The study holds free text, and only what is plainly a day is written the reader's way. */
function day(text: string): Value {
  return /^\d{4}-\d\d-\d\d$/.test(text) ? moment(text) : text;
}

/** With the authority that signs for it, where the study names one. */
export function partyName({ agreement }: Study, { code, name }: Administration): Value {
  const party = say('report.party', { name: country(code, name), code });
  const authority = agreement?.parties?.find(({ administration }) => administration === code)?.authority;
  return authority ? about(party, authority) : party;
}

/** Those that a zone touches or in which a trigger is exceeded; undefined if none of the results looks abroad. */
export function affectedBy({ administration }: Study, results: ResultData[]): Administration[] | undefined {
  const looking = results.filter(({ kind }) => kind === 'zone' || kind === 'trigger');
  const found = looking.flatMap(({ details, tables }): Administration[] =>
    details?.kind === 'zone'
      ? details.administrations
      : (tables?.[0]?.rows ?? []).flatMap((row) =>
          row.verdict === 'exceeded' ? { code: String(row.administration) } : [],
        ),
  );
  const abroad = found.filter(
    ({ code }, i) => code !== administration && found.findIndex((one) => one.code === code) === i,
  );
  return looking.length > 0 ? abroad : undefined;
}

export function partyNotes({ administration }: Study): Note[] {
  return administration ? [] : [concerning(note('caution', 'report.no-home'), onStudy('administration'))];
}

export function request(study: Study, affected: Administration[] | undefined, pen: Pen): Content {
  const { agreement, administration: code } = study;
  const { reference = '', date = '', action, purpose = '', period = '', hours = '' } = agreement ?? {};
  const others = affected?.map((one) => partyName(study, one));
  return pen.fields([
    [say('report.requesting'), code ? partyName(study, { code }) : ''],
    [say('report.affected'), others?.length === 0 ? say('report.nobody') : allOf(others ?? [])],
    [say('report.reference'), reference],
    [say('report.date'), day(date)],
    [say('report.action'), action ? say('report.action-is', { action }) : ''],
    [say('report.purpose'), purpose],
    [say('report.period'), period],
    [say('report.hours'), hours],
  ]);
}

export function contact({ agreement }: Study, pen: Pen): Content {
  return pen.fields([
    [say('report.contact'), agreement?.contact ?? ''],
    [say('report.reply-by'), day(agreement?.replyBy ?? '')],
  ]);
}

/** A block for the requesting administration, and one for each that is to answer. */
export function reply(study: Study, affected: Administration[] | undefined, pen: Pen): Content {
  const answers = [say('report.agreed'), say('report.agreed-if'), say('report.refused')];
  const lines = [say('report.sign-name'), say('report.sign-date'), say('report.sign-here')];
  const block = (role: Value, party: Administration | undefined, answering: boolean): Content =>
    markup`<div class="keep">${pen.block('h3', joined([role, party ? partyName(study, party) : ''], ' — '))}
${answering && markup`<div class="answers">${answers.map((answer) => markup`<p>☐&nbsp;${pen.stacked(answer)}</p>`)}</div>`}
<div class="signatures">${lines.map((line) => markup`<p>${pen.stacked(line)}</p>`)}</div></div>`;
  const { administration: code } = study;
  return [
    block(say('report.sign-requesting'), code ? { code } : undefined, false),
    (affected ?? [undefined]).map((party) => block(say('report.sign-affected'), party, true)),
  ];
}
