package structure

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// LevelOf is L. y.
func LevelOf(t *core.Thread, y *array.Array) *array.Array {
	return array.OfInt(level(t, y, 0, new(array.Memo[*array.Array, int])))
}

func level(t *core.Thread, y *array.Array, depth int, memo *array.Memo[*array.Array, int]) int {
	if y.Type() != array.Boxed {
		return 0
	}
	t.Poll()
	array.CheckNesting(depth)
	return memo.Of(y, y.Len(), func() (deepest int) {
		for _, contents := range y.Boxes() {
			deepest = max(deepest, 1+level(t, contents, depth+1, memo))
		}
		return deepest
	})
}
