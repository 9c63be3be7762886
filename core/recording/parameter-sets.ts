const ACCESS_UNIT_DELIMITER = 9;
/** Slices, and parameter sets. */
const PICTURE_UNITS = [1, 5, 7, 8];

const lengthBytesOf = (avcC: Uint8Array): number => (avcC[4]! & 3) + 1;

/** The sequence and picture parameter sets of an `avcC` record (ISO/IEC 14496-15). */
function parameterSetsIn(avcC: Uint8Array): Uint8Array[] {
  const sets: Uint8Array[] = [];
  let at = 5;
  for (const countBits of [0x1f, 0xff]) {
    for (let count = avcC[at++]! & countBits; count > 0; count--) {
      const length = (avcC[at]! << 8) | avcC[at + 1]!;
      sets.push(avcC.subarray(at + 2, (at += 2 + length)));
    }
  }
  return sets;
}

/**
 * An H.264 key frame that carries its own parameter sets. When a hardware encoder fails, Chromium goes on in
 * software with other ones, and an MP4's header holds only the first. Every key frame gets them, so that a player
 * can seek across the change in both directions.
 */
export function withParameterSets(keyFrame: Uint8Array, avcC: Uint8Array): Uint8Array {
  const lengthBytes = lengthBytesOf(avcC);
  const sets = parameterSetsIn(avcC).flatMap((set) => [
    ...Array.from({ length: lengthBytes }, (_, index) => set.length >> (8 * (lengthBytes - 1 - index))),
    ...set,
  ]);
  // A delimiter must stay first.
  const hasDelimiter = (keyFrame[lengthBytes]! & 0x1f) === ACCESS_UNIT_DELIMITER;
  const at = hasDelimiter ? lengthBytes + keyFrame[lengthBytes - 1]! : 0;
  const whole = new Uint8Array(keyFrame.length + sets.length);
  whole.set(keyFrame.subarray(0, at));
  whole.set(sets, at);
  whole.set(keyFrame.subarray(at), at + sets.length);
  return whole;
}

/** A frame without its messages, which can hold any text: an encoder's settings, captions, a place. */
export function withPicturesOnly(frame: Uint8Array, avcC: Uint8Array): Uint8Array {
  const lengthBytes = lengthBytesOf(avcC);
  const kept = new Uint8Array(frame.length);
  let end = 0;
  for (let at = 0; at + lengthBytes < frame.length;) {
    const length = frame.subarray(at, at + lengthBytes).reduce((sum, byte) => 256 * sum + byte, 0);
    const unit = frame.subarray(at, (at += lengthBytes + length));
    if (!PICTURE_UNITS.includes(unit[lengthBytes]! & 0x1f)) continue;
    kept.set(unit, end);
    end += unit.length;
  }
  return kept.subarray(0, end);
}
