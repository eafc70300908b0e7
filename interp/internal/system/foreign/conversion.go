package foreign

import (
	"encoding/base64"
	"encoding/binary"
	"math"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

func conversionRows() family {
	return family{
		0:  {name: "Type", pure: true, takesSparse: true, monad: typeCode},
		1:  encoder("Binary Representation", layout.binary),
		2:  {name: "From Binary Representation", monad: fromBinary},
		3:  encoder("Hexadecimal Representation", layout.hexadecimal),
		4:  {name: "Integers and Bytes", dyad: convertIntegers},
		5:  {name: "Floats and Bytes", dyad: convertFloats},
		10: {name: "To Base 64", monad: byRows("3!:10", toBase64)},
		11: {name: "From Base 64", monad: byRows("3!:11", fromBase64)},
		12: {name: "Change Case", dyad: changeCase},
	}
}

func typeCode(_ *core.Thread, y *array.Array) *array.Array { return array.OfInt(y.TypeCode()) }

func needBytes(y *array.Array) []byte {
	needList(y, "the argument")
	if y.Type() != array.Char && !y.IsEmpty() {
		panic(fault.Domain.With("the argument must be bytes, not %s data", y.Type()))
	}
	return y.As(array.Char).Bytes()
}

// packed returns the bytes of y, which must be a whole number of pieces of the size.
func packed(y *array.Array, size int) []byte {
	data := needBytes(y)
	if len(data)%size != 0 {
		panic(fault.Length.With("%d bytes do not divide into numbers of %d bytes", len(data), size))
	}
	return data
}

// convertIntegers is 3!:4. A positive x makes bytes, and any other reads them. 6 and 7 refuse a number that does not fit.
func convertIntegers(_ *core.Thread, x, y *array.Array) *array.Array {
	how := x.NeedInt("the conversion")
	if how < -7 || how > 7 || how == 5 || how == -5 {
		panic(fault.Domain.With("the conversion must be from 0 to 4, 6 or 7, or the negative of one, not %d", how))
	}
	size := [...]int{2, 2, 4, 8, 4, 6: 2, 7: 4}[max(how, -how)]
	needList(y, "the argument")
	if how > 0 {
		array.Reserve(y.Len(), size)
		data := make([]byte, 0, y.Len()*size)
		for _, n := range y.NeedInts("the argument") {
			if bound := int64(1) << (8*size - 1); how >= 6 && (n < -bound || n >= bound) {
				panic(fault.Domain.With("%d does not fit in %d bytes", n, size))
			}
			data = native.appendSized(data, uint64(n), size)
		}
		return array.List(array.Char, data)
	}
	data := packed(y, size)
	result := array.New(array.Int, len(data)/size)
	for i := range result.Ints() {
		n := native.unsigned(data[i*size:][:size])
		if how == 0 || how == -4 {
			result.Ints()[i] = int64(n)
		} else {
			result.Ints()[i] = signed(n, size)
		}
	}
	return result
}

// convertFloats is 3!:5: 1 and 2 make single and double precision bytes, and _1 and _2 read them.
func convertFloats(_ *core.Thread, x, y *array.Array) *array.Array {
	switch how := x.NeedInt("the conversion"); how {
	case 1:
		needList(y, "the argument")
		data := array.New(array.Char, 4*y.Len())
		for i, f := range y.NeedFloats("the argument") {
			binary.LittleEndian.PutUint32(data.Bytes()[4*i:], math.Float32bits(float32(f)))
		}
		return data
	case 2:
		needList(y, "the argument")
		return array.List(array.Char, native.appendAtoms(nil, array.List(array.Float, y.NeedFloats("the argument"))))
	case -1:
		data := packed(y, 4)
		result := array.New(array.Float, len(data)/4)
		for i := range result.Floats() {
			result.Floats()[i] = float64(math.Float32frombits(binary.LittleEndian.Uint32(data[4*i:])))
		}
		return result
	case -2:
		data := packed(y, 8)
		return native.readAtoms(array.New(array.Float, len(data)/8), data)
	default:
		panic(fault.Domain.With("the conversion must be 1, 2, _1 or _2, not %d", how))
	}
}

// byRows applies a monad to each row, for a foreign that does so though its rank is infinite.
func byRows(spelling string, monad core.MonadFunc) core.MonadFunc {
	return func(t *core.Thread, y *array.Array) *array.Array {
		if y.Rank() > 1 {
			return t.Become(t.PhraseVerb(spelling+`"1`, nil, nil), nil, y)
		}
		return monad(t, y)
	}
}

func toBase64(_ *core.Thread, y *array.Array) *array.Array {
	array.Reserve(y.Len(), 2)
	return array.List(array.Char, base64.StdEncoding.AppendEncode(nil, needBytes(y)))
}

func fromBase64(_ *core.Thread, y *array.Array) *array.Array {
	array.Reserve(y.Len(), 1)
	data, err := base64.StdEncoding.AppendDecode(nil, needBytes(y))
	if err != nil {
		panic(fault.Domain.With("the argument is not base 64"))
	}
	return array.List(array.Char, data)
}

// changeCase is 3!:12: upper case if x is 1, and lower if 0. Only ASCII letters change.
func changeCase(_ *core.Thread, x, y *array.Array) *array.Array {
	from := byte('A')
	if needFlag(x, "the case") {
		from = 'a'
	}
	if !y.Type().IsText() {
		return y
	}
	changed := array.UnsetLike(y.Type(), y)
	if y.Type() == array.Char {
		flipCaseOfBytes(changed.Bytes(), y.Bytes(), from)
	} else {
		flipCase(changed.Runes(), y.Runes(), rune(from))
	}
	return changed
}

// flipCaseOfBytes takes eight at a time. The sums carry into the top bit of each byte that is from a on, and beyond z.
func flipCaseOfBytes(dst, src []byte, a byte) {
	const ones = 0x0101010101010101
	for ; len(src) >= 8; dst, src = dst[8:], src[8:] {
		word := binary.LittleEndian.Uint64(src)
		low := word & (0x7f * ones)
		letters := (low + uint64(0x80-a)*ones) &^ (low + uint64(0x80-26-a)*ones) &^ word & (0x80 * ones)
		binary.LittleEndian.PutUint64(dst, word^letters>>2)
	}
	flipCase(dst, src, a)
}

func flipCase[T byte | rune](dst, src []T, a T) {
	for i, c := range src {
		dst[i] = c ^ ('a'-'A')*T(array.Bit(uint32(c-a) < 26))
	}
}

func needFlag(y *array.Array, what string) bool {
	y.NeedInt(what)
	return y.NeedBools(what)[0] == 1
}
