import { ArrowLeft, Scan, Stamp, X } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { allOf, country, say } from '../../messages/values.ts';
import { suggestFocus } from '../focus.ts';
import { openingBounds } from '../map/extent.ts';
import { study } from '../state/study.ts';
import { lookAt, sealedShown } from '../state/view.ts';
import { Facts, Message } from '../ui/blocks.tsx';
import { IconButton } from '../ui/buttons.tsx';
import { Digest } from '../ui/digest.tsx';
import { TaskStatus } from '../ui/task.tsx';
import { t } from '../words.ts';
import { MissionCheckView } from './check.tsx';
import {
  closeSealed,
  frameSealed,
  type OpenFile,
  opened,
  opening,
  openSealed,
  sealedFile,
  showSealed,
  wordsAbout,
} from './file.ts';
import { planFeatures } from './plan.ts';
import { Review } from './review.tsx';

function Opened({ sealed }: { sealed: OpenFile }): VNode {
  const { seal, altered, study: own } = sealed;
  const words = wordsAbout(own);
  const { reference, period, hours } = own.agreement ?? {};
  const stated = [
    { label: say('form.agreement.reference'), value: reference ?? '' },
    { label: say('form.agreement.period'), value: period ?? '' },
    { label: say('form.agreement.hours'), value: hours ?? '' },
    { label: say('sealed.file'), value: sealed.upload.name },
  ];
  return (
    <>
      <p class="lead">{words(say('sealed.parties', { parties: allOf(seal.parties.map((code) => country(code))) }))}</p>
      {altered.length > 0 && (
        <Message error>{[say('sealed.altered'), ...altered, say('check.get-original')].map(words).join('\n')}</Message>
      )}
      {!seal.fit && <Message>{t('check.annex-unfit')}</Message>}
      {altered.length === 0 && <MissionCheckView sealed={sealed} />}
      <Review sealed={sealed} />
      <Facts facts={stated.filter(({ value }) => value !== '')} />
      <Digest digest={seal.digest} />
    </>
  );
}

function backToStudy(): void {
  sealedShown.value = false;
  lookAt.value = { bounds: openingBounds(study.peek()) };
}

export function SealedView({ file }: { file: File }): VNode {
  const sealed = opened.value;
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => suggestFocus(heading.current), [file]);
  return (
    <>
      <header class="panel-head">
        <IconButton icon={ArrowLeft} label={t('panel.back')} onClick={backToStudy} />
        <h2 class="title" tabIndex={-1} ref={heading}>
          {sealed?.study.name ?? file.name}
        </h2>
        {sealed && (
          <IconButton
            icon={Scan}
            label={t('panel.show-all')}
            onClick={() => frameSealed([...sealed.features, ...planFeatures.peek()])}
          />
        )}
        <IconButton
          icon={X}
          label={t('sealed.close')}
          onClick={() => {
            backToStudy();
            closeSealed();
          }}
        />
      </header>
      <div class="panel-body sealed">
        <TaskStatus task={opening} doing={t('import.reading')} again={() => openSealed(file)} />
        {sealed && <Opened sealed={sealed} />}
      </div>
    </>
  );
}

/** In the overview, the way back to a sealed file that was put aside. */
export function SealedRow(): VNode | null {
  const file = sealedFile.value;
  if (!file) return null;
  return (
    <div class="row">
      <button type="button" class="row-main" onClick={showSealed}>
        <Stamp size={16} />
        <span>
          {t('sealed.title')}
          <small class="clip">{file.name}</small>
        </span>
      </button>
      <IconButton icon={X} label={t('sealed.close')} onClick={closeSealed} />
    </div>
  );
}
