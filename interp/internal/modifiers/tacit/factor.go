package tacit

// factored saves working out a named term twice. If the whole can be written in
// terms of the arguments of the innermost verb that uses a name, those are
// computed once: a % y % a =. - y becomes ] (] % %) - .
func (tr *translator) factored(whole *term) *term {
	inner := innermost(whole)
	if inner == nil || inner == whole {
		return whole
	}
	left, _ := inner.left.(*term)
	body := tr.substituted(whole, left, inner.right)
	if body == nil {
		return whole
	}
	if left == nil {
		return tr.fork(nil, body.verb, inner.right)
	}
	return tr.fork(left, body.verb, inner.right)
}

// innermost returns the first application, in the order of execution, that has a named argument.
func innermost(a *term) *term {
	if a == nil || a.right == nil {
		return nil
	}
	left, _ := a.left.(*term)
	for _, argument := range []*term{a.right, left} {
		if found := innermost(argument); found != nil {
			return found
		}
	}
	if a.right.named || left != nil && left.named {
		return a
	}
	return nil
}

// substituted rewrites a term with [ for x and ] for y, or returns nil if it depends on anything else.
// For a monad, x is nil.
func (tr *translator) substituted(a, x, y *term) *term {
	left, varies := a.left.(*term)
	switch {
	case a.verb == y.verb:
		return tr.primitive("]")
	case x != nil && a.verb == x.verb:
		return tr.primitive("[")
	case a.right == nil:
		return nil
	case a.right.verb == y.verb && (a.left == nil && x == nil || varies && x != nil && left.verb == x.verb):
		return &term{verb: a.middle}
	}
	right := tr.substituted(a.right, x, y)
	switch {
	case right == nil:
		return nil
	case !varies:
		return tr.fork(a.left, a.middle, right)
	}
	left = tr.substituted(left, x, y)
	if left == nil {
		return nil
	}
	return tr.fork(left, a.middle, right)
}
