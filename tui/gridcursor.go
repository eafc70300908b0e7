package tui

import (
	"errors"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/trace"
	"github.com/jstep/jstep/tui/internal/draw"
)

var (
	errEmpty     = errors.New("it is empty, so it has no atoms")
	errNoEntries = errors.New("it stores no atoms")
)

// enter shows the cursor, on the first atom in view, or says why there can be none.
func (g *grid) enter() error {
	s := &g.outer
	switch {
	case g.hasCursor:
	case s.noun == nil:
		return g.whyNoAtoms()
	case s.noun.Places() == 0 && s.noun.IsSparse():
		return errNoEntries
	case s.noun.Places() == 0:
		return errEmpty
	default:
		s.place, _ = s.placesAcross(s.top, g.body.Columns)
		if s.followed != (interp.Rect{}) {
			s.place = s.placeAt(s.followed.Top, s.followed.Left)
		}
	}
	g.hasCursor, g.isPictured = true, false
	return nil
}

func (g *grid) whyNoAtoms() error {
	if g.noAtoms == nil {
		return trace.ErrNoNoun // nothing has been shown yet
	}
	return g.noAtoms
}

// leave takes the cursor and the picture away, and closes every box.
func (g *grid) leave() {
	if g.hasCursor {
		g.hasCursor, g.opened, g.outer.followed = false, nil, interp.Rect{}
	}
	g.isPictured, g.remark = false, ""
}

// atom returns the number, in row-major order, of the atom of the whole value that the cursor is on or in.
func (g *grid) atom() (int, bool) {
	if !g.hasCursor {
		return 0, false
	}
	return g.outer.noun.Offset(g.outer.place)
}

// move moves the cursor by atoms, as far as there are any. Rows run on from one plane to the next.
func (g *grid) move(rows, columns int) {
	if g.enter() != nil || g.sheet().noun.Places() == 0 {
		return
	}
	s := g.sheet()
	if s.isString() && rows != 0 {
		r := s.rectOf(s.place)
		s.place = s.placeAt(r.Top+rows, r.Left)
	}
	length := s.rowLength()
	row := draw.Clamp(s.place/length+rows, 0, s.noun.Places()/length-1)
	s.place = row*length + draw.Clamp(s.place%length+columns, 0, length-1)
}

// movePlanes moves the cursor to the same row and column of another plane.
func (g *grid) movePlanes(planes int) error {
	s := g.sheet()
	shape := s.noun.Arrangement()
	if len(shape) < 3 {
		return errors.New("only a noun of rank 3 or more has planes")
	}
	if place := s.place + planes*lengthFromEnd(shape, 2)*s.rowLength(); 0 <= place && place < s.noun.Places() {
		s.place = place
	}
	return nil
}

// click puts the cursor on the atom at a row and a column of the pane's inside, and reports whether one is there.
// A click on the box that has the cursor opens it.
func (g *grid) click(row, column int) bool {
	s := g.sheet()
	row, column = row-g.body.Top, column-g.body.Left
	if s.noun == nil || row < 0 || row >= g.body.Rows || column < 0 || column >= g.body.Columns {
		return false
	}
	row, column = row+s.top, column+s.left
	place := s.placeAt(row, column)
	switch r := s.rectOf(place); {
	case !hasRow(r, row) || column < r.Left-1 || column >= r.Left+r.Columns:
		return false
	case g.hasCursor && place == s.place && s.noun.IsBoxed():
		g.answer(g.open())
	default:
		g.hasCursor, s.place, g.remark = true, place, ""
	}
	return true
}

// open goes into the box at the cursor.
func (g *grid) open() error {
	contents, err := g.sheet().noun.Open(g.sheet().place)
	switch {
	case err != nil:
		return err
	case contents == nil:
		return errors.New("there is no box here to open")
	}
	g.opened = append(g.opened, nounSheet(contents))
	return nil
}

// close goes out of a box or, if none is open, takes the cursor away.
func (g *grid) close() {
	if len(g.opened) == 0 {
		g.leave()
		return
	}
	g.opened = g.opened[:len(g.opened)-1]
}

// sentence returns J that gives exactly the atom at the cursor, or else the box's empty contents.
func (g *grid) sentence() (string, error) {
	s := g.sheet()
	if s.noun.Places() > 0 {
		return s.noun.Sentence(s.place, trace.MaxSentence+16)
	}
	around := &g.outer
	if len(g.opened) > 1 {
		around = &g.opened[len(g.opened)-2]
	}
	box, err := around.noun.Sentence(around.place, trace.MaxSentence+16)
	return ">" + box, err
}
