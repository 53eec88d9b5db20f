export { type Access, allow, anyone, guard, members, orNotFound, when } from './access.ts';
export { type ApiRoute, api } from './api/route.ts';
export type { Field, Option } from './forms/field.ts';
export { confirmation, form } from './forms/form.ts';
export { codeOptions, currencyOptions, sortedOptions, timeZoneOptions } from './forms/options.ts';
export { choiceFilter } from './grid/filters.ts';
export { grid } from './grid/grid.ts';
export type { Reader } from './language/reader.ts';
export type { Picker, Reference, Subject } from './lookups.ts';
export type { Authenticate, Panel, WebModule } from './module.ts';
export {
  type Action,
  type Cell,
  factsCard,
  link,
  listCard,
  type Maybe,
  modal,
  personCell,
  post,
  secretCard,
} from './pages/components.ts';
export type { PageContext } from './pages/context.ts';
export { redirect } from './pages/outcome.ts';
export { action, type PageRoute, page } from './pages/route.ts';
export { type View, view } from './pages/view.ts';
