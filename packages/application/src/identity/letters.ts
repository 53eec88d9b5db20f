import type { Link } from '@guildhall/domain/identity';
import { type Id, RuleViolation } from '@guildhall/domain/kernel';
import { type IdentityService, linkRequest, newAddress, signUpInput } from '../contracts/identity.ts';
import { linkWanted, type Recipient } from '../contracts/mail.ts';
import { isActive } from '../contracts/people.ts';
import { parse } from '../kernel/index.ts';
import { expectCanSignIn } from './can-sign-in.ts';
import { captchaCheck } from './captcha.ts';
import type { Dependencies } from './dependencies.ts';
import { linkBox } from './link-box.ts';
import { createThrottle } from './throttle.ts';

type UseCases = Pick<IdentityService, 'invite' | 'signUp' | 'requestLink' | 'requestAddress'>;

const pathsByPurpose = {
  password: 'password',
  reset: 'password',
  signIn: 'sign-in/link',
  signUp: 'sign-up',
  address: 'addresses/confirm',
} as const;
type Purpose = keyof typeof pathsByPurpose;

const maker = 'identity';

/** Mailing the links that prove who someone is. No answer tells whether an address is known. */
export function letterUseCases(dependencies: Dependencies): UseCases {
  const { accounts, mail, people, organisation, audit, events, unitOfWork } = dependencies;
  const { issue } = linkBox(dependencies);
  const { count } = createThrottle(dependencies);
  const passesCaptcha = captchaCheck(dependencies);

  async function send(purpose: Purpose, { id, email, language }: Recipient, more: Link['claims'] = {}): Promise<void> {
    const params = { organisation: (await organisation.get()).name, email };
    const reference = JSON.stringify([purpose, id, { email: email.toLowerCase(), ...more }]);
    await mail.queue([
      {
        to: { id, email, language },
        subject: { key: `identity.mail.${purpose}.subject`, params },
        paragraphs: [{ key: `identity.mail.${purpose}.text`, params }, { key: 'identity.mail.ignore' }],
        button: { label: `identity.mail.${purpose}.button`, maker, reference },
      },
    ]);
  }

  events.subscribe(linkWanted, async (wanted) => {
    if (wanted.maker !== maker) return;
    const [purpose, personId, claims] = JSON.parse(wanted.reference) as [Purpose, Id | null, Link['claims']];
    const person = personId === null ? undefined : await people.find(personId);
    if (personId !== null && !(person && isActive(person))) return;
    wanted.give(`/${pathsByPurpose[purpose]}/${(await issue(purpose, personId, claims)).secret}`);
  });

  /** So that nobody can use the site to flood a mailbox. */
  const limit = (email: string, sender: string): Promise<unknown> =>
    count([
      [`mail from ${sender}`, 30],
      [`mail to ${email.toLowerCase()}`, 5],
    ]);

  return {
    invite: (actorId, personId) =>
      unitOfWork(async () => {
        await send('password', await expectCanSignIn(dependencies, personId));
        await audit.record({ actorId, action: 'person.invited', subjectId: personId });
      }),

    async signUp(input, { address }) {
      const { name, email, language, captcha } = parse(signUpInput, input);
      if (!(await organisation.get()).signUpOpen) throw new RuleViolation('identity.signUpIsClosed');
      if (!(await passesCaptcha(captcha))) throw new RuleViolation('identity.captchaNeeded', { field: 'captcha' });
      await limit(email, address);
      const known = await people.findByEmail(email);
      if (!known) await send('signUp', { id: null, email, language }, { name, language });
      else await send((await accounts.exists(known.id)) ? 'signIn' : 'password', { ...known, email });
    },

    async requestLink(input, { address }) {
      const { email, purpose } = parse(linkRequest, input);
      await limit(email, address);
      const person = await people.findByEmail(email);
      // Being listed is not being invited: someone with no account gets none this way.
      if (person && (await accounts.exists(person.id))) await send(purpose, { ...person, email });
    },

    async requestAddress(personId, input) {
      const { email } = parse(newAddress, input);
      await limit(email, personId);
      await send('address', { ...(await expectCanSignIn(dependencies, personId)), email });
    },
  };
}
