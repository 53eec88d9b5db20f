import { OperatorError } from '@guildhall/infrastructure/kernel';
import { passwordLinkUrl } from '../../identity/index.ts';
import { baseUrlOf } from '../configuration.ts';
import { type Command, required, withGuildhall } from './command.ts';

export const admin: Command = {
  usage: 'admin --email E --name N',
  summary: 'Make someone an administrator, and print a link to set their password',
  options: { email: { type: 'string' }, name: { type: 'string' } },
  async run(invocation) {
    const input = { email: required(invocation, 'email'), name: required(invocation, 'name') };
    await withGuildhall(invocation, async ({ services }) => {
      const secret = await services.setup.appointAdministrator(input);
      const removed = await services.factors.reset(null, (await services.people.findByEmail(input.email))?.id ?? '');
      if (removed > 0) console.log('Their passkeys, authenticator and recovery codes are removed.');
      console.log(`${input.email} is an administrator. Set the password with this link, which works once:`);
      console.log(passwordLinkUrl(baseUrlOf(invocation.configuration), secret));
    });
  },
};

export const token: Command = {
  usage: 'token --email E',
  summary: 'Print a new API token that acts as that person',
  options: { email: { type: 'string' } },
  async run(invocation) {
    const email = required(invocation, 'email');
    await withGuildhall(invocation, async ({ services }) => {
      const person = await services.people.findByEmail(email);
      if (!person) throw new OperatorError(`Nobody has the address ${email}.`);
      console.log((await services.identity.createToken(null, person.id, { label: 'guildhall token' })).secret);
    });
  },
};
