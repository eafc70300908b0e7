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
	parser := core.ParserOf(t)
	var sentence *core.Sentence
	if y.Type() == array.Char && y.Rank() <= 1 {
		sentence = parser.Recall(y.Bytes(), func() *core.Sentence { return compile(parser, y) })
	} else {
		sentence = compile(parser, y)
	}
	if noun, ok := parser.Eval(sentence).Value.(*array.Array); ok {
		return noun
	}
	return array.EmptyList
}

func compile(parser core.Parser, y *array.Array) *core.Sentence {
	text := y.NeedString("a sentence")
	all := words.Source(text)
	if slices.ContainsFunc(all, func(word words.Word) bool { return word.Kind == words.Newline }) {
		panic(fault.Spelling.With("a sentence cannot hold a line feed"))
	}
	return parser.CompileWords(text, all, core.Origin{})
}

// DoNumbers is Do for its commonest use, sentences that are only numbers. It declines anything else.
func DoNumbers(t *core.Thread, y *array.Array) *array.Array {
	if y.Type() != array.Char || y.IsEmpty() || y.Bytes()[0] > '_' {
		return nil
	}
	if y.Rank() <= 1 {
		return onlyNumbers(y.Text())
	}
	frame, width := y.Shape()[:y.Rank()-1], y.Shape()[y.Rank()-1]
	rows := array.NewAssembler(frame...)
	for row := range slices.Chunk(y.Bytes(), width) {
		t.Poll()
		numbers := onlyNumbers(string(row))
		if numbers == nil {
			return nil
		}
		rows.Add(numbers)
	}
	return rows.Result()
}

func onlyNumbers(text string) *array.Array {
	if !words.IsNumbers(text) {
		return nil
	}
	return literal.Parse(strings.Trim(text, " \t"))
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
