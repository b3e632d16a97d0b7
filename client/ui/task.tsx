import type { VNode } from 'preact';
import type { Value } from '../../messages/values.ts';
import type { Task } from '../state/task.ts';
import { t, text } from '../words.ts';
import { Message } from './blocks.tsx';
import { Button } from './buttons.tsx';

interface TaskStatusProps {
  task: Task<unknown>;
  doing: string;
  /** Offered once it was cancelled or has failed, where no other button starts it. */
  again?: () => void;
  words?: (value: Value) => string;
}

/** That work is going on, with a way to stop it, or why it gave no answer. */
export function TaskStatus({ task, doing, again, words = text }: TaskStatusProps): VNode {
  const { working, cancelled, error } = task.state.value;
  return (
    <>
      <div class={working || cancelled ? 'task' : undefined}>
        <span role="status">{working ? doing : cancelled && t('progress.cancelled')}</span>
        {working && <Button onClick={() => task.cancel()}>{t('import.cancel')}</Button>}
        {working && <progress aria-label={t('progress.name')} />}
        {again && cancelled && <Button onClick={again}>{t('sealed.again')}</Button>}
      </div>
      {error && <Message error>{words(error)}</Message>}
      {again && error && <Button onClick={again}>{t('sealed.again')}</Button>}
    </>
  );
}
