import { join } from 'node:path';

export const repository: string = join(import.meta.dirname, '../../..');
export const compiled: string = join(import.meta.dirname, '..');
export const cli: string = join(repository, 'packages/web/dist/main/cli.js');
