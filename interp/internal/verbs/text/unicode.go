package text

import (
	"slices"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/format"
)

// Unicode is u: y, the two-byte characters for some characters or code numbers.
func Unicode(_ *core.Thread, y *array.Array) *array.Array {
	if y.Type().IsText() {
		return truncated(y, array.Unicode)
	}
	return fromCodeUnits(y)
}

// ConvertUnicode is x u: y, where x chooses a conversion between bytes, wider characters, UTF-8 and numbers.
func ConvertUnicode(_ *core.Thread, x, y *array.Array) *array.Array {
	switch conversion := x.NeedInt("the number of a conversion"); conversion {
	case 1:
		return truncated(y, array.Char)
	case 2:
		return truncated(y, array.Unicode)
	case 3:
		return codeNumbers(y)
	case 4:
		return fromCodeUnits(y)
	case 5:
		return needBytes(y, "the argument")
	case 6:
		return fromBytePairs(y)
	case 7:
		return toUTF16(needList(y))
	case 8:
		return toUTF8(needList(y))
	case 9:
		return toUTF32(needList(y))
	case 10:
		return toUnicode4(y)
	default:
		panic(fault.Domain.With("the conversions are numbered 1 to 10, not %d", conversion))
	}
}

// needCharacters returns the code of each character.
func needCharacters(y *array.Array, what string) []rune {
	if !y.IsEmpty() && !y.Type().IsText() {
		panic(fault.Domain.With("%s must be characters, not %s", what, y.Type().Plural()))
	}
	return y.As(array.Unicode4).Runes()
}

// needBytes returns characters as single bytes, or raises a domain error if one does not fit.
func needBytes(y *array.Array, what string) *array.Array {
	if y.Type() != array.Char && !allBelow(needCharacters(y, what), 0x100) {
		panic(fault.Domain.With("%s must be characters that each fit one byte", what))
	}
	return truncated(y, array.Char)
}

func allBelow(codes []rune, limit uint32) bool {
	return !slices.ContainsFunc(codes, func(r rune) bool { return uint32(r) >= limit })
}

func isASCII(y *array.Array) bool {
	if y.Type() == array.Char {
		return !slices.ContainsFunc(y.Bytes(), func(c byte) bool { return c >= utf8.RuneSelf })
	}
	return y.IsEmpty() || y.Type().IsText() && allBelow(y.Runes(), utf8.RuneSelf)
}

// truncated returns characters as bytes or as two-byte characters, dropping the bits that do not fit.
func truncated(y *array.Array, typ array.Type) *array.Array {
	if y.Type() == typ {
		return y
	}
	result := array.NewLike(typ, y)
	for i, r := range needCharacters(y, "the argument") {
		if typ == array.Char {
			result.Bytes()[i] = byte(r)
		} else {
			result.Runes()[i] = r & 0xffff
		}
	}
	return result
}

func codeNumbers(y *array.Array) *array.Array {
	result := array.NewLike(array.Int, y)
	numbers := result.Ints()
	for i, r := range needCharacters(y, "the argument") {
		numbers[i] = int64(uint32(r))
	}
	return result
}

func fromCodeUnits(y *array.Array) *array.Array {
	const units = 1 << 16
	result := array.NewLike(array.Unicode, y)
	for i, n := range y.NeedInts("the codes of characters") {
		if n < -units || n >= units {
			panic(fault.Index.With("%d is not the code of a two-byte character", n))
		}
		result.Runes()[i] = rune(n & (units - 1))
	}
	return result
}

func toUnicode4(y *array.Array) *array.Array {
	if y.Type().IsText() {
		return y.As(array.Unicode4)
	}
	result := array.NewLike(array.Unicode4, y)
	for i, n := range y.NeedInts("the codes of characters") {
		result.Runes()[i] = rune(n)
	}
	return result
}

func fromBytePairs(y *array.Array) *array.Array {
	if y.IsAtom() {
		panic(fault.Rank.With("pairs of bytes cannot be an atom"))
	}
	if !y.IsEmpty() && y.Type() != array.Char {
		panic(fault.Domain.With("pairs of bytes must be literal, not %s", y.Type()))
	}
	last := y.Rank() - 1
	if y.Shape()[last]%2 != 0 {
		panic(fault.Length.With("%d bytes do not make pairs", y.Shape()[last]))
	}
	result, pairs := array.NewFramed(array.Unicode, y.Shape()[:last], []int{y.Shape()[last] / 2}), y.As(array.Char).Bytes()
	for i := range result.Runes() {
		result.Runes()[i] = rune(pairs[2*i]) | rune(pairs[2*i+1])<<8
	}
	return result
}

func needList(y *array.Array) *array.Array {
	if y.Rank() > 1 {
		panic(fault.Rank.With("only a list can be re-encoded, not an array of shape %s", array.ShapeText(y.Shape())))
	}
	return y
}

// asciiBytes returns ASCII characters as bytes, which stay an atom only if they were one byte already.
func asciiBytes(y *array.Array) *array.Array {
	if y.Type() == array.Char {
		return y
	}
	return truncated(y, array.Char).Ravel()
}

func toUTF8(y *array.Array) *array.Array {
	if y.Type() == array.Char || y.IsEmpty() {
		return asciiBytes(y)
	}
	return array.List(array.Char, format.AppendUTF8(nil, codePoints(y)))
}

func toUTF16(y *array.Array) *array.Array {
	switch {
	case isASCII(y):
		return asciiBytes(y)
	case y.Type() == array.Unicode:
		return y
	}
	var units []rune
	for _, r := range codePoints(y) {
		if high, low := utf16.EncodeRune(r); high != utf8.RuneError {
			units = append(units, high, low)
		} else {
			units = append(units, r)
		}
	}
	return array.List(array.Unicode, units)
}

func toUTF32(y *array.Array) *array.Array {
	switch {
	case isASCII(y) && y.Type() == array.Unicode4:
		return truncated(y, array.Char)
	case isASCII(y):
		return asciiBytes(y)
	case !y.Type().IsText():
		return toUnicode4(y)
	case y.Type() == array.Unicode4:
		return array.List(array.Unicode4, joinSurrogates(y.Runes()))
	}
	return array.List(array.Unicode4, codePoints(y))
}

// codePoints decodes UTF-8, UTF-16, UTF-32 or numbers, according to the type.
func codePoints(y *array.Array) []rune {
	array.Reserve(y.Len(), 16)
	var points []rune
	switch y.Type() {
	case array.Char:
		return decodeUTF8(y.Bytes())
	case array.Unicode:
		points = joinSurrogates(y.Runes())
	case array.Unicode4:
		points = y.Runes()
	default:
		for _, n := range y.NeedInts("the codes of characters") {
			if n < 0 || n > unicode.MaxRune {
				panic(fault.Index.With("%d is not the code of a character", n))
			}
		}
		return toUnicode4(y).Runes()
	}
	if bad := slices.IndexFunc(points, func(r rune) bool { return !utf8.ValidRune(r) }); bad >= 0 {
		panic(fault.Domain.With("the code %d is not a whole character", uint32(points[bad])))
	}
	return points
}

func joinSurrogates(units []rune) []rune {
	points := make([]rune, 0, len(units))
	for _, r := range units {
		if last := len(points) - 1; last >= 0 && utf16.DecodeRune(points[last], r) != utf8.RuneError {
			points[last] = utf16.DecodeRune(points[last], r)
		} else {
			points = append(points, r)
		}
	}
	return points
}

func decodeUTF8(text []byte) []rune {
	points := make([]rune, 0, len(text))
	for at := 0; at < len(text); {
		r, size := format.DecodeUTF8(text[at:])
		if size == 0 {
			panic(fault.Domain.With("byte %d of the text is not valid UTF-8", at))
		}
		points, at = append(points, r), at+size
	}
	return points
}
