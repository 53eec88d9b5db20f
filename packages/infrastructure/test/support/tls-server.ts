import { execFileSync } from 'node:child_process';
import { appendFileSync, chownSync, copyFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startEmbeddedServer } from '../../src/kernel/index.ts';
import { withClient } from './database.ts';

/** `name.crt` and `name.key`: an authority, or else a certificate that `signer` gave. */
function certify(cwd, name, signer, ...extensions) {
  const key = `-newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout ${name}.key`;
  const signed = signer ? ` -CA ${signer}.crt -CAkey ${signer}.key -addext basicConstraints=CA:FALSE` : '';
  const args = `req -x509 -days 2 -subj /CN=${name} ${key} -out ${name}.crt${signed}`.split(' ');
  execFileSync('openssl', [...args, ...extensions.flatMap((each) => ['-addext', each])], { cwd, stdio: 'pipe' });
}

/**
 * A PostgreSQL whose certificate is for 127.0.0.1, from the private authority `root`. Its databases are named for the
 * connections that they take: `either`, `secure`, `plain`, and `certified` for those with a client certificate.
 */
export async function startTlsServer() {
  const folder = mkdtempSync(join(tmpdir(), 'guildhall-tls-'));
  certify(folder, 'root');
  certify(folder, 'stranger');
  certify(folder, 'server', 'root', 'subjectAltName=IP:127.0.0.1');
  certify(folder, 'guildhall', 'root');

  const first = await startEmbeddedServer(folder, console.error);
  await withClient(first.url, async (sql) => {
    for (const name of ['either', 'secure', 'plain', 'certified']) await sql.unsafe(`create database ${name}`);
  }).finally(first.release);

  const data = join(folder, 'postgres/data');
  const { uid, gid } = statSync(data);
  for (const name of ['server.crt', 'server.key', 'root.crt']) {
    copyFileSync(join(folder, name), join(data, name));
    chownSync(join(data, name), uid, gid);
  }
  appendFileSync(join(data, 'postgresql.conf'), "ssl = on\nssl_ca_file = 'root.crt'\nfsync = off\n");
  const rules = ['host either', 'hostssl secure', 'hostnossl plain'].map((rule) => `${rule} all all scram-sha-256`);
  writeFileSync(join(data, 'pg_hba.conf'), [...rules, 'hostssl certified all all cert', ''].join('\n'));
  const server = await startEmbeddedServer(folder, console.error);

  return {
    /** From `localhost/either?sslrootcert=root.crt`, for instance. */
    urlOf(short) {
      const [host, rest] = short.split('/');
      const url = new URL(`/${rest.replace(/\w+\.(crt|key)/g, (name) => join(folder, name))}`, server.url);
      url.hostname = host || url.hostname;
      return url.href;
    },
    stop: () => server.release().then(() => rmSync(folder, { recursive: true, force: true })),
  };
}
