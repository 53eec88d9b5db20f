import { catalogue } from '../../kernel/language/catalogue.ts';
import { type Command, withGuildhall } from './command.ts';

/** What stops a request to the site's own address, if anything does. */
async function troubleAt(baseUrl: string): Promise<string | undefined> {
  try {
    const answer = await fetch(new URL('/readyz', baseUrl), { redirect: 'manual', signal: AbortSignal.timeout(5000) });
    return answer.ok ? undefined : `status ${answer.status}`;
  } catch (error) {
    const { cause, name } = error as Error & { cause?: NodeJS.ErrnoException };
    return cause?.code ?? name;
  }
}

export const doctor: Command = {
  usage: 'doctor',
  summary: 'Check backups, mail, jobs, outside services, the disk and the address',
  run: (invocation) =>
    withGuildhall(invocation, async ({ services }) => {
      const { BASE_URL } = invocation.configuration;
      const findings = await services.operations.status();
      const trouble = BASE_URL && (await troubleAt(BASE_URL));
      const say = (state: string, text: string): void => console.log(`${state.padEnd(9)}${text}`);
      if (trouble)
        say(
          'bad',
          `${BASE_URL} does not answer from here (${trouble}). Check that the site and its proxy run, and BASE_URL.`,
        );
      for (const { state, key, params } of findings) say(state, catalogue.en.t(key, params));
      if (trouble || findings.some(({ state }) => state === 'bad')) process.exitCode = 1;
    }),
};
