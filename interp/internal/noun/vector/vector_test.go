package vector

import (
	"bytes"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// lists calls check with pairs of lists, which are mostly of the first few choices.
func lists[T byte | int64 | float64](check func(x, y []T), choices ...T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		length, usual := random.IntN(100), min(len(choices), 2+random.IntN(len(choices)))
		list := func() []T {
			atoms := make([]T, length)
			for i := range atoms {
				atoms[i] = choices[random.IntN(usual)]
			}
			return atoms
		}
		check(list(), list())
	}
}

var (
	ints   = []int64{0, 1, -1, 7, -9, 1<<31 - 1, -1 << 31, 1 << 31, 1 << 51, -1<<51 - 1, 1<<53 + 1, math.MaxInt64, math.MinInt64}
	floats = []float64{0, 1, -2.5, math.Copysign(0, -1), 1 + 0x1p-45, 1 + 0x1p-43, 1e308, -1e308, 5e-324, math.Inf(1), math.Inf(-1), math.NaN()}
)

// agree checks the atoms that a function says it has done.
func agree[Z byte | int64 | float64](t *testing.T, length int, start func(z []Z) int, want func(i int) (Z, bool)) {
	t.Helper()
	z := make([]Z, length)
	for i := range start(z) {
		atom, easy := want(i)
		if !easy || math.Float64bits(float64(z[i])) != math.Float64bits(float64(atom)) || z[i] != atom && atom == atom {
			t.Fatalf("atom %d is %v, and not %v (%v)", i, z[i], atom, easy)
		}
	}
}

func bit(b bool) byte {
	if b {
		return 1
	}
	return 0
}

func TestIntegerLoopsAgreeWithGo(t *testing.T) {
	lists(func(x, y []int64) {
		for op, f := range map[Operation]func(a, b int64) (int64, bool){
			Plus:    func(a, b int64) (int64, bool) { return a + b, (a+b > a) == (b > 0) },
			Minus:   func(a, b int64) (int64, bool) { return a - b, (a-b < a) == (b > 0) },
			Times:   func(a, b int64) (int64, bool) { return a * b, math.Abs(float64(a)*float64(b)) < 0x1p63 },
			Lesser:  func(a, b int64) (int64, bool) { return min(a, b), true },
			Larger:  func(a, b int64) (int64, bool) { return max(a, b), true },
			Or:      func(a, b int64) (int64, bool) { return a | b, (a|b)>>1 == 0 },
			LowBits: func(a, b int64) (int64, bool) { return b & (a - 1), true },
			And:     func(a, b int64) (int64, bool) { return a & b, (a|b)>>1 == 0 },
		} {
			agree(t, len(x), func(z []int64) int { return OnInts(op, z, x, y) }, func(i int) (int64, bool) { return f(x[i], y[i]) })
		}
		for times := range 10 {
			agree(t, len(x)*times, func(z []int64) int { return times * RepeatEach(z, x, times) }, func(i int) (int64, bool) { return x[i/times], true })
		}
		for outcomes := byte(1); outcomes < 7; outcomes++ {
			agree(t, len(x), func(z []byte) int { return CompareInts(outcomes, z, x, y) },
				func(i int) (byte, bool) { return outcomes >> (bit(x[i] >= y[i]) + bit(x[i] > y[i])) & 1, true })
		}
		agree(t, len(x), func(z []float64) int { return IntsToFloats(z, x) }, func(i int) (float64, bool) { return float64(x[i]), true })
		agree(t, len(x), func(z []int64) int { return Progression(z, 5, -3) }, func(i int) (int64, bool) { return 5 - 3*int64(i), true })
		agree(t, len(x), func(z []int64) int { return Magnitudes(z, x) }, func(i int) (int64, bool) { return max(x[i], -x[i]), x[i] != math.MinInt64 })
		agree(t, len(x), func(z []int64) int { return OnBits(1, 2, 4, 9, z, x, y) }, func(i int) (int64, bool) { return 1 ^ x[i]&2 ^ y[i]&4 ^ x[i]&y[i]&9, true })
		if done, total, spread := Sum(x, 16); done > 0 {
			var want [2]int64
			for _, a := range x[:done] {
				want = [2]int64{want[0] + a, want[1] | (a + 16)}
			}
			if want != [2]int64{total, spread} {
				t.Fatalf("the sum and spread of %v are not %d and %d", x[:done], total, spread)
			}
		}
		if slices.Contains(x[:CountOthers(x, 7)], 7) || slices.ContainsFunc(x[:CountBelow(x, 7)], func(n int64) bool { return n < 0 || n >= 7 }) {
			t.Fatalf("too many of %v were passed over", x)
		}
		if done, least, greatest := Extent(x); done > 0 && (least != slices.Min(x[:done]) || greatest != slices.Max(x[:done])) {
			t.Fatalf("the extent of %v is not from %d to %d", x[:done], least, greatest)
		}
	}, ints...)
}

func TestFloatLoopsAgreeWithGo(t *testing.T) {
	choose := func(first bool, a, b float64) float64 { return [...]float64{b, a}[bit(first)] }
	lists(func(x, y []float64) {
		for op, f := range map[Operation]func(a, b float64) float64{
			Plus:   func(a, b float64) float64 { return a + b },
			Minus:  func(a, b float64) float64 { return a - b },
			Times:  func(a, b float64) float64 { return choose(a == 0 || b == 0, 0, float64(a*b)+0) },
			Divide: func(a, b float64) float64 { return a / b },
			Lesser: func(a, b float64) float64 { return choose(a < b, a, b) },
			Larger: func(a, b float64) float64 { return choose(a > b, a, b) },
		} {
			agree(t, len(x), func(z []float64) int { return OnFloats(op, z, x, y) }, func(i int) (float64, bool) {
				return f(x[i], y[i]), op == Lesser || op == Larger || !math.IsNaN(f(x[i], y[i]))
			})
		}
		agree(t, len(x), func(z []float64) int { return FillFloats(z, 2.5) }, func(int) (float64, bool) { return 2.5, true })
		if done, largest := LargestFloat(x, -1, -2); done > 0 &&
			largest != -slices.Min(append(slices.DeleteFunc(slices.Clone(x[:done]), math.IsNaN), 2)) {
			t.Fatalf("the least of %v is not %v", x[:done], -largest)
		}
		for i := range len(x) * (len(x) % 2) * 3 / 4 { // a run of pairs that are mostly apart
			x[i] += float64(i%7) - 3.25
		}
		for _, tolerance := range []float64{0, 0x1p-44} {
			for outcomes := range byte(8) {
				agree(t, len(x), func(z []byte) int { return CompareFloats(outcomes, tolerance, z, x, y) }, func(i int) (byte, bool) {
					a, b := x[i], y[i]
					if gap := math.Abs(a - b); a == b || gap <= tolerance*max(math.Abs(a), math.Abs(b)) && !math.IsInf(gap, 0) {
						return outcomes >> 1 & 1, true
					}
					return outcomes >> (2 * bit(a > b)) & 1, !math.IsNaN(a) && !math.IsNaN(b)
				})
			}
		}
	}, floats...)
}

func TestByteLoopsAgreeWithGo(t *testing.T) {
	lists(func(x, y []byte) {
		agree(t, len(x), func(z []byte) int { return MarkEqual(1, z, x, y) }, func(i int) (byte, bool) { return bit(x[i] != y[i]), true })
		agree(t, len(x), func(z []byte) int { copy(z, x); return AddBytes(z, y) }, func(i int) (byte, bool) { return x[i] + y[i], true })
		agree(t, len(x), func(z []int64) int { return BytesToInts(z, x) }, func(i int) (int64, bool) { return int64(x[i]), true })
		agree(t, len(x), func(z []float64) int { return BytesToFloats(z, x) }, func(i int) (float64, bool) { return float64(x[i]), true })
	}, 0, 1, 'a', 200, 255)
	lists(func(x, y []byte) {
		agree(t, len(x), func(z []byte) int { return Logic(1<<16, z, x, y) }, func(i int) (byte, bool) { return bit(x[i] > y[i]), true })
		if pattern := y[:len(y)%4]; len(pattern) > 0 {
			if passed := CountWithout(x, pattern); passed > 0 && bytes.Contains(x[:passed+len(pattern)-1], pattern) {
				t.Fatalf("%v starts among the first %d of %v", pattern, passed, x)
			}
			agree(t, len(x)-len(pattern)+1, func(z []byte) int { return MarkPattern(z, pattern, x) },
				func(i int) (byte, bool) { return bit(slices.Equal(x[i:i+len(pattern)], pattern)), true })
		}
	}, 0, 1)
}

func TestAScanIsLeftToTheCallerUnlessItsItemsAreWide(t *testing.T) {
	for width := 1; width < 9; width++ {
		sums, ones := slices.Repeat([]int64{1}, 40), slices.Repeat([]int64{1}, 40)
		for i := range OnInts(Plus, sums[width:], sums, ones) {
			if sums[width+i] != int64(2+i/width) {
				t.Fatalf("a scan of width %d gave %v", width, sums)
			}
		}
	}
}

func TestTransposesAgreeWithGo(t *testing.T) {
	for _, rows := range []int{3, 4, 8, 13, 33} {
		for _, columns := range []int{3, 5, 8, 21, 256, 259} {
			checkTranspose(t, TransposeBytes, rows, columns)
			checkTranspose(t, TransposeWords, rows, columns)
		}
	}
}

func checkTranspose[T byte | int64](t *testing.T, transpose func(z, y []T, rows int) bool, rows, columns int) {
	y := make([]T, rows*columns)
	for i := range y {
		y[i] = T(i % 251)
	}
	agree(t, len(y), func(z []T) int { return len(z) * int(bit(transpose(z, y, rows))) },
		func(i int) (T, bool) { return y[i%rows*columns+i/rows], true })
}

func TestSinesAgreeWithGo(t *testing.T) {
	random, y := rand.New(rand.NewPCG(1, 2)), make([]float64, 100_000)
	for i := range y {
		y[i] = [...]float64{math.Ldexp(random.Float64()-0.5, random.IntN(70)-42), float64(i) * math.Pi / 4}[i%7/6]
	}
	y = append(y, floats...)
	agree(t, len(y), func(z []float64) int { return Sines(z, y) }, func(i int) (float64, bool) { return math.Sin(y[i]), math.Abs(y[i]) < 1e9 })
	agree(t, len(y), func(z []float64) int { return Cosines(z, y) }, func(i int) (float64, bool) { return math.Cos(y[i]), math.Abs(y[i]) < 1e9 })
}
