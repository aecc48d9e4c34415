/* The main function of an LLVMFuzzerTestOneInput harness. The compiler wrapper links it first, as clang does
 * libFuzzer's, so that it beats a weak main and one in a library, and draws the harness out of an archive. */
#include "runtime.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int main(int argc, char **argv) { return LLVMFuzzerRunDriver(&argc, &argv, LLVMFuzzerTestOneInput); }
