/* Reads each member of an archive in any format. The filters that start other programs are left out. */
#include <archive.h>

enum { MOST_MEMBERS = 64, MOST_BLOCKS = 16 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  struct archive *archive = archive_read_new();
  archive_read_support_format_all(archive);
  archive_read_support_filter_compress(archive);
  archive_read_support_filter_rpm(archive);
  archive_read_support_filter_uu(archive);
  struct archive_entry *entry;
  if (archive_read_open_memory(archive, data, size) == ARCHIVE_OK) {
    for (int member = 0; member < MOST_MEMBERS; member++) {
      const int status = archive_read_next_header(archive, &entry);
      if (status == ARCHIVE_EOF || status == ARCHIVE_FATAL) break;
      char block[4096];
      for (int count = 0; count < MOST_BLOCKS && archive_read_data(archive, block, sizeof block) > 0;) count++;
    }
  }
  archive_read_free(archive);
  return 0;
}
