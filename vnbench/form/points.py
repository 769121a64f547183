"""Any set of points as unit columns."""

from typing import Any

import numpy as np
from scipy import sparse

from vnbench.arrays import Floats
from vnbench.errors import InputError
from vnbench.form.model import VonNeumannForm

# The kernels index with 32 bits, and pad what they index.
MOST_INDICES = 2**31 - 2**20


def from_points(points: Any) -> VonNeumannForm:
    """Normalise the columns of a dense or sparse matrix. A zero column stays zero."""
    try:
        given = points if sparse.issparse(points) else np.asarray(points)
    except ValueError:
        raise InputError("the points do not all have the same number of coordinates.") from None
    if given.ndim != 2 or 0 in given.shape:
        raise InputError(f"points are the columns of a matrix, but the shape is {given.shape}.")
    if given.dtype.kind not in "biuf":
        raise InputError(f"points have real coordinates, but these are of type {given.dtype}.")
    _refuse_too_large(*given.shape)
    matrix = sparse.csc_array(given.astype(float))
    matrix.sum_duplicates()
    matrix.eliminate_zeros()
    if not np.isfinite(matrix.data).all():
        column = np.searchsorted(matrix.indptr, np.argmin(np.isfinite(matrix.data)), side="right")
        raise InputError(f"column {column} holds a value that is NaN or infinite.")
    unit, lengths = unit_columns(matrix)
    return VonNeumannForm(matrix=unit, split=unit.shape[1], lengths=lengths)


def unit_columns(matrix: sparse.csc_array) -> tuple[sparse.csc_array, Floats]:
    """Each column is first divided by its largest entry, so that no square overflows."""
    _refuse_too_large(*matrix.shape, matrix.nnz)
    counts = np.diff(matrix.indptr)
    filled = counts > 0
    starts, counts = matrix.indptr[:-1][filled], counts[filled]
    values = np.abs(matrix.data)
    largest = np.maximum.reduceat(values, starts)
    scratch = np.repeat(largest, counts)
    np.divide(matrix.data, scratch, out=values)
    relative = np.sqrt(np.add.reduceat(np.square(values, out=scratch), starts))
    del scratch
    values /= np.repeat(relative, counts)
    lengths = np.zeros(matrix.shape[1])
    with np.errstate(over="ignore"):
        lengths[filled] = largest * relative
    if not np.isfinite(lengths).all():
        raise InputError("its numbers are so large that a column's length overflows.")
    parts = (values, matrix.indices.astype(np.int32), matrix.indptr.astype(np.int32))
    unit = sparse.csc_array(parts, shape=matrix.shape)
    unit.eliminate_zeros()
    unit.sort_indices()
    return unit, lengths


def _refuse_too_large(*counts: int) -> None:
    if max(counts) > MOST_INDICES:
        raise InputError(f"P would have over {MOST_INDICES:,} rows, columns or nonzeros.")
