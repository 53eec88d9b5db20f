import { execFile } from 'node:child_process';
import { cpSync, globSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect } from 'vitest';
import { checkout, layerPackages } from '../../../../scripts/manifests.ts';
import { builtDeclarations } from '../../../../scripts/pins/declarations.ts';
import { pinnedReleases } from '../../../../scripts/pins/release.ts';
import { signatureBreaks } from '../../../../scripts/pins/signatures.ts';
import { node, test } from '../support/processes.ts';

const execute = promisify(execFile);

/** A project outside the workspace, with today's built layers installed. */
function installExamples({ examples }, folder) {
  cpSync(examples, folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  const packages = [
    ...layerPackages.map(({ manifest, folder }) => [manifest.name, folder]),
    ...['fastify', '@types/node'].map((name) => [name, join(checkout, 'packages/web/node_modules', name)]),
  ];
  for (const [name, source] of packages) {
    mkdirSync(dirname(join(folder, 'node_modules', name)), { recursive: true });
    symlinkSync(source, join(folder, 'node_modules', name));
  }
}

const compile = (cwd) => execute(join(checkout, 'node_modules/.bin/tsc'), { cwd });

async function run(cwd, source) {
  const { stdout } = await execute(node, [join('dist', source.replace(/ts$/, 'js'))], { cwd, timeout: 120_000 });
  const checking = execute(node, [join(checkout, 'scripts/release/check-output.js'), source], { cwd });
  checking.child.stdin.end(stdout);
  await checking;
}

async function commandBreaks(guildhall, commands, settings) {
  const breaks = [];
  for (const { args, prints, code: expected = 0 } of commands) {
    const { code, stdout, stderr } = await guildhall.run(args, settings);
    if (code !== expected || !new RegExp(prints).test(code === 0 ? stdout : stderr))
      breaks.push(`${args.join(' ')}: ${stderr || stdout}`);
  }
  return breaks;
}

const valuesOf = (settings, kind) =>
  Object.fromEntries(
    Object.entries(settings).flatMap(([name, values]) => (values[kind] ? [[name, values[kind]]] : [])),
  );

async function unreadSettings(guildhall, settings) {
  const { stderr } = await guildhall.run(['serve'], valuesOf(settings, 'bad'));
  return Object.keys(settings).filter((name) => !stderr.includes(`${name} must be`));
}

describe.for(pinnedReleases())('programs written for $version', (release) => {
  test('the examples compile and run unchanged, and a planted break in one is caught', async ({ folder }) => {
    installExamples(release, folder);
    await compile(folder);
    const sources = globSync('*.ts', { cwd: folder });
    expect(sources).toContain('domain-alone.ts');
    for (const source of sources) await run(folder, source);

    const planted = join(folder, 'domain-alone.ts');
    writeFileSync(planted, readFileSync(planted, 'utf8').replace('→ ', '→ not ').replace('import { ', '$&lost, '));
    await expect(run(folder, 'domain-alone.ts')).rejects.toThrow('should print');
    await expect(compile(folder)).rejects.toMatchObject({ stdout: expect.stringContaining("member 'lost'") });
  });

  test('every command and flag works, and a lost one is caught', async ({ guildhall, folder, url }) => {
    const { files, commands } = release.read('command-line.json');
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    const planted = { args: ['migrate', '--lost'], prints: '' };
    expect(await commandBreaks(guildhall, [...commands, planted], { DATABASE_URL: url })).toEqual([
      expect.stringMatching(/^migrate --lost: /),
    ]);
  });

  test('its backup is served with its settings, and a lost setting is caught', async ({ guildhall, emptyUrl }) => {
    const { settings } = release.read('command-line.json');
    const good = { ...valuesOf(settings, 'good'), DATABASE_URL: emptyUrl };
    expect(await guildhall.run(['restore', release.backup], good)).toMatchObject({ code: 0 });
    expect((await guildhall.serve(good)).url).toBe(good.BASE_URL);
    expect(await unreadSettings(guildhall, { ...settings, LOST: { bad: 'any' } })).toEqual(['LOST']);
  });
});

test("today's signatures, once pinned, would not count as breaking themselves", async () => {
  expect(await signatureBreaks(builtDeclarations())).toEqual([]);
});
