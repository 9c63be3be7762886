import koffi from 'koffi';
import { libc } from '../protocol/libraries.ts';

const HUGE_PAGE = 2n << 20n;
const MADV_HUGEPAGE = 14;

/**
 * For new memory that is about to be filled: taking it 4 KiB at a time costs more than the filling. Only pages that
 * lie wholly inside are asked for, so no more is used. A system that refuses hands it out as usual.
 */
export function preferHugePages(bytes: Uint8Array): void {
  const address = koffi.address(bytes);
  const start = (address + HUGE_PAGE - 1n) & -HUGE_PAGE;
  const end = (address + BigInt(bytes.length)) & -HUGE_PAGE;
  if (end > start) libc.madvise(start, Number(end - start), MADV_HUGEPAGE);
}
