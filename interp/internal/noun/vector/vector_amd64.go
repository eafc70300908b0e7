package vector

import "golang.org/x/sys/cpu"

var hasAVX2 = cpu.X86.HasAVX2 //nolint:unused // read by the assembly

//go:noescape
func onInts(op Operation, z, x, y []int64) (done int)

//go:noescape
func onFloats(op Operation, z, x, y []float64) (done int)

//go:noescape
func compareInts(equality bool, negation byte, z []byte, x, y []int64) (done int)

//go:noescape
func compareFloats(outcomes byte, tolerance float64, z []byte, x, y []float64) (done int)

//go:noescape
func markEqual(negation byte, z, x, y []byte) (done int)

//go:noescape
func logic(table uint32, z, x, y []byte) (done int)

//go:noescape
func addBytes(z, y []byte) (done int)

//go:noescape
func bytesToInts(z []int64, y []byte) (done int)

//go:noescape
func bytesToFloats(z []float64, y []byte) (done int)

//go:noescape
func intsToFloats(z []float64, y []int64) (done int)

//go:noescape
func progression(z []int64, first, step int64) (done int)

//go:noescape
func countOthers(y []int64, wanted int64) (done int)

//go:noescape
func countBelow(y []int64, limit int64) (done int)

//go:noescape
func extent(y []int64) (done int, least, greatest int64)

//go:noescape
func repeatEach(z, y []int64, times int) (done int)

//go:noescape
func markPattern(z, pattern, y []byte) (done int)

//go:noescape
func fillFloats(z []float64, atom float64) (done int)

//go:noescape
func magnitudes(z, y []int64) (done int)

//go:noescape
func sum(y []int64, bound int64) (done int, total, spread int64)

//go:noescape
func transposeBytes(z, y []byte, rows, columns, width int) (done int)

//go:noescape
func transposeWords(z, y []int64, rows, columns, width int) (done int)

//go:noescape
func onBits(constant, left, right, both uint64, z, x, y []int64) (done int)

//go:noescape
func largestFloat(y []float64, sign, start float64) (done int, largest float64)

//go:noescape
func sines(z, y []float64, table *[19]float64, octants int) (done int)

//go:noescape
func countWithout(y, pattern []byte) (done int)
