import { type Id, patch, RuleViolation, type Versioned } from '../kernel/index.ts';

export interface Link {
  readonly label: string;
  readonly url: string;
}

export interface TeamPageFields {
  /** Markdown. */
  readonly body: string;
  readonly buttons: readonly Link[];
  /** For the team's own people, even if the page is public. */
  readonly resources: readonly Link[];
  readonly isPublic: boolean;
}

export interface TeamPage extends TeamPageFields, Versioned {
  readonly teamId: Id;
}

interface Standing {
  readonly parentId: Id | null;
  readonly joining: string;
  readonly system?: string;
}

export const mayBePublic = ({ parentId, joining, system }: Standing): boolean =>
  parentId === null && joining !== 'hidden' && !system;

/** What a team has until its page is first saved. */
export const blankPage = (teamId: Id): TeamPage => ({
  teamId,
  body: '',
  buttons: [],
  resources: [],
  isPublic: false,
  version: 0,
});

export function edit(page: TeamPage, changes: Partial<TeamPageFields>, team: Standing): TeamPage {
  if (changes.isPublic && !mayBePublic(team)) throw new RuleViolation('teamPage.cannotBePublic', { field: 'isPublic' });
  return patch(page, changes);
}
