import { Session } from 'node:inspector/promises';

// Loaded into the server, so that a profile covers the measured requests and not the start or the warm-up.

const session = new Session();
session.connect();
await session.post('Profiler.enable');

process.on('message', async (command: 'start' | 'stop') => {
  process.send?.(
    command === 'start' ? await session.post('Profiler.start').then(() => ({})) : await session.post('Profiler.stop'),
  );
});
process.channel?.unref();
