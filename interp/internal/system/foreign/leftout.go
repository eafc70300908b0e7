package foreign

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// omissions are the foreigns that J has and jstep does not: for each, m and a run of n.
var omissions = []struct {
	m, first, last int
	feature        string
}{
	{1, 6, 6, "file attributes"},
	{2, 0, 1, "host commands"},
	{2, 7, 8, "facts about the process"},
	{2, 10, 10, "facts about the process"},
	{3, 6, 9, "locked scripts and storage controls"},
	{4, 5, 8, "traces and caches of names"},
	{5, 7, 7, "tables of control words"},
	{6, 4, 4, "performance monitors"},
	{6, 10, 13, "performance monitors"},
	{6, 14, 18, "dates packed as nanoseconds"},
	{7, 3, 3, "J's memory pools"},
	{7, 8, 8, "J's memory pools"},
	{9, 9, 9, "translated error messages"},
	{9, 22, 23, "J's internal settings"},
	{9, 30, 31, "J's internal settings"},
	{9, 51, 51, "J's internal settings"},
	{9, 54, 59, "J's internal settings"},
	{9, 65, 66, "J's internal settings"},
	{11, 0, 9999, "windows and forms"},
	{13, 1, 24, "J's own debugging commands"},
	{15, 0, 24, "DLL calls"},
	{16, 0, 0, "sockets"},
	{18, 6, 6, "J's internal settings"},
	{128, 4, 15, "ciphers and special matrix routines"},
	{128, 19, 19, "ciphers and special matrix routines"},
	{128, 22, 22, "ciphers and special matrix routines"},
}

// leftOut returns the row of a foreign that only says what is missing. If J lacks it too, that is a domain error.
func leftOut(m, n int) row {
	for _, o := range omissions {
		if o.m != m || n < o.first || n > o.last {
			continue
		}
		refuse := func(*core.Thread, *array.Array) *array.Array {
			panic(fault.Nonce.With("%s (%d!:%d) are not part of jstep", o.feature, m, n))
		}
		return row{
			name: "Left out: " + o.feature, monad: refuse,
			dyad: func(t *core.Thread, _, y *array.Array) *array.Array { return refuse(t, y) },
		}
	}
	panic(fault.Domain.With("there is no foreign with the numbers %d and %d", m, n))
}
