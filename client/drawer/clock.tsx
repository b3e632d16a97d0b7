import { Pause, Play, Satellite } from 'lucide-preact';
import type { VNode } from 'preact';
import { entry, moment } from '../../messages/values.ts';
import { DAY_MS, isoTime } from '../../study/text/times.ts';
import { moment as flightMoment } from '../state/flight.ts';
import { flightTimeMs, hasClock, orbiting, orbitTimeMs, setOrbitTime, stalest } from '../state/orbits.ts';
import { IconButton } from '../ui/buttons.tsx';
import { t, text } from '../words.ts';

const STEP_MS = 10_000;
/** A year passes through 2, 20 and 202 as it is typed, and SGP4 would work its way to each. */
const [FIRST_DAY, LAST_DAY] = ['1957-01-01', '2199-12-31'];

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
        min={FIRST_DAY}
        max={LAST_DAY}
        value={date}
        onInput={({ currentTarget: { value, valueAsNumber: dayMs } }) =>
          value >= FIRST_DAY && value <= LAST_DAY && setOrbitTime(dayMs + timeMs - midnightMs)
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
  const [timeMs, stale] = [orbitTimeMs.value, stalest.value];
  return (
    <fieldset class="orbit-clock" aria-label={t('orbits.clock')}>
      <Satellite size={16} />
      {flightTimeMs.value === undefined ? (
        <Controls timeMs={timeMs} />
      ) : (
        <span>{t('orbits.with-flight', { time: moment(isoTime(1000 * Math.round(timeMs / 1000))) })}</span>
      )}
      {flightMoment.value && flightTimeMs.value === undefined && <small>{t('orbits.undated')}</small>}
      {stale && <small class="stale">{t('orbits.stale', { name: entry(stale.id), days: stale.days })}</small>}
    </fieldset>
  );
}
