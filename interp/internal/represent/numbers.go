package represent

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/format"
)

// exactDigits is how many significant digits J writes, which is enough to read any float back.
const exactDigits = 18

// numbers lists the atoms, marking one of them if the list would otherwise read as a narrower type.
func (p *printer) numbers(a *array.Array) string {
	texts := make([]string, a.Len())
	for i := range texts {
		texts[i] = p.number(a, i)
	}
	lacks := func(marks string) bool {
		return !slices.ContainsFunc(texts, func(text string) bool { return strings.ContainsAny(text, marks) })
	}
	end := &texts[len(texts)-1]
	switch typ := a.Type(); {
	case typ == array.Extended:
		*end += "x"
	case typ == array.Rational && lacks("r"):
		*end += "r1"
	case typ == array.Complex && lacks("j"):
		*end += "j0"
	case p.oneLine && !p.typed:
	case typ == array.Int && !slices.ContainsFunc(a.Ints(), func(n int64) bool { return n&^1 != 0 }):
		second := min(1, len(texts)-1)
		texts[second] = "0" + texts[second]
	case typ == array.Float && lacks(".") && !slices.ContainsFunc(a.Floats(), isInfinite):
		point := strings.IndexByte(*end+"e", 'e')
		*end = (*end)[:point] + "." + (*end)[point:]
	}
	return strings.Join(texts, " ")
}

func isInfinite(f float64) bool { return math.IsInf(f, 0) }

func (p *printer) number(a *array.Array, i int) string {
	if p.width > 0 && exactBits(a, i) > 4*p.width+slack {
		return ellipsis
	}
	return p.account(plain(string(format.AppendAtom(nil, a, i, cmp.Or(p.digits, exactDigits))))).text
}

// exactBits returns the size of an extended or rational atom, and 0 for any other.
func exactBits(a *array.Array, i int) int {
	switch a.Type() {
	case array.Extended:
		return a.Extendeds()[i].BitLen()
	case array.Rational:
		return a.Rationals()[i].Num().BitLen() + a.Rationals()[i].Denom().BitLen()
	}
	return 0
}
