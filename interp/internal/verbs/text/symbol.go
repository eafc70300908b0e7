package text

import (
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Symbol is s: y, the symbols for boxed strings, for the rows of a table, or
// for a string that its first character divides.
func Symbol(_ *core.Thread, y *array.Array) *array.Array {
	switch {
	case y.Type() == array.Boxed:
		return symbolsOfBoxes(y)
	case !y.Type().IsText():
		panic(fault.Domain.With("symbols are made from characters or boxed strings, not %s", y.Type().Plural()))
	case y.Rank() > 1:
		return symbolsOfRows(y, " ")
	}
	return symbolsOfString(y, true)
}

// ConvertSymbols is x s: y. A positive x turns symbols into strings or numbers, and -x turns those back.
func ConvertSymbols(t *core.Thread, x, y *array.Array) *array.Array {
	switch conversion := x.NeedInt("the number of a conversion"); conversion {
	case 1:
		return razedNames(y, "`", "")
	case 2:
		return razedNames(y, "", "\x00")
	case 3:
		return paddedNames(y, 0)
	case 4:
		return paddedNames(y, ' ')
	case 5:
		return array.OfStrings(needSymbols(y)).Reshaped(y.Shape()...)
	case 6:
		return symbolNumbers(t, y)
	case -1, -2:
		return symbolsOfString(y, conversion == -1)
	case -3:
		return symbolsOfRows(y, "\x00")
	case -4:
		return symbolsOfRows(y, " ")
	case -5:
		return symbolsOfBoxes(y)
	case -6:
		return numberedSymbols(t, y)
	case 0, 7, 10:
		panic(fault.Nonce.With("%d s:, which works on J's own table of symbols", conversion))
	default:
		panic(fault.Domain.With("there is no conversion %d for symbols", conversion))
	}
}

func needSymbols(y *array.Array) []string { return needType(y, array.Symbol).Symbols() }

func needType(y *array.Array, typ array.Type) *array.Array {
	if !y.IsEmpty() && y.Type() != typ {
		panic(fault.Domain.With("the argument must be %s, not %s", typ.Plural(), y.Type().Plural()))
	}
	return y.As(typ)
}

// needName is NeedString, except that a wrong type is reported before a wrong rank.
func needName(name *array.Array) string {
	if !name.IsEmpty() && !name.Type().IsText() {
		panic(fault.Domain.With("the name of a symbol must be characters, not %s", name.Type().Plural()))
	}
	return name.NeedString("the name of a symbol")
}

func symbolsOfBoxes(y *array.Array) *array.Array {
	result := array.NewLike(array.Symbol, y)
	for i, name := range needType(y, array.Boxed).Boxes() {
		array.Reserve(name.Len(), 1)
		result.Symbols()[i] = needName(name)
	}
	return result
}

func symbolsOfRows(y *array.Array, padding string) *array.Array {
	if y.IsAtom() {
		panic(fault.Rank.With("padded names must be a list or a table, not an atom"))
	}
	result := array.New(array.Symbol, y.Shape()[:y.Rank()-1]...)
	for i := range result.Symbols() {
		result.Symbols()[i] = strings.TrimRight(needName(y.Cell(1, i)), padding)
	}
	return result
}

// symbolsOfString cuts a string at each occurrence of its first character, or of its last.
func symbolsOfString(y *array.Array, leading bool) *array.Array {
	text := needName(y)
	if text == "" {
		return array.New(array.Symbol, 0)
	}
	var separator string
	if leading {
		separator = y.AtomAt(0).Text()
		text = strings.TrimPrefix(text, separator)
	} else {
		separator = y.AtomAt(y.Len() - 1).Text()
		text = strings.TrimSuffix(text, separator)
	}
	array.Reserve(strings.Count(text, separator), array.Symbol.Size())
	return array.List(array.Symbol, strings.Split(text, separator))
}

func razedNames(y *array.Array, before, after string) *array.Array {
	names, size := needSymbols(y), 0
	for _, name := range names {
		size += len(before) + len(name) + len(after)
	}
	array.Reserve(size, 1)
	text := make([]byte, 0, size)
	for _, name := range names {
		text = append(append(append(text, before...), name...), after...)
	}
	return array.List(array.Char, text)
}

func paddedNames(y *array.Array, padding byte) *array.Array {
	names, width := needSymbols(y), 0
	for _, name := range names {
		width = max(width, len(name))
	}
	result := array.NewFramed(array.Char, y.Shape(), []int{width})
	array.Fill(result, 0, result.Len(), array.Scalar(array.Char, padding))
	for i, name := range names {
		copy(result.Bytes()[i*width:], name)
	}
	return result
}

func symbolNumbers(t *core.Thread, y *array.Array) *array.Array {
	result := array.NewLike(array.Int, y)
	for i, name := range needSymbols(y) {
		t.Poll()
		result.Ints()[i] = core.SessionOf(t).SymbolNumber(name)
	}
	return result
}

func numberedSymbols(t *core.Thread, y *array.Array) *array.Array {
	result := array.NewLike(array.Symbol, y)
	for i, number := range y.NeedInts("the numbers of symbols") {
		name, ok := core.SessionOf(t).NumberedSymbol(number)
		if !ok {
			panic(fault.Index.With("no symbol has the number %d", number))
		}
		result.Symbols()[i] = name
	}
	return result
}
