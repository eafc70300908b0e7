package interp

import (
	"testing"

	"github.com/jstep/jstep/interp/internal/vocabulary"
)

func TestEveryExampleGivesItsResult(t *testing.T) {
	j, _ := New(Options{NoFiles: true})
	for _, r := range vocabulary.References() {
		for _, e := range []vocabulary.Example{r.Monad, r.Dyad} {
			if e.Sentence == "" {
				continue
			}
			if value, _, err := j.Preview(t.Context(), e.Sentence); err != nil {
				t.Errorf("%s: %v", e.Sentence, err)
			} else if got := value.Line(0); got != e.Result {
				t.Errorf("%s gives %s, not %s", e.Sentence, got, e.Result)
			}
		}
	}
}
