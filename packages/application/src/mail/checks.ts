import type { MailService } from '../contracts/mail.ts';
import type { Finding } from '../kernel/index.ts';

export async function mailChecks(mail: MailService): Promise<Finding[]> {
  const [{ configured, paused, fault }, { saved }] = [await mail.status(), await mail.getServer()];
  const { total: count } = await mail.list({ state: 'failed', limit: 1 });
  const finding = (state: Finding['state'], key: string): Finding[] => [
    { name: 'mail', state, key, params: { count } },
  ];
  if (fault) return finding('bad', 'mail.check.refused');
  if (!configured) return saved ? finding('bad', 'mail.check.unreadable') : finding('warning', 'mail.check.unset');
  if (paused) return finding('warning', 'mail.check.paused');
  return count > 0 ? finding('warning', 'mail.check.failed') : finding('good', 'mail.check.good');
}
