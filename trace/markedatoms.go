package trace

import (
	"sync"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/trace/internal/recent"
)

// markedAtoms are a step's Marks as runs of atoms, which take no display to find.
type markedAtoms struct {
	x, y interp.Region
	// xRuns and yRuns stand in for them where the atoms lie apart.
	xRuns, yRuns []interp.Region
	fill         []interp.Region
}

// markedAtoms has none for a step that was saved with rectangles.
func (s Step) markedAtoms() markedAtoms {
	if saved, ok := s.record.(*savedStep); ok {
		return saved.atoms
	}
	return markedAtomsOf(s.event())
}

func markedAtomsOf(e interp.Event) markedAtoms {
	a, _ := e.Application()
	x, y := e.Scattered()
	return markedAtoms{a.Part.X, a.Part.Y, x, y, a.Fill}
}

// isPadded reports whether the step's result has fill.
func (s Step) isPadded() bool {
	saved, ok := s.record.(*savedStep)
	if !ok {
		a, _ := s.event().Application()
		return a.Fill != nil
	}
	return saved.atoms.fill != nil || saved.pointers != nil && saved.pointers.Fill != nil
}

// locate adds the atoms to some marks.
func (m markedAtoms) locate(marks *Marks, x, y, result Value, find func(Value, interp.Region) interp.Rect) {
	findAll := func(v Value, runs []interp.Region) (rects []interp.Rect) {
		for _, run := range runs {
			rects = append(rects, find(v, run))
		}
		return rects
	}
	if m.x.Count > 0 {
		marks.X = find(x, m.x)
	}
	if m.y.Count > 0 {
		marks.Y = find(y, m.y)
	}
	marks.XRuns, marks.YRuns = findAll(x, m.xRuns), findAll(y, m.yRuns)
	marks.Fill = append(marks.Fill, findAll(result, m.fill)...)
}

// locator keeps the displays of the few nouns that neighbouring steps ask about.
type locator struct {
	mutex sync.Mutex
	views *recent.Cache[Value, interp.View]
}

func (v Value) locate(atoms interp.Region) interp.Rect {
	if !v.isPackedNoun() {
		return interp.Rect{}
	}
	l := &v.saved.packed.from.locator
	l.mutex.Lock()
	defer l.mutex.Unlock()
	view, known := l.views.Get(v)
	if !known {
		view = v.saved.packed.view(interp.Linear, v.precise)
		l.views.Put(v, view)
	}
	return view.Locate(atoms)
}
