// Package output is what a J program has printed and drawn, as plain data.
//
// A Log is the output up to one moment. It points to the log before it, so every
// step of a run holds all of its output at the cost of one pointer. A Picture stands
// in the text as one line, its caption, and holds numbers, not pixels: whoever shows
// it draws it to fit, and whoever cannot still has the line.
package output

import (
	"slices"
	"strings"
)

// Log is a piece of output and all that came before it. The nil Log is empty. It never changes.
type Log struct {
	text    string
	picture *Picture
	before  *Log
}

// Print returns the log with more text.
func (l *Log) Print(text string) *Log {
	if text == "" {
		return l
	}
	return &Log{text: text, before: l}
}

// Draw returns the log with a picture, on a line of its own.
func (l *Log) Draw(picture *Picture) *Log {
	if l != nil && !strings.HasSuffix(l.text, "\n") {
		l = l.Print("\n")
	}
	return &Log{picture.Line() + "\n", picture, l}
}

// Piece is text as it was printed, or a picture with its line.
type Piece struct {
	Text    string
	Picture *Picture
}

// Pieces are some of a log, in order.
type Pieces []Piece

// Since returns what has been added to an earlier log of the same run.
func (l *Log) Since(earlier *Log) (pieces Pieces) {
	for ; l != nil && l != earlier; l = l.before {
		pieces = append(pieces, Piece{l.text, l.picture})
	}
	slices.Reverse(pieces)
	return pieces
}

// Last returns the last lines, or all if lines is negative.
func (l *Log) Last(lines int) (pieces Pieces) {
	if lines < 0 || l == nil {
		return l.Since(nil)
	}
	if strings.HasSuffix(l.text, "\n") {
		lines++ // the end of the last line starts no other
	}
	for ; l != nil && lines > 0; l = l.before {
		start := len(l.text)
		for ; lines > 0; lines-- {
			start = strings.LastIndexByte(l.text[:start], '\n')
			if start < 0 {
				break
			}
		}
		if text := l.text[start+1:]; text != "" {
			pieces = append(pieces, Piece{text, l.picture})
		}
	}
	slices.Reverse(pieces)
	return pieces
}

// Text returns the pieces as one text.
func (p Pieces) Text() string {
	var text strings.Builder
	for _, piece := range p {
		text.WriteString(piece.Text)
	}
	return text.String()
}

// Lines returns a piece for each line, without its end.
func (p Pieces) Lines() (lines Pieces) {
	for len(p) > 0 {
		count := slices.IndexFunc(p, isPicture)
		if count < 0 {
			count = len(p)
		}
		for line := range strings.Lines(p[:count].Text()) {
			lines = append(lines, Piece{Text: strings.TrimSuffix(line, "\n")})
		}
		if count < len(p) {
			lines = append(lines, Piece{p[count].Picture.Line(), p[count].Picture})
			count++
		}
		p = p[count:]
	}
	return lines
}

// HasPicture reports whether a picture is among the pieces.
func (p Pieces) HasPicture() bool { return slices.ContainsFunc(p, isPicture) }

func isPicture(piece Piece) bool { return piece.Picture != nil }
