const NEWLINE = 10;

export const LONGEST_LINE_MIB = 64;

/** Splits chunks into lines and drops the blank ones. A line past the limit is reported once, and ends the reading. */
export function lineSplitter(
  onLine: (line: string) => void,
  onOverflow: () => void,
): (chunk: Buffer) => void {
  let parts: Buffer[] = [];
  let size = 0;
  const tooLong = () => size > LONGEST_LINE_MIB * 2 ** 20;
  return (chunk) => {
    for (let start = 0; start < chunk.length && !tooLong();) {
      const found = chunk.indexOf(NEWLINE, start);
      const end = found < 0 ? chunk.length : found;
      parts.push(chunk.subarray(start, end));
      size += end - start;
      start = end + 1;
      if (tooLong()) {
        parts = [];
        onOverflow();
      } else if (found >= 0) {
        // `trim` also takes a carriage return and a byte order mark.
        const line = (parts.length === 1 ? parts[0] : Buffer.concat(parts)).toString().trim();
        [parts, size] = [[], 0];
        if (line) onLine(line);
      }
    }
  };
}
