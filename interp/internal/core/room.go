package core

// An observer that glances at events would spend most of its time on their memory, so that is used again. An event
// stays sound only while it is the first of a level that is under way or one of the latest two there, unless the observer calls Driver.Retain.

// room is the memory for the events of the levels at one depth. A nil room makes everything afresh.
type room struct {
	level observation
	// The details of a level's first events have places of their own, as its later ones point to them.
	details  [ownDetails + turns]*Detail
	scenes   [turns]*Scene
	betweens [turns]*Scene
	items    [2][]Item
	// These count what the level has taken.
	detailsTaken, betweenTaken, scenesTaken, sentences int
}

const (
	ownDetails = maxEarlyEvents + 2
	turns      = 4
)

// Retain keeps the memory of the current level's events so far from being used again.
func (d Driver) Retain() {
	if r := d.t.level.room; r != nil {
		clear(r.details[:])
		clear(r.scenes[:])
		clear(r.betweens[:])
		clear(r.items[:])
	}
}

// openRoom returns an observation for a new level.
func (t *Thread) openRoom(observer *Observer, depth int) *observation {
	if observer.Glance == nil {
		return new(observation)
	}
	for len(t.rooms) <= depth {
		t.rooms = append(t.rooms, nil)
	}
	if t.rooms[depth] == nil {
		t.rooms[depth] = new(room)
	}
	r := t.rooms[depth]
	r.level, r.detailsTaken, r.betweenTaken = observation{room: r}, 0, 0
	return &r.level
}

func (r *room) detail() *Detail {
	if r == nil {
		return new(Detail)
	}
	place := r.detailsTaken
	if place >= ownDetails {
		place = ownDetails + place%turns
	}
	r.detailsTaken++
	detail := reused(&r.details[place])
	*detail = Detail{}
	return detail
}

// scene returns one for a sentence, which may hold anything.
func (r *room) scene() *Scene {
	if r == nil {
		return new(Scene)
	}
	r.scenesTaken++
	return reused(&r.scenes[r.scenesTaken%turns])
}

// between returns a scene for events that are in no sentence. A level seldom needs more than three.
func (r *room) between() *Scene {
	if r == nil || r.betweenTaken == len(r.betweens) {
		return new(Scene)
	}
	r.betweenTaken++
	return reused(&r.betweens[r.betweenTaken-1])
}

func reused[T Detail | Scene](place **T) *T {
	if *place == nil {
		*place = new(T)
	}
	return *place
}

// itemsFor returns space for about as many items as a sentence makes.
func (r *room) itemsFor(s *Sentence) []Item {
	const most = 64
	count := min(len(s.Tokens)*2, most)
	if r == nil {
		return make([]Item, count)
	}
	r.sentences++
	items := &r.items[r.sentences%len(r.items)]
	if len(*items) < count {
		*items = make([]Item, count)
	}
	return *items
}
