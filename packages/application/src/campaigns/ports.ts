import type { Campaign, Code, CodeState } from '@guildhall/domain/campaigns';
import type { Id } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import type { campaignQuery, Progress } from '../contracts/campaigns.ts';
import type { ListQuery, Page, Repository } from '../kernel/index.ts';

export interface CampaignRepository
  extends Pick<Repository<Campaign>, 'get' | 'lock' | 'getByIds' | 'insert' | 'update' | 'purge' | 'mask'> {
  list(query: z.output<typeof campaignQuery>): Promise<Page<Campaign>>;
}

export interface CodeSearch extends ListQuery<'value' | 'grantedAt'> {
  readonly campaignId?: Id;
  readonly personId?: Id;
  readonly state?: CodeState;
}

export interface CodeRepository
  extends Pick<Repository<Code>, 'find' | 'getByIds' | 'insertMany' | 'update' | 'updateMany'> {
  list(query: CodeSearch): Promise<Page<Code>>;
  /** Leaves out the campaigns that have no codes. */
  progressOf(campaignIds: readonly Id[]): Promise<readonly (Progress & { readonly id: Id })[]>;
  withValues(campaignId: Id, values: readonly string[]): Promise<readonly Code[]>;
  /** In any campaign but a draft. Case is ignored. Without it, `markUsed` cannot be called. */
  unredeemed?(values: readonly string[]): Promise<readonly Code[]>;
  /** In the order in which they were loaded. */
  available(campaignId: Id, limit: number): Promise<readonly Code[]>;
  holderIds(campaignId: Id): Promise<readonly Id[]>;
  heldBy(personId: Id): Promise<readonly Code[]>;
  carriedBy(messageId: Id): Promise<readonly Code[]>;
  /** Gives their number. */
  purgeAvailable(campaignId: Id): Promise<number>;
}

/** Text, or what a workbook holds as a number. */
export type SheetCell = string | { readonly decimal: string };

/** Reads CSV, text or xlsx from base64, or throws `InvalidInput` on `file`. Known headings reveal the delimiter. */
export type ReadSheets = (
  content: string,
  hints: { encoding?: string | undefined; countHeadings(cells: readonly SheetCell[]): number },
) => Promise<{
  readonly sheets: readonly {
    readonly hidden?: boolean;
    readonly rows: readonly { readonly number: number; readonly cells: readonly SheetCell[] }[];
  }[];
  /** Set when the encoding is only a guess. */
  readonly doubtfulWord?: string;
}>;

export interface CampaignsPorts {
  readonly campaigns: CampaignRepository;
  readonly codes: CodeRepository;
  readonly readSheets: ReadSheets;
}
