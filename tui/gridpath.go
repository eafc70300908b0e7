package tui

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// A path is an index for each box that is open, and then that of the cursor. It is written as the left argument of {:: is.

// path has no last index if the open box is empty.
func (g *grid) path() (path [][]int) {
	for _, s := range slices.Concat([]sheet{g.outer}, g.opened) {
		if s.noun.Places() > 0 {
			path = append(path, s.noun.Index(s.place))
		}
	}
	return path
}

// pathText drops the start of a path that is wider than a width.
func pathText(path [][]int, width int) string {
	var text string
	for i, index := range slices.Backward(path) {
		part := spaced(index)
		if part == "" {
			part = "''"
		}
		switch {
		case i == len(path)-1:
			text = part
		case len(part)+len(text)+2 > width:
			return "…;" + text
		default:
			text = part + ";" + text
		}
	}
	return text
}

var errNoPath = errors.New("write an index such as 2 3, or a path through boxes such as 1;2 3")

func parsePath(text string) (path [][]int, err error) {
	for part := range strings.SplitSeq(text, ";") {
		index := []int{}
		for word := range strings.FieldsSeq(strings.NewReplacer("''", "", "(", " ", ")", " ", "<", " ", ",", " ", "_", "-").Replace(part)) {
			position, err := strconv.Atoi(word)
			if err != nil {
				return nil, errNoPath
			}
			index = append(index, position)
		}
		path = append(path, index)
	}
	return path, nil
}

// goTo puts the cursor at the end of a path from the whole value, or changes nothing and says why.
func (g *grid) goTo(path [][]int) error { return g.follow(0, path) }

// follow is goTo from within so many of the open boxes.
func (g *grid) follow(depth int, path [][]int) error {
	if g.outer.noun == nil {
		return g.whyNoAtoms()
	}
	trial := *g
	trial.opened = slices.Clone(g.opened[:depth])
	for i, index := range path {
		if i > 0 && trial.open() != nil {
			return fmt.Errorf("there is no box at %s", pathText(path[:i], 40))
		}
		if err := trial.sheet().seek(index); err != nil {
			return err
		}
	}
	*g = trial
	g.hasCursor = true
	return nil
}

// seek counts a negative position from the end, and takes a short index for the first atom of that cell.
func (s *sheet) seek(given []int) error {
	shape := s.noun.Info().Shape
	switch {
	case slices.Contains(shape, 0):
		return errEmpty
	case len(given) > len(shape):
		return fmt.Errorf("the index %s is too long for a noun of rank %d", indexText(given), len(shape))
	}
	index := make([]int, len(shape))
	for axis, position := range given {
		if position < -shape[axis] || position >= shape[axis] {
			return fmt.Errorf("the index %s is outside the shape %s", indexText(given), spaced(shape))
		}
		index[axis] = position
		if position < 0 {
			index[axis] += shape[axis]
		}
	}
	place, found := s.noun.Place(index)
	if next := s.noun.Index(place); !found && (next == nil || !slices.Equal(next[:len(given)], index[:len(given)])) {
		return fmt.Errorf("nothing is stored at %s, so it is %s", spaced(index[:len(given)]), s.element)
	}
	s.place = place
	return nil
}

func indexText(index []int) string { return strings.ReplaceAll(spaced(index), "-", "_") }

// goToText takes one index within the open box, and a longer path from the whole value, as the cursor shows it.
func (g *grid) goToText(text string) error {
	path, err := parsePath(text)
	switch {
	case err != nil:
		return err
	case len(path) == 1:
		return g.follow(len(g.opened), path)
	}
	return g.goTo(path)
}
