import { Crosshair, Mountain } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { wordsOf } from '../../common/errors.ts';
import type { LatLon } from '../../common/geo.ts';
import { metres, say, type Value } from '../../messages/values.ts';
import type { HighestGroundReply, MastHeightReply, MastHeightRequest } from '../../study/api.ts';
import type { Station } from '../../study/schema/study.ts';
import { call } from '../api.ts';
import { Field } from '../forms/field.tsx';
import { entryOptions } from '../forms/options.ts';
import { field } from '../forms/spec.ts';
import { tidyPlace, toPlace } from '../map/extent.ts';
import { announceEdit } from '../state/announce.ts';
import { changeStation } from '../state/entries.ts';
import { terrainChanges } from '../state/runs.ts';
import { nameStudy } from '../state/saving.ts';
import { study } from '../state/study.ts';
import { tool } from '../state/tools.ts';
import { highlight } from '../state/view.ts';
import { Message, Notes } from '../ui/blocks.tsx';
import { Button } from '../ui/buttons.tsx';
import { useReply } from '../ui/use-reply.ts';
import { formatPlace } from '../units.ts';
import { t, text } from '../words.ts';

const SEARCH_KM = 2;
const TARGET_HEIGHT_M = 300;

export function HighestGround({ station }: { station: Station }): VNode {
  const [radiusKm, setRadiusKm] = useState<number | undefined>(undefined);
  const [problem, setProblem] = useState<Value | undefined>(undefined);

  async function move(): Promise<void> {
    try {
      const body = { lat: station.lat, lon: station.lon, radiusKm: radiusKm ?? SEARCH_KM };
      const { lat, lon, groundM } = await call<HighestGroundReply>('/tools/highest-ground', { body });
      changeStation(station.id, tidyPlace(lon, lat));
      setProblem(undefined);
      announceEdit(say('site-tools.moved', { height: metres(Math.round(groundM)) }));
    } catch (error) {
      setProblem(wordsOf(error));
    }
  }

  return (
    <>
      <Field
        spec={field('site.radiusKm', { key: 'radiusKm', unit: 'km', fallback: SEARCH_KM })}
        value={radiusKm}
        refusal={problem}
        onCommit={(value) => void setRadiusKm(value as number | undefined)}
      />
      <div class="actions">
        <Button icon={Mountain} onClick={move}>
          {t('site-tools.move')}
        </Button>
      </div>
    </>
  );
}

async function mastHeight(
  { id }: Station,
  target: MastHeightRequest['target'],
  signal: AbortSignal,
): Promise<MastHeightReply> {
  return call('/tools/mast-height', { body: { saved: await nameStudy(), station: id, target }, signal });
}

export function MastHeight({ station }: { station: Station }): VNode {
  const [target, setTarget] = useState<LatLon | { track: string } | undefined>(undefined);
  const [heightM, setHeightM] = useState<number | undefined>(undefined);
  const place = target && 'lat' in target ? target : undefined;
  const { reply, error, pending } = useReply(
    (signal) => {
      const seen = place ? { ...place, heightM: heightM ?? TARGET_HEIGHT_M } : target;
      return seen && mastHeight(station, seen, signal);
    },
    [target, heightM, station.lat, station.lon, study.value.tracks, terrainChanges.value],
    200,
  );
  const neededM = reply && reply.heightM !== null ? Math.ceil(reply.heightM * 10) / 10 : undefined;

  function pick(): void {
    tool.value = {
      label: say('site-tools.pick'),
      hint: say('site-tools.pick.hint'),
      icon: Crosshair,
      shape: 'point',
      finish([position]) {
        highlight.value = toPlace(position);
        setTarget(toPlace(position));
      },
    };
  }

  return (
    <>
      <Field
        spec={field('site.track', {
          key: 'track',
          options: entryOptions(study.value.tracks),
          prompt: place ? formatPlace(place) : say('blank.choose-track'),
        })}
        value={target && 'track' in target ? target.track : undefined}
        onCommit={(track) => void setTarget(typeof track === 'string' ? { track } : undefined)}
      />
      {place && (
        <Field
          spec={field('site.heightM', { key: 'heightM', unit: 'm', fallback: TARGET_HEIGHT_M })}
          value={heightM}
          onCommit={(value) => void setHeightM(value as number | undefined)}
        />
      )}
      {error && <Message error>{text(error)}</Message>}
      <p class="verdict" role="status">
        {target && pending && t('progress.doing', { stage: say('progress.working') })}
        {reply &&
          !pending &&
          (neededM === undefined ? t('site-tools.no-mast') : t('site-tools.needs', { height: metres(neededM) }))}
      </p>
      {reply && <Notes notes={reply.notes} />}
      <div class="actions">
        <Button icon={Crosshair} onClick={pick}>
          {t('site-tools.pick')}
        </Button>
        {neededM !== undefined && !pending && (
          <Button onClick={() => changeStation(station.id, { heightM: neededM, altitudeM: undefined })}>
            {t('site-tools.use')}
          </Button>
        )}
      </div>
    </>
  );
}
