/** The CRC-32 of each entry of a zip archive (PKWARE's APPNOTE, section 4.3), which fflate neither checks nor gives. */

const [DIRECTORY_END, WIDE_LOCATOR, ENTRY] = [0x06054b50, 0x07064b50, 0x02014b50];
const POLYNOMIAL = 0xedb88320;

/** In the order of the archive's directory. */
export function declaredChecksums(bytes: Uint8Array): number[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const word = (offset: number): number => view.getUint32(offset, true);
  const half = (offset: number): number => view.getUint16(offset, true);
  let end = bytes.length - 22;
  while (word(end) !== DIRECTORY_END) end--;
  const isWide = end >= 20 && word(end - 20) === WIDE_LOCATOR;
  const checksums: number[] = [];
  let entry = isWide ? word(word(end - 12) + 48) : word(end + 16);
  for (; word(entry) === ENTRY; entry += 46 + half(entry + 28) + half(entry + 30) + half(entry + 32))
    checksums.push(word(entry + 16));
  return checksums;
}

export function checksumOf(pieces: readonly Uint8Array[]): number {
  const table = new Int32Array(256).map((_, byte) => {
    let rest = byte;
    for (let bit = 0; bit < 8; bit++) rest = (rest >>> 1) ^ (rest & 1 ? POLYNOMIAL : 0);
    return rest;
  });
  let sum = -1;
  for (const piece of pieces)
    for (let index = 0; index < piece.length; index++) sum = table[(sum ^ piece[index]) & 255] ^ (sum >>> 8);
  return ~sum >>> 0;
}
