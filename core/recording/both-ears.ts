/** A channel with less than this share of the other's power carries only hiss and crosstalk: 20 dB down. */
const DEAD = 0.01;
/** How long a channel's power is remembered, so that a pause between words changes nothing. */
const MEMORY_SECONDS = 2;

/**
 * For a microphone on one input of a two-input interface: fills the dead channel from the live one, at full level.
 * True stereo stays as it is. The function that it returns takes a source's chunks in order.
 */
export function bothEars(): (planes: readonly Float32Array[], rate: number) => readonly Float32Array[] {
  const power = [0, 0];
  const fill = [0, 0];
  return (planes, rate) => {
    if (planes.length !== 2) return planes;
    const kept = Math.exp(-planes[0]!.length / rate / MEMORY_SECONDS);
    for (const [side, plane] of planes.entries())
      power[side] = plane.reduce((sum, sample) => sum + sample * sample, power[side]! * kept);
    return planes.map((plane, side) => {
      const [other, from] = [planes[1 - side]!, fill[side]!];
      const to = (fill[side] = power[side]! < DEAD * power[1 - side]! ? 1 : 0);
      if (from === 0 && to === 0) return plane;
      // Over a whole chunk, since a step would click.
      return plane.map((sample, at) => sample + other[at]! * (from + ((to - from) * at) / plane.length));
    });
  };
}
