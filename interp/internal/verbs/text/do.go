package text

import (
	"slices"
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/syntax/literal"
	"github.com/jstep/jstep/interp/internal/syntax/words"
)

// Do is ". y, the value of the sentence y. A sentence that gives no noun gives an empty list.
func Do(t *core.Thread, y *array.Array) *array.Array {
	text := y.NeedString("a sentence")
	all := words.Source(text)
	for _, word := range all {
		if word.Kind == words.Newline {
			panic(fault.Spelling.With("a sentence cannot hold a line feed"))
		}
	}
	parser := core.ParserOf(t)
	if noun, ok := parser.Eval(parser.CompileWords(text, all, core.Origin{})).Value.(*array.Array); ok {
		return noun
	}
	return array.EmptyList
}

// DoNumbers is Do for its commonest use, a sentence that is only numbers. It declines anything else.
func DoNumbers(_ *core.Thread, y *array.Array) *array.Array {
	if y.Type() != array.Char || y.Rank() > 1 {
		return nil
	}
	if text := y.Text(); words.IsNumbers(text) {
		return literal.Parse(strings.Trim(text, " \t"))
	}
	return nil
}

// DoDigits is "."0 on decimal digits. It declines anything else.
func DoDigits(_ *core.Thread, y *array.Array, rank int) *array.Array {
	if rank != 0 || y.Type() != array.Char || y.IsEmpty() {
		return nil
	}
	result := array.NewLike(array.Int, y)
	digits := result.Ints()
	for i, c := range y.Bytes() {
		if c < '0' || c > '9' {
			return nil
		}
		digits[i] = int64(c - '0')
	}
	if slices.Max(digits) <= 1 {
		result, _ = result.ToBools()
	}
	return result
}
