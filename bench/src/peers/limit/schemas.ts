const text = { type: 'string' } as const;
const textOrNull = { type: ['string', 'null'] } as const;
const integer = { type: 'integer' } as const;

const record = (properties: object): object => ({ type: 'object', properties, required: Object.keys(properties) });

export const pageOf = (row: object): object => record({ total: integer, rows: { type: 'array', items: row } });

export const pageSize: object = { type: 'integer', minimum: 1, maximum: 500, default: 25 };

export const member: object = record({ id: text, name: text, role: text, joinedAt: text });

export const newTask: object = record({ title: { type: 'string', minLength: 1, maxLength: 256 } });

export const task: object = record({
  id: text,
  title: text,
  description: textOrNull,
  assigneeId: textOrNull,
  teamId: textOrNull,
  dueOn: textOrNull,
  state: text,
  creatorId: textOrNull,
  createdAt: text,
  completedAt: textOrNull,
  version: integer,
  assigneeName: textOrNull,
  teamName: textOrNull,
});

const texts = { type: 'array', items: text } as const;
const each = (type: object, ...names: string[]): object => Object.fromEntries(names.map((name) => [name, type]));

export const shift: object = record({
  ...each(
    text,
    'id',
    'title',
    'startsAt',
    'endsAt',
    'rotaId',
    'rotaName',
    'teamId',
    'admission',
    'eventId',
    'eventName',
    'timeZone',
  ),
  ...each(textOrNull, 'notes', 'opensAt', 'withdrawUntil', 'cancelledAt'),
  ...each(integer, 'minimum', 'maximum', 'confirmed', 'pending', 'waiting', 'version'),
  ...each(texts, 'qualificationIds', 'tags', 'requiredIds'),
});

export const signUp: object = record({
  ...each(text, 'id', 'shiftId', 'personId', 'state', 'startsAt', 'endsAt', 'createdAt'),
  ...each(textOrNull, 'reason', 'checkedInAt', 'waiver'),
  version: integer,
});
