import { Crosshair, Mountain } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { messageOf } from '../../common/errors.ts';
import type { LatLon } from '../../common/geo.ts';
import type { HighestGroundReply, MastHeightReply } from '../../study/api.ts';
import type { Station } from '../../study/schema/study.ts';
import { call } from '../api.ts';
import { Field } from '../forms/field.tsx';
import { entryOptions } from '../forms/spec.ts';
import { tidyPlace, toPlace } from '../map/extent.ts';
import { announceEdit, changeStation } from '../state/entries.ts';
import { study } from '../state/study.ts';
import { tool } from '../state/tools.ts';
import { highlight } from '../state/view.ts';
import { Message, Warnings } from '../ui/blocks.tsx';
import { Button } from '../ui/buttons.tsx';
import { useReply } from '../ui/use-reply.ts';
import { formatPlace, formatQuantity } from '../units.ts';

const SEARCH_KM = 2;
const TARGET_HEIGHT_M = 300;

export function HighestGround({ station }: { station: Station }): VNode {
  const [radiusKm, setRadiusKm] = useState<number | undefined>(undefined);
  const [problem, setProblem] = useState<string | undefined>(undefined);

  async function move(): Promise<void> {
    try {
      const body = { lat: station.lat, lon: station.lon, radiusKm: radiusKm ?? SEARCH_KM };
      const { lat, lon, groundM } = await call<HighestGroundReply>('/tools/highest-ground', { body });
      changeStation(station.id, tidyPlace(lon, lat));
      setProblem(undefined);
      announceEdit(`Moved to ground at ${formatQuantity(Math.round(groundM), 'm')}.`);
    } catch (error) {
      setProblem(messageOf(error));
    }
  }

  return (
    <>
      <Field
        spec={{ key: 'radiusKm', label: 'Within', unit: 'km', fallback: SEARCH_KM, help: 'How far the site may move.' }}
        value={radiusKm}
        refusal={problem}
        onCommit={(value) => void setRadiusKm(value as number | undefined)}
      />
      <div class="actions">
        <Button icon={Mountain} onClick={move}>
          Move the site
        </Button>
      </div>
    </>
  );
}

export function MastHeight({ station }: { station: Station }): VNode {
  const [target, setTarget] = useState<LatLon | { track: string } | undefined>(undefined);
  const [heightM, setHeightM] = useState<number | undefined>(undefined);
  const place = target && 'lat' in target ? target : undefined;
  const { reply, error, pending } = useReply(
    (signal) => {
      const seen = place ? { ...place, heightM: heightM ?? TARGET_HEIGHT_M } : target;
      return (
        seen &&
        call<MastHeightReply>('/tools/mast-height', {
          body: { study: study.peek(), station: station.id, target: seen },
          signal,
        })
      );
    },
    [target, heightM, station.lat, station.lon, study.value.tracks],
    200,
  );
  const neededM = reply && reply.heightM !== null ? Math.ceil(reply.heightM * 10) / 10 : undefined;

  function pick(): void {
    tool.value = {
      label: 'Pick a point',
      hint: 'Click the point that the station must see.',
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
        spec={{
          key: 'track',
          label: 'To see',
          options: entryOptions(study.value.tracks),
          prompt: place ? formatPlace(place) : 'Choose a track…',
          help: 'All of a track, or a point picked on the map.',
        }}
        value={target && 'track' in target ? target.track : undefined}
        onCommit={(track) => void setTarget(typeof track === 'string' ? { track } : undefined)}
      />
      {place && (
        <Field
          spec={{
            key: 'heightM',
            label: 'Height of the point',
            unit: 'm',
            fallback: TARGET_HEIGHT_M,
            help: 'Above the ground there.',
          }}
          value={heightM}
          onCommit={(value) => void setHeightM(value as number | undefined)}
        />
      )}
      {error && <Message error>{error}</Message>}
      <p class="verdict" role="status">
        {target && pending && 'Working it out…'}
        {reply &&
          !pending &&
          (neededM === undefined ? 'No mast would do.' : `It needs a mast of ${formatQuantity(neededM, 'm')}.`)}
      </p>
      {reply && <Warnings warnings={reply.warnings} />}
      <div class="actions">
        <Button icon={Crosshair} onClick={pick}>
          Pick a point
        </Button>
        {neededM !== undefined && !pending && (
          <Button onClick={() => changeStation(station.id, { heightM: neededM, altitudeM: undefined })}>
            Use this mast
          </Button>
        )}
      </div>
    </>
  );
}
