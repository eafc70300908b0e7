package inverse

import (
	"math"
	"slices"
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// leftBond returns the operands of m&v, and nils for any other verb.
func leftBond(u *core.Verb) (*array.Array, *core.Verb) {
	if u.DerivedBy("&") {
		if m, ok := u.Operands[0].(*array.Array); ok {
			return m, u.Operands[1].(*core.Verb)
		}
	}
	return nil, nil
}

func (f finder) bond(noun *array.Array, verb core.Value, side core.Side) *core.Verb {
	if side == core.Left {
		return f.phrase("m&v", noun, verb)
	}
	return f.phrase("u&n", verb, noun)
}

// invertBond undoes a dyad that has a noun on one side.
func (f finder) invertBond(noun *array.Array, verb *core.Verb, side core.Side) *core.Verb {
	switch {
	case verb.DerivedBy("~"):
		return f.deeper().invertBond(noun, f.resolve(verb.Operands[0]), core.Left+core.Right-side)
	case verb.DerivedBy(":."):
		return f.bond(noun, verb.Operands[1], side)
	case side == core.Left && isCopy(verb):
		return builtin(f.t, f.bond(noun, verb, side))
	}
	text := bondInverse(sided{f.idiom(verb), side}, noun)
	if row := verb.Primitive; text == "" && row != nil {
		text = row.RightInverse
		if side == core.Left {
			text = row.LeftInverse
		}
	}
	if text == "" {
		panic(f.none(f.bond(noun, verb, side)))
	}
	return f.phrase(text, noun, noun)
}

// bondInverse returns the text of an inverse that no row can hold, or nothing.
func bondInverse(key sided, noun *array.Array) string {
	if !noun.IsAtom() && takesNumber(key) {
		panic(fault.Rank.With("this verb can be inverted only with one number bonded to it"))
	}
	number := int64(math.MinInt64) // which no table has
	if whole, ok := noun.ToInts(); ok && noun.IsAtom() {
		number = whole.Ints()[0]
	}
	if text := numberedInverses[numbered{key.verb, key.side, number}]; text != "" {
		return text
	}
	switch key {
	case sided{"u:", core.Left}:
		return unicodeInverses[number]
	case sided{"s:", core.Left}:
		return provided(number != 0 && -6 <= number && number <= 6, "(-m)&s:")
	case sided{"x:", core.Left}:
		return provided(number != 0 && -2 <= number && number <= 2, "(-m)&x:")
	case sided{"p..", core.Left}:
		return provided(noun.IsAtom(), "p..")
	case sided{"+/*.", core.Left}, sided{"+/*.", core.Right}:
		return undoMatrixProduct(noun, key.side)
	case sided{"%.", core.Left}:
		return provided(isSquare(noun), "%.@(+/ .*&(%.m))")
	case sided{"%.", core.Right}:
		return provided(isSquare(noun), "n&(+/ .*)")
	case sided{"#.", core.Left}:
		return provided(noun.IsAtom(), "($&m@>:@<.@((^.~ |)&m)@(1&>.)@(>./)@:|@, #: ]) :.(m&#.)")
	case sided{"p.", core.Left}:
		return provided(isLine(noun), "(((-{.m) , 1) % {:m)&p.")
	case sided{`]\`, core.Left}, sided{`[\`, core.Left}:
		return provided(noun.NeedInt("the length of an infix") < 0, ",/")
	case sided{"q:", core.Left}:
		return undoExponents(noun)
	}
	return bondInverses[key]
}

// takesNumber reports whether the bonded noun chooses what the verb does, or is a mask of bits.
func takesNumber(key sided) bool {
	return strings.HasSuffix(key.verb, " b.") ||
		key.side == core.Left && (strings.HasPrefix(key.verb, "3 ") || slices.Contains([]string{"p:", "s:", "u:", "x:"}, key.verb))
}

func provided(condition bool, text string) string {
	if condition {
		return text
	}
	return ""
}

func isSquare(m *array.Array) bool { return m.Rank() == 2 && m.Shape()[0] == m.Shape()[1] }

// isLine reports whether the coefficients are those of a polynomial of degree 1.
func isLine(m *array.Array) bool {
	return m.Rank() == 1 && m.Len() == 2 && m.Type().IsNumeric() && !array.Match(m.AtomAt(1), array.False, 0)
}

func undoExponents(m *array.Array) string {
	if !m.IsAtom() {
		panic(fault.Rank.With("only q: with one number on its left can be inverted"))
	}
	if m.NeedFloats("the left argument of q:")[0] < 0 {
		return `*/@(^/)"2 :.(m&q:)`
	}
	return `(p:@i.@# */ .^ ])"1 :.(m&q:)`
}

func undoMatrixProduct(matrix *array.Array, side core.Side) string {
	switch shape := matrix.Shape(); {
	case len(shape) != 2:
		panic(fault.Rank.With("only a product with a matrix can be inverted"))
	case !isSquare(matrix):
		panic(fault.Length.With("a product with a matrix of shape %s cannot be inverted", array.ShapeText(shape)))
	case side == core.Left:
		return "%.&m"
	}
	return "+/ .*&(%.n)"
}
