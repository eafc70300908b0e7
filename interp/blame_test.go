package interp

import (
	"strings"
	"testing"
)

func TestErrorsSpeakOfWhatTheUserWrote(t *testing.T) {
	for _, c := range []struct{ sentence, has, lacks string }{
		{"1!:1 'data.csv'", "'data.csv'", "y is 'd'\n"},
		{"deb 1 2 3 ; 4 5 [ 'x' rxeq 5", "rxeq", "rxmatch_z_"},
		{"(2 - 1e_8) { 4 5 6", "1.99999999", " 2 is"},
		{"(3 : 'assert. y > 1') 2 1", "and gave 1 0", "nothing"},
		{"+ d. 1", "d.", "space"},
		{"(i. 2 3) +/ . * i. 2 3", "length error", `*"1`},
		{"1 2 + i. 3 2", `+"1`, "nothing"},
	} {
		if report := failureOf(t, c.sentence).Report(); !strings.Contains(report, c.has) || strings.Contains(report, c.lacks) {
			t.Errorf("%s reports\n%s", c.sentence, report)
		}
	}
}

func TestAStandardVerbsErrorHasItsOwnArgument(t *testing.T) {
	state, _ := New(Options{})
	if _, _, err := state.Preview(t.Context(), "stdin ''"); err == nil || err.(*Error).Y != "''" {
		t.Errorf("the error is %#v", err)
	}
}
