package interp

import (
	"errors"
	"math"
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/format"
	"github.com/jstep/jstep/interp/internal/noun/pack"
	"github.com/jstep/jstep/interp/internal/represent"
)

// Packed is a value as a Packer gave it. Its methods run no J, and trust none of its bytes.
type Packed struct {
	// Data is the same for values of one Packer that are exactly alike.
	Data   string
	IsNoun bool
	Style  Style
	// References are what a verb knows of the names in it, beyond their spellings.
	References string
}

// Pieces returns a piece that a Packer gave to be kept.
type Pieces func(number int) ([]byte, error)

// Style is the settings under which a value is displayed. The zero Style stands for those of a fresh J.
type Style struct {
	// Precision is that of 9!:11, BoxCharacters those of 9!:7, and Vertical and Horizontal the alignment of 9!:17.
	Precision            int
	BoxCharacters        [11]byte
	Vertical, Horizontal int
	// LineLength, LinesBefore and LinesAfter are the limits of 9!:37.
	LineLength, LinesBefore, LinesAfter int
}

func styleOf(s format.Style) Style {
	if s == format.DefaultStyle {
		return Style{}
	}
	return Style{s.Precision, s.BoxCharacters, s.Vertical, s.Horizontal, s.LineLength, s.LinesBefore, s.LinesAfter}
}

var freshSettings = &core.Settings{Style: format.DefaultStyle}

func (s Style) settings() *core.Settings {
	if s == (Style{}) {
		return freshSettings
	}
	within := func(n, most int) int { return min(max(n, 0), most) }
	return &core.Settings{Style: format.Style{
		Precision: within(s.Precision, format.MaxPrecision), BoxCharacters: s.BoxCharacters,
		Vertical: within(s.Vertical, 2), Horizontal: within(s.Horizontal, 2), LineLength: within(s.LineLength, math.MaxInt32),
		LinesBefore: within(s.LinesBefore, math.MaxInt32), LinesAfter: within(s.LinesAfter, math.MaxInt32),
	}}
}

// Unpack returns the value, unless it has more than so many atoms. A verb or a modifier is good only for View, Pack and readings.
func (p Packed) Unpack(pieces Pieces, maxAtoms int) (v Value, err error) {
	v.settings = p.Style.settings()
	err = unpacking(func() {
		noun := pieces.reader(maxAtoms).Whole(p.Data)
		v.value = noun
		if !p.IsNoun {
			v.value = represent.Inert(noun)
			represent.Refer(v.value, p.References)
		}
	})
	return v, err
}

// View is Value.View, with all digits if precise. For a noun, it reads only the pieces that it shows.
// If one cannot be read, it shows why.
func (p Packed) View(pieces Pieces, display Display, precise bool) (view View) {
	var err error
	if p.IsNoun {
		style := Value{settings: p.Style.settings(), precise: precise}.style()
		err = p.lazily(pieces, func(noun *array.Array, f format.Fetch) { view.view = f.NewView(noun, style) })
	} else {
		var v Value
		if v, err = p.Unpack(pieces, math.MaxInt); err == nil {
			v.precise = precise
			view = v.View(display)
		}
	}
	if err != nil {
		view.view = format.NewView(array.OfString(unreadable(err)), format.DefaultStyle)
	}
	view.isPacked = true
	return view
}

func unreadable(err error) string { return Visible("|this value cannot be read: " + err.Error()) }

// Sentence is Value.Sentence, for a noun. It reads only the pieces that it writes.
func (p Packed) Sentence(pieces Pieces, width int) (text string, err error) {
	err = p.lazily(pieces, func(noun *array.Array, f format.Fetch) { text = f.Sentence(noun, typed, width) })
	return text, err
}

// Console is Value.String, for a noun. It reads only the pieces that decide what is printed.
func (p Packed) Console(pieces Pieces) (text string, err error) {
	err = p.lazily(pieces, func(noun *array.Array, f format.Fetch) {
		text = strings.TrimSuffix(f.Console(noun, p.Style.settings().Style), "\n")
	})
	return text, err
}

func (p Packed) lazily(pieces Pieces, show func(noun *array.Array, f format.Fetch)) error {
	return unpacking(func() {
		r := pieces.reader(math.MaxInt)
		show(r.Lazily(p.Data), r.Fetch)
	})
}

func (pieces Pieces) reader(maxAtoms int) *pack.Reader {
	return pack.NewReader(func(number int) []byte {
		piece, err := pieces(number)
		switch {
		case errors.Is(err, ErrNoMemory):
			panic(fault.OutOfMemory.With("%v", err))
		case err != nil:
			panic(fault.Domain.With("%v", err))
		}
		return piece
	}, maxAtoms)
}

// unpacking returns the error that reading packed bytes raised.
func unpacking(read func()) error {
	switch f := core.DriverOf(new(core.Thread)).Guard(read); {
	case f == nil:
		return nil
	case f.Kind == fault.OutOfMemory:
		return ErrNoMemory
	default:
		return errors.New(f.Detail())
	}
}
