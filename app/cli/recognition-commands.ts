import type { Command } from 'commander';
import { addOcrCommand } from './ocr.ts';
import { addRedactCommand } from './redact.ts';
import { addScanCommand } from './scan.ts';

export function addRecognitionCommands(program: Command): void {
  addOcrCommand(program);
  addScanCommand(program);
  addRedactCommand(program);
}
