// Feather's default compression. Parquet's LZ4 library knows only single blocks; here a block may refer to earlier
// ones.

const MAGIC = 0x184d2204;
const [HAS_BLOCK_CHECKSUMS, HAS_SIZE] = [0x10, 0x08];
const IS_STORED = 0x80000000;
const SHORTEST_MATCH = 4;

export function unpackLz4Frame(frame: Uint8Array, size: number): Uint8Array {
  const view = new DataView(frame.buffer, frame.byteOffset, frame.length);
  if (view.getUint32(0, true) !== MAGIC) throw new Error('a compressed buffer is no LZ4 frame');
  const flags = frame[4];
  const output = new Uint8Array(size);
  let [at, filled] = [flags & HAS_SIZE ? 15 : 7, 0];
  for (let header = view.getUint32(at, true); header !== 0; header = view.getUint32(at, true)) {
    const block = frame.subarray(at + 4, at + 4 + (header % IS_STORED));
    if (header >= IS_STORED) output.set(block, filled);
    filled = header >= IS_STORED ? filled + block.length : unpackBlock(block, output, filled);
    at += 4 + block.length + (flags & HAS_BLOCK_CHECKSUMS ? 4 : 0);
  }
  if (filled !== size) throw new Error('an LZ4 frame is shorter than it declares');
  return output;
}

/** Returns how far the output is filled afterwards. */
function unpackBlock(block: Uint8Array, output: Uint8Array, start: number): number {
  let [at, filled] = [0, start];
  const lengthFrom = (nibble: number): number => {
    let length = nibble;
    for (let goesOn = nibble === 15; goesOn; goesOn = block[at++] === 255) length += block[at];
    return length;
  };
  while (at < block.length) {
    const token = block[at++];
    const literals = lengthFrom(token >> 4);
    output.set(block.subarray(at, at + literals), filled);
    at += literals;
    filled += literals;
    if (at >= block.length) break;
    const distance = block[at++] | (block[at++] << 8);
    const end = filled + lengthFrom(token & 15) + SHORTEST_MATCH;
    if (distance === 0 || distance > filled || !(end <= output.length))
      throw new Error('an LZ4 block points outside its data');
    for (; filled < end; filled++) output[filled] = output[filled - distance];
  }
  return filled;
}
