import type { Actor, Id, Instant } from '@guildhall/domain/kernel';
import type { Gazetteer } from './addresses/gazetteer.ts';
import type { ApiRoute } from './api/route.ts';
import type { AssetFiles } from './assets.ts';
import type { BulkAction, ListLink } from './grid/bulk-action.ts';
import type { Finder, Picker, Subject } from './lookups.ts';
import type { FirstStep, MenuEntry } from './navigation.ts';
import type { PageContext } from './pages/context.ts';
import type { PageRoute } from './pages/route.ts';
import type { View } from './pages/view.ts';

/** All that a domain adds to the site. */
export interface WebModule {
  readonly api?: readonly ApiRoute[];
  readonly pages?: readonly PageRoute[];
  readonly menu?: readonly MenuEntry[];
  /** Forms that everyone who is signed in can open from the foot of any page. They get that page as `back`. */
  readonly footer?: readonly { readonly label: string; readonly href: string }[];
  readonly panels?: readonly Panel[];
  readonly finders?: readonly Finder[];
  readonly firstSteps?: readonly FirstStep[];
  readonly bulkActions?: readonly BulkAction[];
  readonly listLinks?: readonly ListLink[];
  /** Search boxes that any form or grid can use, by name. */
  readonly pickers?: Readonly<Record<string, Picker>>;
  /** Styles and scripts for its own templates, which find each in `it.assetUrls`. */
  readonly assets?: AssetFiles;
  /** Other sites to which its forms redirect. Browsers are told to refuse any that no module lists. */
  readonly formTargets?: readonly string[];
  /** The places that address fields offer. One module has it. */
  readonly gazetteer?: Gazetteer;
  /** How to show this domain's records in the audit log, by subject type. */
  readonly subjects?: Readonly<Record<string, Subject>>;
}

/** A module under its domain's name, which groups its operations in the API. */
export interface Part extends WebModule {
  readonly name: string;
}

/** A card on another domain's page. That page offers a slot, and need not know who fills it. */
export interface Panel {
  readonly slot: string;
  readonly order: number;
  /** The calls to act that it shows, by the start of their topic. The home page then does not list them again. */
  readonly covers?: string;
  /** `id` is the record that the page is about. Undefined leaves the card out. */
  load(context: PageContext, id: Id): Promise<View | undefined>;
}

export interface Viewer {
  readonly actor: Actor;
  readonly credentialId: Id;
  readonly readOnly?: boolean | undefined;
  /** When they signed in. A token has no such moment. */
  readonly signedInAt?: Instant | undefined;
  readonly inBrowser?: boolean | undefined;
  /** They hold a role that needs a second factor, and have none yet. */
  readonly lacksFactor?: boolean;
}

/** Finds who sent a secret, in a cookie or as a bearer token. */
export type Authenticate = (secret: string) => Promise<Viewer | undefined>;
