// A reader of tagged records. "(" opens a nested archive, and "!" one that has to be unpacked first.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct node {
  struct node *next;
  char name[8];
};

static volatile int result;
static void *volatile last_buffer;

static void require(int holds, const char *what) {
  if (holds) return;
  fprintf(stderr, "corrupt archive: %s\n", what);
  abort();
}

static void *checked_malloc(size_t size) {
  last_buffer = malloc(size);
  require(last_buffer != NULL, "too large");
  return last_buffer;
}

static void free_node(struct node *node) {
  result = node->next->name[0];  // bug: F0 G0
  free(node);
}

static void read_name(const uint8_t *body, size_t size) {
  char name[8];
  memcpy(name, body, size);  // bug: N0123456789 N0123456789abcdef
  result = name[size % 8];
}

static void read_comment(const uint8_t *body, size_t size) {
  char *comment = checked_malloc(4);
  memcpy(comment, body, size);  // bug: C01234 C012345678
  result = comment[0];
  free(comment);
}

static void read_date(const uint8_t *body) {
  result = body[0];  // bug: D D1 D12
  result = body[1];
  result = body[2];
}

static void read_size(const uint8_t *body, size_t size) {
  if (size > 0 && body[0] == 'w') {
    result = body[8];  // bug: Sw Sw123
  } else if (size > 0) {
    result = body[4];  // bug: Sn Sn1
  }
}

static void read_link(size_t size) {
  char *target = checked_malloc(16);
  if (size > 1) free(target);
  free(target);  // bug: L12 L123
}

static void read_owner(size_t size) {
  char *owner = checked_malloc(24);  // bug: O O1
  if (size > 1) free(owner);
}

static void read_group(size_t size) {
  char *group = checked_malloc(24);  // bug: R R1
  if (size > 1) free(group);
}

static void read_table(const uint8_t *body, size_t size) {
  if (size > 0) free(checked_malloc((size_t)body[0] << 24));  // bug: T1 Tz
}

static void read_record(const uint8_t *data, size_t size) {
  const uint8_t *body = data + 1;
  size--;
  switch (data[0]) {
    case 'N': read_name(body, size); break;
    case 'C': read_comment(body, size); break;
    case 'D': read_date(body); break;
    case 'S': read_size(body, size); break;
    case 'L': read_link(size); break;
    case 'O': read_owner(size); break;
    case 'R': read_group(size); break;
    case 'T': read_table(body, size); break;
    case 'F': free_node(calloc(1, sizeof(struct node))); break;
    case 'G': free_node(memset(checked_malloc(sizeof(struct node)), 0, sizeof(struct node))); break;
    case 'V':
      require(size > 0, "no version");           // bug: V
      require(body[0] == '1', "later version");  // bug: V2 V9
      break;
  }
}

static void read_archive(const uint8_t *data, size_t size);

static void unpack(const uint8_t *data, size_t size) {
  uint8_t *unpacked = memcpy(checked_malloc(size), data, size);
  read_archive(unpacked, size);
  free(unpacked);
}

static void read_archive(const uint8_t *data, size_t size) {
  if (size == 0) return;
  if (data[0] == '(') {
    read_archive(data + 1, size - 1);
  } else if (data[0] == '!') {
    unpack(data + 1, size - 1);
  } else {
    read_record(data, size);
  }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  read_archive(data, size);
  last_buffer = NULL;
  return 0;
}
