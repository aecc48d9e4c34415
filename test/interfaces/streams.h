/* Interfaces that take more than one call to set up, or that fetch their input themselves. */
#include <stddef.h>

typedef struct picture picture;
typedef size_t (*picture_reader)(void *user, unsigned char *buffer, size_t size);
picture *picture_load(picture_reader read, void *user);
void picture_free(picture *picture);

typedef struct {
  const unsigned char *next_in;
  unsigned avail_in;
  unsigned char *next_out;
  unsigned avail_out;
  void *state;
} squeeze_stream;
int squeeze_decompress_init(squeeze_stream *stream);
int squeeze_decompress(squeeze_stream *stream);
int squeeze_decompress_end(squeeze_stream *stream);

typedef struct markup markup;
markup *markup_create(void);
void markup_free(markup *markup);
void markup_set_text_handler(markup *markup, void (*handler)(void *user, const char *text));
void markup_set_error_handler(markup *markup, void (*handler)(void *user, int code));
int markup_set_limits(markup *markup, size_t most_bytes);
int markup_parse(markup *markup, const char *data, size_t size);

typedef struct regex regex;
regex *regex_compile(const char *pattern);
int regex_match(const regex *regex, const char *text, size_t length);
void regex_free(regex *regex);

typedef struct bundle bundle;
bundle *bundle_open_memory(const void *data, size_t size);
unsigned bundle_get_num_files(bundle *bundle);
int bundle_extract_file(bundle *bundle, unsigned file_index, void *buffer, size_t size);
void bundle_close(bundle *bundle);

#define FAX_VERSION_MAJOR 3
typedef struct fax fax;
typedef struct fax_tables fax_tables;
fax *fax_new(void *user, fax_tables *shared, int version_major);
fax_tables *fax_make_tables(fax *fax);
int fax_decode(fax *fax, const unsigned char *data, size_t size);
void fax_free(fax *fax);

typedef struct vm_State vm_State;
typedef void *(*vm_Alloc)(void *context, void *block, int size);
vm_State *vm_newstate(vm_Alloc alloc, void *context);
int vm_compile(vm_State *state, const char *source);
void vm_freestate(vm_State *state);

typedef struct twig twig;
twig *twig_new(void);
twig *twig_load(twig *top, const char *text);
void twig_unload(twig *own);

typedef struct movie movie;
movie *movie_create_with_memory(unsigned char *bytes, size_t length, int free_when_done);
int movie_decode(movie *movie);
void movie_destroy(movie *movie);
