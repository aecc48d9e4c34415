build: $CC $CFLAGS src/*.c fuzz/parse.c $LIB_FUZZING_ENGINE -o $OUT/parse
