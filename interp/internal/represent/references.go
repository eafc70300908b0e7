package represent

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
)

// A verb keeps the ranks that its names had when it was built, and may have been made to run in another locale.
// No display shows either, so its Structure has neither, and they are written beside it.

// misleading stands for the references of a verb whose form does not say what it does.
const misleading = "?"

// References lists the names in a form whose ranks are not all infinite, as in "f 0 0 0,g 1 0 1".
func References(value core.Value) string {
	ranks, misleads := map[string]core.Ranks{}, false
	eachVerb(value, map[*core.Verb]bool{}, func(verb *core.Verb) {
		misleads = misleads || verb.MadeBy != nil
		if verb.Name != nil {
			earlier, isRepeated := ranks[verb.Name.Text]
			ranks[verb.Name.Text], misleads = verb.Ranks, misleads || isRepeated && earlier != verb.Ranks
		}
	})
	if misleads {
		return misleading
	}
	var entries []string
	for _, name := range slices.Sorted(maps.Keys(ranks)) {
		if r := ranks[name]; r != core.Unbounded {
			entries = append(entries, fmt.Sprintf("%s %d %d %d", name, r.Monad, r.Left, r.Right))
		}
	}
	return strings.Join(entries, ",")
}

// Refer gives the names of an inert value the ranks that References listed. Any other text marks it as made elsewhere.
func Refer(inert core.Value, references string) {
	ranks, misleads := map[string]core.Ranks{}, false
	for entry := range strings.FieldsFuncSeq(references, func(r rune) bool { return r == ',' }) {
		var name string
		var r core.Ranks
		_, err := fmt.Sscan(entry, &name, &r.Monad, &r.Left, &r.Right)
		ranks[name], misleads = r, misleads || err != nil
	}
	eachVerb(inert, map[*core.Verb]bool{}, func(verb *core.Verb) {
		if misleads {
			verb.MadeBy = &verb.Form
		}
		if verb.Name == nil {
			return
		}
		verb.Ranks = core.Unbounded
		if r, isListed := ranks[verb.Name.Text]; isListed {
			verb.Ranks = r
		}
	})
}

func eachVerb(value core.Value, seen map[*core.Verb]bool, visit func(*core.Verb)) {
	verb, isVerb := value.(*core.Verb)
	if !isVerb || seen[verb] {
		return
	}
	seen[verb] = true
	visit(verb)
	for _, operand := range verb.Operands {
		eachVerb(operand, seen, visit)
	}
}
