// Makes the files in data/. It needs GDAL. ROOT is where Debian's ferret-datasets, libmagics++-data,
// python-matplotlib-data, libgeonames-common, libtimezonemap-data and proj-data are installed or unpacked:
//   npx tsx scripts/make-data.ts [ROOT]
import { land } from './data/atlas.ts';
import { makeBasemap } from './data/basemap.ts';
import { makeCoast } from './data/coast.ts';
import { makeBorders } from './data/countries.ts';
import { makeDatums } from './data/datums.ts';
import { makeJacksboro, makeRelief } from './data/heights.ts';
import { makeLakes } from './data/lakes.ts';

const root = process.argv[2] ?? '/';
// The relief takes the levels of the lakes from their file.
makeLakes(root);
makeRelief(root);
makeJacksboro(root);
makeCoast(land('10m'));
makeBorders();
makeBasemap(root);
makeDatums(root);
