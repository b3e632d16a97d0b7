import { Plus } from 'lucide-preact';
import type { VNode } from 'preact';
import { entry } from '../../messages/values.ts';
import { type Aircraft, addServer, unusedServers } from '../state/servers.ts';
import { study } from '../state/study.ts';
import { t, text } from '../words.ts';
import { Button } from './buttons.tsx';

/** The GDTs that could serve an aircraft and do not, each a click away from doing so. */
export function UnusedServers({ aircraft }: { aircraft: Aircraft }): VNode | null {
  const ids = unusedServers(study.value, aircraft);
  if (ids.length === 0) return null;
  const title = t('servers.unused', { flight: entry(aircraft.id) });
  return (
    <section aria-label={title}>
      <p class="help">{title}</p>
      <div class="actions">
        {ids.map((id) => (
          <Button key={id} icon={Plus} onClick={() => addServer(aircraft.id, id)}>
            <span class="clip">{text(entry(id))}</span>
          </Button>
        ))}
      </div>
    </section>
  );
}
