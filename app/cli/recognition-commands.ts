import type { Command } from 'commander';

export const addRecognitionCommands: (program: Command) => void = () => undefined;
