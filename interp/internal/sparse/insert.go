package sparse

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/modifiers/compose"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/verbs/structure"
)

// insert is v/ for the verbs that do not care about the order of the items.
func insert(c call) *array.Array {
	e, axis := c.y.Entries(), c.axis()
	v := inserted(c.t, c.verb)
	switch {
	case v == nil:
		return c.insertJoining(operand(c.t, c.verb, 0))
	case c.right == 0:
		return c.y
	case e.Shape[axis] == 0:
		return apply(c.t, compose.Ranked(c.t, c.verb, c.right), nil, e.Dense())
	case e.Shape[axis] == 1:
		return head(c)
	case v.Is("-") && e.HasZeroElement():
		return c.alternatingSum()
	case !isOneOf(v, "+", "*", "<.", ">.", "+.", "*.") && !(isOneOf(v, "=", "~:") && e.Element.Type() == array.Bool):
		return nil
	}
	result := array.Entries{Shape: slices.Delete(slices.Clone(e.Shape), axis, axis+1), Indices: e.Indices}
	result.Element = repeated(c.t, v, e.Element, e.Shape[axis])
	for _, other := range e.Axes {
		if other != axis {
			result.Axes = append(result.Axes, other-int(array.Bit(other > axis)))
		}
	}
	if place, isSparse := e.Place(axis); isSparse {
		result.Indices, result.Values = c.insertBetweenEntries(v, e, place)
	} else {
		result.Values = apply(c.t, compose.Ranked(c.t, c.verb, e.Values.Rank()-1-place), nil, e.Values)
	}
	return result.Array()
}

// alternatingSum is -/, as the sum of the items with every other one negated.
func (c call) alternatingSum() *array.Array {
	e := c.y.Entries().WithSparse(c.axis())
	place, _ := e.Place(c.axis())
	signs := array.New(array.Int, e.Len())
	for i := range e.Len() {
		signs.Ints()[i] = 1 - 2*(e.Index(i)[place]%2)
	}
	e.Values = c.t.Compute("*", signs, e.Values)
	c.verb, c.y = c.t.PhraseVerb("+/", nil, nil), e.WithAxes(c.y.Entries().Axes).Array()
	return insert(c)
}

// insertJoining is ,/ and ,./, which run axes together.
func (c call) insertJoining(u *core.Verb) *array.Array {
	switch e, axis := c.y.Entries(), c.axis(); {
	case u == nil || c.right == 0 || e.Shape[axis] < 2:
	case u.Is(","):
		return merged(e, axis, axis+min(c.right, 2)).Array()
	case u.Is(",.") && c.right > 1:
		order := array.Axes(len(e.Shape))
		order[axis], order[axis+1] = axis+1, axis
		return merged(permuted(c.t, e, order), axis+1, axis+min(c.right, 3)).Array()
	}
	return nil
}

// repeated returns v/ of so many copies of an atom, by doubling.
func repeated(t *core.Thread, v *core.Verb, atom *array.Array, count int) *array.Array {
	if count == 1 {
		return atom
	}
	half := repeated(t, v, atom, count/2)
	whole := apply(t, v, half, half)
	if count%2 == 1 {
		return apply(t, v, atom, whole)
	}
	return whole
}

// insertBetweenEntries reduces each group of entries that differ only in one place of their indices.
func (c call) insertBetweenEntries(v *core.Verb, e array.Entries, place int) (indices []int64, values *array.Array) {
	others := array.NewIndices(e.Len(), len(e.Axes)-1)[:0]
	for i := range e.Len() {
		others = append(append(others, e.Index(i)[:place]...), e.Index(i)[place+1:]...)
	}
	table, groups := array.DistinctIndices(others, e.Len())
	values = e.Values
	if !v.Is("+") || !e.HasZeroElement() { // each group gets one more member, for all that it does not store
		missing := slices.Repeat([]int{e.Shape[e.Axes[place]]}, table.Tally())
		for _, group := range groups {
			missing[group]--
		}
		known := map[int]*array.Array{}
		var rest []*array.Array
		for group, count := range missing {
			if count > 0 {
				if known[count] == nil {
					known[count] = array.Repeated(repeated(c.t, v, e.Element, count), e.CellShape())
				}
				groups, rest = append(groups, group), append(rest, known[count])
			}
		}
		if len(rest) > 0 {
			values = structure.Append(c.t, values, array.Assemble([]int{len(rest)}, rest, nil))
		}
	}
	if e.Len() == 0 {
		return nil, values
	}
	return table.Ints(), totals(c.t, v, groups, values)
}

// totals returns v/ of the items in each group. The groups are numbered from 0, and none is empty.
func totals(t *core.Thread, v *core.Verb, groups []int, items *array.Array) *array.Array {
	return apply(t, t.PhraseVerb("u//. /: ~.@[", v, nil), array.OfInts(groups), items)
}

// scan is v/\ and v/\. for a scalar verb. The axis along which they run becomes dense.
func scan(c call) *array.Array {
	v := inserted(c.t, operand(c.t, c.verb, 0))
	if v == nil || c.right == 0 || c.y.IsEmpty() {
		return nil
	}
	e, axis := c.y.Entries(), c.axis()
	var twice *array.Array
	if c.t.Try(func() { twice = apply(c.t, v, e.Element, e.Element) }) != nil || !array.Match(twice, e.Element, 0) {
		return apply(c.t, compose.Ranked(c.t, c.verb, c.right), nil, e.Dense())
	}
	e = e.WithAxes(slices.DeleteFunc(slices.Clone(e.Axes), func(other int) bool { return other == axis }))
	place, _ := e.Place(axis)
	e.Values = apply(c.t, compose.Ranked(c.t, c.verb, e.Values.Rank()-1-place), nil, e.Values)
	return storable(e)
}
