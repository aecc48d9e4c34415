const ROW = 16;

/** `paint` may colour the two spellings of the byte at an offset. */
export function hexDump(
  bytes: Buffer,
  limit = Infinity,
  paint: (text: string, offset: number) => string = (text) => text,
): string {
  if (bytes.length === 0) return '(empty)';
  const rows: string[] = [];
  const end = Math.min(bytes.length, limit);
  for (let start = 0; start < end; start += ROW) {
    const row = [...bytes.subarray(start, Math.min(end, start + ROW))];
    const hex = row.map((byte, index) => paint(byte.toString(16).padStart(2, '0'), start + index)).join(' ');
    const text = row
      .map((byte, index) => paint(byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : '.', start + index))
      .join('');
    rows.push(`${start.toString(16).padStart(8, '0')}  ${hex}${'   '.repeat(ROW - row.length)}  |${text}|`);
  }
  return [...rows, ...(end < bytes.length ? [`... and ${String(bytes.length - end)} more bytes`] : [])].join('\n');
}
