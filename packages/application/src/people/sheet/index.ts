import {
  addressesOf,
  newPerson,
  type PeopleService,
  type Person,
  personChanges,
  type VisiblePerson,
} from '../../contracts/people.ts';
import type { Row } from '../../kernel/sheets/index.ts';
import {
  check,
  date,
  defineSheet,
  email,
  language,
  languageList,
  line,
  lookUp,
  outcomeOf,
  phone,
  type Records,
  refuse,
  saving,
  stepOf,
  text,
  textsIn,
  withoutRepeats,
  withPhonesThatFit,
} from '../../kernel/sheets/index.ts';
import { birthdayIn, birthdayOrDay } from './birthdays.ts';
import { nameIn, nameParts } from './names.ts';

const parts = Object.fromEntries([...nameParts, 'birthMonth'].map((field) => [field, line]));

/** Puts together what a file may have in several columns. */
export function assembleProfile(row: Row, fields: ReadonlySet<string>, storedName: string | undefined): Row {
  const whole = { name: nameIn(row.values, fields, storedName), birthday: birthdayIn(row.values) };
  const values = Object.fromEntries(Object.entries(row.values).filter(([field]) => !(field in parts)));
  return withPhonesThatFit({ ...row, values: Object.assign(values, whole) }, 'phone', newPerson.shape.phone);
}

function peopleRecords({ people }: { readonly people: PeopleService }): Records<VisiblePerson> {
  return {
    flatten: async (records) => records,

    // Through the directory, so that people can see that the staff have read their details.
    async list(paging, { readerId, ...reading }) {
      const teammateIds = await reading.teammateIds();
      return people.directory({ id: readerId, audience: 'board', teammateIds }, { ...paging, sort: 'createdAt' });
    },

    async plan(rows, { fields, inTurns, protectedIds }) {
      const byEmail = new Map<string, Person>();
      await inTurns(await lookUp(textsIn(rows, 'email'), (emails) => people.getByEmails(emails), inTurns), (person) => {
        for (const address of addressesOf(person)) byEmail.set(address, person);
      });
      const ownerOf = ({ values }: Row) => byEmail.get(String(values.email).toLowerCase());
      const outOfReach = await protectedIds();
      const steps = await inTurns(rows, (read) => {
        const person = ownerOf(read);
        const row = assembleProfile(read, fields, person?.name);
        const { values } = row;
        // An import never changes an address, since whoever sets one can reset the password through it.
        const wanted = person ? { ...values, email: person.email } : values;
        const label = typeof values.name === 'string' ? values.name : (person?.name ?? values.email);
        const step = check(stepOf(row, label, wanted, person), newPerson, personChanges);
        const isBarred = person && outOfReach.has(person.id) && outcomeOf(step) === 'updated';
        return isBarred ? refuse(step, { field: '', code: 'row.protected' }) : step;
      });
      return saving(
        people,
        await withoutRepeats(steps, 'email', inTurns, (row) => ownerOf(row)?.email ?? row.values.email),
      );
    },
  };
}

export const peopleSheet = defineSheet({
  kind: 'people',
  managers: ['Board', 'PeopleAdmin'],
  schema: newPerson,
  columns: {
    name: line,
    email,
    phone,
    city: line,
    birthday: birthdayOrDay,
    languages: languageList,
    language,
    bio: text,
  },
  alternatives: { ...parts, deletedAt: date },
  keys: ['email'],
  records: peopleRecords,
});
