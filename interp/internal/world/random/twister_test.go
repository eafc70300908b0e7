package random

import "testing"

func TestCopyGoesOnWithTheSameNumbers(t *testing.T) {
	var original Generator
	for range blockWords - 2 {
		original.Next()
	}
	recorded := original
	var want [2 * blockWords]uint64
	for i := range want {
		want[i] = original.Next()
	}
	for i := range want {
		if got := recorded.Next(); got != want[i] {
			t.Fatalf("word %d of the copy is %d, want %d", i, got, want[i])
		}
	}
}
