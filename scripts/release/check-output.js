// `PROGRAM | node check-output.js SOURCE`: fails unless the output is what the `→` comments in the source say.
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';

const source = process.argv[2];
const promised = [...readFileSync(source, 'utf8').matchAll(/^\s*(?:\/\/|#) → (.*)$/gm)].map(([, line]) => line);
const printed = (await text(process.stdin)).trimEnd();
const pattern = promised
  .join('\n')
  .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
  .replaceAll('…', '.*');

if (promised.length === 0 || !new RegExp(`^${pattern}$`).test(printed)) {
  console.error(`${source} should print:\n${promised.join('\n')}\nIt printed:\n${printed}`);
  process.exitCode = 1;
}
