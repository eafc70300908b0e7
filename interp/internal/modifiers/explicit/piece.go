package explicit

import (
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/syntax/words"
)

// piece is a control word, or the sentence between two of them.
type piece struct {
	// word is a control word without its name, such as "for." for for_i.
	word     string
	name     string
	sentence *core.Sentence
	turn     core.Turn
}

var controlWords = map[string]bool{
	"assert.": true, "break.": true, "case.": true, "catch.": true, "catchd.": true, "catcht.": true,
	"continue.": true, "do.": true, "else.": true, "elseif.": true, "end.": true, "fcase.": true,
	"for.": true, "if.": true, "return.": true, "select.": true, "throw.": true, "try.": true,
	"while.": true, "whilst.": true,
}

// controlWord splits for_i. into "for." and "i". For a word that is no control word, it returns "".
func controlWord(text string) (word, name string) {
	if controlWords[text] {
		return text, ""
	}
	stem, rest, _ := strings.Cut(text, "_")
	name, dotted := strings.CutSuffix(rest, ".")
	if dotted && (stem == "for" && name != "" || stem == "goto" || stem == "label") {
		return stem + ".", name
	}
	return "", ""
}

// piecesOf cuts some lines of a listing at their control words.
func piecesOf(t *core.Thread, listing *core.Listing, from, to int) (pieces []piece) {
	for line := from; line < to; {
		text, count := core.JoinDirect(listing.Lines[line:to])
		pieces = appendPieces(t, pieces, text, core.Origin{Listing: listing, Line: line})
		line += count
	}
	return pieces
}

// appendPieces cuts one line, which runs over several if it holds a direct definition that does.
func appendPieces(t *core.Thread, pieces []piece, text string, origin core.Origin) []piece {
	t.Poll()
	all, first := words.Source(text), 0
	endSentence := func(end int) {
		if end > first && all[first].Kind != words.Comment {
			s := core.ParserOf(t).CompileWords(text, all[first:end], origin)
			pieces = append(pieces, piece{sentence: s, turn: core.Turn{Line: origin.Line}})
		}
		first = end + 1
	}
	line, lineStart := origin.Line, 0
	for i, w := range all {
		spelled := w.In(text)
		if word, name := controlWord(spelled); word != "" {
			endSentence(i)
			turn := core.Turn{Line: line, Start: w.Start - lineStart, End: w.End - lineStart}
			pieces = append(pieces, piece{word: word, name: name, turn: turn})
		} else if last := strings.LastIndexByte(spelled, '\n'); last >= 0 {
			line, lineStart = line+strings.Count(spelled, "\n"), w.Start+last+1
		}
	}
	endSentence(len(all))
	return pieces
}
