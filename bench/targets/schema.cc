// RapidJSON (Debian: rapidjson-dev): a JSON schema, a NUL, and a document to check against it. Held out.
#define NDEBUG
#include <cstdint>
#include <rapidjson/schema.h>
#include <string>

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  if (size > 4096) return 0;
  const std::string text(reinterpret_cast<const char *>(data), size);
  const size_t cut = text.find('\0');
  rapidjson::Document source, document;
  if (source.Parse(text.c_str()).HasParseError()) return 0;
  const rapidjson::SchemaDocument schema(source);
  if (cut == std::string::npos || document.Parse(text.c_str() + cut + 1).HasParseError()) return 0;
  rapidjson::SchemaValidator validator(schema);
  document.Accept(validator);
  return 0;
}
