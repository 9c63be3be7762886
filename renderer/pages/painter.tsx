// Never shown. Marks can be painted only in a page.
import '../shared/language.ts';
import { takePaintJobs } from '../paint/paint-jobs.ts';
import { announceReady } from '../shared/ipc.ts';

takePaintJobs();
announceReady();
