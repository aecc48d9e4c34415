# Leveret's own native code that reads what a target or a mutation controls.
build: |
  engine=../native/engine
  flags="$CXXFLAGS -std=c++17 -I$engine -I../native/runtime"
  $CXX $flags shared_memory.cc $engine/execution/{shared_memory,process,process_table}.cc \
    $engine/mutation/{byte_sum,checksums,crc32,dictionary,fitted_fields,lookups,numerals}.cc \
    $engine/mutation/{patch,patches,shifted_fields,stored_checksum}.cc \
    $LIB_FUZZING_ENGINE -o $OUT/shared_memory
  $CXX $flags afl_handshake.cc $engine/execution/afl_handshake.cc $LIB_FUZZING_ENGINE -o $OUT/afl_handshake
sanitizers: address, undefined
templates: none
max-len: 4096
