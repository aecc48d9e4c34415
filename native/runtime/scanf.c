/* sscanf does its compares inside libc, where no hook sees them. So a call that fails is logged as one compare: of its
 * text with an example of what the format wants. */
#include <features.h>
#include <stdarg.h>

#include "feedback.h"

/* A short piece of the text would stand in too many places of the input. */
enum { SHORTEST_OPERAND = 8, DIGITS_OF_A_NUMBER = 3 };

struct example {
  char text[LEVERET_MAX_OPERAND + 1];
  size_t length;
  int assignments;
};

static void add(struct example *example, char byte) {
  if (example->length < LEVERET_MAX_OPERAND) example->text[example->length++] = byte;
}

static int is_one_of(char byte, const char *set) {
  while (*set && *set != byte) set++;
  return *set != 0;
}

/* From just behind "%[". Returns the closing bracket, or else the format's end. */
static const char *choose_from_set(const char *set, char *member) {
  const int is_negated = *set == '^';
  const char *end = set + is_negated;
  if (!*end) return end;
  int has_letter = 0;
  do has_letter |= *end == 'a';
  while (*++end && *end != ']');
  *member = *set;
  if (is_negated) *member = has_letter ? '1' : 'a';
  return end;
}

/* From just behind a '%'. Returns the conversion's last character, or else the format's end. */
static const char *add_conversion(struct example *example, const char *format) {
  const int is_assigned = *format != '*';
  size_t width = 0;
  for (format += !is_assigned; *format >= '0' && *format <= '9'; format++) width = 10 * width + (size_t)(*format - '0');
  while (is_one_of(*format, "hljztLqm'")) format++;
  const char conversion = *format;
  if (conversion == '%') add(example, '%');
  if (conversion == '%' || conversion == 'n' || !conversion) return format;
  example->assignments += is_assigned;

  char member = 0;
  if (conversion == '[') format = choose_from_set(format + 1, &member);
  /* A number that fills its width ends there. Any other needs something to end it. */
  const int is_followed = *format && format[1] == '%' && !is_one_of(format[2], "%n");
  size_t length = conversion == 'c' ? 1 : DIGITS_OF_A_NUMBER;
  if (width > 0 && (width < length || is_followed || conversion == 'c')) length = width;
  /* Digits that are octal suit every conversion, and distinct ones can be told apart in later compares. */
  for (size_t at = 0; at < length && at < LEVERET_MAX_OPERAND; at++)
    add(example, (char)(member ? member : '1' + (int)(example->length % 7)));
  if (is_followed && width == 0 && conversion != 'c' && !member) add(example, ' ');
  return format;
}

static int logged(int assigned, const char *text, const char *format) {
  if (!(leveret_batch_flags & LEVERET_LOG_COMPARES)) return assigned;
  struct example example = {0};
  for (const char *at = format; *at; at += *at != 0) {
    if (*at == '%') {
      at = add_conversion(&example, at + 1);
    } else {
      add(&example, *at);
    }
  }
  const size_t limit = example.length > SHORTEST_OPERAND ? example.length : SHORTEST_OPERAND;
  leveret_compare_strings((uintptr_t)format, example.text, assigned < example.assignments ? text : example.text, limit);
  return assigned;
}

typedef int scan_function(const char *text, const char *format, va_list arguments);

/* libc has a name for each standard. Ours is weak, and so loses to a sanitizer that is linked into the program. That
 * one calls libc through a pointer, where we can stand in between. */
#define WATCH_SSCANF(standard)                                                                  \
  scan_function __##standard##_vsscanf;                                                         \
  extern LEVERET_WEAK scan_function *_ZN14__interception21real___##standard##_vsscanfE;         \
  static scan_function *libc_##standard;                                                        \
                                                                                                \
  LEVERET_WEAK int __##standard##_sscanf(const char *text, const char *format, ...) {           \
    va_list arguments;                                                                          \
    va_start(arguments, format);                                                                \
    const int assigned = __##standard##_vsscanf(text, format, arguments);                       \
    va_end(arguments);                                                                          \
    return logged(assigned, text, format);                                                      \
  }                                                                                             \
  static int leveret_scan_##standard(const char *text, const char *format, va_list arguments) { \
    return logged(libc_##standard(text, format, arguments), text, format);                      \
  }                                                                                             \
  static void stand_between_##standard(void) {                                                  \
    scan_function **const real = &_ZN14__interception21real___##standard##_vsscanfE;            \
    if (!real || !*real || libc_##standard) return;                                             \
    libc_##standard = *real;                                                                    \
    *real = leveret_scan_##standard;                                                            \
  }

WATCH_SSCANF(isoc99)

#if defined(__GLIBC__) && (__GLIBC__ > 2 || __GLIBC_MINOR__ >= 38)
WATCH_SSCANF(isoc23)
#else
static void stand_between_isoc23(void) {}
#endif

void leveret_watch_sscanf(void) {
  stand_between_isoc99();
  stand_between_isoc23();
}
