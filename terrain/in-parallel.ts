/** Maps `items` in order, `limit` at a time. The first failure ends it. */
export async function inParallel<Item, Output>(
  items: readonly Item[],
  limit: number,
  work: (item: Item) => Promise<Output>,
): Promise<Output[]> {
  const outputs: Output[] = [];
  let next = 0;
  const lane = async (): Promise<void> => {
    while (next < items.length) {
      const i = next++;
      outputs[i] = await work(items[i]);
    }
  };
  await Promise.all(Array.from({ length: limit }, lane)).finally(() => {
    next = items.length;
  });
  return outputs;
}
