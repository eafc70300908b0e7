package foreign

import (
	"github.com/jstep/jstep/interp/internal/verbs/text"
)

func formatRows() family {
	rows := family{}
	for n, name := range []string{"Format Atoms", "Format Columns", "Format Table"} {
		verb := text.FormatForeign(n)
		rows[n] = row{name: name, ranks: &verb.Ranks, monad: verb.Monad, dyad: verb.Dyad}
	}
	return rows
}
