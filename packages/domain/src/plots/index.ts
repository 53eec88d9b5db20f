export * from './frame.ts';
export * from './outline.ts';
export * from './shape.ts';
export * from './site-map.ts';
