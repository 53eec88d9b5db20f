export * from './addresses.ts';
export * from './audience.ts';
export * from './birthday.ts';
export * from './entrustment.ts';
export * from './likeness.ts';
export * from './merging.ts';
export * from './person.ts';
