# Compiles the runtime that lies beside this script into the current folder: sh build.sh COMPILER [FLAG]...
set -e
source=${0%/*}

# Without -fno-builtin the compiler would turn the runtime's loops into calls that a sanitizer intercepts.
set -- "$@" -std=gnu11 -D_GNU_SOURCE -O2 -fPIC -fno-builtin -fno-omit-frame-pointer -U_FORTIFY_SOURCE -c
"$@" "$source"/[a-l]*.c &
status=0
"$@" "$source"/[m-z]*.c || status=$?
wait $!
[ $status = 0 ]

# These two replace functions of libc, which in some builds a sanitizer must be left to do.
common=
for object in ./*.o; do
  case $object in ./interpose.o | ./meter.o) ;; *) common="$common $object" ;; esac
done
ar rcs libleveret.a $common
ar rcs libleveret-interposing.a $common interpose.o
ar rcs libleveret-metering.a $common meter.o
# All that a shared library gets.
ar rcs libleveret-afl.a afl.o
