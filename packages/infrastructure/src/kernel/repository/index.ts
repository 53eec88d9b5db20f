export { appendOnly, instant, version } from './columns.ts';
export {
  alphabetical,
  concealing,
  folded,
  forTeamsOrAll,
  inText,
  inTrigrams,
  letterPairs,
  oneOf,
} from './conditions.ts';
export { type EntityOf, type Stored, type TableRepository, tableRepository } from './table-repository.ts';
