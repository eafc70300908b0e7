package text

import (
	"iter"
	"math"
	"slices"
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/syntax/literal"
)

// Numbers is x ". y, the numbers in each row of y. They may be written with -, + and
// commas. The number x stands in for each ill-formed one, and pads short rows.
func Numbers(t *core.Thread, x, y *array.Array) *array.Array {
	if !x.IsAtom() {
		panic(fault.Rank.With("the stand-in for a bad number must be an atom, not of shape %s", array.ShapeText(x.Shape())))
	}
	if !x.Type().IsNumeric() {
		panic(fault.Domain.With("the stand-in for a bad number must be a number, not %s", x.Type().Plural()))
	}
	y = needBytes(y, "the text to read").WithRank(1)
	s := sheet{t: t, text: y.Text(), rowLength: y.Shape()[y.Rank()-1], standIn: x}
	s.measure()
	shape := slices.Clone(y.Shape()[:y.Rank()-1])
	if s.columns != 1 {
		shape = append(shape, s.columns)
	}
	s.count = array.Count(shape)
	return s.read().Reshaped(shape...)
}

// A sheet is rows of text, seen as a table of fields.
type sheet struct {
	t              *core.Thread
	text           string
	rowLength      int
	columns, count int // of fields
	standIn        *array.Array
}

func separates(c byte) bool { return c <= ' ' && (c == ' ' || c == '\t' || c == 0) }

// nextField returns the first field of a row, or "", and the text after it.
func nextField(row string) (field, rest string) {
	start := 0
	for start < len(row) && separates(row[start]) {
		start++
	}
	end := start
	for end < len(row) && !separates(row[end]) {
		end++
	}
	return row[start:end], row[end:]
}

func (s *sheet) measure() {
	for first := 0; first < len(s.text); first += s.rowLength {
		count := 0
		for field, rest := nextField(s.text[first:][:s.rowLength]); field != ""; field, rest = nextField(rest) {
			count++
		}
		s.columns = max(s.columns, count)
	}
}

// fields yields every field with its place in the table, and "" for each that a short row lacks.
func (s *sheet) fields() iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for i, first := 0, 0; i < s.count; first += s.rowLength {
			field, rest := "", s.text[first:][:s.rowLength]
			for range s.columns {
				s.t.Poll()
				field, rest = nextField(rest)
				if !yield(i, field) {
					return
				}
				i++
			}
		}
	}
}

func (s *sheet) read() *array.Array {
	least := s.leastType()
	numbers := s.readIntegers()
	if numbers == nil {
		if exact := s.exactType(); exact.IsExact() {
			return s.readExact(exact)
		}
		var stoodIn bool
		numbers, stoodIn = s.readInexact()
		if stoodIn {
			least = max(least, s.standIn.Type())
		}
	} else if s.count == 0 {
		least = max(least, s.standIn.Type())
	}
	return narrowest(numbers, least)
}

// leastType returns the narrowest type that the result can have, even if no number is ill-formed.
func (s *sheet) leastType() array.Type {
	switch typ := s.standIn.Type(); {
	case typ == array.Float && !strings.ContainsAny(s.text, "ebp"):
		return array.Int
	case typ.IsExact():
		return array.Float
	default:
		return typ
	}
}

// narrowest returns the numbers in the first type, from the least onwards, that holds them exactly.
func narrowest(numbers *array.Array, least array.Type) *array.Array {
	if numbers.Type() == array.Complex && least < array.Complex &&
		!slices.ContainsFunc(numbers.Complexes(), func(z complex128) bool { return imag(z) != 0 }) {
		reals := array.NewLike(array.Float, numbers)
		for i, z := range numbers.Complexes() {
			reals.Floats()[i] = real(z)
		}
		numbers = reals
	}
	if numbers.Type() == array.Float && least < array.Float &&
		!slices.ContainsFunc(numbers.Floats(), func(f float64) bool { return f != math.Trunc(f) }) {
		if whole, ok := numbers.ToInts(); ok {
			numbers = whole
		}
	}
	if numbers.Type() == array.Int && least == array.Bool {
		if bools, ok := numbers.ToBools(); ok {
			numbers = bools
		}
	}
	return numbers.As(max(numbers.Type(), least))
}

// readIntegers returns nil unless every field is an integer or can be replaced by one.
func (s *sheet) readIntegers() *array.Array {
	standIn, integral := s.standIn.SmallInt()
	numbers := array.New(array.Int, s.count)
	atoms := numbers.Ints()
	for i, field := range s.fields() {
		n, ok := literal.Integer(field)
		if !ok {
			field = respelled(field)
			n, ok = literal.Integer(field)
		}
		if !ok {
			if _, number := literal.Number(field); number || !integral || strings.ContainsAny(field, "xr") {
				return nil
			}
			n = standIn
		}
		atoms[i] = n
	}
	return numbers
}

// exactType returns Extended or Rational if the text asks for exact numbers, and otherwise Float.
func (s *sheet) exactType() array.Type {
	if strings.ContainsAny(s.text, ".ejabp") || s.standIn.Type() == array.Complex {
		return array.Float
	}
	extended, infinite := false, false
	for _, field := range s.fields() {
		digits, marked := strings.CutSuffix(field, "x")
		if strings.Contains(digits, "x") {
			return array.Float
		}
		extended, infinite = extended || marked, infinite || field != "" && strings.Trim(field, "_-") == ""
	}
	switch {
	case strings.Contains(s.text, "r") || extended && infinite:
		return array.Rational
	case extended && s.standIn.Type() <= array.Extended:
		return array.Extended
	}
	return array.Float
}

func (s *sheet) readExact(typ array.Type) *array.Array {
	standIn := s.standIn
	if standIn.Type() == array.Float {
		standIn = s.t.Monad(s.t.PrimitiveVerb("x:"), standIn)
	}
	array.Reserve(s.count, 96)
	numbers, fallback := array.New(typ, s.count), standIn.As(array.Rational).Rationals()[0]
	for i, field := range s.fields() {
		r := literal.Rational(respelled(field))
		if r == nil {
			r = fallback
		}
		if typ == array.Rational {
			numbers.Rationals()[i] = r
		} else {
			numbers.Extendeds()[i] = r.Num()
		}
	}
	return numbers
}

func (s *sheet) readInexact() (numbers *array.Array, stoodIn bool) {
	numbers = array.New(array.Complex, s.count)
	standIn := s.standIn.As(array.Complex).Complexes()[0]
	for i, field := range s.fields() {
		z, ok := literal.Number(respelled(field))
		if !ok {
			z, stoodIn = standIn, true
		}
		numbers.Complexes()[i] = z
	}
	return numbers, stoodIn
}

// respelled turns an everyday number such as -1,000 into J's _1000.
func respelled(field string) string {
	field = strings.ReplaceAll(strings.TrimLeft(field, "\n\r"), "-", "_")
	if unsigned := strings.TrimPrefix(field, "_"); strings.HasPrefix(unsigned, ",") || strings.HasSuffix(unsigned, ",") {
		return field
	}
	return fromC(strings.ReplaceAll(field, ",", ""))
}

// fromC respells the numbers that J takes from the language C: hexadecimal, inf and nan.
func fromC(field string) string {
	unsigned := strings.TrimPrefix(field, "_")
	sign := field[:len(field)-len(unsigned)]
	switch {
	case len(unsigned) < len("inf"):
	case strings.EqualFold(unsigned[:2], "0x") && strings.Trim(unsigned[2:], "0123456789abcdefABCDEF.") == "":
		return "16b" + sign + strings.ToLower(unsigned[2:])
	case strings.EqualFold(unsigned, "inf") || strings.EqualFold(unsigned, "infinity"):
		return sign + "_"
	case strings.EqualFold(unsigned, "nan"):
		return "_."
	}
	return field
}
