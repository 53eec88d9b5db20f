import type { Actor } from '@guildhall/domain/kernel';
import { mailboxOf, type Person, personStatuses } from '@guildhall/domain/people';
import type { Condition } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { peoplePolicy } from './policy.ts';

function mailboxKind(person: Person): string {
  const mailbox = mailboxOf(person);
  return mailbox ? (mailbox.isShared ? 'shared' : 'own') : 'none';
}

export async function peopleConditions({ people }: Dependencies, reader: Actor): Promise<Condition[]> {
  const by = (
    name: string,
    label: string,
    values: readonly string[],
    kindOf: (person: Person) => string,
  ): Condition => ({
    name,
    label: { key: label },
    choices: values.map((value) => ({ value, label: { key: `person.${name}.${value}` } })),
    select: async (wanted) => ({
      only: (await people.all()).filter((person) => kindOf(person) === wanted).map(({ id }) => id),
    }),
  });
  const status = by('status', 'person.field.status', personStatuses, (person) => person.status);
  return peoplePolicy.manage(reader)
    ? [status, by('mailbox', 'person.mailbox', ['own', 'shared', 'none'], mailboxKind)]
    : [status];
}
