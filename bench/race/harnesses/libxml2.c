/* Parses and validates a document, and writes it out. Nothing outside the input is loaded. */
#include <libxml/parser.h>
#include <stdint.h>

static void ignore(void *context, const char *message, ...) {}
static xmlParserInputPtr load_nothing(const char *url, const char *id, xmlParserCtxtPtr context) { return NULL; }

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  xmlSetGenericErrorFunc(NULL, ignore);
  xmlSetExternalEntityLoader(load_nothing);
  const int options = XML_PARSE_NONET | XML_PARSE_NOENT | XML_PARSE_DTDVALID | XML_PARSE_DTDATTR;
  xmlDocPtr document = xmlReadMemory((const char *)data, size, "input.xml", NULL, options);
  if (!document) return 0;
  xmlChar *text;
  int length;
  xmlDocDumpMemory(document, &text, &length);
  xmlFree(text);
  xmlFreeDoc(document);
  return 0;
}
