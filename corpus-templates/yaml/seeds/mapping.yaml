%YAML 1.2
---
name: &n hare
same: *n
list:
  - 1
  - {a: [true, null], "b": 'c'}
text: |
  one
  two
