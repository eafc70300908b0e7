package trace

import (
	"slices"

	"github.com/jstep/jstep/interp"
)

// series is the calls of a level that a selector chooses among.
type series struct {
	// first is the number of its first call. A pass is stride calls.
	first, stride int
	roles         []string
	// passes is -1 while that is not known. Any calls from end on come after the series.
	passes, end int
}

// The most passes that are run, unasked, to learn how a series ends. A part inside a selector is made again at each key.
const (
	mostProbed       = 20_000
	mostProbedWithin = 256
)

func (n *node) probeLimit() int {
	if n.isUnfinished() {
		return 1
	}
	if n.parent.nearestSelector() != nil {
		return mostProbedWithin
	}
	return mostProbed
}

func (b *builder) openSeries(n *node, first Cursor, focus []int) {
	s := b.measure(n, first)
	focused := -1
	if focus != nil && focus[0] >= first.step.Index && (s.end == 0 || focus[0] < stepOfCall(s.end)) {
		focused = (focus[0] - first.step.Index) / 2 / s.stride
	}
	pass := b.pick(n, focused, lastCall)
	if s.passes >= 0 {
		pass = min(pass, s.passes-1)
	}
	call, ok := b.callNumbered(n, s.first+pass*s.stride)
	if !ok && b.err == nil { // the level has ended sooner
		b.learnEnd(n, &s, call)
		pass = s.passes - 1
		call, ok = b.callNumbered(n, s.first+pass*s.stride)
	}
	if !ok {
		return
	}
	n.choose(call, pass, s.passes)
	n.beforePass = len(n.children)
	n.addArguments(call)
	for i := range s.stride {
		if next, ok := b.callNumbered(n, s.first+pass*s.stride+i); ok && (s.end == 0 || next.step.Index < stepOfCall(s.end)) {
			n.markShortCell(b.addCall(n, next, focus))
		}
	}
	n.elide(s.stride == 1)
	n.inlineArguments()
	for number := s.end; s.end > 0; number++ {
		last, ok := b.callNumbered(n, number)
		if !ok {
			break
		}
		count := len(n.children)
		b.addCall(n, last, focus)
		n.afterPass += len(n.children) - count
	}
}

// measure learns what it cheaply can of the series that starts at a call.
func (b *builder) measure(n *node, first Cursor) series {
	a := first.step.Application
	s := series{first: first.step.Index / 2, stride: 1, roles: []string{a.Role}, passes: a.Of}
	isAssembled := slices.Contains(partRoles, a.Role) && a.Role != storedCell
	if !isAssembled {
		if second, ok := b.callNumbered(n, s.first+1); ok && second.step.Application.Role != a.Role && second.step.Application.Index == a.Index {
			s.stride, s.roles = 2, append(s.roles, second.step.Application.Role)
		}
	}
	if !a.isRepeated() {
		s.passes = -1
	}
	probed := stepOfCall(s.first + s.stride*n.probeLimit())
	switch _, isOver := n.inside.Count(); {
	case isOver || n.Err != nil:
		probed = lastStep
	case s.passes > n.probeLimit(), s.passes > 0 && (isAssembled && !n.mayHaveFill() || a.Role == "insertion"):
		return s
	}
	if end, ok := b.seek(n.inside, probed); ok && end.AtEnd() || end.step.Kind == interp.Leave || end.step.Err != nil && probed == lastStep {
		b.learnEnd(n, &s, end)
	}
	return s
}

// learnEnd counts the passes of a series, given the last step of its level.
func (b *builder) learnEnd(n *node, s *series, end Cursor) {
	const mostAfter = 4
	b.markEnd(n, end)
	s.end = end.step.Index / 2
	for range mostAfter {
		last, ok := b.callNumbered(n, s.end-1)
		if !ok || s.end-1 <= s.first || slices.Contains(s.roles, last.step.Application.Role) || last.step.Application.Role == "iteration" {
			break
		}
		s.end--
	}
	s.passes = max(1, (s.end-s.first+s.stride-1)/s.stride)
}

// choose sets the node's selector to a call.
func (n *node) choose(call Cursor, pass, passes int) {
	a := call.step.Application
	n.chosen, n.Call, n.Calls, n.Unit = call, pass, passes, n.unitOf(a)
	switch {
	case passes == 1 && a.Of <= 1:
	case a.isRepeated() && a.Of > 0:
		n.Selector = oneOf(n.Unit, a.Index, a.Of)
	default:
		n.Selector = oneOf(n.Unit, pass, passes)
	}
}

// unitOf names a call in the word that a reader of J has for it.
func (n *node) unitOf(a *Application) string {
	entry := n.inside.step.Application
	cell := a.Y
	switch {
	case a.Role == "condition":
		return "iteration"
	case a.Role == chosenBranch || a.Role == "":
		return "cell"
	case a.Role != interp.CellRole || !cell.Exists():
		return a.Role
	case entry.XFrame > 0 && entry.YFrame > 0:
		return "pair"
	case a.X.Exists() && (entry.XFrame > 0 || entry.YFrame == 0):
		cell = a.X
	}
	switch info := cell.Info(); {
	case len(info.Shape) == 0 && info.Type == "boxed":
		return "box"
	case len(info.Shape) <= 2:
		return [...]string{"atom", "row", "table"}[len(info.Shape)]
	}
	return a.Role
}

// addArguments adds rows for what a call is given, unless that is all of the node's own.
func (n *node) addArguments(call Cursor) {
	a := call.step.Application
	add := func(name string, value, whole Value, isCut bool) {
		if value.Exists() && (isCut || !value.same(whole)) {
			n.child(name, MapPart{Kind: ArgumentPart, Text: name, Value: value, TakesCells: true}).at = call
		}
	}
	add("x", a.X, n.X, false)
	add("y", a.Y, n.Y, a.Role != interp.CellRole)
}

// inlineArguments writes short arguments beside the one verb that gets them, in place of their rows.
func (n *node) inlineArguments() {
	first := slices.IndexFunc(n.children, func(c *node) bool { return c.Kind == ArgumentPart })
	if first < 0 || n.children[len(n.children)-1].Kind != AppliedPart {
		return
	}
	arguments, verb := n.children[first:len(n.children)-1], n.children[len(n.children)-1]
	isLong := func(c *node) bool { return c.Kind != ArgumentPart || short(c.Value) == "" }
	if verb.IsOpen || len(verb.Text) > literalWidth || slices.ContainsFunc(arguments, isLong) {
		return
	}
	for _, argument := range arguments {
		text := short(argument.Value)
		if argument.Text == "x" {
			verb.Before, verb.xFrom = text, nil
		} else {
			verb.After, verb.yFrom = text, nil
		}
	}
	verb.TakesCells, n.children = true, append(n.children[:first], verb)
}

// atomsPerCall returns how many atoms of the node's value each call gives, or 0 if they are not put side by side.
func (n *node) atomsPerCall() int {
	if n.chosen.place == nil || !n.Value.Exists() || n.Value.Class() != interp.Noun || n.Value.Info().Element != "" {
		return 0
	}
	a := n.chosen.step.Application
	if a == nil || a.Of <= 0 || a.Role == "leaf" || !slices.Contains(partRoles, a.Role) && a.Role != "verb of the gerund" && a.Role != "pairing" {
		return 0
	}
	return atomCount(n.Value) / a.Of
}

// cellMaker returns the child that gave the chosen call's result, unless that has been padded to a size.
func (n *node) cellMaker(size int) *node {
	if last := n.lastRun(); last != nil && last.Value.Exists() && atomCount(last.Value) == size {
		return last
	}
	return nil
}

func atomCount(v Value) int { return product(v.Info().Shape) }

// product stops growing at more atoms than a map looks at, as a sparse shape may have no end.
func product(lengths []int) int {
	const most = 1 << 31
	count := 1
	for _, length := range lengths {
		count = min(count*min(length, most), most)
	}
	return count
}
