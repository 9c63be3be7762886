import type { Command } from 'commander';

export const addWindowsCommand: (program: Command) => void = () => undefined;
