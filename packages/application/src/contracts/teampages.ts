import type { Id } from '@guildhall/domain/kernel';
import { z } from 'zod';
import { type ActorId, field, type Guarded, type HoldsPersonalData } from '../kernel/index.ts';

const link = z.strictObject({
  label: field.line(100).min(1),
  url: field
    .line(2000)
    .refine((url) => /^(https?:\/\/|mailto:|tel:|\/(?![/\\]))\S+$/i.test(url), 'teamPage.badUrl')
    .describe('A web, mail or phone address, or a path on this site.'),
});

const pageFields = z.strictObject({
  body: field.text(20_000).describe('Markdown.'),
  buttons: z.array(link).max(3).readonly(),
  resources: z.array(link).max(50).readonly().describe("Shown only to the team's own people and those who manage it."),
  isPublic: z.boolean().describe('Only for a department that is not hidden.'),
});
export const teamPageChanges = field.changesTo(pageFields);
export const teamPage = z.object({
  teamId: field.id,
  ...pageFields.shape,
  version: z.int().describe('0 until it is first saved.'),
});
export type TeamPage = z.output<typeof teamPage>;

export const publicTeam = z.object({ id: field.id, name: z.string() });
export type PublicTeam = z.output<typeof publicTeam>;

/** All that a visitor learns of a team. */
export const publicPage = publicTeam.extend({
  body: pageFields.shape.body,
  buttons: pageFields.shape.buttons,
  coordinators: z.array(z.object({ name: z.string(), pictureId: field.id.nullable() })).readonly(),
});
export type PublicPage = z.output<typeof publicPage>;

export interface TeamPagesService extends HoldsPersonalData {
  get(teamId: Id): Promise<TeamPage>;
  update(actorId: ActorId, teamId: Id, changes: z.input<typeof teamPageChanges>): Promise<TeamPage>;
  publicTeams(): Promise<readonly PublicTeam[]>;
  /** Throws `NotFound` unless the page is public, and its team may have such a one now. */
  getPublic(teamId: Id): Promise<PublicPage>;
  /** The picture of one of a public page's coordinators: a square WebP, in base64. */
  publicPicture(teamId: Id, pictureId: Id): Promise<string>;
}

export type GuardedTeamPages = Guarded<
  TeamPagesService,
  Pick<TeamPagesService, 'get'>,
  'publicTeams' | 'getPublic' | 'publicPicture'
>;
