import type { Id, Role } from '@guildhall/domain/kernel';
import { addressesOf, newPerson, type Person, personChanges, type VisiblePerson } from '../../contracts/people.ts';
import { allRows } from '../../kernel/index.ts';
import type { Owners } from '../dependencies.ts';
import { language, languageList } from '../formats/choices.ts';
import { date } from '../formats/dates.ts';
import { email, line, phone, text } from '../formats/text.ts';
import type { Row } from '../reading/rows.ts';
import { birthdayIn, birthdayOrDay } from './birthdays.ts';
import type { RecordKind } from './kind.ts';
import { nameIn, nameParts } from './names.ts';
import { withPhonesThatFit } from './phones.ts';
import { saving } from './saving.ts';
import { check, lookUp, outcomeOf, refuse, stepOf, textsIn, withoutRepeats } from './steps.ts';

const parts = Object.fromEntries([...nameParts, 'birthMonth'].map((field) => [field, line]));

/** Puts together what a file may have in several columns. */
function assembled(row: Row, fields: ReadonlySet<string>, storedName: string | undefined): Row {
  const whole = { name: nameIn(row.values, fields, storedName), birthday: birthdayIn(row.values) };
  const values = Object.fromEntries(Object.entries(row.values).filter(([field]) => !(field in parts)));
  return withPhonesThatFit({ ...row, values: Object.assign(values, whole) }, 'phone', newPerson.shape.phone);
}

export function peopleKind({ people, roles, teams }: Owners): RecordKind<VisiblePerson> {
  async function holdersOf(wanted: readonly Role[]): Promise<Set<Id>> {
    const terms = await Promise.all(wanted.map((role) => allRows((paging) => roles.list({ role, ...paging }))));
    const lasting = terms.flat().filter(({ phase }) => phase === 'current' || phase === 'upcoming');
    return new Set(lasting.map(({ personId }) => personId));
  }

  return {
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
    flatten: async (records) => records,

    // Through the directory, so that people can see that the staff have read their details.
    async list(paging, { readerId = null }) {
      const teammateIds = new Set(readerId === null ? [] : await teams.teammatesOf(readerId));
      return people.directory({ id: readerId, audience: 'board', teammateIds }, { ...paging, sort: 'createdAt' });
    },

    async plan(rows, { protectedRoles = [] }, { fields, inTurns }) {
      const byEmail = new Map<string, Person>();
      await inTurns(await lookUp(textsIn(rows, 'email'), (emails) => people.getByEmails(emails), inTurns), (person) => {
        for (const address of addressesOf(person)) byEmail.set(address, person);
      });
      const ownerOf = ({ values }: Row) => byEmail.get(String(values.email).toLowerCase());
      const outOfReach = await holdersOf(protectedRoles);
      const steps = await inTurns(rows, (read) => {
        const person = ownerOf(read);
        const row = assembled(read, fields, person?.name);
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
