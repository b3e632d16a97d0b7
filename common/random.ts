import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';

/** Gives numbers in 0 ≤ x < 1. */
export type Random = () => number;

function mixed(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/**
 * The streams of one purpose, by their numbers. Each depends on the seed, the purpose and its number alone, so neither
 * the order of the work nor a draw for another purpose can change it.
 */
export function streamsOf(seed: number, purpose: string): (index: number) => Random {
  const words = [1, 2, 3, 4].map((word) =>
    [...`${seed} ${purpose}`].reduce((hash, char) => mixed(hash + char.charCodeAt(0)), mixed(word)),
  );
  return (index) => {
    const generator = xoroshiro128plusFromState(words.map((word) => mixed(word + mixed(index ^ word))));
    return () => uniformFloat64(generator);
  };
}
