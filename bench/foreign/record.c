/* Saves its standard input as a new file in the folder that it is given. */
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

int main(int count, char **arguments) {
  static char data[1 << 20], path[4096];
  if (count != 2) return 2;
  const ssize_t size = read(STDIN_FILENO, data, sizeof data);
  snprintf(path, sizeof path, "%s/XXXXXX", arguments[1]);
  return size < 0 || write(mkstemp(path), data, size) != size;
}
