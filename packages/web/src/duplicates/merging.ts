import { addressesOf, hasAddress } from '@guildhall/application/contracts/people';
import type { Id } from '@guildhall/domain/kernel';
import { z } from 'zod';
import { form, type PageContext, type PageRoute, redirect, view } from '../kernel/index.ts';
import { pairAccess, type Services } from './access.ts';
import { previewFor } from './wording.ts';

interface Side {
  readonly href: string;
  readonly name: string;
  readonly addresses: readonly string[];
  readonly facts: readonly string[];
}

const comparison = view<{ readonly sides: readonly Side[]; readonly conflicts: readonly string[] }>(
  'duplicates/comparison',
);

/** Its further fields are the differences, by name. */
const choices = z.object({ keepsAddresses: z.boolean().optional() }).catchall(z.unknown());

export function mergeForm(services: Services): PageRoute {
  const { duplicates, people, roles, teams } = services;

  async function sideOf({ t, day }: PageContext, id: Id): Promise<Side> {
    const person = await people.get(id);
    const { name, phone, city, createdAt, status } = person;
    const held = (await roles.heldOrDue(id)).map((role) => t(`person.role.${role}`));
    const facts = [phone, city, t('duplicate.added', { date: day(createdAt) }), t(`person.status.${status}`), ...held];
    return {
      href: `/people/${id}`,
      name,
      addresses: hasAddress(person) ? addressesOf(person) : [],
      facts: facts.filter((fact) => fact !== null),
    };
  }

  /** Rights beyond being in a team, which a stranger's address must not get by a careless click. */
  async function hasRights(id: Id): Promise<boolean> {
    const trusts = (await people.entrustmentsOf(id)).filter(({ kind }) => kind !== 'team');
    return [await roles.heldOrDue(id), (await teams.standingOf(id)).coordinatedTeamIds, trusts].some(
      ({ length }) => length > 0,
    );
  }

  return form('/duplicates/:id/:personId', {
    access: pairAccess(services),
    entity: 'duplicate',
    schema: choices,
    async describe(context, pair) {
      const [{ t }, { survivorId, duplicateId }] = [context, pair];
      const { differences, conflicts } = await previewFor(context.actor, context, services, pair);
      const [kept, other] = [await sideOf(context, survivorId), await sideOf(context, duplicateId)];
      const selects = differences.map(({ name, label, survivor, duplicate }) => [
        name,
        {
          type: 'select',
          label,
          options: [
            { value: 'survivor', label: survivor },
            { value: 'duplicate', label: duplicate },
          ],
        },
      ]);
      return {
        title: t('duplicate.mergeTitle'),
        intro: t('duplicate.mergeIntro'),
        preface: comparison({ sides: [kept, other], conflicts }),
        submit: t('duplicate.merge'),
        danger: true,
        cancel: '/duplicates',
        links: [{ text: t('duplicate.swap'), href: `/duplicates/${duplicateId}/${survivorId}` }],
        fields: { ...Object.fromEntries(selects), keepsAddresses: other.addresses.length > 0 && { type: 'checkbox' } },
        values: {
          ...Object.fromEntries(differences.map(({ name }) => [name, 'survivor'])),
          keepsAddresses: !(await hasRights(survivorId)),
        },
      };
    },
    async submit({ actor, t }, pair, { keepsAddresses, ...chosen }) {
      const taken = Object.keys(chosen).filter((name) => chosen[name] === 'duplicate');
      return redirect(
        `/people/${await duplicates.merge(actor.id, { ...pair, taken, keepsAddresses })}`,
        t('duplicate.merged'),
      );
    },
  });
}
