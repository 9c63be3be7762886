import * as v from 'valibot';
import type { Bitmap } from '../../core/pixels/bitmap.ts';
import { pointSchema, rectSchema } from '../../core/pixels/schemas.ts';

// A desktop that the command froze, as the body of an envelope: the length of its description, that, then the pixels.

const LENGTH_BYTES = 4;

const size = v.object({ width: v.number(), height: v.number() });
/** A window may have no area at all. */
const area = v.object({ x: v.number(), y: v.number(), ...size.entries });

const monitorSchema = v.object({
  name: v.string(),
  bounds: rectSchema,
  primary: v.boolean(),
  within: v.optional(size),
});

const windowSchema = v.object({
  id: v.number(),
  title: v.string(),
  program: v.string(),
  pid: v.nullable(v.number()),
  frame: area,
  client: area,
  controls: v.pipe(v.array(area), v.readonly()),
});

const descriptionSchema = v.object({
  monitors: v.pipe(v.array(monitorSchema), v.minLength(1)),
  windows: v.pipe(v.array(windowSchema), v.readonly()),
  pointer: pointSchema,
  takenAt: v.pipe(v.string(), v.toDate()),
  curtains: v.optional(v.pipe(v.array(v.number()), v.readonly())),
});

export type SentDesktop = Omit<v.InferOutput<typeof descriptionSchema>, 'monitors'> & {
  readonly pictures: readonly { monitor: v.InferOutput<typeof monitorSchema>; bitmap: Bitmap }[];
};

/** In parts, which spares a copy of the pixels. */
export function encodeDesktop({ pictures, ...rest }: SentDesktop): Uint8Array[] {
  const description = Buffer.from(
    JSON.stringify({ ...rest, monitors: pictures.map(({ monitor }) => monitor) }),
  );
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeUInt32LE(description.length);
  return [length, description, ...pictures.map(({ bitmap }) => bitmap.data)];
}

export function decodeDesktop(body: Uint8Array): SentDesktop {
  const bytes = Buffer.from(body.buffer, body.byteOffset, body.length);
  let at = LENGTH_BYTES + bytes.readUInt32LE(0);
  const { monitors, ...rest } = v.parse(
    descriptionSchema,
    JSON.parse(bytes.toString('utf8', LENGTH_BYTES, at)),
  );
  const pictures = monitors.map((monitor) => {
    const { width, height } = monitor.bounds;
    const end = at + 4 * width * height;
    if (end > body.length) throw new Error('The frozen screen arrived incomplete.');
    const bitmap: Bitmap = { width, height, layout: 'bgrx', data: new Uint8Array(body.subarray(at, end)) };
    at = end;
    return { monitor, bitmap };
  });
  return { ...rest, pictures };
}
