// The protocol's requests, events and constants. Each is named as in the specification.
export * from './events.ts';
export * from './extensions.ts';
export * from './graphics.ts';
export * from './input.ts';
export * from './properties.ts';
export * from './record.ts';
export * from './windows.ts';
export * from './xinput.ts';
export { NONE } from './wire.ts';
