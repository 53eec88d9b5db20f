import type { Id } from '@guildhall/domain/kernel';
import {
  accountStates,
  causes,
  chores,
  driveIdIn,
  kinds,
  levels,
  modes,
  protections,
  shapes,
  steps,
} from '@guildhall/domain/workspace';
import { z } from 'zod';
import { type ActorId, field, type Guarded, type HoldsPersonalData, listQuery, type Page } from '../kernel/index.ts';

const problem = z.object({ cause: z.enum(causes), detail: z.string().describe("Google's status and reason.") });
const address = field.email.toLowerCase();

export const keyFileBytes: number = 1024 * 1024;

export const credentials = z.strictObject({
  keyFile: field.file(keyFileBytes).optional().describe("The service account's JSON key. Leave it out to keep it."),
  administrator: address.describe('The Workspace administrator whom it acts for, by domain-wide delegation.'),
});

export const modeChoice = z.strictObject({ groupMode: z.enum(modes), driveMode: z.enum(modes) });

export const status = z.object({
  connection: z
    .object({
      serviceAccount: z.string(),
      administrator: z.string(),
      readable: z.boolean().describe("False if the site's secret key has changed."),
      ...modeChoice.shape,
    })
    .nullable(),
  runs: z
    .array(
      z.object({
        id: z.enum(chores),
        at: field.instant,
        count: z.int(),
        failures: z.int(),
        problem: problem.nullable(),
      }),
    )
    .readonly(),
  failed: z.int().describe('Groups, folders and new accounts that have been given up on.'),
  drifted: z.int().describe('Groups and folders whose settings have changed.'),
  requests: z.int().describe('Links that wait for approval.'),
  leftBehind: z.int().describe('Active accounts of people who are suspended or deleted.'),
});
export type Status = z.output<typeof status>;

export const apis = ['groups', 'groupSettings', 'accounts', 'drive', 'activity'] as const;
export const testResult = z.object({ api: z.enum(apis), problem: problem.nullable() });

export const groupLink = z.strictObject({ group: address });
export const driveLink = z.strictObject({
  item: field
    .line(500)
    .min(1)
    .refine((text) => text === '' || driveIdIn(text) !== undefined, 'workspace.notDriveAddress')
    .describe('The address or id of a shared drive, or of a folder or file in one.'),
  level: z.enum(levels),
});
export type NewLink = z.input<typeof groupLink> | z.input<typeof driveLink>;

const target = z.object({
  id: field.id,
  shape: z.enum(shapes),
  reference: z.string().describe("Google's id."),
  name: z.string(),
  address: z.string().nullable(),
});

export const link = z.object({
  id: field.id,
  teamId: field.id,
  kind: z.enum(kinds),
  asked: z.string(),
  level: z.enum(levels).nullable(),
  resource: target.extend({ problem: problem.nullable() }).nullable().describe('Null while it waits for approval.'),
});
export type TeamLink = z.output<typeof link>;

const drift = z.array(z.object({ setting: z.string(), expected: z.string(), found: z.string() })).readonly();

export const resource = target.extend({
  links: z.array(link.pick({ id: true, teamId: true, level: true })).readonly(),
  missing: z.int(),
  extra: z.int(),
  skipped: z.int().describe('People whose address Google has rejected.'),
  drift,
  comparedAt: field.instant.nullable(),
  problem: problem.nullable(),
  outbox: z.object({ attempts: z.int(), dueAt: field.instant.nullable().describe('Null if given up on.') }).nullable(),
});
export type LinkedResource = z.output<typeof resource>;

/** `search` looks in the name and the address. */
export const resourceQuery = listQuery(['name']).extend({ shape: z.enum(shapes).optional() });

export const preview = z.object({
  differences: z
    .array(
      z.object({
        step: z.enum(steps).describe('`skip` is a rejected address. `keep` is someone who is never removed.'),
        personId: field.id.nullable(),
        address: z.string().nullable(),
        level: z.enum(levels).nullable(),
        protection: z.enum(protections).nullable(),
      }),
    )
    .readonly(),
  removals: z.string().describe('Stands for those who would be removed or lowered.'),
  drift,
  settingsProblem: problem.nullable().describe('Set if the settings could not be read.'),
});
export type Preview = z.output<typeof preview>;

export const manualRun = z.strictObject({
  removals: field.line(100).optional().describe('From a preview. Without it, nobody is removed or lowered.'),
});
export const runResult = z.object({ changes: z.int() });

export const account = z.object({
  id: field.id,
  address: z.string(),
  givenName: z.string(),
  familyName: z.string(),
  state: z.enum(accountStates),
  administers: z.boolean(),
  personId: field.id.nullable(),
  problem: problem.nullable().describe('Why it has not been made yet.'),
});
export type WorkspaceAccount = z.output<typeof account>;

/** `search` looks in the address and the names. */
export const accountQuery = listQuery(['address']).extend({
  state: z.enum(accountStates).optional(),
  personId: field.id.optional(),
});

export const newAccount = z.strictObject({
  personId: field.id,
  givenName: field.line(60).min(1),
  familyName: field.line(60).min(1),
  address,
  orgUnit: field.line(500).regex(/^\//).nullish().describe('The path of an organisational unit, such as `/Members`.'),
});
export const accountOwner = z.strictObject({ personId: field.id.nullable() });
export const passwordReset = z.object({
  password: z.string().nullable().describe("Null if it is mailed to the member's personal address."),
});

/** Those that talk to Google commit before and after they do, and refuse to run inside a unit of work. */
export interface WorkspaceService extends HoldsPersonalData {
  isConnected(): Promise<boolean>;
  status(): Promise<Status>;
  /** Both services start off. */
  connect(actorId: ActorId, input: z.input<typeof credentials>): Promise<void>;
  /** Changes nothing at Google. Links are kept for the next key. */
  disconnect(actorId: ActorId): Promise<void>;
  setModes(actorId: ActorId, choice: z.input<typeof modeChoice>): Promise<void>;
  /** Reads something from each API. */
  test(): Promise<readonly z.output<typeof testResult>[]>;

  getLink(id: Id): Promise<TeamLink>;
  /** With those of its department. */
  linksOf(teamId: Id): Promise<readonly TeamLink[]>;
  requests(): Promise<readonly TeamLink[]>;
  /** Links whatever the service account can reach, so it is for those who may give all of that. */
  link(actorId: ActorId, teamId: Id, input: NewLink): Promise<TeamLink>;
  /** Links what the actor's own Workspace account owns. Anything else waits, and nothing is told about it. */
  requestLink(actorId: ActorId, teamId: Id, input: NewLink): Promise<TeamLink>;
  approveLink(actorId: ActorId, id: Id): Promise<TeamLink>;
  /** Where removing is on, what the link gave is taken back. */
  unlink(actorId: ActorId, id: Id): Promise<void>;

  getResource(id: Id): Promise<LinkedResource>;
  getResourcesByIds(ids: readonly Id[]): Promise<readonly LinkedResource[]>;
  listResources(query?: z.input<typeof resourceQuery>): Promise<Page<LinkedResource>>;
  preview(id: Id): Promise<Preview>;
  /** Whatever the mode. It refuses to remove anyone whom the preview did not show. */
  sync(actorId: ActorId, id: Id, input?: z.input<typeof manualRun>): Promise<z.output<typeof runResult>>;
  /** Tries again what was given up on, and the addresses that were rejected. */
  requeue(actorId: ActorId, id: Id): Promise<void>;
  acceptSettings(actorId: ActorId, id: Id): Promise<void>;
  restoreSettings(actorId: ActorId, id: Id): Promise<void>;
  /** For one that no team has, and whose people could not be taken off it. */
  forget(actorId: ActorId, id: Id): Promise<void>;

  /** Queues what has changed without an event, delivers what is due, and finishes new accounts. */
  deliver(): Promise<void>;
  /** Compares every resource, changes what the modes allow, and reads the accounts again. */
  reconcile(): Promise<void>;
  /** Has a job do the same. */
  reconcileSoon(actorId: ActorId): Promise<void>;
  /** Copies others' changes to Drive permissions into the audit log. */
  watchDrive(): Promise<void>;

  getAccount(id: Id): Promise<WorkspaceAccount>;
  getAccountsByIds(ids: readonly Id[]): Promise<readonly WorkspaceAccount[]>;
  listAccounts(query?: z.input<typeof accountQuery>): Promise<Page<WorkspaceAccount>>;
  refreshAccounts(): Promise<void>;
  /** If Google does not answer, the account stays `creating` and a job finishes it. */
  provision(actorId: ActorId, input: z.input<typeof newAccount>): Promise<WorkspaceAccount>;
  /** For one that is still `creating`. */
  retryAccount(actorId: ActorId, id: Id): Promise<WorkspaceAccount>;
  cancelAccount(actorId: ActorId, id: Id): Promise<void>;
  setOwner(actorId: ActorId, id: Id, input: z.input<typeof accountOwner>): Promise<WorkspaceAccount>;
  suspendAccount(actorId: ActorId, id: Id): Promise<WorkspaceAccount>;
  reinstateAccount(actorId: ActorId, id: Id): Promise<WorkspaceAccount>;
  resetPassword(actorId: ActorId, id: Id): Promise<z.output<typeof passwordReset>>;
}

export type SeenWorkspace = Pick<WorkspaceService, 'getLink' | 'linksOf'>;

/** The open reads are for Admins, who know of every team. */
export type GuardedWorkspace = Guarded<
  WorkspaceService,
  SeenWorkspace,
  | 'isConnected'
  | 'status'
  | 'test'
  | 'requests'
  | 'getResource'
  | 'getResourcesByIds'
  | 'listResources'
  | 'preview'
  | 'getAccount'
  | 'getAccountsByIds'
  | 'listAccounts'
  | 'refreshAccounts'
>;
