/** Map files: airspace, zones and GeoPackage. */
export const mapFiles = {} as const;
