import type { driveactivity_v2 } from '@googleapis/driveactivity';
import type { PermissionChange } from '@guildhall/application/workspace';
import type { Instant } from '@guildhall/domain/kernel';
import type { Target } from '@guildhall/domain/workspace';
import { digest } from '../kernel/secrets.ts';
import { allPages, type Line, nameOf, required } from './google-line.ts';

/** This API has its own names for the levels. */
const levels: Readonly<Record<string, PermissionChange['level']>> = {
  OWNER: 'owner',
  ORGANIZER: 'owner',
  FILE_ORGANIZER: 'fileOrganizer',
  EDITOR: 'writer',
  COMMENTER: 'commenter',
  VIEWER: 'reader',
  PUBLISHED_VIEWER: 'reader',
};

const idOf = (user: driveactivity_v2.Schema$User | undefined): string | null =>
  user?.knownUser?.personName?.replace('people/', '') ?? null;

function partyOf({ anyone, domain, group, user }: driveactivity_v2.Schema$Permission): PermissionChange['to'] {
  if (anyone) return { party: 'anyone', name: null };
  if (domain) return { party: 'domain', name: domain.name ?? null };
  return group ? { party: 'group', name: group.email ?? null } : { party: 'person', name: idOf(user) };
}

/** An action leaves out whatever it shares with its activity. */
function changesIn(activity: driveactivity_v2.Schema$DriveActivity): PermissionChange[] {
  const { primaryActionDetail, actors, targets = [] } = activity;
  const actions = activity.actions?.length ? activity.actions : [{ detail: primaryActionDetail }];
  return actions.flatMap((action: driveactivity_v2.Schema$Action) => {
    const [detail, actor] = [action.detail?.permissionChange, action.actor ?? actors?.[0]];
    if (!detail || actor?.user?.knownUser?.isCurrentUser) return [];
    const time = action.timestamp ?? action.timeRange?.endTime ?? activity.timestamp ?? activity.timeRange?.endTime;
    const at = new Date(required(time)).toISOString();
    const by = idOf(actor?.user ?? actor?.impersonation?.impersonatedUser);
    const permissions = [
      ...(detail.removedPermissions ?? []).map((permission) => ['taken', permission] as const),
      ...(detail.addedPermissions ?? []).map((permission) => ['given', permission] as const),
    ];
    return (action.target ? [action.target] : targets).flatMap(({ driveItem, drive }) =>
      permissions.map(([change, permission]) => {
        const facts = { at, by, change, to: partyOf(permission), level: levels[permission.role ?? ''] ?? 'other' };
        const item = driveItem ?? drive;
        return { ...facts, item: nameOf(item?.title), hash: digest(JSON.stringify([facts, item?.name])) };
      }),
    );
  });
}

export async function permissionChanges(
  line: Line,
  activity: driveactivity_v2.Resource$Activity,
  { shape, reference }: Target,
  since: Instant,
): Promise<PermissionChange[]> {
  const asked = {
    [shape === 'file' ? 'itemName' : 'ancestorName']: `items/${reference}`,
    filter: `time > ${Date.parse(since)} AND detail.action_detail_case:PERMISSION_CHANGE`,
    pageSize: 100,
  };
  const pages = await allPages((pageToken) =>
    line.query(() => activity.query({ requestBody: { ...asked, pageToken } })),
  );
  return pages.flatMap((page) => page.activities ?? []).flatMap(changesIn);
}
