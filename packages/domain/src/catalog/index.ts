export * from './label.ts';
export * from './product.ts';
export * from './stock.ts';
