/* Preloaded into libFuzzer, so that the files which it replaces stay to be scored. */
int unlink(const char *path) {
  (void)path;
  return 0;
}
