package structure

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Map is {:: y.
func Map(t *core.Thread, y *array.Array) *array.Array {
	if y.Type() != array.Boxed {
		return array.EmptyList
	}
	array.Reserve(pathsIn(y, 0, new(array.Memo[*array.Array, int])), 2*boxBytes)
	return mapPaths(t, y, nil)
}

// pathsIn counts the ways to a box, up to a number that is too many to list.
func pathsIn(y *array.Array, depth int, memo *array.Memo[*array.Array, int]) int {
	if y.Type() != array.Boxed {
		return 0
	}
	array.CheckNesting(depth)
	return memo.Of(y, y.Len(), func() (paths int) {
		for _, contents := range y.Boxes() {
			paths = min(paths+1+pathsIn(contents, depth+1, memo), array.MaxAtoms)
		}
		return paths
	})
}

// mapPaths replaces each leaf of y with the path to it, given the path to y.
func mapPaths(t *core.Thread, y *array.Array, path []*array.Array) *array.Array {
	t.Poll()
	if y.Type() != array.Boxed {
		return array.OfBoxes(path...)
	}
	array.CheckNesting(len(path))
	result := array.NewLike(array.Boxed, y)
	path = append(path, nil)
	for i, contents := range y.Boxes() {
		path[len(path)-1] = indexList(i, y.Shape())
		result.Boxes()[i] = mapPaths(t, contents, path)
	}
	return result
}

// indexList returns the index along each axis of atom i.
func indexList(i int, shape []int) *array.Array {
	if len(shape) == 0 {
		return array.New(array.Boxed, 0)
	}
	list := array.New(array.Int, len(shape))
	for axis, length := range slices.Backward(shape) {
		list.Ints()[axis], i = int64(i%length), i/length
	}
	return list
}
