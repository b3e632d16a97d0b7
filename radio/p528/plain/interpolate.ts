/** Reads a table of §14 or §15: linear between the rising `xs`, and level beyond their ends. */
export function interpolate(xs: number[], x: number, yAt: (index: number) => number): number {
  const above = xs.findIndex((node) => node > x);
  if (above === 0) return yAt(0);
  if (above < 0) return yAt(xs.length - 1);
  const share = (x - xs[above - 1]) / (xs[above] - xs[above - 1]);
  return (1 - share) * yAt(above - 1) + share * yAt(above);
}
