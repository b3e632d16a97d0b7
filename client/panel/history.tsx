import { ArrowLeft, Bookmark, Clock } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Version } from '../../study/api.ts';
import { nameCurrent, namings, openVersion, showHistory, versionsOf } from '../state/history.ts';
import { attempt } from '../state/notices.ts';
import { saved } from '../state/saving.ts';
import { studyId } from '../state/study.ts';
import { formatMoment } from '../times.ts';
import { Message } from '../ui/blocks.tsx';
import { Button, IconButton } from '../ui/buttons.tsx';
import { usePage } from '../ui/pager.tsx';
import { useReply } from '../ui/use-reply.ts';
import { t, text } from '../words.ts';

const PAGE_ROWS = 12;

function NameForm(): VNode {
  const [name, setName] = useState('');
  function submit(event?: Event): void {
    event?.preventDefault();
    if (name.trim()) void attempt(() => nameCurrent(name).then(() => setName('')));
  }
  return (
    <form class="name-version" onSubmit={submit}>
      <input
        type="text"
        autocomplete="off"
        maxLength={1000}
        aria-label={t('history.name')}
        placeholder={t('history.name.prompt')}
        value={name}
        onInput={(event) => setName(event.currentTarget.value)}
      />
      <Button icon={Bookmark} disabled={!name.trim()} onClick={submit}>
        {t('history.name-it')}
      </Button>
    </form>
  );
}

function VersionList({
  title,
  versions,
  newest,
}: {
  title: string;
  versions: Version[];
  newest?: Version;
}): VNode | null {
  const { rows, pager } = usePage(versions, PAGE_ROWS);
  if (versions.length === 0) return null;
  return (
    <section class="list versions" aria-label={title}>
      <header>
        <h3>{title}</h3>
      </header>
      <ul>
        {rows.map((version) => {
          const { id, name, time, summary, more } = version;
          const others = summary.length + more - 1;
          const what = summary.length === 0 ? t('history.as-found') : text(summary[0]);
          return (
            <li class="row" key={id}>
              <button type="button" class="row-main" onClick={() => attempt(() => openVersion(version))}>
                {name === undefined ? <Clock size={16} /> : <Bookmark size={16} />}
                <span>
                  <span>{name ?? what}</span>
                  <small>
                    {formatMoment(time)}
                    {name === undefined && others > 0 && ` · ${t('page.and-more', { count: others })}`}
                    {version === newest && ` · ${t('history.current')}`}
                  </small>
                </span>
              </button>
            </li>
          );
        })}
      </ul>
      {pager}
    </section>
  );
}

export function History(): VNode {
  const id = studyId.value ?? '';
  const { reply = [], error } = useReply(
    (signal) => versionsOf(id, signal),
    [id, saved.value?.revision, namings.value],
  );
  return (
    <>
      <header class="panel-head">
        <IconButton icon={ArrowLeft} label={t('panel.back')} onClick={() => showHistory(false)} />
        <h2 class="title" tabIndex={-1}>
          {t('history.title')}
        </h2>
      </header>
      <div class="panel-body">
        <p class="lead">{t('history.lead')}</p>
        <NameForm />
        {error && <Message error>{text(error)}</Message>}
        <VersionList
          title={t('history.named')}
          versions={reply.filter(({ name }) => name !== undefined)}
          newest={reply[0]}
        />
        <VersionList title={t('history.all')} versions={reply} newest={reply[0]} />
      </div>
    </>
  );
}
