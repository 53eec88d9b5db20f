import type { FeedbackPorts } from '@guildhall/application/feedback';
import type { Adapters } from '../kernel/index.ts';
import { replyRepository, reportRepository } from './repository.ts';

export function feedbackPorts({ database }: Adapters): FeedbackPorts {
  return { reports: reportRepository(database), replies: replyRepository(database) };
}
