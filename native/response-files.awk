# Prints its arguments as words for the shell, each @FILE replaced by the arguments in that file, which it splits
# as gcc and clang do. A file that cannot be read is left for the compiler to complain of.
function emit(word, depth,    path, line, text, status) {
  path = substr(word, 2)
  if (word ~ /^@./ && depth < 16) {
    if (path !~ /^\//) path = "./" path
    while ((status = (getline line < path)) > 0) text = text line "\n"
    close(path)
    if (status == 0) return split_words(text, depth + 1)
  }
  gsub(/'/, "'\"'\"'", word)
  printf "'%s' ", word
}

function split_words(text, depth,    at, size, char, quote, word, begun) {
  sub(/^\357\273\277/, "", text)
  size = length(text)
  for (at = 1; at <= size; at++) {
    char = substr(text, at, 1)
    if (quote == "" && char ~ /[ \t\r\n]/) {
      if (begun) emit(word, depth)
      word = ""
      begun = 0
      continue
    }
    begun = 1
    if (char == "\\") word = word substr(text, ++at, 1)
    else if (char == quote) quote = ""
    else if (quote == "" && char ~ /["']/) quote = char
    else word = word char
  }
  if (begun) emit(word, depth)
}

BEGIN {
  for (number = 1; number < ARGC; number++) emit(ARGV[number], 0)
  exit
}
