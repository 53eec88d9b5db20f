import type { Action, Cell, Maybe } from './components.ts';
import type { View } from './view.ts';

export interface Screen {
  readonly title: string;
  readonly subtitle?: string;
  /** The address of a portrait to put before the title. */
  readonly picture?: string;
  readonly parent?: { readonly text: string; readonly href: string };
  readonly badges?: readonly Maybe<Cell>[];
  readonly actions?: readonly Maybe<Action>[];
  readonly main: readonly View[];
  readonly aside?: readonly View[];
  /** One slim card, as for a form. Only such a screen fits a modal. */
  readonly narrow?: boolean;
  /** The menu entry that it belongs under, if neither its address nor its parent's says. */
  readonly under?: string;
  readonly status?: number;
  /** Another site from which this page alone may show pictures, such as `https://tiles.example.org`. */
  readonly pictureOrigin?: string;
}

export interface Notice {
  readonly tone: 'success' | 'danger';
  readonly text: string;
}

export interface Redirect {
  readonly to: string;
  readonly notice?: Notice;
  /** Cookies to set, or with null to clear. */
  readonly cookies?: Readonly<Partial<Record<'session' | 'language' | 'theme' | 'visitor' | 'pending', string | null>>>;
}

/** The answer to a GET that is not a page. */
export interface Download {
  readonly file: {
    readonly type: string;
    /** With a name, the browser saves it. Without, it shows it. */
    readonly name?: string;
    readonly content: string | Uint8Array;
    /** The same for everyone, so it may be cached. */
    readonly isPublic?: boolean;
  };
}

/** What a page's handler gives back. It never touches the reply, so it is safe to run again after a fault. */
export type Outcome = Screen | Redirect | Download | { readonly fragment: View };

export function redirect(to: string, text?: string): Redirect {
  return text === undefined ? { to } : { to, notice: { tone: 'success', text } };
}
