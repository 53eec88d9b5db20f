const controller = new AbortController();

/** Aborted by Ctrl-C or a stray error. Children stop, what waits on them fails, and each `using` cleans up in turn. */
export const interruption: AbortSignal = controller.signal;

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => controller.abort('Interrupted.'));
process.on('uncaughtException', (error) => controller.abort(error));
