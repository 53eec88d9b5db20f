export { appendOnly, instant, version } from './columns.ts';
export { alphabetical, concealing, folded, inText, inTrigrams, letterPairs, oneOf } from './conditions.ts';
export { type EntityOf, type Stored, type TableRepository, tableRepository } from './table-repository.ts';
