"""A binary heap of (key, value) in an array whose first element holds its size."""

from __future__ import annotations

from taxigui.planning.kernels.compiling import part
from taxigui.planning.kernels.records import Array


@part
def _before(key: int, value: int, other_key: int, other_value: int) -> bool:
    return key < other_key or (key == other_key and value < other_value)


@part
def push(heap: Array, key: int, value: int) -> None:
    heap[0].key += 1
    hole = heap[0].key
    while hole > 1 and _before(key, value, heap[hole >> 1].key, heap[hole >> 1].value):
        heap[hole].key, heap[hole].value = heap[hole >> 1].key, heap[hole >> 1].value
        hole >>= 1
    heap[hole].key, heap[hole].value = key, value


@part
def pop(heap: Array) -> tuple[int, int]:
    least = heap[1].key, heap[1].value
    size = heap[0].key - 1
    key, value = heap[size + 1].key, heap[size + 1].value
    heap[0].key = size
    hole = 1
    while 2 * hole <= size:
        child = 2 * hole
        left, right = heap[child], heap[min(child + 1, size)]
        if _before(right.key, right.value, left.key, left.value):
            child += 1
        if not _before(heap[child].key, heap[child].value, key, value):
            break
        heap[hole].key, heap[hole].value = heap[child].key, heap[child].value
        hole = child
    heap[hole].key, heap[hole].value = key, value
    return least
