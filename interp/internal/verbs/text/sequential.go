package text

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// The actions of a state table. To emit a vector is to emit a word that joins
// the one before, if that too was a vector and was emitted in the same state.
const (
	noAction = iota
	startWord
	emitWordAndStart
	emitWord
	emitVectorAndStart
	emitVector
	halt
	backtrack
	startAfter
	emitWordAndStartAfter
	emitVectorAndStartAfter
	actionCount
)

// SequentialMachine is x ;: y, which cuts y into words by running the state table in x over its items.
func SequentialMachine(t *core.Thread, x, y *array.Array) *array.Array {
	run := scan{machine: needMachine(t, x, y)}
	run.over(t, y.Tally())
	return run.result(y.WithRank(1))
}

// A scan is a machine on its way through the items.
type scan struct {
	*machine
	words []word
	trace []int64
	// vector is a word that may yet grow, if its state is not -1.
	vector      word
	vectorState int
}

// A word is a run of items, and the place in the table of the entry that emitted it.
type word struct{ start, length, code int }

func (s *scan) over(t *core.Thread, items int) {
	s.vectorState = -1
	column := 0
	for s.i < items || s.i == items && s.lastColumn >= 0 {
		t.Poll()
		if s.i < items {
			column = s.column(s.i)
		} else {
			column = s.lastColumn
		}
		if !s.step(column) {
			return
		}
	}
	if s.lastColumn < 0 {
		s.emitVector(s.r*s.columns + column)
		s.flush()
	}
}

// step carries out one entry of the table, and reports whether to go on.
func (s *scan) step(column int) bool {
	code := s.r*s.columns + column
	state, action := s.table[2*code], s.table[2*code+1]
	if s.output == traceSteps {
		s.trace = append(withRoom(s.trace, 8), int64(s.i), int64(s.j), int64(s.r), int64(column), state, action)
	}
	emitted := true
	switch action {
	case emitWord, emitWordAndStart, emitWordAndStartAfter:
		emitted = s.emitWord(code)
	case emitVector, emitVectorAndStart, emitVectorAndStartAfter:
		emitted = s.emitVector(code) || s.output == traceSteps
	case halt:
		return false
	}
	if !emitted {
		if s.output == traceSteps {
			return false // the trace ends at the step that went wrong
		}
		panic(fault.Index.With("at item %d the machine emits a word that it has not started", s.i))
	}
	switch action {
	case startWord, emitWordAndStart, emitVectorAndStart:
		s.j = s.i
	case emitWord, emitVector:
		s.j = -1
	case startAfter, emitWordAndStartAfter, emitVectorAndStartAfter:
		s.j = s.i + 1
	case backtrack:
		s.i -= 2
		if s.i < -1 {
			panic(fault.Index.With("the machine cannot back up from the first item"))
		}
	}
	s.i, s.r = s.i+1, int(state)
	return true
}

// withRoom keeps a growing slice within the memory limit.
func withRoom[T int64 | word](list []T, size int) []T {
	const longestAppend = 6
	if cap(list)-len(list) < longestAppend {
		array.Reserve(2*cap(list), size)
	}
	return list
}

func (s *scan) inWord() bool { return s.j >= 0 && s.j <= s.i }

// emitWord and emitVector report whether there was anything to emit.
func (s *scan) emitWord(code int) bool {
	if !s.inWord() {
		return false
	}
	s.flush()
	s.words = append(withRoom(s.words, 24), word{s.j, s.i - s.j, code})
	return true
}

func (s *scan) emitVector(code int) bool {
	if s.vectorState != s.r {
		if !s.inWord() {
			return false
		}
		s.flush()
		s.vector, s.vectorState = word{start: s.j, code: code}, s.r
	}
	s.vector.length = max(s.i-s.vector.start, 0)
	return true
}

func (s *scan) flush() {
	if s.vectorState >= 0 {
		s.words, s.vectorState = append(withRoom(s.words, 24), s.vector), -1
	}
}

func (s *scan) result(y *array.Array) *array.Array {
	switch s.output {
	case boxedWords:
		array.Reserve(len(s.words), 56)
		boxes := array.New(array.Boxed, len(s.words))
		for i, w := range s.words {
			boxes.Boxes()[i] = y.Items(w.start, w.length)
		}
		return boxes
	case razedWords:
		return s.razed(y)
	case wordSpans:
		return s.numbers(0, 2)
	case wordCodes:
		return s.numbers(2, 3).Ravel()
	case spansAndCodes:
		return s.numbers(0, 3)
	}
	return array.List(array.Int, s.trace).Reshaped(len(s.trace)/6, 6)
}

// numbers returns some columns of the table of each word's start, length and code.
func (s *scan) numbers(from, to int) *array.Array {
	table := array.New(array.Int, len(s.words), to-from)
	for i, w := range s.words {
		row := [...]int64{int64(w.start), int64(w.length), int64(w.code)}
		copy(table.Ints()[i*(to-from):], row[from:to])
	}
	return table
}

func (s *scan) razed(y *array.Array) *array.Array {
	items, size := 0, y.ItemLen()
	for _, w := range s.words {
		items += w.length
	}
	result, at := array.NewFramed(y.Type(), []int{items}, y.ItemShape()), 0
	for _, w := range s.words {
		array.Copy(result, at*size, y, w.start*size, w.length*size)
		at += w.length
	}
	return result
}
