/* The objects on disk. An entry is the file KEY/FINGERPRINT, where KEY stands for the compiler, its arguments and
 * the source, and FINGERPRINT for the headers. It holds a checksum, then the compile's time and the inputs, each on a
 * line, then the compiler's messages, then the object. A zero byte ends each part but the last. */
#include <dirent.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "launcher.h"

/* The identity covers the launcher's own source, so an entry of another layout is never found. */
char *cache_key(const struct settings *settings, const struct command *command, const char *role, const char *source) {
  static struct bytes text;
  if (!read_file(source, &text)) return NULL;
  struct hash hash = hash_start();
  hash_word(&hash, settings->identity);
  hash_word(&hash, role);
  hash_word(&hash, without_stage(settings, settings->cwd));
  hash_word(&hash, recorded_path(settings, settings->cwd));
  for (size_t index = 0; index < command->compile_flags.count; index++) {
    const char *flag = command->compile_flags.at[index];
    /* A path in a macro ends up in the program. */
    hash_word(&hash, matches_any(flag, "-D* -Wp,*") ? flag : without_stage(settings, flag));
  }
  hash_word(&hash, without_stage(settings, source));
  hash_bytes(&hash, text.data, text.size);
  return hash_finish(&hash);
}

static char *checksum(const char *key, const char *fingerprint, const char *body, size_t size) {
  struct hash hash = hash_start();
  hash_word(&hash, key);
  hash_word(&hash, fingerprint);
  hash_bytes(&hash, body, size);
  return hash_finish(&hash);
}

static int read_entry(const struct settings *settings, const char *path, const char *key, struct entry *entry) {
  static struct bytes file;
  if (!read_file(path, &file) || file.size <= HASH_DIGITS) return 0;
  char *body = file.data + HASH_DIGITS + 1, *end = file.data + file.size;
  if (strcmp(file.data, checksum(key, name_of(path), body, (size_t)(end - body))) != 0) return 0;
  char *messages = body + strlen(body) + 1;
  char *object = messages < end ? messages + strlen(messages) + 1 : end;
  if (object >= end) return 0;
  char *text = with_stage(settings, messages), *lines = with_stage(settings, body);
  *entry = (struct entry){.messages = {text, strlen(text)}, .object = {object, (size_t)(end - object)}};
  entry->milliseconds = strtol(lines, &lines, 10);
  for (char *line; (line = strsep(&lines, "\n"));)
    if (*line) words_add(&entry->inputs, line);
  return 1;
}

int cache_find(const struct settings *settings, const struct command *command, const char *key, struct entry *found) {
  int hit = 0;
  for (size_t index = 0; !hit && index < settings->caches.count; index++) {
    const char *folder = format("%s/%s", settings->caches.at[index], key);
    DIR *listing = opendir(folder);
    for (const struct dirent *file; !hit && listing && (file = readdir(listing));) {
      const char *path = format("%s/%s", folder, file->d_name);
      if (strlen(file->d_name) != HASH_DIGITS || !read_entry(settings, path, key, found)) continue;
      const char *fingerprint = inputs_fingerprint(settings, command, found->inputs, NULL);
      hit = fingerprint && strcmp(fingerprint, file->d_name) == 0;
      /* The time of the last use decides what is kept. */
      if (hit) utimensat(AT_FDCWD, path, NULL, 0);
    }
    if (listing) closedir(listing);
  }
  return hit;
}

void cache_store(const struct settings *settings, const char *key, const char *fingerprint, const struct entry *entry) {
  static const char room[HASH_DIGITS + 1];
  static struct bytes file;
  file.size = 0;
  bytes_add(&file, room, sizeof room);
  const char *time = format("%ld\n", entry->milliseconds);
  bytes_add(&file, time, strlen(time));
  for (size_t index = 0; index < entry->inputs.count; index++) {
    const char *line = format("%s\n", without_stage(settings, entry->inputs.at[index]));
    bytes_add(&file, line, strlen(line));
  }
  bytes_add(&file, "", 1);
  const char *messages = without_stage(settings, entry->messages.data);
  bytes_add(&file, messages, strlen(messages) + 1);
  bytes_add(&file, entry->object.data, entry->object.size);
  memcpy(file.data, checksum(key, fingerprint, file.data + sizeof room, file.size - sizeof room), HASH_DIGITS);

  const char *folder = format("%s/%s", settings->caches.at[0], key);
  const char *partial = format("%s/partial-%d", folder, (int)getpid());
  mkdir(folder, 0700);
  if (!write_file(partial, file) || rename(partial, format("%s/%s", folder, fingerprint)) != 0) unlink(partial);
}
