package text

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/syntax/words"
)

// Words is ;: y, the boxed words of the sentence y.
func Words(t *core.Thread, y *array.Array) *array.Array {
	text := needBytes(y, "a sentence").Text()
	characters := array.OfString(text)
	var boxes []*array.Array
	for word := range words.SplitSeq(text) {
		t.Poll()
		if word.Kind == words.Unclosed {
			panic(fault.OpenQuote.With("the string has no closing quote"))
		}
		boxes = append(boxes, characters.View(word.Start, word.End-word.Start))
	}
	return array.OfBoxes(boxes...)
}
