#ifndef RECORDS_H
#define RECORDS_H

#include <stddef.h>
#include <stdint.h>

/* A file is "RCRD" and then records, each a kind, a length and that many bytes.
 * Returns the number of records, or -1 if the file is malformed. */
int count_records(const uint8_t *data, size_t size);

#endif
