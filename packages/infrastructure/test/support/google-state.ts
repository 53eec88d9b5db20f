/** What the fake Google holds, and how its APIs answer. It follows Google's documentation, and has met no live account. */

export const administrator = 'root@club.example';
/** Under the reserved domain, so the adapter refuses to send it to the real Google. */
export const serviceAccount = 'guildhall@sample-project.invalid';

export class Refused extends Error {
  constructor(status, reason, message = reason) {
    super(message);
    Object.assign(this, { status, reason });
  }
}

const refuse = (...why) => {
  throw new Refused(...why);
};

const roles = ['reader', 'commenter', 'writer', 'fileOrganizer', 'organizer'];

export function createState(now) {
  let count = 1000;
  const [users, groups, items, outsiders, activities] = [new Map(), new Map(), new Map(), new Map(), []];
  const state = { pageSize: 2, unknownAddresses: new Set(), users, groups, items, activities };

  const findUser = (key) =>
    users.get(key) ?? [...users.values()].find((user) => [user.primaryEmail, ...user.aliases].includes(key));
  const findGroup = (key) => groups.get(key) ?? [...groups.values()].find(({ email }) => email === key);
  const groupOf = (key) => findGroup(key) ?? refuse(404, 'notFound', 'Resource Not Found: groupKey');
  const userOf = (key) => findUser(key) ?? refuse(404, 'notFound', 'Resource Not Found: userKey');

  /** An alias comes back as its account's address, and a Gmail address without its dots. */
  function identify(address) {
    const user = findUser(address);
    if (user) return { id: user.id, email: user.primaryEmail };
    const email = address.replace(/\.(?=.*@gmail\.com$)/g, '');
    if (!outsiders.has(email)) outsiders.set(email, String(++count));
    return { id: outsiders.get(email), email };
  }

  const lineOf = (item) => (item ? [item, ...lineOf(items.get(item.parentId))] : []);
  function permissionsOf(item) {
    const all = new Map();
    for (const each of lineOf(item)) {
      for (const [id, { role, ...who }] of each.direct) {
        const known = all.get(id) ?? { id, ...who, role, permissionDetails: [] };
        if (roles.indexOf(role) > roles.indexOf(known.role)) known.role = role;
        known.permissionDetails.push({ role, inherited: each !== item });
        all.set(id, known);
      }
    }
    return [...all.values()];
  }
  const ownRole = (item) => permissionsOf(item).find(({ emailAddress }) => emailAddress === serviceAccount)?.role;
  const itemOf = (id) =>
    items.has(id) && ownRole(items.get(id)) ? items.get(id) : refuse(404, 'notFound', 'File not found');
  const sharable = (id) =>
    ownRole(itemOf(id)) === 'organizer' ? items.get(id) : refuse(403, 'insufficientFilePermissions');

  function note(item, change, id, role, actor) {
    const named = { reader: 'VIEWER', writer: 'EDITOR' }[role] ?? role.toUpperCase();
    const to = id === 'anyone' ? { anyone: {} } : { user: { knownUser: { personName: `people/${id}` } } };
    const detail = { permissionChange: { [change]: [{ role: named, ...to }] } };
    const knownUser = actor
      ? { personName: `people/${identify(actor).id}` }
      : { personName: 'people/1', isCurrentUser: true };
    activities.push({
      itemIds: lineOf(item).map((each) => each.id),
      primaryActionDetail: detail,
      actions: [{ detail }],
      actors: [{ user: { knownUser } }],
      targets: [{ driveItem: { name: `items/${item.id}`, title: item.name } }],
      ...(activities.length % 2 ? { timeRange: { startTime: now(), endTime: now() } } : { timestamp: now() }),
    });
  }

  function share(item, address, role, actor) {
    const { id, email } = address === 'anyone' ? { id: 'anyone' } : identify(address);
    item.direct.set(id, { type: email ? 'user' : 'anyone', emailAddress: email, role });
    note(item, 'addedPermissions', id, role, actor);
    return { id };
  }

  function unshare(item, id, actor) {
    note(item, 'removedPermissions', id, item.direct.get(id).role, actor);
    item.direct.delete(id);
  }

  function join(group, address, role = 'MEMBER', type = 'USER') {
    const member = { ...identify(address), role, type, status: 'ACTIVE' };
    if (group.members.has(member.id)) refuse(409, 'duplicate', 'Member already exists.');
    group.members.set(member.id, member);
    return member;
  }

  function addUser(primaryEmail, fields) {
    const user = {
      id: String(++count),
      primaryEmail,
      name: { givenName: 'Sample', familyName: 'User' },
      aliases: [],
      ...fields,
    };
    users.set(user.id, user);
    return user;
  }

  function addItem(name, fields) {
    const item = {
      id: `sample-item-${++count}`,
      name,
      mimeType: 'application/vnd.google-apps.folder',
      direct: new Map(),
      ...fields,
    };
    items.set(item.id, item);
    return item;
  }

  /** An empty page has no array. */
  function paged(name, all, { pageToken = 0 }, kind) {
    const end = Number(pageToken) + state.pageSize;
    const rows = all.slice(Number(pageToken), end);
    return { kind, ...(rows.length > 0 && { [name]: rows }), ...(end < all.length && { nextPageToken: String(end) }) };
  }

  const shown = ({ password: _, ...user }) => user;
  const inSharedDrives = ({ supportsAllDrives }) => supportsAllDrives === 'true' || refuse(404, 'notFound');
  const atMost = (size, most) => Number(size) <= most || refuse(400, 'invalid', 'Invalid page size');
  const directOn = (item, id) => (item.direct.has(id) ? item : refuse(404, 'notFound', 'Permission not found'));

  /** By scope. Each takes the parts of the path, the query and the body. */
  const routes = {
    'admin.directory.group': {
      'GET /admin/directory/v1/groups': (_, query) =>
        paged(
          'groups',
          [...groups.values()].map(({ id }) => ({ id })),
          query,
          'admin#directory#groups',
        ),
      'GET /admin/directory/v1/groups/*': ([key]) => ({ ...groupOf(key), members: undefined, settings: undefined }),
      'GET /admin/directory/v1/groups/*/members': ([key], query) =>
        atMost(query.maxResults, 200) &&
        paged('members', [...groupOf(key).members.values()], query, 'admin#directory#members'),
      'GET /admin/directory/v1/groups/*/members/*': ([key, address]) =>
        (findUser(address) && groupOf(key).members.get(identify(address).id)) ??
        refuse(404, 'notFound', 'Resource Not Found: memberKey'),
      'POST /admin/directory/v1/groups/*/members': ([key], _, { email, role }) =>
        state.unknownAddresses.has(email)
          ? refuse(404, 'notFound', `Resource Not Found: ${email}`)
          : join(groupOf(key), email, role),
      'DELETE /admin/directory/v1/groups/*/members/*': ([key, id]) =>
        void (groupOf(key).members.delete(id) || refuse(404, 'notFound', 'Resource Not Found: memberKey')),
    },
    'apps.groups.settings': {
      'GET /groups/v1/groups/*': ([key], { alt }) => (alt === 'json' ? groupOf(key).settings : '<entry/>'),
      'PATCH /groups/v1/groups/*': ([key], _, body) => Object.assign(groupOf(key).settings, body),
    },
    'admin.directory.user': {
      'GET /admin/directory/v1/users': (_, query) =>
        paged('users', [...users.values()].map(shown), query, 'admin#directory#users'),
      'GET /admin/directory/v1/users/*': ([key]) => shown(userOf(key)),
      'PUT /admin/directory/v1/users/*': ([key], _, body) => shown(Object.assign(userOf(key), body)),
      'POST /admin/directory/v1/users'(_, __, body) {
        if (!body.primaryEmail.endsWith('@club.example'))
          refuse(400, 'invalid', `Invalid Input: ${JSON.stringify(body)}`);
        if (findUser(body.primaryEmail) || findGroup(body.primaryEmail))
          refuse(409, 'duplicate', 'Entity already exists.');
        return shown(addUser(body.primaryEmail, body));
      },
    },
    drive: {
      'GET /drive/v3/drives': () => ({ kind: 'drive#driveList' }),
      'GET /drive/v3/drives/*'([id]) {
        const { name, restrictions } = itemOf(id);
        return { id, name, restrictions, capabilities: { canManageMembers: ownRole(items.get(id)) === 'organizer' } };
      },
      'PATCH /drive/v3/drives/*': ([id], _, body) => Object.assign(sharable(id).restrictions, body.restrictions),
      'GET /drive/v3/files/*'([id], query) {
        const { direct: _, ...item } = inSharedDrives(query) && itemOf(id);
        return {
          ...item,
          ...(item.driveId === id && { name: 'Drive' }),
          capabilities: { canShare: ownRole(items.get(id)) === 'organizer' },
        };
      },
      'PATCH /drive/v3/files/*': ([id], query, body) =>
        inSharedDrives(query) && { id: Object.assign(sharable(id), body).id },
      'GET /drive/v3/files/*/permissions': ([id], query) =>
        inSharedDrives(query) &&
        atMost(query.pageSize, 100) &&
        paged('permissions', permissionsOf(itemOf(id)), query, 'drive#permissionList'),
      'POST /drive/v3/files/*/permissions'([id], query, { emailAddress, role }) {
        const item = inSharedDrives(query) && sharable(id);
        if (query.sendNotificationEmail !== 'false') throw new Error('Google would have mailed them');
        if (state.unknownAddresses.has(emailAddress)) refuse(400, 'invalidSharingRequest');
        if (role === 'fileOrganizer' && !item.mimeType.endsWith('folder')) refuse(403, 'fileOrganizerOnFoldersOnly');
        return share(item, emailAddress, role);
      },
      'PATCH /drive/v3/files/*/permissions/*': ([id, key], query, body) =>
        inSharedDrives(query) && Object.assign(directOn(sharable(id), key).direct.get(key), body),
      'DELETE /drive/v3/files/*/permissions/*': ([id, key], query) =>
        inSharedDrives(query) && unshare(directOn(sharable(id), key), key),
    },
    'drive.activity.readonly': {
      'POST /v2/activity:query'(_, __, { ancestorName, itemName, filter = '', pageToken }) {
        const [since, id] = [
          Number(/^time > (\d+)/.exec(filter)?.[1]),
          (ancestorName ?? itemName)?.slice('items/'.length),
        ];
        if (ancestorName && !itemOf(id).mimeType.endsWith('folder')) refuse(400, 'badRequest');
        const found = activities.filter(
          (each) => each.itemIds.includes(id) && Date.parse(each.timestamp ?? each.timeRange.endTime) > since,
        );
        return paged('activities', found.toReversed(), { pageToken });
      },
    },
  };

  addUser(administrator, { isAdmin: true });

  const arranging = {
    addUser,
    join,
    share,
    unshare: (item, address, actor) => unshare(item, identify(address).id, actor),
    user: findUser,
    addGroup(email) {
      const settings = { whoCanJoin: 'INVITED_CAN_JOIN', whoCanViewGroup: 'ALL_MEMBERS_CAN_VIEW' };
      const group = { id: `group${++count}`, email, name: email.split('@')[0], members: new Map(), settings };
      groups.set(group.id, group);
      return group;
    },
    /** With the service account in that role. */
    addDrive(name, role = 'organizer') {
      const drive = addItem(name, { restrictions: { domainUsersOnly: true } });
      if (role) share(drive, serviceAccount, role);
      return Object.assign(drive, { driveId: drive.id });
    },
    addFolder: (parent, name, fields) => addItem(name, { driveId: parent.driveId, parentId: parent.id, ...fields }),
    membersOf: (group) => [...group.members.values()].map(({ email }) => email).sort(),
    /** Its own permissions, without the service account's. */
    rolesOn: (item) =>
      Object.fromEntries(
        [...item.direct.values()].flatMap(({ emailAddress = 'anyone', role }) =>
          emailAddress === serviceAccount ? [] : [[emailAddress, role]],
        ),
      ),
  };
  return { state: Object.assign(state, arranging), routes };
}
