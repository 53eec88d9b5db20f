import type { Mailing } from '@guildhall/application/contracts/messages';
import { messagesPolicy, readyAudiencesFor } from '@guildhall/application/messages';
import type { Id } from '@guildhall/domain/kernel';
import { type Option, type PageContext, teamCell } from '../kernel/index.ts';
import type { Services } from './access.ts';

type Target = Pick<Mailing, 'audience' | 'targetId'>;

/** An audience as one value, for a select: `team:<id>`. */
export const keyOf = ({ audience, targetId }: Target): string => (targetId ? `${audience}:${targetId}` : audience);

export function targetOf(key: string): Target {
  const [audience, targetId = null] = key.split(':');
  return { audience: audience as Target['audience'], targetId };
}

export async function audienceName(
  { segments, shifts, teams }: Services,
  context: PageContext,
  { audience, targetId }: Target,
): Promise<string> {
  const { t, actor } = context;
  if (targetId === null) return t(`mailing.audience.${audience}`);
  async function nameOf(id: Id): Promise<string | undefined> {
    if (audience === 'segment') return (await segments.usableBy(actor)).find((each) => each.id === id)?.name;
    if (audience === 'rota') return (await shifts.seenBy(actor).getRotasByIds([id]))[0]?.name;
    if (audience === 'team')
      return (await teams.seenBy(actor).getByIds([id])).map((team) => teamCell(context, team).text)[0];
    const [shift] = await shifts.seenBy(actor).getByIds([id]);
    return shift && `${shift.title}, ${context.inZone(shift.timeZone).dateTime(shift.startsAt)}`;
  }
  return `${t(`mailing.audience.${audience}`)}: ${(await nameOf(targetId)) ?? t('mailing.goneAudience')}`;
}

/** The ready audiences, teams and segments that the actor may write to. A rota, a shift or ticked people come from their own pages. */
export async function audienceOptions(services: Services, context: PageContext, chosen?: Target): Promise<Option[]> {
  const { t, actor, language } = context;
  const option = (audience: Target['audience'], targetId: Id, name: string): Option => ({
    value: keyOf({ audience, targetId }),
    label: `${t(`mailing.audience.${audience}`)}: ${name}`,
  });
  const teams = (await services.teams.seenBy(actor).all(language)).filter(({ id }) =>
    messagesPolicy.writeToTeam(actor, id),
  );
  const segments = messagesPolicy.writeToChosen(actor) ? await services.segments.usableBy(actor) : [];
  const ready = await readyAudiencesFor(services.segments, actor);
  const options = [
    ...ready.map((value) => ({ value, label: t(`mailing.audience.${value}`) })),
    ...teams.map((team) => option('team', team.id, teamCell(context, team).text)),
    ...segments.map(({ id, name }) => option('segment', id, name)),
  ];
  if (!chosen || options.some(({ value }) => value === keyOf(chosen))) return options;
  return [{ value: keyOf(chosen), label: await audienceName(services, context, chosen) }, ...options];
}
