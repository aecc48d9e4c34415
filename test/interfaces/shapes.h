/* The shapes that C interfaces take. Only declarations: test/unit/harness-drafts.test.ts has harnesses drafted for them. */
#pragma once
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#define DOC_FLAG_COMMENTS (1 << 0)
#define DOC_FLAG_IN_SITU (1 << 1)
#define DOC_FLAG_TRAILING (1 << 2)

typedef struct doc doc;
typedef struct {
  int line;
  char text[80];
} doc_error;
doc *doc_parse(const char *text, size_t length, unsigned flags, doc_error *error);
doc *doc_parse_text(const char *text, char *errbuf, int errbufsz);
doc *doc_load_file(const char *path);
doc *doc_load_stream(FILE *stream);
/* The text must be null-terminated. */
doc *doc_parse_terminated(const char *text, size_t length);
/* The text need not be null-terminated. */
doc *doc_parse_open(const char *text, size_t length);
/* The input must be valid UTF-8. */
doc *doc_parse_fast(const char *text, size_t length);
doc *doc_parse_unchecked(const char *text, size_t length);
int doc_save(const doc *document, const char *path);
int doc_set_name(doc *document, const char *value);
int doc_run_command(const char *text);
char *doc_to_string(const doc *document);
int doc_print_array(const doc *document, FILE *out);
void doc_free(doc *document);

typedef enum { CODEC_FAILED = -1, CODEC_OK } codec_status;
typedef void *codec_handle;
codec_status codec_create(codec_handle *handle);
codec_status codec_decode(codec_handle handle, const uint8_t *in, int in_size, uint8_t *out, size_t *out_size);
int codec_decode_into(const uint8_t *in, size_t in_size, uint8_t *out);
int codec_decode_keyed(const uint8_t *in, size_t in_size, const uint8_t key[32]);
void codec_destroy(codec_handle handle);

struct lexer {
  const char *at;
};
struct token {
  int kind;
};
void lexer_init(struct lexer *lexer);
void lexer_set_input(struct lexer *lexer, const char *begin, const char *end);
bool lexer_next(struct lexer *lexer, struct token *token);
void lexer_cleanup(struct lexer *lexer);
int tokens_parse(const char *text, size_t length, struct token *tokens, unsigned num_tokens);

typedef struct {
  int (*on_word)(void *user, const char *word);
  void *(*allocate)(size_t size);
  bool strict;
} sax_callbacks;
int sax_parse(const char *text, size_t length, const sax_callbacks *callbacks, void *user);

typedef struct {
  const uint8_t *bytes;
  size_t length;
} slice;
typedef struct message message;
/* Returns 1 on success. */
int message_unpack(slice input, message **out, char **error);
void message_release(message *own);

int image_info(const uint8_t *bytes, size_t length, int *width, int *height);
uint8_t *image_decode(const uint8_t *bytes, size_t length, int *width, int *height);
void image_free(void *pixels);

int header_init(void);
/* The buffer must hold at least 12 bytes. */
int header_parse(size_t length, const void *buffer);
