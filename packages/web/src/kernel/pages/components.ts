import type { Reader } from '../language/reader.ts';
import { type View, view } from './view.ts';

type Tone = 'primary' | 'green' | 'yellow' | 'red' | 'secondary';

/** A piece of text and how to show it. Grids and cards are made of these, so users' text never meets markup. */
export interface Cell {
  readonly text: string;
  readonly href?: string;
  readonly badge?: Tone;
  /** Puts the initials in front, or the picture at this address. */
  readonly avatar?: boolean | string;
  readonly muted?: boolean;
}

/** A link to someone, or with undefined a stand-in for someone who has been deleted. */
export function personCell({ t }: Reader, person: { readonly id: string; readonly name: string } | undefined): Cell {
  return person
    ? { text: person.name, href: `/people/${person.id}`, avatar: true }
    : { text: t('layout.formerMember'), muted: true };
}

/** A link to a team. The teams that the site keeps by itself are named in the reader's language. */
export function teamCell(
  { t }: Reader,
  team: { readonly id: string; readonly name: string; readonly system?: string | null },
): Cell {
  return { text: team.system ? t(`team.system.${team.system}`) : team.name, href: `/teams/${team.id}` };
}

export interface Action {
  /** `modal` opens a form over the page, and `post` acts in place. Without JavaScript both load a whole page. */
  readonly kind: 'link' | 'modal' | 'post';
  readonly label: string;
  readonly href: string;
  readonly icon?: string;
  readonly tone?: 'primary' | 'danger';
  /** Shows the icon alone. The label should then say which row it is for. */
  readonly iconOnly?: boolean;
  /** Lets the keyboard focus stay on the button when it is replaced in place. */
  readonly id?: string;
}

type MakeAction = (label: string, href: string, look?: Omit<Action, 'kind' | 'label' | 'href'>) => Action;

export const link: MakeAction = (label, href, look) => ({ kind: 'link', label, href, ...look });
export const modal: MakeAction = (label, href, look) => ({ kind: 'modal', label, href, ...look });
export const post: MakeAction = (label, href, look) => ({ kind: 'post', label, href, ...look });

/** For lists that are built with `permitted && item`. */
export type Maybe<Item> = Item | false | null | undefined;

export const present = <Item>(items: readonly Maybe<Item>[] = []): Item[] =>
  items.filter((item): item is Item => Boolean(item));

export interface ListItem {
  readonly lead?: Maybe<Action>;
  readonly title: Cell;
  readonly details?: readonly Maybe<Cell>[];
  readonly actions?: readonly Maybe<Action>[];
}

export const listCard: (model: {
  readonly title: string;
  readonly items: readonly ListItem[];
  /** Says what to do next when there are no items. */
  readonly empty: string;
  readonly actions?: readonly Maybe<Action>[];
  readonly more?: Maybe<Cell>;
}) => View = view('kernel/list-card');

export const factsCard: (model: {
  readonly text?: string | null;
  /** A fact with no cell is left out. */
  readonly facts: readonly (readonly [label: string, cell: Maybe<Cell>])[];
}) => View = view('kernel/facts-card');

/** Facts by field, each under the label that it has in a form. */
export const factsOf = (
  { t }: Reader,
  entity: string,
  cells: Readonly<Record<string, Maybe<Cell>>>,
): [string, Cell][] =>
  Object.entries(cells).flatMap(([name, cell]) => (cell ? [[t(`${entity}.field.${name}`), cell]] : []));

/** Markdown, as `prose` gives it. `actions` stand beside the title, and `buttons` under the text. */
export const proseCard: (model: {
  readonly title?: string;
  readonly prose: View;
  readonly actions?: readonly Maybe<Action>[];
  readonly buttons?: readonly Action[];
}) => View = view('kernel/prose-card');

export const alertCard: (model: { readonly text: string }) => View = view('kernel/alert-card');

/** Shows a secret for the only time, ready to copy. */
export const secretCard: (model: {
  readonly intro: string;
  readonly label: string;
  readonly secret: string;
  readonly back: string;
}) => View = view('kernel/secret-card');
