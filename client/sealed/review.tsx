import { CircleCheck, CircleX, FolderOpen, GitCompare, ShieldCheck } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Value } from '../../messages/values.ts';
import { attempt } from '../state/notices.ts';
import { createStudy } from '../state/studies.ts';
import { study } from '../state/study.ts';
import { Button, chooseFile } from '../ui/buttons.tsx';
import { Lines } from '../ui/lines.tsx';
import { Menu, MenuItem } from '../ui/menu.tsx';
import { TaskStatus } from '../ui/task.tsx';
import { t } from '../words.ts';
import { compare, comparing, type OpenFile, verify, verifying, wordsAbout } from './file.ts';

function Outcome({ same, text }: { same: boolean; text: string }): VNode {
  const Icon = same ? CircleCheck : CircleX;
  return (
    <p class="answer" data-passes={String(same)}>
      <Icon size={15} />
      {text}
    </p>
  );
}

/** What the other party does with a sealed file: verify it, compare it with another draft, or work on it. */
export function Review({ sealed }: { sealed: OpenFile }): VNode {
  const [verified, compared] = [verifying.state.value, comparing.state.value.reply];
  const words = wordsAbout(sealed.study);
  const all = (values: Value[]): string[] => values.map(words);
  const hasAgreement = study.value.analyses.some(({ kind }) => kind === 'agreement');
  return (
    <section class="review" aria-label={t('sealed.review')}>
      <h3>{t('sealed.review')}</h3>
      <div class="actions">
        <Button icon={ShieldCheck} disabled={verified.working} onClick={() => verify(sealed)}>
          {t('sealed.verify')}
        </Button>
        <Menu label={t('sealed.compare')} icon={GitCompare}>
          <MenuItem
            label={t('sealed.with-study')}
            help={hasAgreement ? study.value.name : t('sealed.no-agreement')}
            disabled={!hasAgreement}
            onClick={() => compare(sealed)}
          />
          <MenuItem label={t('sealed.with-file')} onClick={() => chooseFile((file) => compare(sealed, file))} />
        </Menu>
        <Button icon={FolderOpen} onClick={() => attempt(() => createStudy({ study: sealed.study }))}>
          {t('sealed.as-study')}
        </Button>
      </div>
      <TaskStatus task={verifying} doing={t('sealed.verifying')} words={words} />
      <div role="status" data-review="verify">
        {verified.reply && (
          <>
            <Outcome same={verified.reply.same} text={words(verified.reply.verdict)} />
            <Lines lines={all(verified.reply.differences.map(({ text }) => text))} />
          </>
        )}
      </div>
      <TaskStatus task={comparing} doing={t('sealed.comparing')} words={words} />
      <div role="status" data-review="compare">
        {compared && (
          <>
            <p class="help">{t('sealed.compared-with', { other: compared.other })}</p>
            <Outcome same={compared.same} text={words(compared.verdict)} />
            <Lines title={t('seal.terms')} lines={all(compared.terms)} />
            <Lines title={t('seal.zones')} lines={all(compared.zones)} />
            <Lines title={t('seal.labels')} lines={all(compared.labels)} />
          </>
        )}
      </div>
    </section>
  );
}
