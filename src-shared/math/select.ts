/**
 * The value with this index in ascending order, in linear time (Hoare's selection). It reorders `values`,
 * leaving none larger before the index and none smaller after it.
 */
export function selectInPlace(values: Float32Array | Float64Array, index: number): number {
  let first = 0;
  let last = values.length - 1;
  while (first < last) {
    const pivot = values[index];
    let left = first;
    let right = last;
    while (left <= right) {
      while (values[left] < pivot) left++;
      while (values[right] > pivot) right--;
      if (left > right) break;
      const held = values[left];
      values[left++] = values[right];
      values[right--] = held;
    }
    if (right < index) first = left;
    if (left > index) last = right;
  }
  return values[index];
}
