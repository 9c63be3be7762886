export function byte(values: usize, at: i32): i32 {
  return load<u8>(values + at);
}

export function setByte(values: usize, at: i32, value: i32): void {
  store<u8>(values + at, value);
}

export function fill(start: usize, byte: u8, length: usize): void {
  memory.fill(start, byte, length);
}

/** A pixel, or a number of 32 bits. */
export function word(values: usize, at: i32): i32 {
  return load<i32>(values + (at << 2));
}

export function setWord(values: usize, at: i32, value: i32): void {
  store<i32>(values + (at << 2), value);
}

export function fourWords(values: usize, at: i32): v128 {
  return v128.load(values + (at << 2));
}
