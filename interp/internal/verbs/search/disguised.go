package search

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// locateDisguised is locate for atoms that each amount to an integer, and reports whether they did.
func locateDisguised[P position](t *core.Thread, q query, found []P) bool {
	known := asKeys(q.known)
	sought := known
	if known != nil && q.sought != q.known {
		sought = asKeys(q.sought)
	}
	if sought == nil {
		return false
	}
	q.known, q.sought = known, sought
	locate(t, q, found)
	return true
}

// asKeys returns integers that are equal just where the atoms are, under any tolerance; or nil.
func asKeys(a *array.Array) *array.Array {
	// No tolerance makes two whole numbers of this size equal.
	small := func(f float64) (int64, bool) { return int64(int32(f)), float64(int32(f)) == f }
	switch a.Type() {
	case array.Float:
		return keysOf(a, small)
	case array.Complex:
		return keysOf(a, func(z complex128) (int64, bool) {
			re, wholeRe := small(real(z))
			im, wholeIm := small(imag(z))
			return re<<32 | int64(uint32(im)), wholeRe && wholeIm
		})
	case array.Extended:
		keys, _ := a.ToInts()
		return keys
	case array.Symbol:
		return keysOf(a, func(name string) (int64, bool) { return textPrefix(name), len(name) < prefixBytes })
	}
	return nil
}

func keysOf[T array.Atom](a *array.Array, key func(T) (int64, bool)) *array.Array {
	atoms := array.Atoms[T](a)
	if _, ok := key(atoms[len(atoms)/2]); !ok {
		return nil
	}
	result := array.UnsetLike(array.Int, a)
	for i, keys := 0, result.Ints(); i < len(keys); i++ {
		var ok bool
		keys[i], ok = key(atoms[i])
		if !ok {
			return nil
		}
	}
	return result
}
