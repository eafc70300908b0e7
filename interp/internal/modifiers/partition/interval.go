package partition

import (
	"bytes"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// fretting is how the cuts 1, _1, 2 and _2 treat frets, the items that mark where to cut.
type fretting struct {
	ends    bool // a fret ends its interval, and does not start it
	omitted bool // a fret is left out of its interval
}

func intervalVerb(u operand, f fretting) *core.Verb {
	return &core.Verb{
		Ranks: core.Ranks{Monad: core.Infinite, Left: 1, Right: core.Infinite}, Pure: u.pure(),
		Monad: func(t *core.Thread, y *array.Array) *array.Array { return f.runs(f.ownFrets(t, y), y).apply(t, u) },
		Dyad: func(t *core.Thread, x, y *array.Array) *array.Array {
			switch {
			case x.IsEmpty() && y.Tally() > 0:
				return f.grid(nil, y).apply(t, u)
			case x.Type() == array.Boxed && !x.IsEmpty():
				return f.grid(x.Boxes(), y).apply(t, u)
			}
			return f.runs(markedFrets(x, y.Tally()), y).apply(t, u)
		},
		FastMonad: func(t *core.Thread, y *array.Array) *array.Array {
			if u.pureVerb(t) != nil {
				return f.runs(f.ownFrets(t, y), y).fastApply(t, u)
			}
			return nil
		},
		FastDyad: func(t *core.Thread, x, y *array.Array) *array.Array {
			if u.pureVerb(t) != nil && x.Rank() <= 1 && !x.IsEmpty() && x.Type() != array.Boxed {
				return f.runs(markedFrets(x, y.Tally()), y).fastApply(t, u)
			}
			return nil
		},
	}
}

func (f fretting) runs(frets []int, y *array.Array) runs {
	items := y.Tally()
	return runs{role: "piece", y: y, count: len(frets), at: func(i int) (int, int) { return f.interval(frets, i, items) }}
}

// interval returns the interval that fret i marks on an axis of the given length.
func (f fretting) interval(frets []int, i, axisLength int) (start, length int) {
	end := axisLength
	if f.ends {
		end = frets[i] + 1
		if f.omitted {
			end--
		}
		if i > 0 {
			start = frets[i-1] + 1
		}
		return start, end - start
	}
	start = frets[i]
	if f.omitted {
		start++
	}
	if i+1 < len(frets) {
		end = frets[i+1]
	}
	return start, end - start
}

// grid cuts each leading axis of y at its own frets. An axis with an empty list of them is left whole.
func (f fretting) grid(marks []*array.Array, y *array.Array) series {
	if len(marks) > y.Rank() {
		panic(fault.Length.With("%d lists of frets cannot cut %d axes", len(marks), y.Rank()))
	}
	axes := make([]axisCut, len(marks))
	for axis, mark := range marks {
		length := y.Shape()[axis]
		if mark.Rank() > 1 {
			panic(fault.Rank.With("frets must be a list, not of shape %s", array.ShapeText(mark.Shape())))
		}
		if mark.IsEmpty() && length > 0 {
			axes[axis] = axisCut{count: 1, unframed: true, at: func(int) span { return span{length: length} }}
			continue
		}
		frets := markedFrets(mark, length)
		axes[axis] = axisCut{count: len(frets), at: func(i int) (s span) {
			s.start, s.length = f.interval(frets, i, length)
			return s
		}}
	}
	return blocks("piece", axes, y)
}

// markedFrets returns the positions of the 1s among the marks for an axis. An atom marks every position alike.
func markedFrets(marks *array.Array, length int) []int {
	bits := marks.NeedBools("frets")
	switch {
	case marks.IsAtom() && bits[0] == 0:
		return nil
	case marks.IsAtom():
		return positionsWhere(length, func(int) bool { return true })
	case len(bits) != length:
		panic(fault.Length.With("x has %d marks for %d items, and needs one for each", len(bits), length))
	}
	return positionsOf(bits, 1)
}

// ownFrets returns the positions of the items that match the first item, or the last.
func (f fretting) ownFrets(t *core.Thread, y *array.Array) []int {
	items, which := y.Tally(), 0
	if items == 0 {
		return nil
	}
	if f.ends {
		which = items - 1
	}
	if y.Len() == items {
		switch y.Type() {
		case array.Bool, array.Char:
			return positionsOf(y.Bytes(), y.Bytes()[which])
		case array.Int:
			return positionsLike(y.Ints(), which)
		case array.Unicode, array.Unicode4:
			return positionsLike(y.Runes(), which)
		}
	}
	fret, tolerance := y.Item(which), t.Tolerance()
	return positionsWhere(items, func(i int) bool {
		t.Poll()
		return i == which || array.Match(y.Item(i), fret, tolerance)
	})
}

func positionsOf(atoms []byte, fret byte) []int {
	count := bytes.Count(atoms, []byte{fret})
	array.Reserve(count, 8)
	positions := make([]int, count)
	if count < len(atoms)/16 {
		for i, from := 0, 0; i < count; i++ {
			positions[i] = from + bytes.IndexByte(atoms[from:], fret)
			from = positions[i] + 1
		}
		return positions
	}
	// Writing always and advancing only at a fret leaves no branch to mispredict.
	for i, found := 0, 0; found < count; i++ {
		positions[found] = i
		found += int(array.Bit(atoms[i] == fret))
	}
	return positions
}

func positionsLike[T rune | int64](atoms []T, which int) []int {
	return positionsWhere(len(atoms), func(i int) bool { return atoms[i] == atoms[which] })
}

func positionsWhere(length int, isFret func(i int) bool) (positions []int) {
	array.Reserve(length, 8)
	for i := range length {
		if isFret(i) {
			positions = append(positions, i)
		}
	}
	return positions
}
