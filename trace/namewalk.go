package trace

import "context"

// route is the way to a step: its index, after the route to the call that it is in.
type route struct {
	index int
	outer *route
	// leadsToCursor holds for the steps of the call stack.
	leadsToCursor bool
}

// nameWalk finds a name's values by looking at every step. It serves a replay, and says what following the name must give.
type nameWalk struct {
	*nameSearch
	calls []Call
	// lines has, for each depth, the latest step on a line of the program's own, at that depth or above.
	lines    []Step
	last     Step
	value    Value
	isFuture bool
}

func (n *nameSearch) walk(ctx context.Context, r run) error {
	w := nameWalk{nameSearch: n, calls: n.at.Calls()}
	routes, top := []*route{nil}, -1
	descend := func(_ int, operator Value) bool { return !n.history.Private && !operator.Info().Pure }
	return r.walk(ctx, descend, func(s Step) bool {
		if top < 0 {
			top = s.Depth
		}
		level := s.Depth - top
		here := w.routeTo(s, routes[level])
		routes = append(routes[:level+1], here)
		return ctx.Err() == nil && w.visit(s, here)
	})
}

func (n *nameWalk) routeTo(s Step, outer *route) *route {
	r := &route{index: s.Index, outer: outer}
	if outer == nil || outer.leadsToCursor {
		n.isFuture = n.isFuture || s.Depth >= len(n.calls) || s.Index > n.calls[s.Depth].at().step.Index
		r.leadsToCursor = !n.isFuture && s.Index == n.calls[s.Depth].at().step.Index
	}
	return r
}

func (n *nameWalk) visit(s Step, here *route) (goesOn bool) {
	n.noteLine(s)
	isFirst, isAssigned := n.last.record == nil, n.isAssignedBy(s)
	if !isAssigned && s.sameScope(n.last) || n.history.Private && s.Source.Lines == nil && !isFirst {
		return true
	}
	value := s.record.scope().lookup(n.spelling)
	if n.history.Private && !value.same(n.value) && !s.binding(n.spelling).Private {
		value = Value{} // a public one of the same spelling
	}
	isAssigned = isAssigned && value.Exists() || !value.matches(n.value)
	n.last, n.value = s, value
	if !isAssigned {
		return true
	}
	var line Assignment
	if on := n.lines[s.Depth]; !isFirst {
		line = n.onLine(on, on.ownName())
	}
	a := n.assignment(value, &line)
	a.route = here
	return n.keep(a, n.isFuture)
}

// isAssignedBy finds the assignments that a look at the value would miss, as they may leave it the same.
func (n *nameWalk) isAssignedBy(s Step) bool {
	if !n.history.Private {
		return s.AssignsDirectly(n.spelling)
	}
	return s.takesItem(n.spelling) || s.AssignsDirectly(n.spelling) && !s.assignsPublicly()
}

func (n *nameWalk) noteLine(s Step) {
	depth := s.Depth
	n.lines = append(n.lines, make([]Step, max(0, depth+1-len(n.lines)))...)
	if !s.isOwnLine() && !n.history.Private && depth > 0 {
		s = n.lines[depth-1]
	}
	n.lines[depth] = s
}
