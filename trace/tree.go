package trace

import (
	"slices"

	"github.com/jstep/jstep/interp"
)

// Branch is one row of the outline of a tacit verb.
type Branch struct {
	Depth int
	Class interp.Class
	// Text is the part on one line, and Kind says how it is built, such as "fork" or "atop".
	Text, Kind string
	// Running marks the part that the step is in or has just come back from.
	Running bool
	// Result is the part's latest result so far.
	Result Value
}

const (
	maxBranches = 200
	branchWidth = 80
	// resultMemory is how far back a level is searched for the results of its parts.
	resultMemory = 16
)

// outline lists the value and its parts, each part after its parent.
func (v Value) outline() []Branch {
	if v.saved != nil {
		return slices.Clone(v.shownSaved().outline)
	}
	return appendBranches(nil, v.shownLive(), 0)
}

func appendBranches(rows []Branch, value interp.Value, depth int) []Branch {
	if len(rows) == maxBranches {
		return rows
	}
	row, parts := Branch{Depth: depth, Class: value.Class(), Text: value.Line(branchWidth)}, value.Parts()
	if len(parts) > 0 {
		row.Kind = value.Info().Summary
	}
	rows = append(rows, row)
	for _, part := range parts {
		// Any boxed word could be read as a gerund, but these operators take their nouns as data.
		if operator := value.Info().Operator; part.Class() != interp.Noun || operator != "" && operator != "&" {
			rows = appendPart(rows, part, depth+1)
		} else if len(rows) < maxBranches {
			rows = append(rows, Branch{Depth: depth + 1, Class: interp.Noun, Text: part.Line(branchWidth)})
		}
	}
	return rows
}

// appendPart shows a gerund by its verbs, as the boxes that stand for them say little.
func appendPart(rows []Branch, part interp.Value, depth int) []Branch {
	at := len(rows)
	rows = appendBranches(rows, part, depth)
	if part.Class() == interp.Noun && len(rows) > at+1 {
		rows[at].Text, rows[at].Kind = "", "gerund"
	}
	return rows
}

// child returns the row of a part of the branch at a row, counting parts from 1, or -1.
func child(rows []Branch, parent, operand int) int {
	for i := parent + 1; operand > 0 && i < len(rows) && rows[i].Depth > rows[parent].Depth; i++ {
		if rows[i].Depth == rows[parent].Depth+1 {
			operand--
			if operand == 0 {
				return i
			}
		}
	}
	return -1
}

// Tree returns the outline of the largest tacit verb that the cursor is inside, with
// the running part marked and the results so far. It is nil at the top level.
func (c Cursor) Tree() []Branch { return c.tree(false) }

// ExpandedTree is Tree with the parts of each named tacit verb listed under its name.
func (c Cursor) ExpandedTree() []Branch { return c.tree(true) }

func (c Cursor) tree(expanded bool) []Branch {
	if c.Entry().Application == nil {
		return nil
	}
	chain := []Cursor{c} // innermost first
	for len(chain) < maxBranches {
		inner := chain[len(chain)-1]
		caller, _ := inner.Caller()
		call := caller.step.Application
		if call == nil || len(inner.Entry().Application.Via) > 0 || call.Operand == 0 && !call.isCell() {
			break
		}
		chain = append(chain, caller)
	}
	root := chain[len(chain)-1].Precise(c.precise).Entry()
	rows, at := root.Application.Operator.outline(), 0
	for i := len(chain) - 1; i >= 0; i-- {
		rows, at = chain[i].Precise(c.precise).annotate(rows, at)
	}
	rows[at].Running = true
	if expanded {
		rows = expandNames(rows, root)
	}
	nameByValence(rows, 0, root.Application.Valence())
	return rows
}

// expandNames puts the outline of what each name holds in its place. A name is not expanded within itself.
func expandNames(rows []Branch, at Step) []Branch {
	var open []Branch // the names around the row
	for i := 0; i < len(rows) && len(rows) < maxBranches; i++ {
		row := rows[i]
		open = slices.DeleteFunc(open, func(b Branch) bool { return b.Depth >= row.Depth })
		if row.Class == interp.Noun || slices.ContainsFunc(open, func(b Branch) bool { return b.Text == row.Text }) {
			continue
		}
		held := at.Lookup(row.Text)
		if !held.Exists() || held.Class() == interp.Noun || held.Info().Standard {
			continue
		}
		parts := held.outline()
		for j := range parts {
			parts[j].Depth += row.Depth + 1
		}
		rows[i].Kind = nameKind
		rows, open = slices.Insert(rows, i+1, parts...), append(open, row)
	}
	return rows
}

// nameKind is the kind of a name whose value is the branch below it.
const nameKind = "name"

func (a *Application) isCell() bool {
	return a.Role == interp.CellRole || a.Role == interp.FillCellRole || a.Role == storedCell || a.Role == unstoredCell
}

// annotate writes the results that a level has had so far beside its parts, and returns the row that it is at.
func (c Cursor) annotate(rows []Branch, row int) ([]Branch, int) {
	at := row
	for i := max(0, c.step.Index-resultMemory); i <= c.step.Index; i++ {
		s, ok := c.Peek(i)
		at = row
		if !ok || s.Application == nil {
			continue
		}
		if s.Kind != interp.Enter && s.Kind != interp.Leave {
			rows, at = rowOf(rows, row, s.Application)
		}
		if at != row || s.Kind == interp.Leave {
			rows[at].Result = s.Result
		}
	}
	return rows, at
}

// rowOf finds the row of a call among the parts of the verb that makes it.
// A verb that is none of them, such as an inverse, gets a row after them.
func rowOf(rows []Branch, caller int, call *Application) ([]Branch, int) {
	if part := child(rows, caller, call.Operand); part >= 0 {
		return rows, part
	}
	text, end := call.Operator.Line(branchWidth), caller
	for ; end < len(rows) && (end == caller || rows[end].Depth > rows[caller].Depth); end++ {
		if rows[end].Text == text && (end > caller || call.isCell()) {
			return rows, end
		}
	}
	if len(rows) == 1 && call.isCell() {
		return rows, caller
	}
	return slices.Insert(rows, end, Branch{Depth: rows[caller].Depth + 1, Class: interp.Verb, Text: text, Kind: call.Role}), end
}
