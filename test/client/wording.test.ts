import { expect, test } from 'vitest';
import { byGravity, withLabels } from '../../client/wording.ts';

test('the gravest warning comes first, and the routine ones last', () => {
  const routine = 'The terrain (srtm3) is a surface model.';
  const particular = 'The boundary of "plot" crosses itself.';
  const cutOff = 'The zone is cut off by the radius of 5 km.';
  const unfit = 'The result is a first look and not fit for coordination.';
  expect(byGravity([routine, particular, cutOff, unfit, cutOff])).toEqual([unfit, cutOff, particular, routine]);
});

test('fields and flags are named by their labels, but a name in quotes is left alone', () => {
  expect(withLabels('Raise or remove radiusKm.')).toBe('Raise or remove “Radius”.');
  expect(withLabels('Track "radiusKm": change it with --type.')).toBe(
    'Track "radiusKm": change it with “Type of terminal”.',
  );
});
