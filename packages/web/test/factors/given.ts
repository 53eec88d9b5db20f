import { TOTP } from 'otpauth';

export const password = 'correct horse battery';
export const origin = { address: '192.0.2.1', device: 'Test' };

/** Someone with a password and an authenticator app. `code()` is what the app shows half a minute later. */
export async function givenKeyholder({ app, given, clock }, profile) {
  const person = await given.person(profile);
  await app.identity.setPassword(null, person.id, { newPassword: password });
  const { secret } = await app.factors.beginAuthenticator(person.id);
  function code() {
    clock?.advance({ minutes: 0.5 });
    return new TOTP({ secret }).generate({ timestamp: Date.parse(app.guildhall.clock.now()) });
  }
  const { recoveryCodes } = await app.factors.addAuthenticator({ personId: person.id }, { code: code() });
  const begin = async () => (await app.identity.signIn({ email: person.email, password }, origin)).secret;
  return { person, secret, code, recoveryCodes, begin };
}
