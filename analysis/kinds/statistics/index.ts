export async function run(): Promise<never> {
  throw new Error('Statistics are not computed yet.');
}

export const explain = run;
