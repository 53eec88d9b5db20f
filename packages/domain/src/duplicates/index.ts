export * from './likeness.ts';
export * from './pair.ts';
