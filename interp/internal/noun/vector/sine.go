package vector

import "math"

// Sines sets z[i] to math.Sin(y[i]), bit for bit. It stops before a large angle.
func Sines(z, y []float64) int { return turnedSines(z, y, 0) }

// Cosines is Sines for math.Cos.
func Cosines(z, y []float64) int { return turnedSines(z, y, 2) }

func turnedSines(z, y []float64, octants int) int {
	if len(z) < fewest || fusesProducts(nearOne) {
		return 0
	}
	return sines(z, y, &sineTable, octants)
}

var nearOne = 1 + 0x1p-30

// fusesProducts reports whether the program was compiled to round a product and a sum only once, which changes math.Sin.
func fusesProducts(a float64) bool { return a*a+(-1-0x1p-29) != 0 }

// sineTable has the constants of the Cephes library, which package math uses too.
var sineTable = [19]float64{
	1 << 28, 4 / math.Pi,
	7.85398125648498535156e-1, 3.77489470793079817668e-8, 2.69515142907905952645e-15, // a quarter of pi, in three parts
	0.5, 1,
	1.58962301576546568060e-10, -2.50507477628578072866e-8, 2.75573136213857245213e-6,
	-1.98412698295895385996e-4, 8.33333333332211858878e-3, -1.66666666666666307295e-1,
	-1.13585365213876817300e-11, 2.08757008419747316778e-9, -2.75573141792967388112e-7,
	2.48015872888517045348e-5, -1.38888888888730564116e-3, 4.16666666666665929218e-2,
}
