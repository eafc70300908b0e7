// Package format displays nouns as J does.
//
// A noun's display is a rectangle of characters. Text makes all of it, as ":
// does; Console prints as much as J's console would; a View draws any part of
// it on demand; Line sums a noun up in one line; and Sentence
// makes that line J which gives the noun again.
//
// The first three share one layout: the atoms stand in a grid whose rows are the
// noun's lists and whose columns are each as wide as their widest atom.
package format

// Style holds the settings that a display depends on. It is comparable.
type Style struct {
	// Precision is the number of significant digits (9!:11).
	Precision int
	// BoxCharacters are the eleven bytes that draw boxes (9!:7), in the order ┌┬┐├┼┤└┴┘│─.
	// The bytes 16 to 26 stand for those line characters.
	BoxCharacters [11]byte
	// Vertical and Horizontal place contents in a larger box (9!:17): 0 first, 1 centred, 2 last.
	Vertical, Horizontal int

	// The rest is the console's output control (9!:37).

	// LineEnding is only reported; lines always end in a line feed.
	LineEnding int
	// LineLength is the length at which a line is cut.
	LineLength int
	// LinesBefore and LinesAfter are the lines kept before and after the ... of a long display.
	LinesBefore, LinesAfter int
}

// MaxPrecision is the most significant digits that J prints.
const MaxPrecision = 40

// AllDigits is the Precision that writes just as many digits as it takes to read a number back.
const AllDigits = MaxPrecision + 1

// DefaultStyle is the style of a fresh J console.
var DefaultStyle = Style{
	Precision:     6,
	BoxCharacters: [11]byte{16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26},
	LineLength:    256,
	LinesAfter:    222,
}
