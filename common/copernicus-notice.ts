/** What Article 6 of the Copernicus DEM licence asks of anything that is made from the data and passed on. */

interface Credited {
  credit?: string;
}

const PRODUCT = /\bCopernicus WorldDEM\S+/;

/** The notice of liability that goes with a source's credit, in the licence's own words. None for other sources. */
export function liabilityOf({ credit = '' }: Credited): string | undefined {
  const product = PRODUCT.exec(credit)?.[0];
  return (
    product &&
    `The organisations in charge of the Copernicus programme by law or by delegation do not incur any liability for any use of the ${product}.`
  );
}

/** The credit and the notice of each source whose licence asks for them. */
export function noticesOf(sources: readonly Credited[]): string[] {
  return [
    ...new Set(sources.flatMap((source) => (liabilityOf(source) ? `${source.credit}. ${liabilityOf(source)}` : []))),
  ];
}
