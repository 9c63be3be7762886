import { Command } from 'commander';
import { expect, test } from 'vitest';
import { commandsFor } from './commands.ts';

async function namesAddedFor(first) {
  const program = new Command();
  for (const add of await commandsFor(first)) add(program);
  return program.commands.map((command) => command.name());
}

test('every command in the help is loaded without all the others', async () => {
  const all = await namesAddedFor('--help');
  expect(all).toContain('doctor');
  for (const name of all) {
    const names = await namesAddedFor(name);
    expect(names).toContain(name);
    expect(names.length, name).toBeLessThan(all.length);
  }
});
