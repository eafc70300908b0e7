package library

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/system/pattern"
)

func patternNatives() []core.Primitive {
	return []core.Primitive{
		native("rxmatch", "Gives the start and length of the first match of x in y, and of each group.", nil, firstMatch),
		native("rxmatches", "Gives a table like that of rxmatch for every match of x in y.", nil, allMatches),
		native("rxcomp", "Compiles the pattern y, and gives a number that stands for it.", keepPattern, nil),
		native("rxfree", "Forgets the compiled patterns y.", freePatterns, nil),
		native("rxhandles", "Lists the numbers of the compiled patterns.", patternNumbers, nil),
		native("rxinfo", "Gives the number of groups and the text of the compiled pattern y.", patternInfo, nil),
		native("rxerror", "Says what was last wrong with a pattern or its text.", lastPatternError, nil),
		native("rxutf8", "Sets whether patterns match UTF-8 characters or bytes, and gives the old setting.", setUTF8, nil),
	}
}

// needPattern returns the text of a pattern that is given as text or by its number.
func needPattern(t *core.Thread, x *array.Array) *array.Array {
	if !x.Type().IsNumeric() || x.IsEmpty() {
		return x
	}
	kept, number := t.Settings().Patterns, x.NeedInt("the number of a pattern")
	if number < 1 || number > len(kept) || kept[number-1] == nil {
		panic(fault.Domain.With("no compiled pattern has the number %d", number))
	}
	return kept[number-1]
}

func compiled(t *core.Thread, x *array.Array) *pattern.Pattern {
	return compiledBy(pattern.Compile, t, x)
}

func compiledBy(compile func(string, bool) *pattern.Pattern, t *core.Thread, x *array.Array) (p *pattern.Pattern) {
	text := lowBytes(needPattern(t, x), "a pattern")
	notingError(t, func() { p = compile(text, !t.Settings().BytePatterns) })
	return p
}

// notingError keeps any error that work raises, for rxerror.
func notingError(t *core.Thread, work func()) {
	if f := t.Try(work); f != nil {
		core.SessionOf(t).ChangeSettings(func(s *core.Settings) { s.PatternError = f.Detail() })
		panic(f)
	}
}

func lastPatternError(t *core.Thread, _ *array.Array) *array.Array {
	return array.OfString(t.Settings().PatternError)
}

// lowBytes returns a text as J gives it to its matcher, with one byte for each character, however wide.
func lowBytes(y *array.Array, what string) string {
	if !y.Type().IsText() || y.Type() == array.Char {
		return y.Ravel().NeedString(what)
	}
	text := make([]byte, y.Len())
	for i, r := range y.Runes() {
		text[i] = byte(r)
	}
	return string(text)
}

// search returns a table of starts and lengths for each match, or for the first only.
// With no match it returns no tables. The left argument may be pattern;groups, to select rows.
func search(t *core.Thread, x, y *array.Array, firstOnly bool) *array.Array {
	compile := pattern.Compile
	if x.Type() == array.Boxed && x.Len() > 0 {
		if x.Len() > 1 && array.Match(x.Boxes()[1].Ravel(), array.False.Ravel(), 0) {
			compile = pattern.CompileBare
		}
		x = x.Boxes()[0]
	}
	var spans []int64
	count := 0
	matches := compiledBy(compile, t, x).Matches(lowBytes(y, "the text to search"))
	notingError(t, func() {
		for match := range matches {
			t.Poll()
			if cap(spans)-len(spans) < 2*len(match) {
				array.Reserve(len(spans), 16)
			}
			for _, span := range match {
				spans = append(spans, int64(span.Start), int64(span.Length))
			}
			count++
			if firstOnly {
				break
			}
		}
	})
	if count == 0 {
		return array.New(array.Int, 0, 1, 2)
	}
	return array.List(array.Int, spans).Reshaped(count, len(spans)/count/2, 2)
}

// selectGroups keeps the rows that pattern;groups asks for.
func selectGroups(t *core.Thread, x, tables *array.Array) *array.Array {
	if x.Type() != array.Boxed || x.Len() < 2 || x.Boxes()[1].IsEmpty() || tables.IsEmpty() {
		return tables
	}
	return t.Dyad(t.PhraseVerb(`{"_ 2`, nil, nil), x.Boxes()[1], tables)
}

func firstMatch(t *core.Thread, x, y *array.Array) *array.Array {
	tables := search(t, x, y, true)
	if tables.IsEmpty() {
		return selectGroups(t, x, array.OfInts([]int{-1, 0}).Reshaped(1, 2))
	}
	return selectGroups(t, x, tables.Item(0))
}

func allMatches(t *core.Thread, x, y *array.Array) *array.Array {
	return selectGroups(t, x, search(t, x, y, false))
}

func keepPattern(t *core.Thread, y *array.Array) *array.Array {
	compiled(t, y)
	core.SessionOf(t).ChangeSettings(func(s *core.Settings) { s.Patterns = append(slices.Clip(s.Patterns), needPattern(t, y)) })
	return array.OfInt(len(t.Settings().Patterns))
}

func freePatterns(t *core.Thread, y *array.Array) *array.Array {
	kept := slices.Clone(t.Settings().Patterns)
	for _, number := range y.NeedInts("the numbers of patterns") {
		if number >= 1 && number <= int64(len(kept)) {
			kept[number-1] = nil
		}
	}
	core.SessionOf(t).ChangeSettings(func(s *core.Settings) { s.Patterns = kept })
	return array.EmptyTable
}

func patternNumbers(t *core.Thread, _ *array.Array) *array.Array {
	var numbers []int
	for i, text := range t.Settings().Patterns {
		if text != nil {
			numbers = append(numbers, i+1)
		}
	}
	return array.OfInts(numbers)
}

func patternInfo(t *core.Thread, y *array.Array) *array.Array {
	return array.OfBoxes(array.OfInt(compiled(t, y).Groups+1), needPattern(t, y))
}

func setUTF8(t *core.Thread, y *array.Array) *array.Array {
	before := !t.Settings().BytePatterns
	core.SessionOf(t).ChangeSettings(func(s *core.Settings) { s.BytePatterns = y.NeedInt("the setting") == 0 })
	return array.OfBool(before)
}
