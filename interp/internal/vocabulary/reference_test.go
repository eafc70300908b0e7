package vocabulary

import (
	"slices"
	"strings"
	"testing"
)

func TestEveryPrimitiveHasAReference(t *testing.T) {
	leftOut := []string{"c.", "T."}
	for _, family := range Families() {
		for _, row := range family.Rows {
			r, found := ReferenceFor(row.Spelling, "")
			hasMonad, hasDyad := r.Monad != Example{}, r.Dyad != Example{}
			switch {
			case !found || r.page == "":
				t.Errorf("%s has no reference", row.Spelling)
			case slices.Contains(leftOut, row.Spelling):
			case !hasMonad && !hasDyad, row.Verb != nil && (row.Monad != "" && !hasMonad || row.Dyad != "" && !hasDyad):
				t.Errorf("%s lacks an example", row.Spelling)
			}
		}
	}
	for _, r := range references {
		for _, e := range []Example{r.Monad, r.Dyad} {
			if primitives()[r.Spelling] == nil || e.Sentence != "" && !strings.Contains(e.Sentence, r.Spelling) {
				t.Errorf("%q is no example of %s", e.Sentence, r.Spelling)
			}
		}
	}
}
