import { type Actor, InvalidInput } from '@guildhall/domain/kernel';
import { type Field, hasChoices } from '@guildhall/domain/register';
import { byCode, type Condition, fold } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { type Group, peopleIn } from './grouping.ts';
import { registerPolicy } from './policy.ts';

/** Text need only occur. A number or a date may be a range, as `10..20`, of which either end may be left open. */
function testOf({ type, name }: Field, wanted: string): (group: Group) => boolean {
  const end = { number: /^(-?\d+([.,]\d+)?)?$/, date: /^(\d{4}(-\d\d){0,2})?$/ }[type as string];
  const ends = wanted.split('..').map((each) => each.trim());
  if (end && (ends.length > 2 || !ends.every((each) => end.test(each))))
    throw new InvalidInput([{ field: name, code: `field.badRange.${type}` }]);
  const [words, [from = '', to = from]] = [fold(wanted), ends];
  const [least, most] = [from || '-Infinity', to || 'Infinity'].map((end) => Number(end.replace(',', '.'))) as [
    number,
    number,
  ];
  if (type === 'text') return ({ text }) => text.includes(words);
  if (type === 'number') return ({ value }) => Number(value) >= least && Number(value) <= most;
  if (type === 'date') return ({ value }) => String(value) >= from && String(value).slice(0, to.length) <= to;
  return ({ value }) => (Array.isArray(value) ? value.includes(wanted) : String(value) === wanted);
}

function choicesOf(field: Field): Condition['choices'] {
  if (field.type === 'yesNo')
    return ['true', 'false'].map((value) => ({ value, label: { key: `register.yesNo.${value}` } }));
  return hasChoices(field) ? field.choices.map((value) => ({ value, label: value })) : undefined;
}

/** Only by fields that the reader reads of everyone, or being in the list would give a value away. */
export async function registerConditions({ entries, fields }: Dependencies, reader: Actor): Promise<Condition[]> {
  const audiences = registerPolicy.audiences(reader);
  const tags = registerPolicy.manage(reader) ? await entries.groupedBy('tags') : [];
  const tagsOf = ({ value }: Group): readonly string[] => value as readonly string[];
  const tagged: Condition = {
    name: 'tag',
    label: { key: 'register.tag' },
    choices: [...new Set(tags.flatMap(tagsOf))].sort().map((value) => ({ value, label: value })),
    select: async (tag) => ({
      only: peopleIn(tags.filter((group) => tagsOf(group).includes(tag))).filter((id) => id !== reader.id),
    }),
  };
  const byField = (field: Field): Condition => ({
    name: `field-${field.id}`,
    label: field.name,
    choices: choicesOf(field),
    select: async (wanted) => ({ only: peopleIn((await entries.groupedBy(field.id)).filter(testOf(field, wanted))) }),
  });
  const open = (await fields.all()).filter(({ audience }) => audiences.includes(audience));
  return [tagged, ...open.toSorted(byCode(({ id }) => id)).map(byField)];
}
