// The libraries that are raced, from Debian 12's source packages, and the fixes that are left out of them.
export interface Library {
  name: string;
  package: string;
  /** Run once, to make the generated headers. */
  configure: string;
  /** Shell patterns, and those of them to leave out as make's patterns. */
  sources: string;
  without?: string;
  flags: string;
  links?: string;
  dictionary?: string;
  /** For each bug, the starts of the names of the patches in debian/patches that fix it, in their order. */
  bugs: Record<string, string[]>;
}

const cmake = (on: string, off: string) =>
  `cmake -B configured ${on} ${off.replace(/\w+/g, '-D$&=OFF')} -DBUILD_SHARED_LIBS=OFF`;

/** The engine is tuned on these. */
export const TUNED: Library[] = [
  {
    name: 'tiff',
    package: 'tiff',
    configure: cmake('', 'zlib libdeflate pixarlog jpeg jbig lerc lzma zstd webp cxx'),
    sources: 'libtiff/tif_*.c',
    without: '%/tif_win32.c',
    flags: '-Ilibtiff -Iconfigured/libtiff',
    bugs: { 'CVE-2023-2731': ['CVE-2023-2731'], 'CVE-2025-9900': ['CVE-2025-9900'] },
  },
  {
    name: 'libarchive',
    package: 'libarchive',
    configure: cmake(
      '',
      'OPENSSL LIBB2 LZ4 LZMA ZSTD ZLIB BZip2 LIBXML2 EXPAT PCREPOSIX ACL XATTR TAR CPIO CAT TEST'.replace(
        /\w+/g,
        'ENABLE_$&',
      ),
    ),
    sources: 'libarchive/*.c',
    without: 'libarchive/archive_write% libarchive/archive_read_disk% libarchive/archive_read_extract% %_windows.c',
    flags: '-DHAVE_CONFIG_H -Ilibarchive -Iconfigured',
    bugs: {
      'RAR audio filter': ['fix-OOB-in-rar-audio-filter'],
      'RAR delta filter': ['fix-OOB-in-rar-delta-filter'],
      'RAR E8 filter': ['fix-OOB-in-rar-e8-filter'],
    },
  },
  {
    name: 'openjpeg',
    package: 'openjpeg2',
    configure: cmake('', 'BUILD_CODEC OPJ_USE_THREAD'),
    sources: 'src/lib/openjp2/*.c',
    without: '%_manager.c %/bench_dwt.c %_luts.c %/test_sparse_array.c',
    flags: '-Isrc/lib/openjp2 -Iconfigured/src/lib/openjp2',
    bugs: { 'CVE-2024-56827': ['CVE-2024-56827'] },
  },
];

/** These only say whether a technique is kept. Their branches are not read. */
export const HELD_OUT: Library[] = [
  {
    name: 'libsndfile',
    package: 'libsndfile',
    configure: cmake('', 'ENABLE_EXTERNAL_LIBS ENABLE_MPEG BUILD_PROGRAMS BUILD_EXAMPLES BUILD_TESTING'),
    sources: 'src/*.c src/ALAC/*.c src/G72x/g72[13x]*.c src/GSM610/*.c',
    without: 'src/test_% %_test.c %/windows.c %/new.c',
    flags: '-Iinclude -Isrc -Iconfigured/src -Iconfigured/include',
    bugs: {},
  },
  {
    name: 'mbedtls',
    package: 'mbedtls',
    configure: 'true',
    sources: 'library/*.c',
    without: 'library/ssl_% library/psa_% %/debug.c %/net_sockets.c %/error.c',
    flags: '-Iinclude -Ilibrary',
    bugs: {},
  },
  {
    name: 'libxml2',
    package: 'libxml2',
    configure: cmake(
      '',
      'C14N CATALOG DEBUG DOCB FTP HTML HTTP ICONV LZMA MODULES PATTERN PYTHON READER SCHEMAS SCHEMATRON WRITER XINCLUDE XPATH XPTR ZLIB'.replace(
        /\w+/g,
        'LIBXML2_WITH_$&',
      ),
    ),
    sources: '*.c',
    without: 'test% run% trio% xmllint.c xmlcatalog.c',
    flags: '-Iconfigured -Iinclude -I.',
    dictionary: 'fuzz/xml.dict',
    bugs: {},
  },
];

/** Too small for the race of coverage. They are here for their bugs. */
export const SMALL: Library[] = [
  {
    name: 'audiofile',
    package: 'audiofile',
    configure: './configure --disable-flac --disable-docs --disable-examples',
    sources:
      'libaudiofile/*.c libaudiofile/*.cpp libaudiofile/modules/*.cpp libaudiofile/alac/*.c libaudiofile/alac/*.cpp',
    without: 'libaudiofile/modules/UT_% %/test.cpp',
    flags: '-DHAVE_CONFIG_H -DNDEBUG -I. -Ilibaudiofile -Ilibaudiofile/modules',
    bugs: {
      'CVE-2015-7747': ['03_'],
      'IMA index': ['04_'],
      'Number of coefficients': ['05_'],
      'Unchecked format': ['09_'],
      'CVE-2018-13440': ['11_'],
    },
  },
  {
    name: 'libpng',
    package: 'libpng1.6',
    configure: 'cp scripts/pnglibconf.h.prebuilt pnglibconf.h',
    sources: 'png*.c',
    without: 'pngtest.c',
    flags: '-I.',
    links: '-lz',
    bugs: {
      'CVE-2025-64505': ['CVE-2025-64505'],
      'CVE-2025-66293': ['CVE-2025-66293-part1', 'CVE-2025-66293-part2'],
      'CVE-2026-22695': ['CVE-2026-22695'],
      'CVE-2026-25646': ['CVE-2026-25646'],
    },
  },
  {
    name: 'cjson',
    package: 'cjson',
    configure: 'true',
    sources: 'cJSON.c',
    flags: '-I.',
    bugs: { 'Over-read after a comma': ['0002-Fix-heap-buffer-overflow'] },
  },
];

export const ALL = [...TUNED, ...HELD_OUT, ...SMALL];
