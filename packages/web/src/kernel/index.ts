export {
  type Access,
  allow,
  allowTeam,
  anyone,
  entering,
  fresh,
  guard,
  members,
  orNotFound,
  ownGuard,
  signedIn,
  when,
} from './access.ts';
export { regionLookup } from './addresses/controls.ts';
export { addressFormat, addressLines, type Gazetteer } from './addresses/gazetteer.ts';
export { type ApiRoute, api } from './api/route.ts';
export { assetUrl } from './assets.ts';
export type { Fields, Look, Option } from './forms/field.ts';
export { confirmation, form } from './forms/form.ts';
export { codeOptions, currencyOptions, keeping, sortedOptions, teamOptions, timeZoneOptions } from './forms/options.ts';
export { bulkBodyBytes } from './grid/bulk.ts';
export { admitted, type BulkAction, deletingAndRestoring, type EachRow } from './grid/bulk-action.ts';
export { conditionFilters, criteriaIn, labelText } from './grid/criteria.ts';
export type { Filter } from './grid/filters.ts';
export { choiceFilter } from './grid/filters.ts';
export { grid } from './grid/grid.ts';
export { type Paging, pagingOf } from './grid/paging.ts';
export { speaker } from './language/phrases.ts';
export type { Reader } from './language/reader.ts';
export { readerFor, translate } from './language/readers.ts';
export type { Finder, Picker, Reference, Subject } from './lookups.ts';
export { prose } from './markdown/prose.ts';
export type { Panel, WebModule } from './module.ts';
export { barChart } from './pages/chart.ts';
export {
  type Action,
  alertCard,
  type Cell,
  factsCard,
  factsOf,
  link,
  listCard,
  type Maybe,
  modal,
  personCell,
  post,
  proseCard,
  secretCard,
  teamCell,
} from './pages/components.ts';
export { type PageContext, textOf } from './pages/context.ts';
export { enter } from './pages/enter.ts';
export { openEntries } from './pages/menu.ts';
export { type Outcome, redirect } from './pages/outcome.ts';
export { action, type PageRoute, page } from './pages/route.ts';
export { renderAlone } from './pages/templates.ts';
export { valueText } from './pages/values.ts';
export { urgent, type View, view } from './pages/view.ts';
export { parseQuery } from './query-string.ts';
export { deletion, historyApi, restoration } from './records.ts';
