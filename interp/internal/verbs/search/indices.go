package search

import (
	"bytes"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Indices is I. y: each index, repeated as often as y says there.
func Indices(t *core.Thread, y *array.Array) *array.Array {
	switch y.Type() {
	case array.Bool:
		return indicesOfOnes(y.Bytes())
	case array.Complex:
		return t.Compute("# i.@#", nil, y)
	}
	counts, total := y.NeedInts("counts"), 0
	for _, count := range counts {
		if count < 0 {
			panic(fault.Domain.With("the count _%d is negative", uint64(-count)))
		}
		total += int(count)
		if total < 0 || total > array.MaxAtoms {
			panic(fault.Limit.With("the counts add up to too many atoms"))
		}
	}
	result := array.New(array.Int, total)
	rest := result.Ints()
	for i, count := range counts {
		fill(rest[:count], int64(i))
		rest = rest[count:]
	}
	return result
}

func indicesOfOnes(mask []byte) *array.Array {
	result := array.Unset(array.Int, bytes.Count(mask, []byte{1}))
	indices := result.Ints()
	// Writing every index and keeping only some spares a branch that cannot be predicted.
	for i, n := 0, 0; n < len(indices); i++ {
		indices[n] = int64(i)
		n += int(mask[i])
	}
	return result
}
