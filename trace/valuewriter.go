package trace

import (
	"cmp"
	"errors"
	"maps"
	"slices"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/trace/internal/recent"
	"github.com/jstep/jstep/trace/internal/records"
)

// valueWriter knows values by their data, as holding the values themselves would keep every version of an array alive.
type valueWriter struct {
	packer  *interp.Packer
	numbers *recent.Cache[valueKey, int]
	// copied are the values of a replay that is being saved again.
	copied *recent.Cache[*savedValue, int]
	// hasText is set once a value has been written with no data. Steps cannot then leave anything to be worked out from data.
	hasText bool
}

// valueKey is all that a value's record depends on.
type valueKey struct {
	packed interp.Packed
	ranks  string
	words  string
	isPure bool
}

func newValueWriter(out *records.Writer) valueWriter {
	return valueWriter{
		packer:  interp.NewPacker(func(piece []byte) int { return out.Add(pieceKind, piece) }),
		numbers: recent.New[valueKey, int](keptRecords), copied: recent.New[*savedValue, int](keptRecords),
	}
}

func (w *writer) value(v Value) int {
	switch {
	case !v.Exists() || w.err != nil:
		return 0
	case v.saved == nil:
		return w.packedValue(v, v.live)
	}
	number, known := w.values.copied.Get(v.saved)
	if !known {
		number = w.copiedValue(v)
		w.values.copied.Put(v.saved, number)
	}
	return number
}

func (w *writer) copiedValue(v Value) int {
	if !v.isPacked() {
		return w.textValue(v)
	}
	data, err := v.saved.packed.unpack()
	if err != nil {
		w.err = err
		return 0
	}
	return w.packedValue(v, data)
}

func (w *writer) packedValue(v Value, data interp.Value) int {
	packed, atoms, ok := w.values.packer.Pack(data)
	if !ok {
		return w.textValue(v)
	}
	key := valueKey{packed: packed}
	if !packed.IsNoun {
		info := v.Info()
		key.ranks, key.isPure, key.words = info.Ranks, info.Pure, v.ownWords()
	}
	number, known := w.values.numbers.Get(key)
	if known {
		return number
	}
	record := new(fileValue)
	if !packed.IsNoun || atoms > smallNoun {
		record = description(v)
		if precise := v.Precise(true); precise.Line(MaxLine) != record.Line {
			record.Precise = w.share(description(precise))
		}
	}
	record.Data, record.Style, record.References = []byte(packed.Data), fileStyle(packed.Style), packed.References
	number = w.add(record)
	w.values.numbers.Put(key, number)
	return number
}

// description is a value's record without its data or its displays.
func description(v Value) *fileValue {
	info := v.Info()
	record := &fileValue{
		Class: v.Class().String(), Line: v.Line(MaxLine), Summary: info.Summary, Type: info.Type, Shape: info.Shape,
		Ranks: info.Ranks, Monad: info.Monad, Dyad: info.Dyad, Help: info.Help, Name: info.Name, Operator: info.Operator,
		Primitive: info.Primitive, Explicit: info.Explicit, Pure: info.Pure, Standard: info.Standard, Element: info.Element,
		Library: info.Library,
	}
	if v.Class() != interp.Noun {
		record.Words = rawText(v.ownWords())
		for _, b := range v.outline() {
			record.Outline = append(record.Outline, fileBranch{b.Depth, b.Class.String(), b.Text, b.Kind, b.start, b.end})
		}
	}
	return record
}

// textValue writes a value that comes from a version 1 file, or that is nested too deeply to be packed.
func (w *writer) textValue(v Value) int {
	w.values.hasText = true
	record, precise := w.displayed(v), w.displayed(v.Precise(true))
	if precise.Line != record.Line || !maps.EqualFunc(precise.Views, record.Views, slices.Equal) {
		record.Precise = w.share(precise)
	}
	if v.Class() == interp.Noun {
		if text, err := v.Sentence(); text != record.Line && !errors.Is(err, ErrRounded) {
			record.Sentence = &text
		}
	}
	return w.share(record)
}

func (w *writer) displayed(v Value) *fileValue {
	record, kinds := description(v), displays
	if v.Class() == interp.Noun {
		kinds = displays[:1]
	}
	record.Views = map[string][]string{}
	for _, display := range kinds {
		rows, err := displayRows(v, display)
		record.Views[display.String()], w.err = rows, cmp.Or(w.err, err)
	}
	return record
}

// rowBytes is what a row of a display takes besides its text.
const rowBytes = 32

// maxVerbDisplay bounds the boxed and tree displays of a long train, which grow with its square.
const maxVerbDisplay = 1 << 20

// displayRows returns all of a display, if there is room for it.
func displayRows(v Value, display interp.Display) ([]string, error) {
	view := v.View(display)
	rows, columns := view.Size()
	switch area := float64(rows) * float64(columns+3); {
	case display != interp.Linear && area > maxVerbDisplay:
		return []string{"(this display is too big to be written out)"}, nil
	case area > records.MaxBytes/4:
		return nil, records.ErrTooBig
	case area > 1<<16 && interp.NeedMemory(int64(3*area)+int64(rows)*rowBytes) != nil:
		return nil, interp.ErrNoMemory
	}
	return whole(view), nil
}
