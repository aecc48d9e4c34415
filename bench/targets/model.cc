// tinygltf (Debian: libtinygltf-dev): a scene description in JSON, alone or in a binary container. Held out.
#define TINYGLTF_IMPLEMENTATION
#define TINYGLTF_NO_FS
#define TINYGLTF_NO_STB_IMAGE
#define TINYGLTF_NO_STB_IMAGE_WRITE
#define NDEBUG
#include <fstream>  // tiny_gltf.h uses it even without a file system
#include <cstdint>
#include <tiny_gltf.h>

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  tinygltf::TinyGLTF loader;
  tinygltf::Model model;
  std::string error, warning;
  if (size > 0 && data[0] == 'g') {
    loader.LoadBinaryFromMemory(&model, &error, &warning, data, size);
  } else {
    loader.LoadASCIIFromString(&model, &error, &warning, reinterpret_cast<const char *>(data), size, "");
  }
  return 0;
}
