/* Parses and prints a certificate, a list of revocations, or a signing request. */
#include <mbedtls/x509_crl.h>
#include <mbedtls/x509_crt.h>
#include <mbedtls/x509_csr.h>

#define PARSE_AND_PRINT(kind)                                                                                       \
  {                                                                                                                 \
    mbedtls_x509_##kind parsed;                                                                                     \
    mbedtls_x509_##kind##_init(&parsed);                                                                            \
    if (mbedtls_x509_##kind##_parse(&parsed, data, size) == 0) mbedtls_x509_##kind##_info(text, 4096, "", &parsed); \
    mbedtls_x509_##kind##_free(&parsed);                                                                            \
  }

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  char text[4096];
  PARSE_AND_PRINT(crt)
  PARSE_AND_PRINT(crl)
  PARSE_AND_PRINT(csr)
  return 0;
}
