import { Elf } from '../host/elf.js';

/** zlib and its imitators, miniz, stb_image, LodePNG, libdeflate, Go's library and Rust's usual crate. */
const INFLATER =
  /[\0_](?:inflate|uncompress2?|zlib_decode_malloc\w*|zlib_decompress\w*)[\0@]|tinfl_|compress\/zlib|flate2/;

/** Whether a program's symbols show that it reads zlib streams. */
export function inflates(program: string): boolean {
  const elf = Elf.open(program);
  return ['.dynstr', '.strtab'].some((section) => elf && INFLATER.test(elf.read(section).toString('latin1')));
}
