import { type Id, type Instant, RuleViolation, type SoftDeletable, type Versioned } from '../kernel/index.ts';

/** Anyone may join an open team, and ask to join an on-request one. A hidden team is known only to those in it. */
export const joiningModes = ['open', 'onRequest', 'hidden'] as const;

export interface Team extends Versioned, SoftDeletable {
  readonly id: Id;
  readonly name: string;
  readonly description: string | null;
  /** Null for a department. */
  readonly parentId: Id | null;
  readonly joining: (typeof joiningModes)[number];
  readonly createdAt: Instant;
  /** Set on the teams that the site keeps by itself. */
  readonly system?: string;
}

/** Checks a team against its place in the tree: two levels, and nothing visible under a hidden department. */
export function place(team: Team, parent: Team | undefined, subTeams: readonly Team[]): Team {
  if (parent && (parent.id === team.id || parent.parentId !== null || subTeams.length > 0)) {
    throw new RuleViolation('team.tooDeep', { field: 'parentId' });
  }
  const showsUnderHidden =
    team.joining === 'hidden' ? subTeams.some(({ joining }) => joining !== 'hidden') : parent?.joining === 'hidden';
  if (showsUnderHidden) throw new RuleViolation('team.visibleUnderHidden', { field: 'joining' });
  return team;
}
