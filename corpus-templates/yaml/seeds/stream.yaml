--- !!map
? key
: >-
  folded
...
--- # second
- !!str 0x1f
