import type { Language } from '../../messages/languages.ts';
import { mergedNotes } from '../../messages/notes.ts';
import { allOf, joined, say } from '../../messages/values.ts';
import type { Wording } from '../../messages/wording.ts';
import { styleOf } from '../../study/layers.ts';
import { namesIn } from '../../study/names.ts';
import type { MissionCheck, Sealed } from '../../study/results/agreement.ts';
import { drawStudy } from '../export/entries.ts';
import { type Content, markup } from '../export/markup.ts';
import type { SealedFile } from '../seal/file.ts';
import { places } from './annex.ts';
import type { ReportInput } from './input.ts';
import { map } from './map.ts';
import { credits } from './method.ts';
import { page, penFor, type Section } from './page.ts';
import { partyName } from './parties.ts';

export interface NotificationInput extends Pick<ReportInput, 'borders'> {
  sealed: Sealed & Partial<Pick<SealedFile, 'terrainSources'>>;
  /** A go. */
  check: MissionCheck;
  wording: Wording;
  secondLang?: Language;
}

/** The sheet that tells the neighbours of one mission under an agreement. */
export async function toNotification({
  sealed,
  check,
  wording,
  secondLang,
  borders,
}: NotificationInput): Promise<string> {
  const { study, seal, features, terrainSources = [] } = sealed;
  const { plan, matches, tables, provisos } = check;
  const [own, agreed] = [namesIn(plan), namesIn(study)];
  const pen = await penFor(wording.with({ names: (reference) => own(reference) ?? agreed(reference) }), secondLang);
  const [times, emissions, located] = ['times', 'emissions', 'places'].map((id) =>
    tables.find((table) => table.id === id),
  );
  const abroad = seal.parties.filter((code) => code !== study.administration);
  const shapes = drawStudy(plan, pen.wordings[0]).shapes.filter(({ properties }) =>
    matches.some(({ id }) => id === properties.id),
  );
  const outlines = features
    .filter(({ properties }) => properties.layer === 'outline')
    .map((feature) => ({ ...feature, style: styleOf(feature, features), title: feature.properties.layer }));
  const notes = mergedNotes(check.notes);
  const agreement: Content = pen.fields([
    [say('sheet.from'), partyName(study, { code: study.administration ?? '' })],
    [
      say('sheet.to'),
      abroad.length > 0 ? allOf(abroad.map((code) => partyName(study, { code }))) : say('report.nobody'),
    ],
    [say('sheet.agreement'), joined([study.agreement?.reference ?? '', study.name], ' · ')],
    [say('seal.digest'), () => markup`<code>${seal.digest}</code>`],
    [say('report.purpose'), plan.agreement?.purpose ?? study.agreement?.purpose ?? ''],
    [say('report.contact'), plan.agreement?.contact ?? study.agreement?.contact ?? ''],
  ]);
  const sections: Section[] = [
    [say('sheet.agreement'), agreement],
    [
      say('report.result'),
      [
        pen.block('p', check.verdict, 'verdict'),
        provisos.length > 0 && [pen.block('p', say('sheet.provisos')), pen.list(provisos)],
      ],
    ],
    [
      say('sheet.mission'),
      [
        times && pen.table({ ...times, title: undefined }, Infinity),
        emissions && pen.table(emissions, Infinity),
        places(located, pen),
      ],
    ],
    [
      say('report.map'),
      [
        map({ study, borders }, { shapes: [...outlines, ...shapes], framed: [...outlines, ...shapes], gaps: [] }, pen),
        credits(terrainSources),
      ],
    ],
    [say('report.notes'), notes.length > 0 && pen.notes(notes, false)],
  ];
  return page({ name: plan.name, title: say('sheet.title'), subtitle: plan.name, notes, sections }, pen);
}
