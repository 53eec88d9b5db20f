import { totalmem } from 'node:os';

/** A sixteenth of the memory, from PostgreSQL's own 128 MB to 1 GB. A small database never touches the rest. */
function bufferMegabytes(): number {
  const bytes = Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
  return Math.min(Math.max(Math.floor(bytes / 2 ** 20 / 16), 128), 1024);
}

/** Written once, when the database is made, so that an operator's later changes stand. */
export const settingsForThisMachine = (): string => `
# Guildhall
listen_addresses = '127.0.0.1'
unix_socket_directories = ''
random_page_cost = 1.1
shared_buffers = ${bufferMegabytes()}MB
work_mem = 16MB
# Most reads come from the system's cache, and cost less than handing them to a worker.
io_method = sync
# The details of an error quote the values in the row, which may be personal.
log_error_verbosity = terse
log_checkpoints = off
`;
