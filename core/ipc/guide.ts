import * as v from 'valibot';
import type { SnipDocument } from '../document/document.ts';
import { proposalSchema } from '../document/proposal.ts';
import type { Styles } from '../document/styles.ts';
import {
  guideTextFields,
  listOfSteps,
  MAX_CAPTION,
  stepTextFields,
  type GuideDocument,
  type GuideStep,
} from '../guide/document.ts';
import type { MarksByStep, MergedPicture } from '../guide/edits.ts';
import { GUIDE_FORMATS, type GuideFormat } from '../guide/formats.ts';
import { entryIdSchema, type HistoryEntry } from '../history/entry.ts';
import type { Message } from '../language/message.ts';
import type { PlacedBitmap } from '../pixels/bitmap.ts';
import type { Rect } from '../pixels/geometry.ts';
import type { PackedStrip } from '../pixels/packed-screen.ts';
import { actionIdSchema } from './action-id.ts';
import { droppedSchema } from './editor.ts';
import { answering, nothing } from './request.ts';
import { paintedSchema, type FinishOutcome } from './snip.ts';

/** `move` sends a bar that lies in the area to its other place. */
const BAR_COMMANDS = ['pause', 'add', 'undo', 'stop', 'move'] as const;

export type GuideBarCommand = (typeof BAR_COMMANDS)[number];

export interface GuideBarState {
  readonly count: number;
  readonly isPaused: boolean;
  readonly canMove: boolean;
  /** Where clicks make no steps, what does. */
  readonly hint?: Message;
}

export interface GuideStart {
  readonly guide: GuideDocument;
  readonly styles: Styles;
  readonly format: GuideFormat;
  /** It is in the history just so. */
  readonly isKept: boolean;
  readonly notice?: Message;
}

export interface StepPixels {
  readonly bounds: Rect;
  readonly strips: readonly PackedStrip[];
  readonly screenScale: number;
}

const guideProposalSchema = v.object({
  ...guideTextFields,
  /** A step whose document is as in the last proposal has none. */
  steps: listOfSteps(
    v.object({ id: entryIdSchema, ...stepTextFields, proposal: v.optional(proposalSchema) }),
  ),
  /** The step that the tools have. Its pixels were the last to be asked for. */
  shown: v.optional(entryIdSchema),
});

export type GuideProposal = v.InferOutput<typeof guideProposalSchema>;

const stepSourceSchema = v.union([
  v.picklist(['screen', 'clipboard']),
  v.object({ entry: entryIdSchema }),
  droppedSchema,
]);

export type StepSource = v.InferOutput<typeof stepSourceSchema>;

/** All but the first read the guide that was last proposed. Those that can be cancelled then answer null. */
export const guideRequests = {
  'guideBar:command': answering().to(v.picklist(BAR_COMMANDS)),
  /** Answers whether a search for secrets is owed. */
  'guide:propose': answering<boolean>().to(guideProposalSchema),
  'guide:pixels': answering<StepPixels>().to(entryIdSchema),
  /** A PNG. */
  'guide:thumbnail': answering<Uint8Array>().to(entryIdSchema),
  /** A step that is in no list yet. */
  'guide:newStep': answering<GuideStep | null>().to(stepSourceSchema),
  /** The snips of the history, newest first. */
  'guide:snips': answering<HistoryEntry[]>().to(nothing),
  'guide:merge': answering<MergedPicture>().to(v.tuple([entryIdSchema, entryIdSchema])),
  'guide:findWord': answering<MarksByStep | null>().to(
    v.pipe(v.string(), v.trim(), v.nonEmpty(), v.maxLength(MAX_CAPTION)),
  ),
  /** In the steps that owe a search. */
  'guide:findSecrets': answering<MarksByStep | null>().to(nothing),
  'guide:deliver': answering<FinishOutcome>().to(
    v.object({ action: actionIdSchema, format: v.picklist(GUIDE_FORMATS) }),
  ),
  'guide:cancel': answering().to(nothing),
  /** Work that was not delivered is dropped. */
  'guide:close': answering().to(nothing),
  /** The answer to `painter:paint`. */
  'painter:painted': answering().to(v.omit(paintedSchema, ['document'])),
  'painter:failed': answering().to(v.string()),
};

export interface GuideEvents {
  'guideBar:state': GuideBarState;
  'guide:start': GuideStart;
  /** From 0 to 1. */
  'guide:progress': number;
  'guide:closeAsked': null;
  /** `source` is the canvas, and empty where no mark reads it. */
  'painter:paint': { readonly source: readonly PlacedBitmap[]; readonly document: SnipDocument };
}
