import { z } from 'zod';
import { type ActorId, type Finding, field } from '../kernel/index.ts';

export const backup = z.object({ name: z.string(), madeAt: field.instant, bytes: z.int() });
export type Backup = z.output<typeof backup>;

/** How a request reached the site. */
export interface Arrival {
  /** The visitor's network address, as far as the site believes it. */
  readonly address: string;
  /** The host that the browser asked for. */
  readonly host?: string | undefined;
}

export interface OperationsService {
  /** The worst first. With an arrival, it also judges the proxy by it. */
  status(arrival?: Arrival): Promise<readonly Finding[]>;
  /** The scheduled ones, newest first. */
  backups(): Promise<readonly Backup[]>;
  /** Writes one more, and only then removes the oldest. Call it outside any unit of work. */
  backUp(actorId: ActorId): Promise<Backup>;
  /** Makes a backup if one is due, and tells the Admins of what has turned bad. A job does this by itself. */
  tend(): Promise<void>;
}
