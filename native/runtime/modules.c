/* Turns addresses into a file and an offset, which mean the same in every process. */
#include <link.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base.h"

struct image_query {
  uintptr_t address;
  const char *path; /* when set, looked for instead */
  struct leveret_image *image;
};

static const char *program_path(void) {
  static char path[LEVERET_MAX_PATH];
  if (!path[0] && readlink("/proc/self/exe", path, sizeof path - 1) < 0) return "program";
  return path;
}

static int is_same_file(const char *one, const char *other) {
  struct stat first, second;
  return stat(one, &first) == 0 && stat(other, &second) == 0 && first.st_dev == second.st_dev &&
         first.st_ino == second.st_ino;
}

static int match_image(struct dl_phdr_info *info, size_t size, void *context) {
  (void)size;
  const struct image_query *query = context;
  int found = 0;
  uintptr_t code_start = UINTPTR_MAX, code_end = 0;
  for (int index = 0; index < info->dlpi_phnum; index++) {
    const ElfW(Phdr) *segment = &info->dlpi_phdr[index];
    if (segment->p_type != PT_LOAD) continue;
    const uintptr_t start = info->dlpi_addr + segment->p_vaddr;
    found |= query->address - start < segment->p_memsz;
    if (!(segment->p_flags & PF_X)) continue;
    if (start < code_start) code_start = start;
    if (start + segment->p_memsz > code_end) code_end = start + segment->p_memsz;
  }
  const char *path = info->dlpi_name[0] ? info->dlpi_name : program_path();
  if (!(query->path ? is_same_file(path, query->path) : found)) return 0;
  *query->image = (struct leveret_image){path, info->dlpi_addr, code_start, code_end - code_start};
  return 1;
}

int leveret_find_image(uintptr_t address, struct leveret_image *image) {
  struct image_query query = {address, NULL, image};
  return dl_iterate_phdr(match_image, &query);
}

int leveret_find_image_by_path(const char *path, struct leveret_image *image) {
  struct image_query query = {0, path, image};
  return dl_iterate_phdr(match_image, &query);
}

/* The table is in shared memory, so a library keeps its index and its edges in every child. */
uint32_t leveret_module_index(const char *path) {
  struct leveret_shared *const shared = leveret_shared;
  uint32_t index = 0;
  for (; index < shared->module_count && index < LEVERET_MAX_MODULES - 1; index++) {
    if (strncmp(shared->modules[index].path, path, LEVERET_MAX_PATH - 1) == 0) return index;
  }
  strncpy(shared->modules[index].path, path, LEVERET_MAX_PATH - 1);
  shared->module_count = index + 1;
  return index;
}

uint64_t leveret_locate(uintptr_t address) {
  struct leveret_image image;
  if (!leveret_find_image(address, &image)) return 0;
  return (uint64_t)leveret_module_index(image.path) << LEVERET_MODULE_SHIFT | (address - image.base);
}
