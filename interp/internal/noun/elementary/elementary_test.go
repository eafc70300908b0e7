package elementary

import "testing"

func onReal(f func(float64) float64) func(complex128) complex128 {
	return func(a complex128) complex128 { return complex(f(real(a)), 0) }
}

func outOf(k complex128) func(complex128) complex128 {
	return func(n complex128) complex128 { return ComplexExp(LogBinomial(k, n)) }
}

// The answers are mpmath's, worked to 2,400 bits.
func TestAgreesWithHighPrecision(t *testing.T) {
	gamma := func(a complex128) complex128 { return ComplexExp(LogGamma(a)) }
	for _, c := range []struct {
		name     string
		f        func(complex128) complex128
		at, want complex128
	}{
		{"exp", onReal(Exp), 709.7, 1.6549840276802644e308},
		{"log", onReal(Log), 5e-324, -744.4400719213812},
		{"log", onReal(Log), 1e-310, -713.8013788281542},
		{"sinh", onReal(Sinh), -710.4, -1.6663642832806496e308},
		{"cosh", onReal(Cosh), -710.4, 1.6663642832806496e308},
		{"asin", onReal(Asin), -0.9999999999, -1.5707821846586878},
		{"acos", onReal(Acos), 0.9999999999, 1.4142136208911564e-05},
		{"log", ComplexLog, 1.7e308 + 1.7e308i, 710.0734104835083 + 0.7853981633974483i},
		{"log", ComplexLog, 3e-323 - 4e-323i, -742.1374868283872 - 0.9272952180016122i},
		{"log", ComplexLog, -1e200 - 1e-200i, 460.51701859880916 - 3.141592653589793i},
		{"sin", ComplexSin, 0.8 - 710.6i, 1.4600362375236074e308 - 1.4180085113617112e308i},
		{"cos", ComplexCos, 0.8 + 710.6i, 1.4180085113617112e308 - 1.4600362375236074e308i},
		{"exp", ComplexExp, 709.9 + 0.8i, 1.4083243747866555e308 + 1.4500650771141882e308i},
		{"tanh", ComplexTanh, 1e-09 + 1.5707963i, 1390885.421840577 + 37268631.039842166i},
		{"asin", ComplexAsin, 1e-20 + 2e-20i, 1e-20 + 2e-20i},
		{"asin", ComplexAsin, -1e300 + 1e299i, -1.4711276743037347 + 691.4736502442003i},
		{"asin", ComplexAsin, -3e17, -1.5707963267948966 + 40.93570605012683i},
		{"acosh", ComplexAcosh, -1.5e308 - 1i, 710.2948209308341 - 3.141592653589793i},
		{"acosh", ComplexAcosh, 0.5, 1.0471975511965979i},
		{"atanh", ComplexAtanh, 1e-20 - 3e-20i, 1e-20 - 3e-20i},
		{"gamma", gamma, -3.5 + 300i, -5.877865810328011e-215 - 3.468573288668701e-215i},
		{"gamma", gamma, -160.2 + 0.1i, -2.229568080351685e-285 - 2.835672961129301e-285i},
		{"binomial", outOf(2.5), 1e20, 3.0090111122547e49},
		{"binomial", outOf(2.5), -1000000000000.25, 3.009011112262223e29},
		{"binomial", outOf(2.5), 3 + 1e50i, -2.1276921621409745e124 - 2.1276921621409745e124i},
		{"binomial", outOf(1000000000000.25), 0.5, -1.9947114020071634e-19},
		{"binomial", outOf(-1000000000000.25), 0.5, 1.9947114020056674e-19},
		{"binomial", outOf(300.5), 700 + 2i, 6.216436745390451e205 + 1.2864316365614643e206i},
	} {
		if got := c.f(c.at); !(Size(got-c.want) <= 1e-12*Size(c.want)) {
			t.Errorf("%s of %v is %v, want %v", c.name, c.at, got, c.want)
		}
	}
}
