export * from './bill.ts';
export * from './entry.ts';
export * from './reference.ts';
export * from './statement-refusal.ts';
export * from './tax.ts';
export * from './transfer.ts';
