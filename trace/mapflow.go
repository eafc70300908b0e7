package trace

import (
	"slices"
	"strings"
)

// What flows where: the part that gave each argument.

// feeders has, for the role of a call, those of the calls that may give its x, and its y.
var feeders = map[string][2][]string{
	"middle tine":           {{"left tine"}, {"right tine"}},
	"left verb of the hook": {nil, {"right verb of the hook"}},
	"outer verb":            {{"inner verb on x"}, {"inner verb", "inner verb on y"}},
	inverseRole:             {nil, {"outer verb"}},
	"reduction":             {nil, {"pairing"}},
}

// sourceOf returns the part that gave an argument to one of the node's calls. The side is 0 for x and 1 for y.
func (n *node) sourceOf(argument Value, role string, side int) *node {
	if !argument.Exists() {
		return nil
	}
	var sibling *node
	for _, child := range n.children {
		switch {
		case slices.Contains(feeders[role][side], child.role) && child.Value.matches(argument):
			return child
		case !child.Value.same(argument):
		case child.Kind == ArgumentPart && child.Text == "xy"[side:side+1]:
			return child
		default:
			sibling = child
		}
	}
	own, from := [2]Value{n.X, n.Y}, [2]*node{n.xFrom, n.yFrom}
	if strings.Contains(role, "swapped") || role == "inner verb on x" {
		side = 1 - side
	}
	switch {
	case sibling != nil && sibling.Kind != AppliedPart:
	case own[side].same(argument):
		return from[side]
	case own[1-side].same(argument):
		return from[1-side]
	}
	return sibling
}
