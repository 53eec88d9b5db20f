import { placeCode, placeFields, placeName } from '@guildhall/application/contracts/places';
import { field, type Language, languages } from '@guildhall/application/kernel';
import { type Level, levelIn, levelOf, nameIn, usualOrder } from '@guildhall/domain/places';
import {
  type Access,
  action,
  deletion,
  type Fields,
  form,
  type PageContext,
  type PageRoute,
  redirect,
} from '../kernel/index.ts';
import type { PlacesAccess, Services } from './access.ts';

// The contract has the translations in one value, and the form has a box for each.
const boxes = Object.fromEntries(languages.map((language) => [language, placeName.nullable()]));
const boxed = placeFields
  .omit({ translations: true })
  .partial({ alpha3: true, numericCode: true })
  .extend(boxes as Record<Language, ReturnType<typeof placeName.nullable>>);

function unboxed<Input extends Record<Language, string | null>>({ en, es, tr, ...rest }: Input) {
  const typed = Object.entries({ en, es, tr } satisfies Record<Language, unknown>);
  return { ...rest, translations: Object.fromEntries(typed.filter(([, name]) => name !== null)) };
}

const fieldsOf = (level: Level): Fields<typeof boxed> => ({
  name: {},
  alpha3: level === 'country' && { half: true },
  numericCode: level === 'country' && { half: true },
  en: { half: true },
  es: { half: true },
  tr: { half: true },
  displayOrder: { type: 'integer', half: true },
  active: { type: 'checkbox' },
  billing: { type: 'checkbox' },
  shipping: { type: 'checkbox' },
});

const parentAsked = ({ params }: PageContext): string | null => params.code ?? null;

export function placeForms({ places }: Services, access: PlacesAccess): PageRoute[] {
  const addition = (url: string, guard: Access): PageRoute =>
    form(url, {
      access: guard,
      entity: 'place',
      schema: boxed.extend({ code: placeCode }),
      describe(context) {
        const parent = parentAsked(context);
        return {
          title: context.t(`place.new.${levelIn(parent)}`),
          cancel: parent ? `/places/${parent}` : '/places',
          fields: { code: {}, ...fieldsOf(levelIn(parent)) },
          values: {
            code: parent && `${parent}-`,
            displayOrder: usualOrder,
            active: true,
            billing: true,
            shipping: true,
          },
        };
      },
      async submit({ actor, t, language }, _, input) {
        const place = await places.create(actor.id, unboxed(input));
        return redirect(`/places/${place.code}`, t('place.added', { name: nameIn(place, language) }));
      },
    });

  return [
    addition('/places/new', access.add),
    addition('/places/:code/new', access.change),

    form('/places/:code/edit', {
      access: access.change,
      entity: 'place',
      schema: boxed.extend({ version: field.version.optional() }),
      describe: ({ t, language }, place) => ({
        title: t('place.editNamed', { name: nameIn(place, language) }),
        cancel: `/places/${place.code}`,
        fields: fieldsOf(levelOf(place.code)),
        values: { ...place, ...place.translations },
      }),
      async submit({ actor, back, t }, { code }, input) {
        await places.update(actor.id, code, unboxed(input));
        return redirect(back ?? `/places/${code}`, t('form.saved'));
      },
    }),

    deletion('/places/:code', {
      access: access.change,
      intro: 'place.deleteIntro',
      name: (place, { language }) => nameIn(place, language),
      remove: places.delete,
      next: ({ parentCode }) => (parentCode ? `/places/${parentCode}` : '/places'),
    }),

    action('/places/:code/restore', access.change, async ({ actor, t, language }, { code }) =>
      t('form.restored', { name: nameIn(await places.restore(actor.id, code), language) }),
    ),
  ];
}
