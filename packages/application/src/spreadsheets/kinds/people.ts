import type { Id, Role } from '@guildhall/domain/kernel';
import { newPerson, type Person, personChanges } from '../../contracts/people.ts';
import { allRows } from '../../kernel/index.ts';
import type { Owners } from '../dependencies.ts';
import { language, languageList } from '../formats/choices.ts';
import { monthDay } from '../formats/dates.ts';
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

export function peopleKind({ people, roles }: Owners): RecordKind<Person> {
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
    alternatives: { firstName: line, middleName: line, lastName: line, secondLastName: line },
    keys: ['email'],
    list: (paging) => people.list({ ...paging, sort: 'createdAt' }),
    flatten: async (records) => records,

    async plan(rows, { protectedRoles = [] }) {
      const found = await people.getByEmails(textsIn(rows, 'email'));
      const byEmail = new Map(found.map((person) => [person.email.toLowerCase(), person]));
      const outOfReach = await holdersOf(protectedRoles);
      const steps = rows.map(withWholeName).map((row) => {
        const { values } = row;
        const person = byEmail.get(String(values.email).toLowerCase());
        const wanted = person ? { ...values, email: person.email } : values;
        const label = values.name ?? person?.name ?? values.email;
        const step = check(stepOf(row, label, wanted, person), newPerson, personChanges);
        const isBarred = person && outOfReach.has(person.id) && outcomeOf(step) === 'updated';
        return isBarred ? refuse(step, { field: '', code: 'row.protected' }) : step;
      });
      return saving(people, withoutRepeats(steps, 'email'));
    },
  };
}
