// Makes the files in data/. ROOT is where Debian's ferret-datasets and python-matplotlib-data are unpacked:
//   npx tsx scripts/make-data.ts [ROOT]
import { land } from './data/atlas.ts';
import { makeCoast } from './data/coast.ts';
import { makeJacksboro, makeRelief } from './data/heights.ts';

const root = process.argv[2] ?? '/';
makeRelief(root);
makeJacksboro(root);
makeCoast(land('10m'));
