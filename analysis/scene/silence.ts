import { markOf } from '../../radio/search.ts';
import type { Track } from '../../study/schema/track.ts';
import type { Route } from '../../study/track/route.ts';
import { isSilent, type Stretch, silencesOf } from '../../study/track/silence.ts';

/** A sample this far inside each end of a stretch pins down when the radios go off and on. */
const JUST_INSIDE_KM = 0.001;
/** Going from a distance to a time and back moves a place by less than this. */
const ROUNDING_KM = 1e-7;

/** Where on its route an aircraft's radios are off. */
export class Silence {
  readonly stretches: Stretch[];
  /** Where the radios go off or come on. They work at each. */
  readonly endsKm: number[];
  /** The marks of those, and one just inside each. */
  readonly marks: number[];

  constructor(track: Track, { alongKm, lengthKm }: Route) {
    this.stretches = silencesOf(track, lengthKm);
    this.endsKm = this.stretches.flatMap(({ fromKm, toKm }) => [fromKm, toKm]).filter((km) => km > 0 && km <= lengthKm);
    const insideKm = this.stretches.flatMap(({ fromKm, toKm }) => {
      const stepKm = Math.min(JUST_INSIDE_KM, (toKm - fromKm) / 3);
      return [fromKm + stepKm, toKm - stepKm];
    });
    this.marks = [...this.endsKm, ...insideKm].map((km) => markOf(alongKm, km));
  }

  /** A distance, put on the end of a stretch if only rounding parts the two. */
  snapped(alongKm: number): number {
    return this.endsKm.find((endKm) => Math.abs(endKm - alongKm) < ROUNDING_KM) ?? alongKm;
  }

  /** The runs of a flight's samples in which its radios are on. */
  runsBetween<Sample extends { alongKm: number }>(samples: Sample[]): Sample[][] {
    const runs: Sample[][] = [[]];
    for (const sample of samples) {
      if (isSilent({ silent: this.stretches }, sample.alongKm)) runs.push([]);
      else runs[runs.length - 1].push(sample);
    }
    return runs.filter((run) => run.length > 0);
  }
}
