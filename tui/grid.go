package tui

import (
	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/interp/output"
	"github.com/jstep/jstep/trace"
	"github.com/jstep/jstep/tui/internal/chart"
	"github.com/jstep/jstep/tui/internal/draw"
)

// grid shows a value, and is the inspector of a noun: it has a cursor, opens boxes, marks shapes and draws pictures.
//
// A host calls show and then drawIn for each frame. While its pane has the focus, the host offers it
// each key, through indexPrompt and then key, and passes on clicks. The zero grid is ready to use.
type grid struct {
	value   trace.Value
	display interp.Display
	outer   sheet
	// opened are the contents of the boxes that the cursor is in, the outermost first.
	opened []sheet
	// noAtoms is why the value cannot be looked into, if it cannot.
	noAtoms error

	hasCursor, marksShapes, isPictured bool
	// remark answers the last key, if that did nothing.
	remark string
	// body is where the atoms were last drawn in the pane, for the mouse.
	body interp.Rect
}

// show sets the value. The cursor keeps its index if the new value has it, so that an atom can be followed through time.
func (g *grid) show(value trace.Value, display interp.Display) {
	if value == g.value && display == g.display {
		return
	}
	old := *g
	*g = grid{value: value, display: display, marksShapes: old.marksShapes}
	noun, err := value.Array()
	if err != nil {
		g.noAtoms, g.outer = err, textSheet(value, display)
		return
	}
	g.outer = nounSheet(noun)
	if old.hasCursor && g.goTo(old.path()) == nil {
		g.sheet().top, g.sheet().left = old.sheet().top, old.sheet().left
	}
	g.isPictured = old.isPictured && g.sheet().noun.HasPicture()
	if old.isPictured && !g.isPictured {
		g.leave() // or the arrows would stop stepping
	}
}

// sheet returns the noun that the cursor is in.
func (g *grid) sheet() *sheet {
	if len(g.opened) == 0 {
		return &g.outer
	}
	return &g.opened[len(g.opened)-1]
}

func (g *grid) scroll(rows, columns int) {
	s := g.sheet()
	s.top, s.left = s.top+rows, s.left+columns
}

// draw returns the visible rows as J prints them, and a note of where they are if they are not all.
func (g *grid) draw(marks highlight, width, height int) (lines []draw.Line, position string) {
	g.outer.lookAs(interp.Look{})
	return g.drawSheet(&g.outer, marks, width, height)
}

func (g *grid) drawSheet(s *sheet, marks highlight, width, height int) (lines []draw.Line, position string) {
	g.body = interp.Rect{Left: marks.margin(), Rows: height, Columns: max(1, width-marks.margin())}
	return s.draw(marks, g.body.Columns, height), shortened(s.position(g.body.Columns, height), width)
}

// drawIn is draw, with all that the user has asked for if the pane has the focus.
func (g *grid) drawIn(in area, marks highlight) (lines []draw.Line, footnote string) {
	if !in.focused {
		return g.draw(marks, in.width, in.height)
	}
	if g.isPictured {
		picture, err := g.sheet().picture()
		if err == nil {
			g.body = interp.Rect{}
			return drawPicture(in, picture)
		}
		g.isPictured, g.remark = false, err.Error()
	}
	above := g.heading(in)
	in.height -= len(above)
	if g.hasCursor {
		lines, footnote = g.drawCursor(in, marks)
	} else {
		g.outer.lookAs(g.look(in.width - marks.margin()))
		lines, footnote = g.drawSheet(&g.outer, g.outer.moved(marks), in.width, in.height)
	}
	g.body.Top += len(above)
	return append(above, lines...), footnote
}

// heading returns the remark, and the shape of a noun that has no box to bear it.
func (g *grid) heading(in area) (lines []draw.Line) {
	if g.remark != "" {
		lines = draw.Wrapped(in.inks.title, g.remark, in.width)
	}
	if noun := g.sheet().noun; g.marksShapes && noun != nil && (!noun.IsBoxed() || noun.Places() == 0) {
		lines = append(lines, draw.Line{in.inks.faint.Text(noun.Label())})
	}
	return lines[:draw.Clamp(len(lines), 0, in.height)]
}

// look leaves out what would change nothing, so that the plain view serves.
func (g *grid) look(width int) (look interp.Look) {
	s := g.sheet()
	if s.noun == nil {
		return look
	}
	look.Shapes = g.marksShapes && s.noun.IsBoxed()
	if _, columns := s.plain.Size(); s.isString() && columns > width {
		look.Wrap = max(2, width)
	}
	return look
}

// note describes the box that is open, or else returns what the host says of the whole value.
func (g *grid) note(in area, whole string) string {
	if !in.focused || len(g.opened) == 0 {
		return whole
	}
	return "in box " + pathText(g.path()[:len(g.opened)], in.width/3) + " · " + nounFacts(g.sheet().noun.Info())
}

// showsPicture reports whether a picture is wanted. The host should then give the pane as much room as it can.
func (g *grid) showsPicture() bool { return g.isPictured }

func drawPicture(in area, picture *output.Picture) (lines []draw.Line, footnote string) {
	space := in.gallery.space(in.width, in.height)
	if space.Width < chart.LeastWidth || space.Height < chart.LeastHeight {
		footnote = "z makes room"
	}
	return in.gallery.draw(picture, space), footnote
}
