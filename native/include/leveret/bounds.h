/* Put before each file of the bounds build. clang checks an index against its array, and with these overloads a copy
   too. They include nothing, since a file may yet define _GNU_SOURCE. */
#if defined(__clang__) && !defined(__ASSEMBLER__)
#pragma clang system_header

#ifdef __cplusplus
#define LEVERET_OVERLOAD static inline __attribute__((always_inline, nodebug))
#else
#define LEVERET_OVERLOAD static __inline__ __attribute__((always_inline, nodebug, overloadable))
#endif
#define LEVERET_SIZED const __attribute__((pass_object_size(1)))

/* Fails as a bad index does. Without debug information of its own, it is blamed on the caller's line. */
#define LEVERET_MUST_FIT(to, size)                            \
  do {                                                        \
    char fits[1];                                             \
    fits[(size) > __builtin_object_size(to, 1) ? 2 : 0] = 0;  \
  } while (0)

LEVERET_OVERLOAD void *memcpy(void *LEVERET_SIZED to, const void *from, __SIZE_TYPE__ size) {
  LEVERET_MUST_FIT(to, size);
  return __builtin_memcpy(to, from, size);
}

LEVERET_OVERLOAD void *memmove(void *LEVERET_SIZED to, const void *from, __SIZE_TYPE__ size) {
  LEVERET_MUST_FIT(to, size);
  return __builtin_memmove(to, from, size);
}

LEVERET_OVERLOAD char *strncpy(char *LEVERET_SIZED to, const char *from, __SIZE_TYPE__ size) {
  LEVERET_MUST_FIT(to, size);
  return __builtin_strncpy(to, from, size);
}

LEVERET_OVERLOAD char *strcpy(char *LEVERET_SIZED to, const char *from) {
  LEVERET_MUST_FIT(to, __builtin_strlen(from) + 1);
  return __builtin_strcpy(to, from);
}

LEVERET_OVERLOAD char *strcat(char *LEVERET_SIZED to, const char *from) {
  LEVERET_MUST_FIT(to, __builtin_strlen(to) + __builtin_strlen(from) + 1);
  return __builtin_strcat(to, from);
}

#undef LEVERET_OVERLOAD
#undef LEVERET_SIZED
#undef LEVERET_MUST_FIT
#endif
