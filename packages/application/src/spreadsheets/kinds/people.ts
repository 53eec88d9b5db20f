import type { Id, Role } from '@guildhall/domain/kernel';
import { addressesOf, newPerson, personChanges, type VisiblePerson } from '../../contracts/people.ts';
import { allRows } from '../../kernel/index.ts';
import type { Owners } from '../dependencies.ts';
import { language, languageList } from '../formats/choices.ts';
import { date, monthDay } from '../formats/dates.ts';
import { email, line, phone, text } from '../formats/text.ts';
import type { Row } from '../reading/rows.ts';
import type { RecordKind } from './kind.ts';
import { saving } from './saving.ts';
import { check, outcomeOf, refuse, stepOf, textsIn, withoutRepeats } from './steps.ts';

/** Beside a column of last names, a column called Name has first names, unless it ends with the last name. */
function withWholeName(row: Row): Row {
  const { name, firstName, middleName, lastName, secondLastName, ...others } = row.values;
  const rest = [middleName, lastName, secondLastName].filter(Boolean).join(' ');
  const isWhole = name && (firstName || String(name).endsWith(` ${rest}`));
  const whole = isWhole ? name : `${firstName ?? name ?? ''} ${rest}`.trim();
  return { ...row, values: whole ? { name: whole, ...others } : others };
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
      birthday: monthDay,
      languages: languageList,
      language,
      bio: text,
    },
    alternatives: { firstName: line, middleName: line, lastName: line, secondLastName: line, deletedAt: date },
    keys: ['email'],
    flatten: async (records) => records,

    // Through the directory, so that people can see that the staff have read their details.
    async list(paging, { readerId = null }) {
      const teammateIds = new Set(readerId === null ? [] : await teams.teammatesOf(readerId));
      return people.directory({ id: readerId, audience: 'board', teammateIds }, { ...paging, sort: 'createdAt' });
    },

    async plan(rows, { protectedRoles = [] }) {
      const found = await people.getByEmails(textsIn(rows, 'email'));
      const byEmail = new Map(found.flatMap((person) => addressesOf(person).map((address) => [address, person])));
      const ownerOf = ({ values }: Row) => byEmail.get(String(values.email).toLowerCase());
      const outOfReach = await holdersOf(protectedRoles);
      const steps = rows.map(withWholeName).map((row) => {
        const { values } = row;
        const person = ownerOf(row);
        // An import never changes an address, since whoever sets one can reset the password through it.
        const wanted = person ? { ...values, email: person.email } : values;
        const label = values.name ?? person?.name ?? values.email;
        const step = check(stepOf(row, label, wanted, person), newPerson, personChanges);
        const isBarred = person && outOfReach.has(person.id) && outcomeOf(step) === 'updated';
        return isBarred ? refuse(step, { field: '', code: 'row.protected' }) : step;
      });
      return saving(
        people,
        withoutRepeats(steps, 'email', (row) => ownerOf(row)?.email ?? row.values.email),
      );
    },
  };
}
