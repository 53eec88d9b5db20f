import { particulars } from '@guildhall/application/contracts/register';
import { byId } from '@guildhall/application/kernel';
import { registerPolicy } from '@guildhall/application/register';
import type { Actor, Id } from '@guildhall/domain/kernel';
import { type Action, listCard, modal, type Panel, personCell, post, valueText, view } from '../kernel/index.ts';
import type { RegisterAccess, Services } from './access.ts';

const entryCard = view<{
  readonly facts: readonly (readonly [label: string, text: string])[];
  readonly edit: Action | false;
}>('register/entry');

export function registerPanels({ register, people, roles }: Services, { entryOf }: RegisterAccess): Panel[] {
  const mayEdit = async (actor: Actor, id: Id): Promise<boolean> =>
    registerPolicy.edit(actor, id, await roles.heldOrDue(id));
  return [
    {
      slot: 'personEntry',
      order: 10,
      async load(context, id) {
        const { t, actor } = context;
        const [entry, fields] = [await entryOf(actor, id), await register.seenBy(actor).fields()];
        const all = [
          ...particulars.map(
            (name) => [t(`person.field.${name}`), name === 'joinedOn' ? 'date' : 'text', entry[name]] as const,
          ),
          ...fields.map(({ id, name, type }) => [name, type, entry.values[id] ?? null] as const),
        ];
        const facts = all.flatMap(([label, type, value]) =>
          value === null ? [] : [[label, valueText(context, type, value)] as const],
        );
        const edit = (await mayEdit(actor, id)) && modal(t('form.edit'), `/people/${id}/entry`, { icon: 'pencil' });
        return facts.length > 0 || edit ? entryCard({ facts, edit }) : undefined;
      },
    },
    {
      slot: 'personEntry',
      order: 20,
      async load({ t, actor }, id) {
        const [{ contacts, version }, edits] = [
          await entryOf(actor, id),
          registerPolicy.editContacts(actor, id) && (await mayEdit(actor, id)),
        ];
        if (contacts.length === 0 && !edits) return undefined;
        return listCard({
          title: t('contact.plural'),
          empty: t('contact.empty'),
          actions: [edits && modal(t('form.add'), `/people/${id}/contacts/new`, { icon: 'plus' })],
          items: contacts.map(({ label, value, audience }, index) => ({
            title: { text: value, href: /^https?:\/\/\S+$/.test(value) ? value : undefined },
            details: [{ text: label }, edits && { text: t(`field.audience.${audience}`), muted: true }],
            actions: [
              edits &&
                post(t('contact.remove', { label }), `/people/${id}/contacts/${index}/remove?version=${version}`, {
                  icon: 'x',
                  iconOnly: true,
                }),
            ],
          })),
        });
      },
    },
    {
      slot: 'personAside',
      order: 5,
      async load(context, id) {
        const { t, actor } = context;
        if (!registerPolicy.annotate(actor, id)) return undefined;
        const [{ tags }, notes] = [await entryOf(actor, id), await register.seenBy(actor).notesAbout(id)];
        const authors = byId(await people.getByIds(notes.flatMap(({ authorId }) => authorId ?? [])));
        const tagged = {
          title: { text: t('note.field.tags') },
          details: tags.map((text) => ({ text, badge: 'primary' as const })),
        };
        const written = notes.toReversed().map((note) => ({
          title: { text: note.text },
          details: [
            note.authorId !== null && personCell(context, authors.get(note.authorId)),
            { text: context.day(note.createdAt), muted: true },
          ],
          actions: [
            modal(t('note.delete'), `/people/${id}/notes/${note.id}/delete`, { icon: 'trash', iconOnly: true }),
          ],
        }));
        return listCard({
          title: t('note.plural'),
          empty: t('note.empty'),
          actions: [
            modal(t('note.field.tags'), `/people/${id}/tags`, { icon: 'tag' }),
            modal(t('form.add'), `/people/${id}/notes/new`, { icon: 'plus' }),
          ],
          items: tags.length > 0 ? [tagged, ...written] : written,
        });
      },
    },
  ];
}
