"""Hosts an AFL++ custom mutator that is a Python module. See messages.h."""

import importlib
import os
import socket
import struct
import sys

HEADER = struct.Struct("=4I")
ENGINE_FD = 196

# In the order of leveret_mutator_operation: each function's names, and its arguments from a request.
OPERATIONS = [
    (["init"], lambda number, first, second: [number]),
    (["fuzz", "mutate"], lambda number, first, second: [first, second, number]),
    (["fuzz_count"], lambda number, first, second: [first]),
    (["havoc_mutation"], lambda number, first, second: [first, number]),
    (["havoc_mutation_probability"], lambda number, first, second: []),
    (["post_process"], lambda number, first, second: [first]),
    (["init_trim"], lambda number, first, second: [first]),
    (["trim"], lambda number, first, second: []),
    (["post_trim"], lambda number, first, second: [bool(number)]),
    (["queue_get"], lambda number, first, second: [first.decode()]),
    (["queue_new_entry"], lambda number, first, second: [first.decode(), second.decode() or None]),
]


def load(name):
    """Takes a file, or the name of a module on PYTHONPATH."""
    if name.endswith(".py"):
        sys.path.insert(0, os.path.dirname(os.path.abspath(name)))
        name = os.path.basename(name)[: -len(".py")]
    return importlib.import_module(name)


def main():
    sys.dont_write_bytecode = True
    module = load(sys.argv[1])
    functions = [
        next((getattr(module, name) for name in names if hasattr(module, name)), None) for names, _ in OPERATIONS
    ]
    offered = sum(1 << index for index, function in enumerate(functions) if function)
    engine = socket.socket(fileno=ENGINE_FD)
    requests = engine.makefile("rb")
    while len(header := requests.read(HEADER.size)) == HEADER.size:
        operation, number, first_size, second_size = HEADER.unpack(header)
        first, second = bytearray(requests.read(first_size)), bytearray(requests.read(second_size))
        function = functions[operation]
        result = function(*OPERATIONS[operation][1](number, first, second)) if function else None
        if operation == 0:
            result = offered
        if isinstance(result, str):
            result = result.encode()
        if result is None or isinstance(result, int):
            engine.sendall(HEADER.pack(0, (result or 0) & 0xFFFFFFFF, 0, 0))
        else:
            engine.sendall(HEADER.pack(0, 0, len(result), 0) + bytes(result))
    if hasattr(module, "deinit"):
        module.deinit()


main()
