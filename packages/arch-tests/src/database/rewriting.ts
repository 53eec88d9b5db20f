const verbs = [
  'anonymise',
  'clear',
  'delete',
  'edit',
  'erase',
  'modify',
  'purge',
  'remove',
  'replace',
  'restore',
  'save',
  'set',
  'softDelete',
  'truncate',
  'update',
  'upsert',
];

const startsWithVerb = new RegExp(`^(${verbs.join('|')})(?![a-z])`);

/** Whether a method's name says that it changes or removes rows. */
export function isRewriting(method: string): boolean {
  return startsWithVerb.test(method);
}
