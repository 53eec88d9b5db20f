import { runCommandLine } from '@guildhall/web/main';
import { books } from './books.ts';

await runCommandLine({ domains: [books], off: ['camps'] });
