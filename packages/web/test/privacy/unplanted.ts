const own = Object.values(import.meta.glob('../*/personal-data.ts', { eager: true })).flatMap(({ unplanted = {} }) =>
  Object.entries(unplanted),
);

/** The columns that the erasure test plants nothing in, by reason. It searches them all the same. */
const common = {
  'One of a fixed set of codes': [
    ...[
      '*.state',
      '*.status',
      '*.kind',
      '*.role',
      '*.tier',
      '*.action',
      '*.admission',
      '*.language',
      '*.currency',
      '*.time_zone',
    ],
    ...[
      'audit.entries.subject_type',
      'budget.groups.flow',
      'catalog.labels.kind',
      'clients.clients.type',
      'features.choices.name',
      'governance.votes.choice',
      'identity.links.purpose',
    ],
    ...[
      'mail.settings.id',
      'notifications.preferences.not_by_mail',
      'orders.counters.name',
      'orders.orders.payment_method',
    ],
    ...['organisation.settings.id', 'people.people.audiences', 'people.people.languages', 'teams.teams.joining'],
  ],
  'Ids, amounts, dates and paths that the site composes': [
    ...[
      'audit.entries.facts',
      'audit.entries.subject_id',
      'budget.changes.after',
      'budget.changes.before',
      'catalog.products.price',
    ],
    ...[
      'notifications.notifications.path',
      'notifications.notifications.topic',
      'feedback.reports.path',
      'people.people.birthday',
    ],
    ...[
      'orders.basket_items.former_price',
      '*.holder',
      'orders.orders.total',
      'spreadsheets.uploads.reach',
      'mail.settings.fault',
    ],
  ],
  'Hashed or encrypted': [
    '*hash',
    'identity.attempts.key',
    'kernel.idempotency_keys.fingerprint',
    'kernel.idempotency_keys.sealed_result',
  ],
  'A picture': ['catalog.pictures.content', 'people.portraits.content'],
  'Part of an upload, all of which every erasure removes': [
    'spreadsheets.uploads.content',
    'spreadsheets.uploads.options',
  ],
  'The signed text, which is the proof of consent and cannot change': ['consent.editions.text'],
  'Issued elsewhere, and useless to its holder once changed': ['campaigns.codes.value'],
  'The name of a place or of the organisation, which stays even if a member has the same': [
    'places.*',
    'organisation.settings.name',
  ],
  "The queue's and the migrations' own records. A job's payload holds only ids": ['jobs.*', 'kernel.migrations.*'],
};

export const excuses = [...Object.entries(common), ...own].flatMap(([_reason, columns]) => columns);
