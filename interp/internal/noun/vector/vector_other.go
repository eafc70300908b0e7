//go:build !amd64

package vector

func onInts(Operation, []int64, []int64, []int64) int               { return 0 }
func onFloats(Operation, []float64, []float64, []float64) int       { return 0 }
func compareInts(bool, byte, []byte, []int64, []int64) int          { return 0 }
func compareFloats(byte, float64, []byte, []float64, []float64) int { return 0 }
func markEqual(byte, []byte, []byte, []byte) int                    { return 0 }
func logic(uint32, []byte, []byte, []byte) int                      { return 0 }
func addBytes([]byte, []byte) int                                   { return 0 }
func bytesToInts([]int64, []byte) int                               { return 0 }
func bytesToFloats([]float64, []byte) int                           { return 0 }
func intsToFloats([]float64, []int64) int                           { return 0 }
func progression([]int64, int64, int64) int                         { return 0 }
func countOthers([]int64, int64) int                                { return 0 }
func countBelow([]int64, int64) int                                 { return 0 }
func extent([]int64) (int, int64, int64)                            { return 0, 0, 0 }

func repeatEach([]int64, []int64, int) int { return 0 }

func markPattern([]byte, []byte, []byte) int { return 0 }

func fillFloats([]float64, float64) int                  { return 0 }
func magnitudes([]int64, []int64) int                    { return 0 }
func sum([]int64, int64) (int, int64, int64)             { return 0, 0, 0 }
func transposeBytes([]byte, []byte, int, int, int) int   { return 0 }
func transposeWords([]int64, []int64, int, int, int) int { return 0 }

func onBits(_, _, _, _ uint64, _, _, _ []int64) int           { return 0 }
func largestFloat([]float64, float64, float64) (int, float64) { return 0, 0 }
func sines(_, _ []float64, _ *[19]float64, _ int) int         { return 0 }
func countWithout(_, _ []byte) int                            { return 0 }
