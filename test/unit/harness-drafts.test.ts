// From headers, as the real clang reads them, to the text of harnesses.
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { commentOn, implementationMacro } from '../../src/harness/api/comments.js';
import { findPublicHeaders } from '../../src/harness/api/public-headers.js';
import { parseType } from '../../src/harness/api/types.js';
import { documentedSuccess, trustsInput, wantsTerminator } from '../../src/harness/plan/documentation.js';
import { findEntryPoints } from '../../src/harness/plan/entry-points.js';
import { programText } from '../../src/harness/trial/program-text.js';
import { INTERFACES, openInterface } from '../support/interfaces.js';
import { needs } from '../support/tools.js';

const opened = new Map<string, ReturnType<typeof openInterface>>();
function open(header: string, clang = 'clang') {
  const opening = opened.get(header + clang) ?? openInterface(header, needs(clang));
  opened.set(header + clang, opening);
  return opening;
}

/** The parts stand in the harness in this order. */
function expectInOrder(text: string, parts: string[]) {
  parts.reduce((rest, part) => {
    expect(rest).toContain(part);
    return rest.slice(rest.indexOf(part) + part.length);
  }, text);
}

describe('a C function', () => {
  test.each([
    [
      'doc_parse',
      [
        'flags = data[0] & 5; data += 1',
        'doc_parse((const char *)data, size, flags, &error)',
        'doc_to_string(result)',
        'free(printed)',
        'doc_free(result)',
      ],
    ],
    ['doc_parse_text', ["text[size] = '\\0'", 'doc_parse_text(text, errbuf, sizeof errbuf)', 'free(text)']],
    ['doc_parse_terminated', ["text[size] = '\\0'", 'doc_parse_terminated(text, size)']],
    ['doc_parse_open', ['doc_parse_open((const char *)data, size)']],
    ['doc_load_file', ['mkstemp(path)', 'doc_load_file(path)', 'unlink(path)']],
    ['doc_load_stream', ['fmemopen', 'doc_load_stream(file)', 'fclose(file)']],
    [
      'codec_decode',
      [
        'codec_create(&handle) == CODEC_OK',
        'out_size = sizeof out',
        '(int)size, out, &out_size)',
        'codec_destroy(handle)',
      ],
    ],
    [
      'lexer_set_input',
      [
        'lexer_init(&lexer)',
        'begin, begin + size',
        'for (',
        'if (!lexer_next(&lexer, &token)) break',
        'lexer_cleanup(&lexer)',
      ],
    ],
    ['tokens_parse', ['tokens[1024]', 'size, tokens, 1024)']],
    ['sax_parse', ['callbacks = {0}; callbacks.on_word = ignore_word; callbacks.strict = strict; sax_parse(']],
    [
      'message_unpack',
      ['input.length = size', 'if (message_unpack(input, &out, &error)) {', 'message_release(out); } free(error)'],
    ],
    ['image_decode', ['image_info(', 'width * height <=', 'image_decode(', 'image_free(result)']],
    ['header_parse', ['LLVMFuzzerInitialize', 'header_init()', 'if (size < 12) return 0', 'header_parse(size, data)']],
  ])('%s gets what it needs around it', async (name, parts) => {
    const { find, text } = await open('shapes.h');
    const harness = text(find([name]).candidates[0]);
    expectInOrder(harness, parts);
    expect(harness).not.toMatch(/doc_print_array|doc_save/);
  });

  test.each([
    ['picture_load', ['memcpy(b, input_source.data', 'input_source.at = 0', 'picture_load(read_input, NULL)']],
    ['squeeze_decompress', ['stream.next_in = data', 'stream.avail_out = sizeof output', 'squeeze_decompress_end(']],
    [
      'markup_parse',
      ['markup_set_limits(result, 1 << 26); markup_set_text_handler(result, ignore_handler); markup_parse('],
    ],
    [
      'regex_compile',
      ['regex_compile(text)', 'regex_match(result, subject, sizeof subject - 1)', 'regex_free(result)'],
    ],
    ['fax_decode', ['fax_new(NULL, NULL, FAX_VERSION_MAJOR)', 'fax_decode(']],
    ['vm_compile', ['vm_newstate(NULL, NULL)', 'vm_compile(', 'vm_freestate(']],
    ['twig_load', ['twig_load(NULL, text)', 'twig_unload(result)']],
    ['movie_create_with_memory', ['copy, size, 0)', 'movie_decode(', 'movie_destroy(']],
    ['bundle_open_memory', ['bundle_get_num_files(result)', 'at < count', 'bundle_extract_file(result, at, ']],
  ])('%s gets its input and its setting up', async (name, parts) => {
    const { find, text } = await open('streams.h');
    expectInOrder(text(find([name]).candidates[0]), parts);
  });

  test('gets no harness if it trusts its input, writes a file, stores a value or runs a command', async () => {
    const { api } = await open('shapes.h');
    const names = findEntryPoints(api, new Map()).map(({ routine }) => routine.name);
    expect(names).toContain('doc_parse');
    expect(names.filter((name) => /fast|unchecked|save|set_name|command/.test(name))).toEqual([]);
  });

  test('is refused if it takes a buffer of a size that nothing tells', async () => {
    expect((await open('shapes.h')).find(['codec_decode_into', 'codec_decode_keyed'])).toMatchObject({
      candidates: [],
      rejections: [{ reason: 'nothing says what to pass for out' }, { reason: 'nothing says what to pass for key' }],
    });
  });

  test('that is asked for must be declared, and take an input', async () => {
    const { find } = await open('shapes.h');
    expect(() => find(['doc_prase'])).toThrow('Did you mean "doc_parse"?');
    expect(() => find(['doc_free'])).toThrow('takes no bytes');
  });
});

describe.each(['clang-14', 'clang-19'])('C++', (clang) => {
  test.each([
    [
      'Value::parse',
      [
        'dialect = static_cast<shapes::Dialect>(data[0] % 3)',
        'try {',
        'shapes::Value::parse(input, dialect)',
        'value.dump()',
        'sink << value',
        'catch (const shapes::Error &)',
      ],
    ],
    [
      'Reader::read',
      [
        'options.allow_comments = allow_comments; shapes::Reader reader(options)',
        'if (reader.read(stream, value, &warnings))',
      ],
    ],
    ['Decoder::decode', ['std::vector<uint8_t> input', 'shapes::Decoder::create()', 'decoder->decode(input)']],
    ['Tokenizer', ['shapes::Tokenizer tokenizer(input)', 'if (!tokenizer.next()) break']],
    ['try_parse', ['shapes::try_parse(input)', 'if (value) {', 'value->dump()']],
    ['scan', ['volatile auto outcome = shapes::scan(reinterpret_cast<const char *>(data), size)']],
    ['table::load', ['shapes::table::load(begin, begin + size)', 'table.to_string()']],
  ])(`%s gets what it needs around it under ${clang}`, async (name, parts) => {
    const { find, text } = await open('shapes.hpp', clang);
    const harness = text(find([name]).candidates[0]);
    expectInOrder(harness, parts);
    expect(harness).not.toMatch(/as_string|owns_input|std::exception/);
  });

  test(`what is private or a detail is not seen under ${clang}`, async () => {
    const { api } = await open('shapes.hpp', clang);
    expect(api.routines.map(({ shortName }) => shortName).filter((name) => /^parse/.test(name))).toEqual(['parse']);
  });
});

test.each(['shapes.h', 'streams.h', 'shapes.hpp'])('every draft for %s compiles', async (header) => {
  const { api, find } = await open(header);
  const names = new Set(findEntryPoints(api, new Map()).map(({ routine }) => routine.name));
  const { candidates } = find([...names]);
  expect(candidates.length).toBeGreaterThan(4);
  const flags = [
    '-fsyntax-only',
    '-Werror',
    `-I${INTERFACES}`,
    '-x',
    api.language,
    ...(api.language === 'c' ? [] : ['-std=c++17']),
  ];
  execFileSync(needs('clang'), [...flags, '-'], {
    input: programText(candidates, [[header, undefined]], api.language).text,
  });
});

test.each([
  ['const char *const', { kind: 'char', pointers: 1, isConst: true }],
  ['char *restrict', { kind: 'char', pointers: 1, isConst: false }],
  ['const uint8_t **', { kind: 'byte', pointers: 2, pointee: 'const uint8_t *' }],
  ['unsigned long long', { kind: 'integer', pointers: 0 }],
  ['const std::vector<const char *> &', { kind: 'container', pointers: 0, isReference: true }],
  ['struct thing *', { kind: 'record', name: 'thing', pointee: 'struct thing' }],
  ['int (*)(void *, int)', { kind: 'callback', signature: { parameters: [{ kind: 'void' }, { kind: 'integer' }] } }],
  ['char[16]', { kind: 'unknown' }],
])('the type %s', (text, type) => {
  expect(parseType(text, () => undefined)).toMatchObject(type);
});

test('no spelling of a type throws', () => {
  const word = fc.constantFrom(
    'const',
    'char',
    '*',
    '&',
    '(',
    ')',
    '<',
    '>',
    ',',
    'std::function',
    'std::optional',
    'x',
    '::',
  );
  fc.assert(
    fc.property(
      fc.array(word, { maxLength: 10 }),
      (words) => typeof parseType(words.join(' '), () => undefined).kind === 'string',
    ),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ['Returns 1 if the function succeeded, 0 on error.', '!= 0'],
  ['Returns 0 on success, or the line of the first error.', '== 0'],
  ['Returns the length, or -1 on error.', '>= 0'],
  ['Parses a document.', undefined],
])('"%s" means that success is %s', (doc, test) => {
  expect(documentedSuccess(doc)).toBe(test);
});

test.each([
  ['text must be NUL-terminated', true, false],
  ['text does not have to be null terminated', false, false],
  ['The input must be well-formed.', false, true],
  ['parser must be a valid pointer', false, false],
  ['Do not use this on untrusted data.', false, true],
])('what "%s" asks of an input', (doc, terminator, trust) => {
  expect([wantsTerminator(doc), trustsInput(doc)]).toEqual([terminator, trust]);
});

test.each([
  ['/* Above. */\n@int f(void);', 'Above.'],
  ['// One,\r\n// two.\r\n@int f(void);', 'One, two.'],
  ['int g(void); /* Of g. */\n@int f(void); // Beside.', 'Beside.'],
  ['@int f(void);\n/* Below. */\n\nint g(void);', 'Below.'],
  ['@int f(void);\n/* Of g. */\nint g(void);', ''],
])('the comment on f in %j', (marked, comment) => {
  const text = marked.replace('@', '');
  expect(commentOn(text, marked.indexOf('@'), text.indexOf('f(void)') + 6)).toBe(comment);
});

test.each([
  ['/* #define TINY_IMPLEMENTATION */\n#ifdef TINY_IMPLEMENTATION', 'TINY_IMPLEMENTATION'],
  ['#if defined(TINY_IMPL)', 'TINY_IMPL'],
  ['#ifdef __INTELLISENSE__\n#define TINY_IMPL\n#endif\n#ifdef TINY_IMPL', 'TINY_IMPL'],
  ['#define TINY_IMPLEMENTATION 1\n#ifdef TINY_IMPLEMENTATION', undefined],
])('the macro that %j waits for', (text, macro) => {
  expect(implementationMacro(text)).toBe(macro);
});

test.each([
  ['an include folder', { headers: ['src/a.h', 'include/tiny/b.h', 'include/tiny/detail/c.h'] }, ['include/tiny/b.h']],
  ["the project's name", { headers: ['src/buffer.h', 'src/tiny.h'] }, ['src/tiny.h']],
  ["CMake's list", { headers: ['a.h', 'b.h'], buildText: 'set(H b.h)\ninstall(FILES ${H} DESTINATION x)' }, ['b.h']],
  [
    "automake's list",
    { headers: ['a.h', 'b.h'], buildText: 'include_HEADERS = \\\n a.h\nnoinst_HEADERS = b.h' },
    ['a.h'],
  ],
  ['the examples', { headers: ['a.h', 'b.h'], callers: ['#include "../b.h"'] }, ['b.h']],
  ['nothing', { headers: ['a.h', 'a_private.h'] }, ['a.h']],
])('the public headers, told by %s', (_, layout, headers) => {
  expect(findPublicHeaders({ names: ['libtiny'], buildText: '', callers: [], ...layout })).toEqual(headers);
});
