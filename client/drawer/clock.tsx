import { Pause, Play, Satellite } from 'lucide-preact';
import type { VNode } from 'preact';
import { moment } from '../../messages/values.ts';
import { DAY_MS, isoTime, LAST_TIME_MS } from '../../study/text/times.ts';
import { flightTimeMs, hasClock, orbiting, orbitTimeMs, setOrbitTime } from '../state/orbits.ts';
import { IconButton } from '../ui/buttons.tsx';
import { t, text } from '../words.ts';

const STEP_MS = 10_000;

function Controls({ timeMs }: { timeMs: number }): VNode {
  const midnightMs = DAY_MS * Math.floor(timeMs / DAY_MS);
  const [date, clock] = isoTime(timeMs).split('T');
  return (
    <>
      <IconButton
        icon={orbiting.value ? Pause : Play}
        label={t(orbiting.value ? 'drawer.pause' : 'orbits.play')}
        onClick={() => {
          orbiting.value = !orbiting.value;
        }}
      />
      <input
        type="date"
        aria-label={t('orbits.date')}
        max={isoTime(LAST_TIME_MS).slice(0, 10)}
        value={date}
        onInput={({ currentTarget: { valueAsNumber: dayMs } }) =>
          dayMs <= LAST_TIME_MS && setOrbitTime(dayMs + timeMs - midnightMs)
        }
      />
      <input
        type="range"
        aria-label={t('orbits.time')}
        aria-valuetext={text(moment(isoTime(timeMs)))}
        max={DAY_MS - STEP_MS}
        step={STEP_MS}
        value={timeMs - midnightMs}
        onInput={(event) => setOrbitTime(midnightMs + event.currentTarget.valueAsNumber)}
      />
      <time dateTime={isoTime(timeMs)}>{clock.slice(0, 8)} UTC</time>
    </>
  );
}

/** The moment at which the satellites are drawn. A dated flight on the timeline sets it. */
export function OrbitClock(): VNode | null {
  if (!hasClock.value) return null;
  const timeMs = orbitTimeMs.value;
  return (
    <fieldset class="orbit-clock" aria-label={t('orbits.clock')}>
      <Satellite size={16} />
      {flightTimeMs.value === undefined ? (
        <Controls timeMs={timeMs} />
      ) : (
        <span>{t('orbits.with-flight', { time: moment(isoTime(1000 * Math.round(timeMs / 1000))) })}</span>
      )}
    </fieldset>
  );
}
